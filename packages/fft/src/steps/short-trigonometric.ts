// The DCTs and DSTs of a few points, straight from their definitions.
import { cosTurn, heap, type Operand, sinTurn, tableCache } from '@dsplib/core/internal';
import { MATRIX_ROWS_AT_ONCE } from '../engine/plan-layout.js';
import { matrixDouble, matrixSingle } from '../generated/kernels.js';
import { byView, type Layout, type Route } from './route.js';
import type { Trigonometric } from './trigonometric.js';

/** Longer sums would be less accurate than a fast transform, and no quicker. */
const LONGEST = 16;

export function suitsMatrix({ along }: Layout, n: number): boolean {
  return !along && n >= MATRIX_ROWS_AT_ONCE && n <= LONGEST;
}

/** What point j adds to output k. */
function entry({ sine, type, n, orthogonal, gain }: Trigonometric, j: number, k: number): number {
  // Each side is shifted by so many half points.
  const shift = (isHalf: boolean) => (isHalf ? 1 : sine ? 2 : 0);
  const [inputShift, outputShift] = [shift(type === 2 || type === 4), shift(type >= 3)];
  const span = type > 1 ? n : sine ? n + 1 : n - 1;
  const wave = (sine ? sinTurn : cosTurn)((2 * j + inputShift) * (2 * k + outputShift), 8 * span);
  // A point on an axis of symmetry counts once, and the others twice.
  const isOnAxis = (halves: number) => halves % (2 * span) === 0;
  const inputWeight = isOnAxis(2 * j + inputShift) ? (orthogonal ? Math.SQRT2 : 1) : 2;
  const outputWeight = orthogonal && isOnAxis(2 * k + outputShift) ? Math.SQRT1_2 : 1;
  return gain * inputWeight * outputWeight * wave;
}

const matrices = /* @__PURE__ */ tableCache();

export function addByMatrix(route: Route, transform: Trigonometric, from: Operand, to: Operand): void {
  const { job, view, bytes, pointBytes } = route;
  const { n } = transform;
  const table = matrices(JSON.stringify([view, transform]), () => ({
    bytes: n * n * bytes,
    fill(address) {
      for (let j = 0; j < n; j++)
        for (let k = 0; k < n; k++) heap()[view][address / bytes + j * n + k] = entry(transform, j, k);
    },
  }));
  byView(route, matrixSingle, matrixDouble).multiply(job, from, to, job.workspace(n, pointBytes), table, n);
}
