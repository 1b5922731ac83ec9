// Equations whose solutions are known in closed form.
import { solveAbel } from '@dsplib/volterra';

const ROOT_PI = Math.sqrt(Math.PI);

/** exp(x²)·erfc(x), by its series near 0 and by Laplace's continued fraction beyond. */
export function erfcx(x) {
  if (x < 1) {
    let sum = 0;
    for (let n = 0, term = (2 * x) / ROOT_PI; Math.abs(term) > 1e-18 * Math.abs(sum); n++) {
      sum += term;
      term *= (2 * x * x) / (2 * n + 3);
    }
    return Math.exp(x * x) - sum;
  }
  let tail = x;
  for (let n = 300; n > 0; n--) tail = x + n / 2 / tail;
  return 1 / (ROOT_PI * tail);
}

/** y = 1 + rate·I^½ y. */
export const linear = (rate, end) => ({
  kernel: () => rate,
  forcing: () => 1,
  g: (_s, y) => y,
  end,
  exact: (t) => erfcx(-rate * Math.sqrt(t)),
});

export const erfcProblem = linear(-1, 4);

/** The erfc problem multiplied through by exp(rate·t). */
export const exponentialKernel = (rate, end) => ({
  kernel: (t) => -Math.exp(rate * t),
  forcing: (t) => Math.exp(rate * t),
  g: (_s, y) => y,
  end,
  exact: (t) => Math.exp(rate * t) * erfcx(Math.sqrt(t)),
});

/** The two examples of D05BDF's documentation. */
export const cubicExample = {
  kernel: () => -ROOT_PI,
  forcing: (t) => Math.sqrt(t) + (3 / 8) * Math.PI * t * t,
  g: (_s, y) => y ** 3,
  end: 7,
  exact: Math.sqrt,
};
export const exponentialExample = {
  kernel: () => -ROOT_PI,
  forcing: (t) => (3 - t) * Math.sqrt(t),
  g: (s, y) => Math.exp(s * (1 - s) ** 2 - y * y),
  end: 5,
  exact: (t) => (1 - t) * Math.sqrt(t),
};

/** A nonlinear equation with the kernel −(1 + t) and the solution 1/√(1 + t). */
export const linearKernel = {
  kernel: (t) => -(1 + t),
  forcing(t) {
    // With g = 1/(1 + s), the kernel 1 + t − s is 2 + t − (1 + s).
    const integral = ((2 + t) * 2 * Math.asinh(Math.sqrt(t))) / Math.sqrt(1 + t) - 2 * Math.sqrt(t);
    return 1 / Math.sqrt(1 + t) + integral / ROOT_PI;
  },
  g: (_s, y) => y * y,
  end: 3,
  exact: (t) => 1 / Math.sqrt(1 + t),
};

/**
 * y(1) for y = 1 + rate·I^½ g(y), where y stays between 0 and 1. It shares nothing with the library's methods: this is
 * the product trapezoidal rule, on points crowded towards 0, with bisection at each.
 */
export function decayedValue(rate, g, points = 1200) {
  const t = Array.from({ length: points + 1 }, (_, i) => (i / points) ** 6);
  const values = [g(0, 1)];
  let y = 1;
  for (let n = 1; n <= points; n++) {
    let [known, last] = [1, 0];
    for (let j = 0; j < n; j++) {
      const [a, b] = [Math.sqrt(t[n] - t[j]), Math.sqrt(t[n] - t[j + 1])];
      const scale = (2 * rate * (t[j + 1] - t[j])) / (3 * ROOT_PI * (a + b) ** 2);
      last = scale * (2 * a + b);
      known += scale * (a + 2 * b) * values[j] + (j + 1 < n ? last * values[j + 1] : 0);
    }
    y = 0.5;
    for (let step = 0.25; step > 1e-18; step /= 2) y -= step * Math.sign(y - last * g(t[n], y) - known);
    values.push(g(t[n], y));
  }
  return y;
}

/** Solves a problem above, less its `exact`, which is no option of the solver. */
export function solveProblem({ exact: _exact, ...problem }, changes) {
  return solveAbel({ ...problem, ...changes });
}

/** The largest error over a solution's mesh, relative to `scale(t)`. At most 2000 or so of the later points are read. */
export function largestError({ exact, end }, y, scale = (_t) => 1) {
  let worst = 0;
  for (let n = 0; n < y.length; n += n < 1000 ? 1 : Math.ceil(y.length / 1000)) {
    const t = (end * n) / (y.length - 1);
    worst = Math.max(worst, Math.abs(y[n] - exact(t)) / scale(t));
  }
  return worst;
}
