// A job on MatrixArrays whose kernels see only the arithmetic's own values. It adds the steps that convert from and to
// the stored precision.
import type { Operand } from '../engine/index.js';
import { ArrayJob, type Which } from './array-job.js';
import type { MatrixArray } from './dap.js';
import type { HeldResults } from './held-results.js';

export class ConvertingJob extends ArrayJob {
  private readonly results: { which: Which; values: Operand }[] = [];
  private readonly decoded: Partial<Record<Which, Operand>> = {};
  private held: HeldResults | undefined = undefined;

  override input(which: Which, length = this.points): Operand {
    if (!this.codec.decode) return this.stored[which];
    const values = valuesRoom(this, length);
    this.codec.decode(this.job, this.stored[which], values, length);
    if (length === this.points) this.decoded[which] = values;
    return values;
  }

  override output(which: Which): Operand {
    const inPlace = !this.codec.decode && !this.format.integer;
    const values = inPlace ? this.stored[which] : (this.decoded[which] ?? valuesRoom(this, this.points));
    this.results.push({ which, values });
    return values;
  }

  /** Adds the steps that store the results. */
  override finish(holdBack: boolean): void {
    const { job, codec, points, results } = this;
    if (holdBack && results.length > 0) this.held = new (codec.HeldResults as typeof HeldResults)(this);
    const { held } = this;
    for (const { which, values } of results) {
      const overflows = held?.overflows ?? job.workspace(1, this.vectorBytes);
      const [stored, aside] = [this.stored[which], held?.placeFor(which)];
      if (codec.keepsOld) codec.encode?.(job, values, stored, overflows, points, aside);
      else codec.encode?.(job, values, aside ?? stored, overflows, points);
    }
  }

  protected override runTiles(routine: string, tiles: number, X: MatrixArray, Y: MatrixArray): void {
    if (this.held) this.held.run(routine, tiles, X, Y);
    else this.job.run(routine, tiles);
  }
}

/** Room for so many of a tile's points, in the arithmetic. */
export function valuesRoom({ job, vectorBytes, codec }: ArrayJob, points: number): Operand {
  return job.scratch(points, vectorBytes * codec.pointVectors);
}
