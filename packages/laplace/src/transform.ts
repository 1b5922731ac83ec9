import { DsplibError } from '@dsplib/core';
import { describeValue } from '@dsplib/core/internal';

/**
 * A Laplace transform: from the real and imaginary parts of p to those of F(p).
 *
 * @example
 * ```ts
 * import { invertLaplace } from 'dsplib';
 *
 * // F(p) = 1/p is the transform of f(t) = 1.
 * console.log(invertLaplace((pr, pi) => [pr / (pr * pr + pi * pi), -pi / (pr * pr + pi * pi)], [1]).values);
 * ```
 */
export type LaplaceTransform = (pr: number, pi: number) => ArrayLike<number>;

export type Complex = readonly [re: number, im: number];

export const isFiniteComplex = (z: Complex): boolean => Number.isFinite(z[0]) && Number.isFinite(z[1]);

/** Ends an inversion whose series needs F where it is not finite. */
export class NotFinite extends Error {
  constructor(pr: number, pi: number, value: Complex) {
    super(`FUN(${pr}, ${pi}) returned [${value.join(', ')}]. F must be finite right of the exponential order.`);
  }
}

/** The user's F, with its calls counted and the form of its results checked. */
export class Transform {
  evaluations = 0;

  constructor(
    private readonly routine: string,
    private readonly fun: LaplaceTransform,
  ) {}

  at(pr: number, pi: number): Complex {
    const { fun } = this;
    this.evaluations++;
    const value = fun(pr, pi);
    if (typeof value?.[0] !== 'number' || typeof value[1] !== 'number') {
      throw new DsplibError(
        `${this.routine}: FUN(${pr}, ${pi}) returned ${describeValue(value)}. ` +
          'It must return two numbers, [real part, imaginary part].',
      );
    }
    return [value[0], value[1]];
  }
}
