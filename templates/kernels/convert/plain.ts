// The conversions of plain arrays. Each gives one of the two results of a Dap's conversion, and spends nothing on the other.
import type { FloatArithmetic } from '../arithmetic/index.js';
import { toDecibels } from '../elementary/decibels.js';
import { fold, lengthOf, phaseOf } from '../elementary/polar.js';
import { bits, cursorOver, type Kernel, type KernelModule, kernel, type Vector, walk } from '../language.js';

function ofComplex({ load, store }: FloatArithmetic, convert: (re: Vector, im: Vector) => Vector): Kernel {
  return kernel({ re: 'operand', im: 'operand', to: 'operand', points: 'int' }, ({ re, im, to, points }) => {
    walk(points, [to, re, im].map(cursorOver), (target, x, y) => store(target, 0, convert(load(x), load(y))));
  });
}

/** Times this power of two, or over it, any power is a normal number with room above it. */
const SHIFT = 2 ** 64;

/** The reference is `divisor / scale²`, where `scale` is a power of two and `divisor` is near 1. */
function decibelsKernel(real: FloatArithmetic): Kernel {
  const { load, store, mul, div, max, less, constant, gainKind: number } = real;
  return kernel(
    {
      power: 'operand',
      to: 'operand',
      points: 'int',
      divisor: number,
      scale: number,
      floor: number,
      ofNegative: number,
    },
    ({ power, to, points, divisor, scale, floor, ofNegative }) => {
      walk(points, [to, power].map(cursorOver), (target, source) => {
        const value = load(source);
        const small = less(value, constant(1));
        const either = (factor: number) => bits.select(small, constant(factor), constant(1 / factor));
        const square = div(mul(value, either(SHIFT)), divisor);
        const level = toDecibels(real, square, mul(scale, either(SHIFT ** -0.5)), floor);
        store(target, 0, bits.select(less(value, constant(0)), ofNegative, max(level, floor)));
      });
    },
  );
}

export function plainModules(suffix: string, real: FloatArithmetic): KernelModule[] {
  const kernels = {
    magnitude: ofComplex(real, (re, im) => lengthOf(real, fold(real, re, im))),
    phase: ofComplex(real, (re, im) => phaseOf(real, fold(real, re, im), 'radians')),
    decibels: decibelsKernel(real),
  };
  return Object.entries(kernels).map(([name, convert]) => ({ name: `${name}${suffix}`, kernels: { convert } }));
}
