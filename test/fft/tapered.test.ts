// The conformance suite measures all 274 routines on noise, tones, impulses and constants. These are the other rules.
import { Dap } from '@dsplib/core';
import * as chapter from '@dsplib/fft/tapered';
import { describe, expect, test } from 'vitest';
import { expectRefusal } from '../support/errors.js';
import { arrayOf, dataSetsOf, largestOf, mostNegativeOf } from '../support/precisions.js';
import { seededRandom } from '../support/random.js';
import { library } from '../support/routines.js';
import {
  ALL_TAPERED,
  exactTapered,
  LENGTHS,
  nameOf,
  noiseSignals,
  PRINTED,
  planeOf,
  polarSignal,
  precisionOf,
  promiseOf,
  runTapered,
} from '../support/tapered.js';
import { rmsError, widen, worstError } from '../support/wide.js';

const { taperedFft } = library;

/** The routine with the largest m, for each direction, length and width. */
const WIDEST = ALL_TAPERED.filter(({ n, len, m }) => m === (len === 'S' ? PRINTED[n].mMax : 16));

test('the names are the 274 that the m_max table allows, and taperedFft finds each', () => {
  const names = ALL_TAPERED.map(nameOf);
  expect(names).toHaveLength(274);
  for (const exported of [library, chapter]) {
    expect(new Set(Object.keys(exported).filter((name) => name.includes('_FFT_T_')))).toEqual(new Set(names));
  }
  for (const routine of ALL_TAPERED) expect(taperedFft(routine)).toBe(library[nameOf(routine)]);
});

test('taperedFft says what it allows', () => {
  const valid = { direction: 'forward', n: 32, len: 'S', m: 13 };
  const refused = (change, text) =>
    expectRefusal(() => taperedFft({ ...valid, ...change }), RegExp(`^taperedFft: ${text}`));
  for (const n of LENGTHS) refused({ n, m: PRINTED[n].mMax + 1 }, `.*\\b${PRINTED[n].mMax}\\b`);
  refused({ len: 'L', m: 17 }, '.*\\b16\\b');
  for (const m of [7, 8.5, Number.NaN, '8', undefined]) refused({ m }, 'm ');
  for (const n of [1, 24, 1024, '32', undefined]) refused({ n }, 'n ');
  for (const len of ['M', 2, undefined]) refused({ len }, 'len ');
  for (const direction of ['backward', undefined]) refused({ direction }, 'direction ');
  for (const options of [undefined, null]) expectRefusal(() => taperedFft(options), /^taperedFft: /);
});

// The manual counts both pairs and planes from 1.
describe.each([
  { direction: 'forward', n: 32, pair: 5, part: 1, planes: [4, 34, 10, 37] },
  { direction: 'inverse', n: 64, pair: 20, part: 0, planes: [53, 27, 39, 20] },
])("the manual's worked addresses for n = $n", ({ direction, n, pair, part, planes }) => {
  test.each([0, 1, 2, 3])('INFLAG %i', (inflag) => {
    expect(planeOf(n, inflag, pair - 1, part) + 1).toBe(planes[inflag]);
    for (const len of ['S', 'L']) {
      const routine = { direction, n, len, m: 13 };
      const DATA = new Dap({ batch: 1 }).array(precisionOf(routine), 2 * n + 2);
      DATA.set(0, planes[inflag] - 1, 4000);
      taperedFft(routine)(DATA, inflag, 1);
      const signal = [Array(n).fill(0), Array(n).fill(0)];
      signal[part][pair - 1] = 4000;
      const output = DATA.toArray();
      const actual = widen(output.subarray(0, n), output.subarray(n, 2 * n));
      expect(worstError(actual, exactTapered(routine, signal))).toBeLessThanOrEqual(2);
    }
  });
});

describe.each(WIDEST.map((routine) => [nameOf(routine), routine]))('%s', (name, routine) => {
  const { n } = routine;
  const call = library[name];
  const precision = precisionOf(routine);

  test('divides by the printed NF', () => {
    const [[re]] = runTapered(call, routine, [[Array(n).fill(64), Array(n).fill(0)]]);
    expect(re).toEqual([(64 * n) / PRINTED[n].NF, ...Array(n - 1).fill(0)]);
  });

  test('gives the same values with every INFLAG and OUTFLAG', () => {
    const signals = noiseSignals(routine, 9);
    const plain = runTapered(call, routine, signals).join();
    for (const inflag of [0, 1, 2, 3]) {
      for (const outflag of [0, 1]) expect(runTapered(call, routine, signals, inflag, outflag).join()).toBe(plain);
    }
  });

  test('keeps its promise on full-scale tones and impulses all round the circle', () => {
    const random = seededRandom(n);
    const signals = Array.from({ length: 32 }, (_, i) => {
      const [place, phase] = [((i * (n / 16 + 1)) % n) | 0, i < 16 ? i / 8 : random()];
      return [
        polarSignal(routine, (k) => [1, (place * k) / n + phase]),
        polarSignal(routine, (k) => [Number(k === place), phase]),
      ];
    }).flat();
    runTapered(call, routine, signals).forEach((output, pe) => {
      const pair = [widen(...output), exactTapered(routine, signals[pe])];
      expect(worstError(...pair), `signal ${pe}`).toBeLessThanOrEqual(promiseOf(routine));
      expect(rmsError(...pair), `signal ${pe}`).toBeLessThanOrEqual(1);
    });
  });

  test('input out of range harms no other data set, later plane or array', () => {
    const limits = [largestOf(precision), mostNegativeOf(precision)];
    const depth = 2 * n + 5;
    const [clean, wild] = [false, true].map((outOfRange) => {
      const dap = new Dap({ batch: 11 });
      const before = arrayOf(dap, precision, 4, () => 7);
      const DATA = arrayOf(dap, precision, depth, (pe, k) => {
        if (k >= 2 * n + 2) return 7;
        return outOfRange && pe % 5 === 0 ? limits[((k * pe) % 3) & 1] : ((pe + k * k) % 90) - 45;
      });
      const after = arrayOf(dap, precision, 4, () => 7);
      call(DATA, n % 3, 0);
      const sets = dataSetsOf(DATA);
      const untouched = [...before.toArray(), ...after.toArray(), ...sets.flatMap((set) => [...set.subarray(-3)])];
      expect(new Set(untouched)).toEqual(new Set([7]));
      expect(DATA.toArray().every((value) => value <= limits[0] && value >= limits[1])).toBe(true);
      return sets.filter((_, pe) => pe % 5 !== 0).map((set) => set.subarray(0, 2 * n).join());
    });
    expect(wild).toEqual(clean);
  });

  test('a wrong flag or DATA throws, and nothing is written', () => {
    const dap = new Dap({ batch: 2 });
    const [DATA, shallow, freed] = [2, 1, 2].map((spare) => arrayOf(dap, precision, 2 * n + spare, () => 3));
    freed.free();
    const refused = (args, text) => expectRefusal(() => call(...args), new RegExp(`^${name}: ${text}`));
    for (const flag of [-1, 4, 0.5, Number.NaN, '0', undefined]) refused([DATA, flag, 0], 'INFLAG ');
    for (const flag of [-1, 2, 0.5, Number.NaN, '0', undefined]) refused([DATA, 0, flag], 'OUTFLAG ');
    refused([shallow, 0, 0], `DATA .*${2 * n + 2}`);
    refused([freed, 0, 0], 'DATA has been freed');
    refused([dap.array('I4', 2 * n + 2), 0, 0], 'DATA has precision I4');
    refused([new Int16Array(2 * n + 2), 0, 0], 'DATA is an Int16Array');
    expect(new Set([...DATA.toArray(), ...shallow.toArray()])).toEqual(new Set([3]));
  });
});
