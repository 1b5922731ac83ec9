// Sixteen-bit fixed point, for the tapered S routines.
import { TWIDDLE_BITS } from '../../../packages/fft/src/engine/plan-layout.js';
import { withUnfused } from '../arithmetic/index.js';
import {
  type Int,
  i16,
  i32,
  interleaveInGroups,
  loadSplat,
  narrowInGroups,
  store,
  VECTOR_BYTES,
  type Vector,
} from '../language.js';
import { type Complex, ComplexNumbers } from './complex.js';

/** Sums saturate, since rounding can carry a full-scale value just past the range. Constants are Q15. */
const fixedPoint = withUnfused<Vector>({
  lanes: i16.lanes,
  bytes: VECTOR_BYTES,
  load: i16.load,
  store: (address, offset, value) => store(address, offset, value),
  coefficientBytes: 4,
  loadCoefficient: (address, offset = 0) => loadSplat('i16', address, offset, 4),
  constant: (value) => i16.constant(Math.round(2 ** 15 * (typeof value === 'number' ? value : value[0]))),
  add: i16.addSaturating,
  sub: i16.subSaturating,
  mul: i16.mulQ15,
  // Only the twiddled passes scale.
  gainKind: 'single',
  scale: (value) => value,
});

/** Fixed-point complex numbers whose twiddles also divide by 2^shift. */
export class ShrinkingNumbers extends ComplexNumbers<Vector> {
  constructor(private readonly shift: number) {
    super(fixedPoint);
  }

  /** The table holds the pairs (cos, -sin) and (sin, cos), so each part is one 32-bit dot product, rounded once. */
  override twiddle({ re, im }: Complex<Vector>, table: Int, offset: number): Complex<Vector> {
    const dropped = TWIDDLE_BITS + this.shift;
    const halves = interleaveInGroups(re, im);
    const part = (pair: Vector) => {
      const [low, high] = halves.map((half) =>
        i32.shiftRight(i32.add(i16.dotPairs(half, pair), i32.constant(2 ** (dropped - 1))), dropped),
      );
      return narrowInGroups(low, high);
    };
    return {
      re: part(fixedPoint.loadCoefficient(table, offset)),
      im: part(fixedPoint.loadCoefficient(table, offset + 4)),
    };
  }

  override twiddleByOne(z: Complex<Vector>): Complex<Vector> {
    const { shift } = this;
    const shrink = (part: Vector) => i16.shiftRight(i16.addSaturating(part, i16.constant(2 ** (shift - 1))), shift);
    return shift === 0 ? z : { re: shrink(z.re), im: shrink(z.im) };
  }
}
