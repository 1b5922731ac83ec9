import type { FloatArithmetic } from '../arithmetic/index.js';
import {
  convert,
  f64,
  type Kernel,
  kernel,
  loadInt,
  reduceLanes,
  store,
  VECTOR_BYTES,
  variable,
  walk,
} from '../language.js';
import { eachPoint } from './doubles.js';

const { add, mul, mulAdd, load, constant } = f64;

/**
 * Applies a bank of filters to the power of a frame's bins. For each band, `spans` has two integers: its first bin, and
 * how many vectors of `weights` it takes. `power` is room for the bins and one vector more.
 */
export function bankKernel({ laneBytes }: FloatArithmetic): Kernel {
  const tables = { spans: 'table', weights: 'table' } as const;
  return kernel(
    { re: 'operand', im: 'operand', power: 'operand', to: 'operand', ...tables, bins: 'int', bands: 'int' },
    ({ re, im, power, to, spans, weights, bins, bands }) => {
      const rows = [[power.at, 8] as const, [re.at, laneBytes] as const, [im.at, laneBytes] as const];
      eachPoint(bins, rows, (group, target, ...parts) => {
        const [a, b] = parts.map((at) => group.load(laneBytes, at));
        const powers = a.map((_, i) => mulAdd(a[i], a[i], mul(b[i], b[i])));
        group.store(8, target, powers);
      });
      store(power.at.plus(bins.times(8)), 0, constant(0));
      const next = variable(weights);
      const cursors = [[spans, 8] as const, [to.at, laneBytes] as const];
      walk(bands, cursors, (span, target) => {
        const vectors = loadInt(span, 4);
        const sum = variable(constant(0));
        const starts = [next.get(), power.at.plus(loadInt(span).times(8))];
        walk(
          vectors,
          starts.map((start) => [start, VECTOR_BYTES]),
          (weight, bin) => sum.set(mulAdd(load(weight), load(bin), sum.get())),
        );
        next.set(starts[0].plus(vectors.times(VECTOR_BYTES)));
        const total = reduceLanes(sum.get(), add);
        store(target, 0, laneBytes === 8 ? total : convert(total, 'f32'), laneBytes);
      });
    },
  );
}
