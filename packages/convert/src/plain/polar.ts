import {
  checkOptions,
  checkSameLength,
  type Engine,
  engines,
  type FloatsOf,
  isComplex,
  outputFor,
  recycle,
  remembering,
  type Signal,
  samplesOf,
  type View,
  ZEROS,
} from '@dsplib/core/internal';
import { magnitudeDouble, magnitudeSingle, phaseDouble, phaseSingle } from '../generated/kernels.js';
import { type ConversionOptions, POLAR_KEYS } from './options.js';
import { Pointwise } from './pointwise.js';

type Kernels = typeof magnitudeSingle;

const planFor = /* @__PURE__ */ remembering(
  (kernels: Kernels, view: View, parts: number, choices: readonly Engine[]) => {
    const plan = new Pointwise(choices, view, parts);
    kernels.convert(plan.job, plan.inputs[0], plan.inputs[1] ?? ZEROS, plan.output, plan.points);
    return plan;
  },
);

function convert(
  caller: string,
  single: Kernels,
  double: Kernels,
  z: unknown,
  options: ConversionOptions<unknown>,
): unknown {
  const complex = isComplex(z);
  const givenRe = complex ? z.re : z;
  const givenIm = complex ? z.im : undefined;
  const re = samplesOf(caller, complex ? 'z.re' : 'z', givenRe);
  const im = complex ? samplesOf(caller, 'z.im', givenIm) : undefined;
  if (im) checkSameLength(caller, 'z', re, im);
  checkOptions(caller, options, POLAR_KEYS);
  const { out } = options;
  const view = re instanceof Float32Array && (!im || im instanceof Float32Array) ? 'f32' : 'f64';
  const result = outputFor(caller, out, undefined, view, re.length);
  planFor(view === 'f32' ? single : double, view, im ? 2 : 1, engines()).run(caller, re, im, result);
  recycle(re, givenRe);
  recycle(im, givenIm);
  return out ?? result;
}

/**
 * The size of each complex value: `√(re² + im²)`, with no overflow or underflow on the way.
 *
 * `Float32Array`s are computed in single precision, and anything else in double.
 *
 * @param z - `{ re, im }`, or real data.
 * @param options - `out` may be one of the parts.
 *
 * @example
 * ```ts
 * import { magnitude } from 'dsplib';
 *
 * console.log(magnitude({ re: [3, 0], im: [4, -2] })); // [5, 2]
 * ```
 */
export function magnitude<Z extends Signal>(z: Z, options: ConversionOptions<FloatsOf<Z>> = {}): FloatsOf<Z> {
  return convert('magnitude', magnitudeSingle, magnitudeDouble, z, options) as FloatsOf<Z>;
}

/**
 * The angle of each complex value, in radians from −π to π: as `Math.atan2(im, re)`, but 0 at the origin.
 *
 * `Float32Array`s are computed in single precision, and anything else in double.
 *
 * @param z - `{ re, im }`, or real data.
 * @param options - `out` may be one of the parts.
 *
 * @example
 * ```ts
 * import { phase } from 'dsplib';
 *
 * console.log(phase({ re: [3, 0], im: [4, -2] })); // [0.927, -1.571]
 * ```
 */
export function phase<Z extends Signal>(z: Z, options: ConversionOptions<FloatsOf<Z>> = {}): FloatsOf<Z> {
  return convert('phase', phaseSingle, phaseDouble, z, options) as FloatsOf<Z>;
}
