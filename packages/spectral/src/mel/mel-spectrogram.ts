import {
  checkOptions,
  heap,
  newFloats,
  type Operand,
  type OptionKeys,
  partsOf,
  refuse,
  remembering,
  type Samples,
  select,
  tableCache,
} from '@dsplib/core/internal';
import type { FloatsOf } from '@dsplib/fft';
import { byView } from '@dsplib/fft/internal';
import { frameCount, type Placement, placementOf } from '../frames/edges.js';
import { FrameJob, type FramePlan } from '../frames/frame-job.js';
import { addWindowedTransform, planShortTime, runShortTime } from '../frames/short-time.js';
import { bankDouble, bankSingle } from '../generated/kernels.js';
import { MEL_KEYS } from '../option-keys.js';
import { type FramingRules, windowOf } from '../options.js';
import { times } from '../staging.js';
import { type MelBank, melBankOf, warnOfEmptyBands } from './filters.js';
import type { MelOptions, MelSpectrogram } from './types.js';

const LIBROSA_FRAMING: FramingRules = { segment: (fftLength) => fftLength ?? 2048, hop: () => 512 };

const bankTables = /* @__PURE__ */ tableCache();

/** Each band's first bin and its number of vectors, as integers; then the weights, with zeros to fill those vectors. */
function bankTable(bank: MelBank, lanes: number): Operand {
  const { bands } = bank;
  const recipe = () => {
    const spans = times(bands, (band) => bank.span(band));
    const vectors = spans.map(([first, end]) => Math.ceil((end - first) / lanes));
    const doubles = vectors.reduce((sum, count) => sum + count * lanes, bands);
    const fill = (address: number) => {
      const { i32, f64 } = heap();
      f64.fill(0, address / 8, address / 8 + doubles);
      for (let band = 0, at = address / 8 + bands; band < bands; at += lanes * vectors[band++]) {
        i32.set([spans[band][0], vectors[band]], address / 4 + 2 * band);
        bank.write(band, f64, at);
      }
    };
    return { bytes: 8 * doubles, fill };
  };
  // The recipe is its own key, since one job alone uses this table.
  return bankTables(recipe, recipe, 8);
}

const melJob = /* @__PURE__ */ remembering((plan: FramePlan, bank: MelBank) => {
  const { bins, abreast, layout } = plan;
  const { bands } = bank;
  const frames = new FrameJob(plan, 1, abreast, { parts: 1, points: abreast * bands, bytes: layout.bytes });
  const { job } = frames.route;
  const lanes = job.engine.vectorBytes / 8;
  const spectrum = addWindowedTransform(frames);
  const [power, table] = [job.workspace(bins + lanes, 8), bankTable(bank, lanes)];
  for (let frame = 0; frame < abreast; frame++) {
    const [re, im] = spectrum.map((part) => select(part, frame * bins));
    const to = select(frames.results[0], frame * bands);
    byView(layout, bankSingle, bankDouble).apply(job, re, im, power, to, table, select(table, bands), bins, bands);
  }
  return frames;
});

export interface MelTask {
  parts: Samples[];
  placement: Placement;
  bank: MelBank;
}

export function checkMelTask(caller: string, x: ArrayLike<number>, options: MelOptions, keys: OptionKeys): MelTask {
  const parts = partsOf(caller, x);
  if (parts.length > 1) refuse(caller, 'x', x, 'mel bands have no negative frequencies, so pass a real signal');
  checkOptions(caller, options, keys);
  const placement = placementOf(caller, options, LIBROSA_FRAMING, 'zeros');
  return { parts, placement, bank: melBankOf(caller, options, placement.fftLength) };
}

export function melPower({ parts, placement, bank }: MelTask): MelSpectrogram {
  const frames = frameCount(placement, parts[0].length);
  warnOfEmptyBands(placement.caller, bank);
  const plan = planShortTime(parts, placement);
  const power = newFloats(placement.caller, plan.view, frames * bank.bands);
  runShortTime(melJob(plan, bank), placement, windowOf(placement, plan.segment), parts, [power]);
  return { frames, bands: bank.bands, power };
}

/**
 * The power in each mel band of each frame: the squared magnitudes of {@link stft}, weighted by {@link melFilters}. It is
 * `librosa.feature.melspectrogram`, transposed, with the same defaults. A `Float32Array` gives a `Float32Array`, and
 * anything else is computed in double precision.
 *
 * @param x - Real samples. They are not changed.
 * @param options - The sample rate, which is required; the frames; and the bands.
 *
 * @example
 * ```ts
 * import { melSpectrogram } from 'dsplib';
 *
 * const tone = Float32Array.from({ length: 16000 }, (_, i) => Math.sin((2 * Math.PI * 1000 * i) / 16000));
 * const { frames, bands, power } = melSpectrogram(tone, { sampleRate: 16000, segment: 400, hop: 160, bands: 80 });
 * const row = power.subarray(50 * bands, 51 * bands);
 * console.log(frames, row.indexOf(Math.max(...row))); // 101 26
 * ```
 */
export function melSpectrogram<X extends ArrayLike<number>>(x: X, options: MelOptions): MelSpectrogram<FloatsOf<X>> {
  return melPower(checkMelTask('melSpectrogram', x, options, MEL_KEYS)) as MelSpectrogram<FloatsOf<X>>;
}
