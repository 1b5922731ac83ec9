import { butter, resamplePoly, sosfilt, sosfiltfilt } from '@dsplib/filter';
import { noise } from '../../support/random.ts';
import { type Comparison, compare } from '../comparison.js';
import { againstScipy, scipyMissing, scipyVersion } from '../contenders/scipy.js';
import type { Table } from '../table.js';

type Kind = Float32ArrayConstructor | Float64ArrayConstructor;

const sos = butter(8, 1000, { sampleRate: 48000 });
const precisionOf = (Kind: Kind) => (Kind === Float32Array ? 'single' : 'double');
const toleranceOf = (Kind: Kind) => (Kind === Float32Array ? 1e-6 : 1e-13);

function filtering(filter: typeof sosfilt, channels: number, Kind: Kind, target?: number): Comparison {
  return {
    work: `\`${filter.name}\`, order 8, ${channels === 1 ? 'one channel' : `${channels} channels`}, ${precisionOf(Kind)}`,
    against: `\`${filter.name}\``,
    lengths: channels === 1 ? [48_000, 480_000] : [4800, 48_000],
    target,
    contenders(n) {
      const [x, shape] = [new Kind(noise(channels * n, 1)), [channels, n]];
      const inputs = { sos: { values: sos, shape: [4, 6] }, x: { values: x, shape } };
      const theirs = { call: `signal.${filter.name}(sos, x)`, inputs };
      return againstScipy(() => filter(sos, x, { shape }), theirs, toleranceOf(Kind));
    },
  };
}

function resampling(up: number, down: number, Kind: Kind, target?: number): Comparison {
  return {
    work: `\`resamplePoly\`, ${down / 1000} to ${up / 1000} kHz, ${precisionOf(Kind)}`,
    against: '`resample_poly`',
    lengths: [down, 30 * down],
    target,
    contenders(n) {
      const x = new Kind(noise(n, 2));
      const theirs = { call: `signal.resample_poly(x, ${up}, ${down})`, inputs: { x } };
      return againstScipy(() => resamplePoly(x, up, down), theirs, toleranceOf(Kind));
    },
  };
}

/** Both sides make a new array for the result. Lengths count the samples of one channel. */
export async function run(): Promise<Table[]> {
  const missing = scipyMissing();
  if (missing) return [{ title: 'Filters against SciPy', columns: ['Skipped'], rows: [[missing]] }];
  const comparisons = [Float64Array, Float32Array].flatMap((Kind) => [
    filtering(sosfilt, 64, Kind, 1.5),
    filtering(sosfilt, 1, Kind, 0.8),
    filtering(sosfiltfilt, 64, Kind),
    resampling(16000, 44100, Kind, 2),
    resampling(48000, 16000, Kind),
  ]);
  return [await compare(`Filters against SciPy ${scipyVersion()}, on one thread`, comparisons)];
}
