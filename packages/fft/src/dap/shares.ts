// A codec may turn each stored vector into several of the arithmetic's. Each of those holds a share of the tile's data
// sets, and the shares lie one after another.
import { type Operand, select } from '@dsplib/core/internal';

export function shareOf(values: Operand, share: number, shares: number, points: number): Operand {
  return select({ ...values, pointStride: values.pointStride / shares }, share * points);
}
