import type { ArithmeticName } from '../../../generator/src/catalogue/precisions.js';
import type { Arithmetic } from './arithmetic.js';
import { doubleDouble } from './double-double.js';
import { double, single } from './floats.js';

export { type Arithmetic, withUnfused } from './arithmetic.js';
export { doubleDouble, exactProduct, exactSum, type Pair } from './double-double.js';
export { double, type FloatArithmetic, single } from './floats.js';

export const ARITHMETICS: Record<ArithmeticName, Arithmetic<unknown>> = {
  Single: single,
  Double: double,
  DoubleDouble: doubleDouble,
};
