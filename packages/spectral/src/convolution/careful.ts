// Convolves what one plain pass would get wrong: values that are not finite, large integers, and extreme levels. It
// takes them apart into real convolutions of doubles that have none of those.
import { newFloats, type Samples } from '@dsplib/core/internal';
import { factsOf, largestExactByTransform } from './facts.js';
import { byTransform, direct, transformLength } from './methods.js';
import { type Convolution, runSections } from './sections.js';

/** A real signal and real taps. */
type Pair = [signal: Samples, taps: Samples];

function newDoubles({ caller }: Convolution, length: number): Float64Array {
  return newFloats(caller, 'f64', length) as Float64Array;
}

function mapped(task: Convolution, values: Samples, change: (value: number) => number): Float64Array {
  const result = newDoubles(task, values.length);
  for (let i = 0; i < values.length; i++) result[i] = change(values[i]);
  return result;
}

function addTo(sums: Float64Array, values: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < sums.length; i++) sums[i] += factor * values[i];
  return sums;
}

function onePass(task: Convolution, [signal, taps]: Pair, method: 'direct' | 'fft' | 'rounded'): Float64Array {
  const sums = newDoubles(task, task.outputs[0].length);
  const real: Convolution = { ...task, view: 'f64', signal: [signal], taps: [taps], outputs: [sums] };
  const n = transformLength(taps.length, sums.length);
  runSections(
    real,
    method === 'direct' ? direct(real, false) : byTransform(real, n, method === 'rounded'),
    () => false,
  );
  return sums;
}

/** How many binary digits an integer has. */
const bitsOf = (size: number) => (size < 1 ? 0 : Math.floor(size).toString(2).length);

/** Writes the integers in a base so small that the digits convolve exactly, and multiplies them out as one does by hand. */
function ofIntegers(task: Convolution, pair: Pair, peaks: number[]): Float64Array {
  const taps = pair[1].length;
  const n = transformLength(taps, task.outputs[0].length);
  const budget = Math.floor(Math.log2(largestExactByTransform('f64', n, Math.sqrt(taps))));
  const bits = peaks.map(bitsOf);
  if (bits[0] + bits[1] <= budget) return onePass(task, pair, 'rounded');
  const digitBits = Math.max(budget >> 1, budget - Math.min(...bits));
  const base = 2 ** digitBits;
  const [signalDigits, tapDigits] = pair.map((values, i) =>
    Array.from({ length: Math.max(1, Math.ceil(bits[i] / digitBits)) }, (_, place) => {
      const unit = base ** place;
      return mapped(task, values, (value) => Math.trunc(value / unit) % base);
    }),
  );
  // From the highest place down, no partial result is larger than the final one, and so none is rounded if that is not.
  let higher: Float64Array | undefined;
  for (let place = signalDigits.length + tapDigits.length - 2; place >= 0; place--) {
    const sums = newDoubles(task, task.outputs[0].length);
    for (const [i, digits] of signalDigits.entries())
      if (tapDigits[place - i]) addTo(sums, onePass(task, [digits, tapDigits[place - i]], 'rounded'), 1);
    higher = higher ? addTo(sums, higher, base) : sums;
  }
  return higher as Float64Array;
}

/** Peaks within this many octaves of 1 are safe as they are. */
const SAFE_OCTAVES = 400;

/** Scales each input to a peak near 1, by a power of two, which changes no digit. */
function atUnitLevel(task: Convolution, pair: Pair, peaks: number[]): Float64Array {
  const octaves = peaks.map((peak) => (peak > 0 ? Math.max(-1000, Math.min(1000, Math.round(Math.log2(peak)))) : 0));
  if (octaves.every((count) => Math.abs(count) < SAFE_OCTAVES)) return onePass(task, pair, 'fft');
  const [signal, taps] = pair.map((values, i) => {
    const scale = 2 ** -octaves[i];
    return mapped(task, values, (value) => value * scale);
  });
  // The whole factor may be beyond the range of a double.
  const total = octaves[0] + octaves[1];
  const [first, second] = [2 ** (total >> 1), 2 ** (total - (total >> 1))];
  return mapped(task, onePass(task, [signal, taps], 'fft'), (value) => value * first * second);
}

const signOf = (value: number) => Math.sign(value) || 0;
const isInfinite = (value: number) => Math.abs(value) === Number.POSITIVE_INFINITY;

/**
 * Adds the terms in which input `which` is not finite. They come to an infinity if all are infinities of one sign, as the
 * convolution of the signs shows, and otherwise to NaN.
 */
function addNotFinite(task: Convolution, pair: Pair, which: number, sums: Float64Array): void {
  const [values, reach] = [pair[which], pair[1 - which].length];
  const signsOf = (part: Samples, i: number) =>
    mapped(task, part, i === which ? (value) => (isInfinite(value) ? signOf(value) : 0) : signOf);
  const hasInfinity = values.includes(Number.POSITIVE_INFINITY) || values.includes(Number.NEGATIVE_INFINITY);
  const signs = hasInfinity ? ofIntegers(task, pair.map(signsOf) as Pair, [1, 1]) : undefined;
  const { start } = task;
  const first = Math.max(0, start - reach + 1);
  for (let k = first, terms = 0; k < start + sums.length; k++) {
    if (k < values.length && !Number.isFinite(values[k])) terms++;
    if (k - reach >= first && !Number.isFinite(values[k - reach])) terms--;
    if (terms === 0 || k < start) continue;
    const sign = signs ? signs[k - start] : 0;
    sums[k - start] += Math.abs(sign) === terms ? sign * Number.POSITIVE_INFINITY : Number.NaN;
  }
}

function ofReals(task: Convolution, pair: Pair, directly: boolean, exactly: boolean): Float64Array {
  const given = pair.map((values) => factsOf([values]));
  const finite = pair.map((values, i) =>
    given[i].finite ? values : mapped(task, values, (value) => (Number.isFinite(value) ? value : 0)),
  ) as Pair;
  const facts = finite.map((values, i) => (given[i].finite ? given[i] : factsOf([values])));
  const peaks = facts.map(({ peak }) => peak);
  let sums: Float64Array;
  if (exactly && facts.every(({ integers, peak }) => integers && peak <= 2 ** 53))
    sums = ofIntegers(task, finite, peaks);
  else sums = directly ? onePass(task, finite, 'direct') : atUnitLevel(task, finite, peaks);
  for (const which of [0, 1]) if (!given[which].finite) addNotFinite(task, pair, which, sums);
  return sums;
}

/** `directly` chooses the method, and `exactly` says whether integers must give exact integers. */
export function convolveCarefully(task: Convolution, directly: boolean, exactly: boolean): void {
  const sums: Float64Array[] = [];
  for (const [i, signal] of task.signal.entries()) {
    for (const [j, taps] of task.taps.entries()) {
      const products = ofReals(task, [signal, taps], directly, exactly);
      sums[i ^ j] = sums[i ^ j] ? addTo(sums[i ^ j], products, i & j ? -1 : 1) : products;
    }
  }
  for (const [i, output] of task.outputs.entries()) output.set(sums[i]);
}
