import { type FloatLanes, f32, f64, store, VECTOR_BYTES, type Vector } from '../language.js';
import type { Arithmetic } from './arithmetic.js';

/** An arithmetic that the hardware has, with the rest of its lanes' operations. */
export type FloatArithmetic = Omit<FloatLanes, 'constant'> & Arithmetic<Vector>;

function floats(lanes: FloatLanes, gainKind: 'single' | 'double'): FloatArithmetic {
  return {
    ...lanes,
    bytes: VECTOR_BYTES,
    store: (address, offset, value) => store(address, offset, value),
    coefficientBytes: lanes.laneBytes,
    loadCoefficient: lanes.loadSplat,
    constant: (value) => lanes.constant(typeof value === 'number' ? value : value[0]),
    gainKind,
    scale: lanes.mul,
  };
}

export const single = floats(f32, 'single');
export const double = floats(f64, 'double');
