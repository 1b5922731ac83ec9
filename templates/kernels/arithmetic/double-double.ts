import { f64, store, TARGET, VECTOR_BYTES, type Vector } from '../language.js';
import { type Arithmetic, withUnfused } from './arithmetic.js';

/** The unevaluated sum of two doubles in each lane. */
export interface Pair {
  hi: Vector;
  lo: Vector;
}

const { add, sub, mul, mulAdd, load, loadSplat } = f64;

export function exactSum(a: Vector, b: Vector): Pair {
  const hi = add(a, b);
  const partOfB = sub(hi, a);
  return { hi, lo: add(sub(a, sub(hi, partOfB)), sub(b, partOfB)) };
}

function exactDifference(a: Vector, b: Vector): Pair {
  const hi = sub(a, b);
  const partOfB = sub(a, hi);
  return { hi, lo: add(sub(a, add(hi, partOfB)), sub(partOfB, b)) };
}

function halves(a: Vector): Pair {
  const spread = mul(a, f64.constant(2 ** 27 + 1));
  const hi = sub(spread, sub(spread, a));
  return { hi, lo: sub(a, hi) };
}

/** A fused multiply-add gives a product's rounding error exactly. Without one, this is Dekker's method. */
export function exactProduct(a: Vector, b: Vector): Pair {
  const hi = mul(a, b);
  if (TARGET.fused) return { hi, lo: f64.mulSub(a, b, hi) };
  const x = halves(a);
  const y = halves(b);
  const leading = sub(mul(x.hi, y.hi), hi);
  return { hi, lo: add(add(add(leading, mul(x.hi, y.lo)), mul(x.lo, y.hi)), mul(x.lo, y.lo)) };
}

/**
 * Results are not renormalised: `lo` carries the rounding errors of `hi`, and after cancellation it may be the larger.
 * The error stays near 2^-100 of the largest value on the way, which is what a promise in whole units needs.
 */
export const doubleDouble: Arithmetic<Pair> = withUnfused<Pair>({
  lanes: f64.lanes,
  bytes: 2 * VECTOR_BYTES,
  load: (address, offset = 0) => ({ hi: load(address, offset), lo: load(address, offset + VECTOR_BYTES) }),
  store(address, offset, { hi, lo }) {
    store(address, offset, hi);
    store(address, offset + VECTOR_BYTES, lo);
  },
  coefficientBytes: 16,
  loadCoefficient: (address, offset = 0) => ({
    hi: loadSplat(address, offset),
    lo: loadSplat(address, offset + 8),
  }),
  constant(value) {
    const [hi, lo] = typeof value === 'number' ? [value, 0] : value;
    return { hi: f64.constant(hi), lo: f64.constant(lo) };
  },
  add(a, b) {
    const { hi, lo } = exactSum(a.hi, b.hi);
    return { hi, lo: add(lo, add(a.lo, b.lo)) };
  },
  sub(a, b) {
    const { hi, lo } = exactDifference(a.hi, b.hi);
    return { hi, lo: add(lo, sub(a.lo, b.lo)) };
  },
  mul(a, b) {
    const { hi, lo } = exactProduct(a.hi, b.hi);
    return { hi, lo: add(lo, mulAdd(a.hi, b.lo, mul(a.lo, b.hi))) };
  },
  gainKind: 'double',
  scale: ({ hi, lo }, gain) => ({ hi: mul(hi, gain), lo: mul(lo, gain) }),
});
