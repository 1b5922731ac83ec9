import { DsplibError } from '@dsplib/core';
import { checkOptions, newFloats, partsOf, positiveInteger, refuse, viewOf } from '@dsplib/core/internal';
import type { ComplexArray, FloatArray, FloatsOf } from '@dsplib/fft';
import { ISTFT_KEYS } from '../option-keys.js';
import { SCIPY_FRAMING, windowOf } from '../options.js';
import { times } from '../staging.js';
import type { Stft, StftRows } from '../types.js';
import { lengthOf, placementOf } from './edges.js';
import { binsOf } from './frame-job.js';
import { overlapAdd, type Rows, refuseUnweighted } from './overlap-add.js';

type Given = StftRows<ArrayLike<number>, boolean>;

function checkRows(given: Given, values: number): Rows {
  const placement = placementOf('istft', given, SCIPY_FRAMING, 'cover');
  const { segment, fftLength } = placement;
  const complex = given.complex === true;
  const bins = binsOf(fftLength, complex);
  const frames = values / bins;
  const reason = `an fftLength of ${fftLength} gives rows of ${bins} bins, and re has ${values} values`;
  const cure = 'give the segment and the fftLength that made the rows, and complex: true if they are two-sided';
  if (!Number.isInteger(frames)) throw new DsplibError(`istft: ${reason}; ${cure}.`);
  const { bins: statedBins = bins, frames: statedFrames = frames } = given;
  if (statedBins !== bins) refuse('istft', 'bins', statedBins, `${reason}, so ${cure}`);
  if (statedFrames !== frames) refuse('istft', 'frames', statedFrames, `${reason}, which make ${frames} frames`);
  return { ...placement, window: windowOf(placement, segment), frames, bins, complex };
}

function checkLength(given: Given, rows: Rows): number {
  const { start, segment, hop, frames, bins, edges } = rows;
  const length = positiveInteger('istft', 'length', given.length ?? Math.max(1, lengthOf(rows, frames)));
  if (start > 0) refuseUnweighted(rows, 0);
  const reach = start + (frames - 1) * hop + segment;
  if (length <= reach) return length;
  const otherCure = edges === 'cover' ? '' : ", or take the stft with edges: 'cover'";
  throw new DsplibError(
    `istft: length is ${length}, but re has ${frames * bins} values, and with edges: '${edges}' those ${frames} frames ` +
      `give the samples from ${reach} on no weight; pass a length of at most ${reach}${otherCure}.`,
  );
}

/** Other libraries take the framing as a second argument. Here that may only repeat what the first says. */
function checkMisplaced(misplaced: Partial<Given> | undefined, used: Rows & { length: number }): void {
  for (const key of ['length', 'segment', 'hop', 'fftLength', 'edges'] as const) {
    if ((misplaced?.[key] ?? used[key]) !== used[key])
      throw new DsplibError(`istft: there is no second argument; pass { ...transform, ${key} } as the first.`);
  }
}

/**
 * The inverse of {@link stft}: x[t] = Σ w·y / Σ w², over the frames that hold sample t, where y is a row's inverse
 * transform and w the window. If the rows were changed, that is the signal whose transform is nearest to them.
 *
 * @param transform - What `stft` returned. The values of `re` and `im` may have been changed.
 * @returns A signal of exactly the original length: `{ re, im }` if that was complex.
 * @throws DsplibError if the windows leave a sample with no weight, as Hann's does when the hop is the whole segment.
 *
 * @example
 * ```ts
 * import { istft, stft } from 'dsplib';
 *
 * console.log(istft(stft([3, 1, 4, 1, 5], { segment: 4 }))); // [3, 1, 4, 1, 5], to rounding
 * ```
 */
export function istft<Part extends FloatArray, Complex extends boolean>(
  transform: Stft<Part, Complex>,
): Complex extends true ? ComplexArray<Part> : Part;
/**
 * The same for rows that were made elsewhere, as by a model. It is `torch.istft`.
 *
 * @param transform - The rows, row-major in `re` and `im`, and the options of `stft` that describe their frames.
 *
 * @example
 * ```ts
 * import { istft } from 'dsplib';
 *
 * const [re, im] = [new Float32Array(7 * 201), new Float32Array(7 * 201)];
 * console.log(istft({ re, im, segment: 400, hop: 160, edges: 'reflect', length: 1000 }).length); // 1000
 * ```
 */
export function istft<Part extends ArrayLike<number>, Complex extends boolean = false>(
  transform: StftRows<Part, Complex>,
): Complex extends true ? ComplexArray<FloatsOf<Part>> : FloatsOf<Part>;
export function istft(transform: Given, misplaced?: Partial<Given>): FloatArray | ComplexArray {
  const isObject = typeof transform === 'object' && transform !== null && 're' in transform;
  if (isObject) checkOptions('istft', transform, ISTFT_KEYS);
  if (!isObject || !('hop' in transform || 'overlap' in transform))
    refuse('istft', 'transform', transform, 'pass the whole object that stft returned, or { re, im, segment, hop }');
  const spectra = partsOf('istft', transform, 'transform');
  const rows = checkRows(transform, spectra[0].length);
  const length = checkLength(transform, rows);
  checkMisplaced(misplaced, { ...rows, length });
  const outputs = times(rows.complex ? 2 : 1, () => newFloats('istft', viewOf(spectra), length));
  overlapAdd(spectra, rows, outputs);
  return rows.complex ? { re: outputs[0], im: outputs[1] } : outputs[0];
}
