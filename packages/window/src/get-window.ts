import { checkOptions, type OptionKeys, refuse } from '@dsplib/core/internal';
import {
  bartlett,
  blackman,
  blackmanHarris,
  chebyshev,
  flatTop,
  gaussian,
  hamming,
  hann,
  kaiser,
  kaiserByBeta,
  nuttall,
  rectangular,
  type Shape,
  sampleShape,
  tukey,
} from './shapes.js';

/** The windows that {@link getWindow} knows. */
export type WindowName =
  | 'rectangular'
  | 'hamming'
  | 'hann'
  | 'gaussian'
  | 'chebyshev'
  | 'blackman'
  | 'blackman-harris'
  | 'kaiser'
  | 'bartlett'
  | 'flat-top'
  | 'nuttall'
  | 'tukey';

/** The options of {@link getWindow}. */
export interface WindowOptions {
  /** The shape's parameter. The default is 2 for Hann, 4 for Blackman-Harris, 0.5 for Tukey, and otherwise 3. */
  alpha?: number;
  /** The Kaiser window's parameter as SciPy has it, in place of `alpha`. It is π times `alpha`. */
  beta?: number;
  /** Gives the form for filter design, whose last point equals its first. The default is the periodic form. */
  symmetric?: boolean;
}

const WINDOW_KEYS: OptionKeys = {
  takes: ['alpha', 'beta', 'symmetric'],
  settings: [
    { names: ['std', 'sigma'], lacking: "use 'alpha', which for the Gaussian window is half the length over std" },
    { names: ['at', 'attenuation'], lacking: "use 'alpha', which for Chebyshev's window is the decibels over 20" },
    { names: ['periodic', 'fftbins'], lacking: "use 'symmetric', which means the opposite" },
    { names: ['length', 'n', 'Nx', 'M', 'windowLength'], lacking: 'the length is the second argument' },
    { names: ['norm', 'normalize'], lacking: 'divide the weights by their sum or their peak yourself' },
    { names: ['out', 'precision', 'dtype'], lacking: 'the result is always a new Float64Array' },
  ],
  example: '{ alpha: 3 }',
};

const SHAPES: Record<WindowName, Shape> = {
  rectangular,
  hamming,
  hann,
  gaussian,
  chebyshev,
  blackman,
  'blackman-harris': blackmanHarris,
  kaiser,
  bartlett,
  'flat-top': flatTop,
  nuttall,
  tukey,
};

const LONGEST = 16_777_216;

// Every host has a console, but the package is compiled without any host's types.
declare const console: { warn(message: string): void };

/** Other libraries give these windows an alpha between 0 and 1. Ours are theirs at these values. */
const FIXED_ALPHAS: Partial<Record<WindowName, number>> = { hamming: 0.54, blackman: 0.16 };
const warned = /* @__PURE__ */ new Set<WindowName>();

function warnOfUnusedAlpha(name: WindowName, alpha: number): void {
  const fixed = FIXED_ALPHAS[name];
  if (fixed === undefined || alpha === fixed || !(alpha > 0 && alpha < 1) || warned.has(name)) return;
  warned.add(name);
  console.warn(`getWindow: '${name}' has a fixed alpha of ${fixed}, so ${alpha} is ignored.`);
}

/**
 * Gives `n` points of a window function. With L = n for the periodic form, L = n − 1 for the symmetric one,
 * θ = 2πk/L and r = 2k/L − 1:
 *
 * | Name | Point k | `alpha` |
 * | --- | --- | --- |
 * | `'rectangular'` | 1 | |
 * | `'hamming'` | 0.54 − 0.46 cos θ | |
 * | `'hann'` | sin(θ/2)^α | Positive; default 2 |
 * | `'gaussian'` | exp(−(αr)²/2) | Positive; default 3 |
 * | `'chebyshev'` | SciPy's `chebwin`, with sidelobes at −20α dB | Positive, to 308; default 3 |
 * | `'blackman'` | 0.42 − 0.5 cos θ + 0.08 cos 2θ | |
 * | `'blackman-harris'` | The cosine sum of α terms with the lowest sidelobes | 3 or 4; default 4 |
 * | `'kaiser'` | I₀(πα√(1 − r²)) / I₀(πα) | Positive, to 227; default 3. Or give `beta`, which is πα |
 * | `'bartlett'` | 1 − abs(r) | |
 * | `'flat-top'` | SciPy's `flattop`, a cosine sum that reads a tone's height between bins | |
 * | `'nuttall'` | SciPy's `nuttall`, a cosine sum of four terms | |
 * | `'tukey'` | 1, with half a Hann window at each end | The tapered share, 0 to 1; default 0.5 |
 *
 * A window of one point is `[1]`.
 *
 * @param name - Which window.
 * @param n - How many points, from 1 to 2^24.
 * @param options - The shape's parameter, and the choice of the symmetric form.
 * @returns A new array.
 * @throws DsplibError if the name is unknown, or `n`, `alpha` or `beta` is out of its range.
 *
 * @example
 * ```ts
 * import { getWindow } from 'dsplib';
 *
 * console.log(getWindow('hann', 4)); // [0, 0.5, 1, 0.5]
 * console.log(getWindow('kaiser', 5, { alpha: 2, symmetric: true }));
 * ```
 */
export function getWindow(name: WindowName, n: number, options: WindowOptions = {}): Float64Array {
  if (typeof name !== 'string' || !Object.hasOwn(SHAPES, name)) {
    refuse('getWindow', 'name', name, `use one of '${Object.keys(SHAPES).join("', '")}'`);
  }
  if (!Number.isInteger(n) || n < 1 || n > LONGEST) refuse('getWindow', 'n', n, `use an integer from 1 to ${LONGEST}`);
  checkOptions('getWindow', options, WINDOW_KEYS);
  const { alpha, beta, symmetric = false } = options;
  if (beta !== undefined && name !== 'kaiser') refuse('getWindow', 'beta', beta, "only 'kaiser' takes it");
  if (beta !== undefined && alpha !== undefined) refuse('getWindow', 'beta', beta, 'give it or alpha, not both');
  const [shape, key, given] = beta === undefined ? [SHAPES[name], 'alpha', alpha] : [kaiserByBeta, 'beta', beta];
  const parameter = given === undefined ? (shape.alpha?.usual ?? 0) : given;
  if (shape.alpha && !shape.alpha.accepts(parameter))
    refuse('getWindow', key, parameter, `'${name}' needs ${shape.alpha.range}`);
  if (typeof symmetric !== 'boolean') refuse('getWindow', 'symmetric', symmetric, 'use true or false');
  warnOfUnusedAlpha(name, parameter);
  if (n === 1) return Float64Array.of(1);
  return (
    sampleShape(shape, parameter, symmetric ? n - 1 : n, n) ??
    refuse('getWindow', key, parameter, `the '${name}' window overflows there, so use a smaller one`)
  );
}
