import { expect } from 'vitest';

const close = (...values: number[]) => values.map((value) => expect.closeTo(value, 5));

/** The closed forms of the jobs in app/compute.js. The last is e·erfc(1). */
export const EXPECTED = {
  sine: close(0, 1),
  impulse: close(0.5, 0.5, 0.5, 0.5),
  window: close(0, 0.5, 1, 0.5),
  convolution: close(1, 3, 5, 3),
  decay: close(1, 0.5, 0.25, 0.125),
  laplace: close(Math.exp(-1)),
  abel: close(0.427583576155807),
};
