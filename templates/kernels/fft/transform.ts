import {
  ANY_ODD_RADIX,
  PASS_BYTES,
  PASS_FIELDS,
  PLAN_FIELDS,
  STAGED_RADICES,
} from '../../../packages/fft/src/engine/plan-layout.js';
import {
  bits,
  choose,
  f32,
  f64,
  type Int,
  int,
  type Kernel,
  kernel,
  loadInt,
  type Tile,
  VECTOR_BYTES,
  type Vector,
  variable,
  walk,
  when,
} from '../language.js';
import { firstPass } from './first-pass.js';
import { loopedButterfly, oddRadixPass } from './odd-radix.js';
import { lastPass, middlePass, type Pass } from './passes.js';
import { type ReadAhead, startReadingAhead } from './read-ahead.js';
import { stagedButterfly } from './staged-butterfly.js';

/** The passes that a plan may name, by the number that it names them with. */
export interface PassTable<T> {
  first: Map<number, Pass<T>>;
  middle: Map<number, Pass<T>>;
  last: Map<number, Pass<T>>;
}

interface Given {
  fromRe: Tile;
  fromIm: Tile;
  toRe: Tile;
  toIm: Tile;
  work: Tile;
  plan: Int;
  gain: Vector;
}

function dispatch<T>(kind: Int, passes: Map<number, Pass<T>>, run: (pass: Pass<T>, kind: number) => void): void {
  choose(kind, [...passes.keys()], (chosen) => run(passes.get(chosen) as Pass<T>, chosen));
}

function differsFromOne(gain: Vector): Int {
  const lanes = gain.type === 'f32' ? f32 : f64;
  return bits.anySet(lanes.notEqual(gain, lanes.constant(1)));
}

/** Runs a plan's passes on the lanes that begin `offset` bytes into the source and the destination. */
function runPlan<T>({ first, middle, last }: PassTable<T>, given: Given, offset: Int | number): void {
  const { fromRe, fromIm, toRe, toIm, work, plan, gain } = given;
  const planned = (field: keyof typeof PLAN_FIELDS) => loadInt(plan, 4 * PLAN_FIELDS[field]);
  // A part that is all zeros has no stride, and only one vector.
  const startOf = ({ at, stride }: Tile) => (offset === 0 ? at : at.plus(stride.differsFrom(0).times(offset)));
  dispatch(planned('firstKind'), first, (pass) => {
    const source = [startOf(fromRe), fromRe.stride, startOf(fromIm), fromIm.stride] as const;
    const run = (...factor: Vector[]) =>
      firstPass(pass)(...source, work.at, plan.plus(planned('places')), planned('firstCount'), ...factor);
    // Only the commonest first passes are worth a second copy that does not multiply.
    if (pass.radix % 4 === 0) when(differsFromOne(gain), () => run(gain), run);
    else run(gain);
  });
  const readsAhead = [...middle.values()].some((pass) => pass.readsAhead);
  const idle: ReadAhead = [int(0), int(0), int(0)];
  const [start, toImaginary, step] = readsAhead ? startReadingAhead(fromRe, fromIm, planned('readAhead')) : idle;
  const ahead = variable(start);
  walk(planned('passCount'), [[plan.plus(planned('passes')), PASS_BYTES]], (record) => {
    const field = (name: keyof typeof PASS_FIELDS) => loadInt(record, 4 * PASS_FIELDS[name]);
    const [span, blocks] = [field('span'), field('blocks')];
    const common = [work.at.plus(field('offset')), span, blocks, plan.plus(field('twiddles'))] as const;
    dispatch(field('kind'), middle, (pass, kind) => {
      const butterfly = kind === ANY_ODD_RADIX ? loopedButterfly : STAGED_RADICES.includes(kind) && stagedButterfly;
      if (!butterfly) middlePass(pass)(...common, ahead.get(), toImaginary, step);
      else
        oddRadixPass(pass, butterfly)(
          ...common,
          field('radix'),
          plan.plus(field('roots')),
          work.at.plus(planned('spare')),
        );
    });
    ahead.set(ahead.get().plus(span.times(blocks).times(step)));
  });
  dispatch(planned('lastKind'), last, (pass) => {
    const destination = [toRe.at.plus(offset), toIm.at.plus(offset), toRe.stride] as const;
    lastPass(pass)(work.at, planned('lastSpan'), plan.plus(planned('lastTwiddles')), ...destination);
  });
}

function parametersOf<T>({ first }: PassTable<T>) {
  const [{ numbers }] = first.values();
  const operands = { fromRe: 'operand', fromIm: 'operand', toRe: 'operand', toIm: 'operand', work: 'operand' } as const;
  return { ...operands, plan: 'table', gain: numbers.real.gainKind } as const;
}

/**
 * A forward FFT in every lane, times `gain`. Swapping the real and imaginary parts, in and out, makes it the inverse.
 * The destination may be the source. Its two parts must have the same stride.
 */
export function transformKernel<T>(passes: PassTable<T>): Kernel {
  return kernel(parametersOf(passes), (given) => runPlan(passes, given, 0));
}

/**
 * The same for columns that lie side by side and take `rowBytes`, a vector or more, in all. The last vector steps back
 * to end with the last column, so it can work in place only on whole vectors.
 */
export function columnsKernel<T>(passes: PassTable<T>): Kernel {
  return kernel({ ...parametersOf(passes), rowBytes: 'int' }, (given) => {
    const vectors = given.rowBytes.plus(VECTOR_BYTES - 1).shiftRight(Math.log2(VECTOR_BYTES));
    const last = given.rowBytes.minus(VECTOR_BYTES);
    walk(vectors, [[0, VECTOR_BYTES]], (offset) => runPlan(passes, given, offset.atMost(last)));
  });
}
