/** Moves the values so that none before `rank` is larger than the one there, and none after it is smaller. */
function partitionAt(values: Float64Array, rank: number): void {
  let [low, high] = [0, values.length - 1];
  for (let tries = 4 * Math.log2(values.length); low < high; tries--) {
    // So many poor pivots mean an order that would take quadratic time.
    if (tries < 0) {
      values.subarray(low, high + 1).sort();
      return;
    }
    const pivot = values[(low + high) >>> 1];
    let [up, down] = [low, high];
    while (up <= down) {
      while (values[up] < pivot) up++;
      while (values[down] > pivot) down--;
      if (up > down) break;
      const moved = values[up];
      values[up++] = values[down];
      values[down--] = moved;
    }
    if (down < rank) low = up;
    if (rank < up) high = down;
  }
}

/** It is NaN if any value is. It changes their order. */
export function medianOf(values: Float64Array): number {
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) return Number.NaN;
  const middle = values.length >> 1;
  partitionAt(values, middle);
  if (values.length % 2 === 1) return values[middle];
  let below = values[0];
  for (let i = 1; i < middle; i++) if (values[i] > below) below = values[i];
  return below / 2 + values[middle] / 2;
}
