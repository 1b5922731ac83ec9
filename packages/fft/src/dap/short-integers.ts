import { type Codec, ConvertingJob, HeldResults, type Operand } from '@dsplib/core/internal';
import { shortIntegers } from '../generated/kernels.js';
import { shareOf } from './shares.js';

function halves(values: Operand, points: number): [Operand, Operand] {
  return [shareOf(values, 0, 2, points), shareOf(values, 1, 2, points)];
}

/** `I2` in single precision, a whole stored vector at a time. It scales the values, so it suits only linear work. */
export const shortIntegerCodec: Codec = {
  laneBytes: 2,
  pointVectors: 2,
  ConvertingJob,
  HeldResults,
  decode: (job, stored, values, points) => shortIntegers.decode(job, stored, ...halves(values, points), points),
  encode: (job, values, stored, overflows, points, old = stored) =>
    shortIntegers.encode(job, stored, ...halves(values, points), points, overflows, old),
  keepsOld: true,
};
