import type { Precision } from '@dsplib/core';
import { type DoubleDouble, ddDiv, FORMATS, heap, type Operand, tableCache, twoSum } from '@dsplib/core/internal';

/** A window, and the form in which a kernel reads it. */
export interface Weights {
  values: Float64Array;
  precision: Precision;
  coefficientBytes: number;
}

/** round(w·P)/P, where P is `limit - 1`. P may be wider than a double. */
function inWholeSteps(w: number, limit: number): DoubleDouble {
  const near = Math.round(w * limit);
  return ddDiv(twoSum(near, Math.round(w * limit - near - w)), twoSum(limit, -1));
}

function fill({ values, precision, coefficientBytes }: Weights, address: number): void {
  const { integer, bits } = FORMATS[precision];
  const cells = coefficientBytes === 4 ? heap().f32 : heap().f64;
  const first = address / cells.BYTES_PER_ELEMENT;
  if (!integer) {
    cells.set(values, first);
    return;
  }
  const limit = 2 ** (bits - 1);
  const parts = coefficientBytes / cells.BYTES_PER_ELEMENT;
  for (let k = 0; k < values.length; k++) {
    const weight = inWholeSteps(values[k], limit);
    for (let part = 0; part < parts; part++) cells[first + parts * k + part] = weight[part];
  }
}

const tables = /* @__PURE__ */ tableCache();

export function weightTable(weights: Weights): Operand {
  const bytes = weights.values.length * weights.coefficientBytes;
  return tables(weights, () => ({ bytes, fill: (address) => fill(weights, address) }));
}
