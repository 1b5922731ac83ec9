// --mel: a spectrogram whose rows are gathered into mel bands.
import { DsplibError } from '@dsplib/core';
import { type RowsCallback, SpectrogramStream } from '@dsplib/spectral';
import { type MelBank, melBankOf } from '@dsplib/spectral/internal';
import type { Analysis } from '../analysis.js';
import type { Band } from '../band.js';
import type { Block } from '../blocks.js';
import type { AnalysisFlags, PictureFlags } from '../flags.js';
import type { Input } from '../input.js';
import { warn } from '../terminal.js';

/** Plain data, so that it can be sent to a thread. */
export interface MelBands {
  /** In hertz: where the first band begins, each band's centre, and where the last ends. */
  corners: Float64Array;
  /** For each band, its first bin, and the weights that give the mean density from there on. */
  firstBins: number[];
  weights: Float64Array[];
}

type Flags = AnalysisFlags & PictureFlags;

const LONGEST_USUAL_SEGMENT = 65536;

function bankFor({ path, signal, rate, center }: Input, flags: Flags, bands: number, segment: number): MelBank {
  if (signal.complex || center !== 0)
    throw new DsplibError(`${path}: --mel is for sound, which has real samples and no centre frequency. Leave it out.`);
  if (signal.sampleRate === undefined || signal.timeUnit !== 'second')
    throw new DsplibError(`${path}: --mel needs a sample rate in hertz. Give --rate.`);
  if (flags.scaling !== 'density')
    throw new DsplibError(`--mel gives each band's power density, so it cannot go with --scaling ${flags.scaling}.`);
  const minFrequency = Math.max(0, flags.minFrequency ?? 0);
  const maxFrequency = Math.min(rate / 2, flags.maxFrequency ?? rate);
  if (!(minFrequency < maxFrequency)) {
    throw new DsplibError(
      `no mel band lies between --min-frequency and --max-frequency. The signal runs from 0 to ${rate / 2} Hz.`,
    );
  }
  return melBankOf('--mel', { sampleRate: rate, bands, minFrequency, maxFrequency }, segment);
}

/** The usual segment, doubled until its bins are as close as the lowest bands. */
export function melSegment(input: Input, flags: Flags, bands: number, usual: number): number {
  const { corners } = bankFor(input, flags, bands, usual);
  let segment = usual;
  while (segment < LONGEST_USUAL_SEGMENT && input.rate / segment > corners[1] - corners[0]) segment *= 2;
  return segment;
}

export function chooseMelBands(input: Input, { segment }: Analysis, flags: Flags, bands: number): Band {
  const bank = bankFor(input, flags, bands, segment);
  const empty = bank.emptyBands();
  if (empty > 0) {
    warn([
      `${empty} of the ${bands} mel bands fall between the bins of a segment of ${segment}, and so are zero. ` +
        'Lower --mel, or raise --segment.',
    ]);
  }
  const spans = Array.from({ length: bands }, (_, band) => bank.span(band));
  const weights = spans.map(([first, end], band) => {
    const perHertz = new Float64Array(end - first);
    bank.write(band, perHertz, 0);
    return perHertz.map((weight) => (weight * input.rate) / segment);
  });
  const mel = { corners: bank.corners, firstBins: spans.map(([first]) => first), weights };
  return { bins: bands, from: 0, to: bands, origin: 0, step: 1, zero: 0, low: 0, high: bands, logarithmic: false, mel };
}

/** Raises each band to its value in the frame whose bins begin at `at`. */
function raiseBands(row: Float64Array, { firstBins, weights }: MelBands, density: Float64Array, at: number): void {
  for (let band = 0; band < row.length; band++) {
    const [triangle, first] = [weights[band], at + firstBins[band]];
    let sum = 0;
    for (let k = 0; k < triangle.length; k++) sum += triangle[k] * density[first + k];
    row[band] = Math.max(row[band], sum);
  }
}

/** A `SpectrogramStream` whose rows have the band's bins. Mel bands are taken of each frame, and only then pooled. */
export function streamOfRows(
  analysis: Analysis,
  { mel, bins }: Band,
  pool: number,
  onRows: RowsCallback,
): { push(block: Block): void; finish(): void } {
  if (!mel) return new SpectrogramStream({ ...analysis, pool }, onRows);
  const row = new Float64Array(bins);
  let frames = 0;
  const deliver = () => {
    onRows(row, Math.ceil(frames / pool) - 1, 1);
    row.fill(0);
  };
  const stream = new SpectrogramStream(analysis, (density, _, rows) => {
    for (let at = 0; at < density.length; at += density.length / rows) {
      raiseBands(row, mel, density, at);
      if (++frames % pool === 0) deliver();
    }
  });
  return {
    push: (block) => stream.push(block),
    finish() {
      stream.finish();
      if (frames % pool > 0) deliver();
    },
  };
}
