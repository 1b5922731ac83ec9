import { type Codec, ConvertingJob, HeldResults, type Operand, select } from '@dsplib/core/internal';
import { shortIntegers } from '../generated/kernels.js';

export interface FftCodec extends Codec {
  /** For a codec that turns each stored vector into two: where the values of each half of a tile's data sets lie. */
  halves?(values: Operand, points: number): [Operand, Operand];
}

function halves(values: Operand, points: number): [Operand, Operand] {
  const first = { ...values, pointStride: values.pointStride / 2 };
  return [first, select(first, points)];
}

/** `I2` in single precision, a whole stored vector at a time. It scales the values, so it suits only linear work. */
export const shortIntegerCodec: FftCodec = {
  laneBytes: 2,
  pointVectors: 2,
  ConvertingJob,
  HeldResults,
  decode: (job, stored, values, points) => shortIntegers.decode(job, stored, ...halves(values, points), points),
  encode: (job, values, stored, overflows, points, old = stored) =>
    shortIntegers.encode(job, stored, ...halves(values, points), points, overflows, old),
  keepsOld: true,
  halves,
};
