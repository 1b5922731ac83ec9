import { cosTurn } from '@dsplib/core/internal';
import { positiveSeries } from './series.js';

/** A window that is symmetric about `span / 2`, with its two ends at 0 and `span`. */
export interface Shape {
  /** Missing where the shape has no parameter. */
  alpha?: { accepts(alpha: number): boolean; range: string; usual: number };
  /** Gives the window's value as a function of k, for k from 0 to `span / 2`. */
  curve(span: number, alpha: number): (k: number) => number;
  /** Whether the curve still has to be divided by its largest value. */
  unscaled?: boolean;
}

function positive(usual: number): Shape['alpha'] {
  return { accepts: (alpha) => Number.isFinite(alpha) && alpha > 0, range: 'a positive number', usual };
}

/** The weights are whole numbers, in proportion to the coefficients, so that the ends and the peak come out exact. */
function cosineSum(
  span: number,
  weights: number[],
  total = weights.reduce((sum, weight) => sum + weight),
): (k: number) => number {
  return (k) => {
    let sum = weights[0];
    for (let m = 1; m < weights.length; m++) sum += (m % 2 ? -weights[m] : weights[m]) * cosTurn(m * k, span);
    return sum / total;
  };
}

function sinePower(span: number, alpha: number): (k: number) => number {
  if (alpha === 2) return cosineSum(span, [1, 1]);
  return (k) => {
    if (4 * k < span) return Math.sin((Math.PI * k) / span) ** alpha;
    // Near the peak, a power would multiply the sine's rounding error by alpha.
    const halfSine = Math.sin((Math.PI * (span - 2 * k)) / (4 * span));
    return Math.exp(alpha * Math.log1p(-2 * halfSine * halfSine));
  };
}

/**
 * The Fourier coefficients of T(β cos φ), where T is the Chebyshev polynomial of degree `span`, in closed form. With
 * γ = 1 − 1/β² and the end taps 1, tap k is span · Σ C(k − 1, j − 1) C(span − k − 1, j − 1) γ^j / j.
 */
function chebyshevTaps(span: number, alpha: number): (k: number) => number {
  if (!Number.isFinite(10 ** alpha)) return () => Number.NaN;
  const logLevel = alpha * Math.LN10;
  const acoshLevel = logLevel + Math.log1p(Math.sqrt(-Math.expm1(-2 * logLevel)));
  const gamma = Math.tanh(acoshLevel / span) ** 2;
  const sum = positiveSeries(
    (j) => gamma / (j * (j + 1)),
    (k, j) => Math.max(0, k - j) * (span - k - j),
    Math.floor(span / 2),
  );
  return (k) => (k === 0 ? 1 : span * gamma * sum(k));
}

function besselRatio(span: number, beta: number): (k: number) => number {
  const scale = (beta / span) ** 2;
  const besselI0 = positiveSeries(
    (j) => scale / (j * j),
    (k) => k * (span - k),
    span / 2,
  );
  const peak = besselI0(span / 2);
  return (k) => besselI0(k) / peak;
}

export const rectangular: Shape = { curve: () => () => 1 };

export const hamming: Shape = { curve: (span) => cosineSum(span, [54, 46]) };

export const hann: Shape = { alpha: /* @__PURE__ */ positive(2), curve: sinePower };

export const gaussian: Shape = {
  alpha: /* @__PURE__ */ positive(3),
  curve: (span, alpha) => (k) => Math.exp(-0.5 * (alpha * ((span - 2 * k) / span)) ** 2),
};

export const chebyshev: Shape = { alpha: /* @__PURE__ */ positive(3), curve: chebyshevTaps, unscaled: true };

/** What an inverse DFT of `span` points makes of the `span + 1` Chebyshev taps: the last falls on the first. */
export const foldedChebyshev: Shape = {
  alpha: /* @__PURE__ */ positive(3),
  curve(span, alpha) {
    const tap = chebyshevTaps(span, alpha);
    return (k) => (k === 0 ? 2 * tap(0) : tap(k));
  },
  unscaled: true,
};

export const blackman: Shape = { curve: (span) => cosineSum(span, [42, 50, 8]) };

export const blackmanHarris: Shape = {
  alpha: { accepts: (terms) => terms === 3 || terms === 4, range: '3 or 4, the number of terms', usual: 4 },
  curve: (span, terms) => cosineSum(span, terms === 3 ? [42323, 49755, 7922] : [35875, 48829, 14128, 1168]),
};

export const kaiser: Shape = {
  alpha: /* @__PURE__ */ positive(3),
  curve: (span, alpha) => besselRatio(span, Math.PI * alpha),
};

/** Kaiser's window, with the parameter that SciPy calls beta. */
export const kaiserByBeta: Shape = {
  alpha: { accepts: (beta) => Number.isFinite(beta) && beta >= 0, range: 'a number from 0', usual: 0 },
  curve: besselRatio,
};

export const bartlett: Shape = { curve: (span) => (k) => (2 * k) / span };

/** The published coefficients add up to 1.000000003, and SciPy leaves them so. */
export const flatTop: Shape = {
  curve: (span) => cosineSum(span, [215578950, 416631580, 277263158, 83578947, 6947368], 1e9),
};

export const nuttall: Shape = { curve: (span) => cosineSum(span, [3635819, 4891775, 1365995, 106411]) };

export const tukey: Shape = {
  alpha: {
    accepts: (share) => Number.isFinite(share) && share >= 0 && share <= 1,
    range: 'the tapered share of its length, from 0 to 1',
    usual: 0.5,
  },
  curve: (span, share) => (k) => (2 * k < share * span ? Math.sin((Math.PI * k) / (share * span)) ** 2 : 1),
};

/** The first `length` points of a shape, where `length` is `span` or one more. Undefined if they are not finite. */
export function sampleShape(shape: Shape, alpha: number, span: number, length: number): Float64Array | undefined {
  const curve = shape.curve(span, alpha);
  const values = new Float64Array(length);
  let peak = 0;
  for (let k = 0; 2 * k <= span; k++) {
    const value = curve(k);
    if (!Number.isFinite(value)) return undefined;
    peak = Math.max(peak, value);
    values[k] = value;
    if (span - k < length) values[span - k] = value;
  }
  if (shape.unscaled) for (let k = 0; k < length; k++) values[k] /= peak;
  return values;
}
