// The four conversions at R4 and R8, against the loops that one would write with Math.
import * as exported from '@dsplib/convert';
import { Dap } from '@dsplib/core';
import { type Comparison, compare, OUR_WEBASSEMBLY } from '../comparison.js';
import { inPlace } from '../contenders/checked.js';
import type { Contender } from '../race.js';
import type { Table } from '../table.js';
import { type Floats, POWERS, SETS, samples } from '../workload.js';

const routines = { ...exported };

type Loop = (x: Floats, y: Floats) => void;

/** Each loop works in place, as the routine does. */
const LOOPS = {
  IQ_MAG(x, y) {
    for (let i = 0; i < x.length; i++) {
      const magnitude = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
      y[i] = Math.atan2(y[i], x[i]);
      x[i] = magnitude;
    }
  },
  IQ_PWR(x, y) {
    for (let i = 0; i < x.length; i++) {
      const power = 10 * Math.log10(x[i] * x[i] + y[i] * y[i]);
      y[i] = Math.atan2(y[i], x[i]);
      x[i] = power;
    }
  },
  MAG_IQ(x, y) {
    for (let i = 0; i < x.length; i++) {
      const magnitude = x[i];
      x[i] = magnitude * Math.cos(y[i]);
      y[i] = magnitude * Math.sin(y[i]);
    }
  },
  PWR_IQ(x, y) {
    for (let i = 0; i < x.length; i++) {
      const magnitude = Math.exp(x[i] * (Math.LN10 / 20));
      x[i] = magnitude * Math.cos(y[i]);
      y[i] = magnitude * Math.sin(y[i]);
    }
  },
} satisfies Record<string, Loop>;

function row(family: keyof typeof LOOPS, precision: 'R4' | 'R8'): Comparison {
  const name = `${family}_${precision}` as const;
  const Kind: new (length: number) => Floats = precision === 'R4' ? Float32Array : Float64Array;
  const input = (n: number) => [1, 2].map((seed) => samples(Kind, SETS * n, seed, Math.PI));

  function loop(n: number): Contender {
    const [original, [x, y]] = [input(n), input(n)];
    const reset = () => {
      x.set(original[0]);
      y.set(original[1]);
    };
    // A result is no fair input for the next run, so each run starts afresh.
    return inPlace({ reset, run: () => LOOPS[family](x, y), longestBurst: 1 }, () => [x, y]);
  }

  function ours(n: number): Contender {
    const original = input(n);
    const dap = new Dap({ batch: SETS });
    const [X, Y] = [dap.array(precision, n), dap.array(precision, n)];
    const contender = {
      reset: () => void [X.load(original[0]), Y.load(original[1])],
      run: () => void routines[name](X as never, Y as never, n),
      longestBurst: 1,
      dispose: () => void [X.free(), Y.free()],
    };
    return inPlace(contender, () => [X.toArray(), Y.toArray()]);
  }

  const headline = name === 'IQ_MAG_R4';
  return {
    work: `\`${name}\``,
    sizes: headline ? POWERS : [256],
    ours,
    peers: [{ name: 'a loop over `Math`', ways: [loop] }, ...(headline ? [OUR_WEBASSEMBLY] : [])],
    tolerance: precision === 'R4' ? 1e-6 : 1e-14,
  };
}

export async function run(): Promise<Table[]> {
  const families = Object.keys(LOOPS) as (keyof typeof LOOPS)[];
  const rows = (['R4', 'R8'] as const).flatMap((precision) => families.map((family) => row(family, precision)));
  return [await compare(`Conversions of ${SETS} sets`, rows)];
}
