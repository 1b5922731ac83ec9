// The commonest call in audio: one row, between typed arrays of one kind. A short transform takes less time than the
// general checks do, so this recognises such a call quickly. Anything else, right or wrong, goes the general way.
import {
  bindArray,
  engines,
  heap,
  type Job,
  KeptView,
  type Operand,
  outputsOverlap,
  partBytes,
  RepeatedRun,
  remembering,
  setTyped,
  staging,
  typedKindOf,
  typedLengthOf,
} from '@dsplib/core/internal';
import type { View } from '../steps/route.js';
import { KINDS_OF_CALL_KEPT } from './axis-transform.js';
import { rowsJob } from './by-rows.js';
import type { LineOptions, TransformKind } from './run.js';
import type { ComplexArray, DctOptions, FloatArray } from './types.js';

class FramePlan {
  readonly writes: number;
  /** It is false if the row must be padded or cut. */
  readonly fits: boolean;
  private readonly job: Job;
  private readonly again: RepeatedRun;
  /** Whether the job works in the user's own arrays. */
  private readonly direct: boolean;
  private readonly from: Operand[];
  private readonly to: Operand[];
  private readonly pitch: number;
  private readonly reView = new KeptView();
  private readonly imView = new KeptView();
  private reAt = 0;
  private imAt = 0;

  constructor(
    readonly length: number,
    readonly kind: TransformKind,
    readonly view: View,
    readonly inputParts: number,
    readonly options: LineOptions,
    readonly engines: unknown,
  ) {
    const transform = kind.line(length, options);
    const { route, from, to, tileRows } = rowsJob(transform, view, 1, inputParts, kind.complexResult ? 2 : 1);
    [this.job, this.from, this.to] = [route.job, from, to];
    this.again = new RepeatedRun(route.job);
    this.direct = route.along && route.engine.native;
    this.writes = transform.writes;
    this.fits = transform.reads === length;
    this.pitch = partBytes(tileRows * Math.max(length, this.writes) * route.bytes);
  }

  /** One tile is read in full before any of it is written, so the outputs may overlap the inputs in any way. */
  run(caller: string, re: FloatArray, im: FloatArray | undefined, first: FloatArray, second: FloatArray | undefined) {
    const { again } = this;
    if (!again.isReady()) this.runAfresh(caller, im ? [re, im] : [re], second ? [first, second] : [first]);
    else if (!this.direct) this.runStaged(caller, re, im, first, second, true);
    else if (im) again.run(caller, re, im, first, second);
    else again.run(caller, re, first, second);
  }

  private runAfresh(caller: string, inputs: FloatArray[], outputs: FloatArray[]): void {
    const { job, from, to, pitch } = this;
    this.again.prepare();
    if (this.direct) {
      for (const [i, input] of inputs.entries()) bindArray(job, from[i], input);
      for (const [i, output] of outputs.entries()) bindArray(job, to[i], output);
      job.run(caller, 1);
      return;
    }
    const block = staging.reserve(2 * pitch, caller);
    try {
      for (const areas of [from, to]) for (const [i, area] of areas.entries()) job.bind(area, block + i * pitch, pitch);
      [this.reAt, this.imAt] = [block, block + pitch].map((address) => address / (this.view === 'f32' ? 4 : 8));
      this.runStaged(caller, inputs[0], inputs[1], outputs[0], outputs[1], false);
    } finally {
      staging.done();
    }
  }

  private runStaged(
    caller: string,
    re: FloatArray,
    im: FloatArray | undefined,
    first: FloatArray,
    second: FloatArray | undefined,
    repeats: boolean,
  ): void {
    const { job, view, reAt, imAt, writes } = this;
    const cells = view === 'f32' ? heap().f32 : heap().f64;
    setTyped(cells, re, reAt);
    if (im) setTyped(cells, im, imAt);
    if (repeats) this.again.run(caller);
    else job.run(caller, 1);
    setTyped(first, this.reView.of(view, reAt, writes), 0);
    if (second) setTyped(second, this.imView.of(view, imAt, writes), 0);
  }
}

const framePlan = /* @__PURE__ */ remembering(
  (
    length: number,
    kind: TransformKind,
    view: View,
    inputParts: number,
    n: LineOptions['n'],
    norm: LineOptions['norm'],
    type: LineOptions['type'],
    choices: unknown,
  ) => new FramePlan(length, kind, view, inputParts, { n, norm, type }, choices),
  KINDS_OF_CALL_KEPT,
);

let latest: FramePlan | undefined;

function planFor(
  length: number,
  kind: TransformKind,
  view: View,
  inputParts: number,
  n: LineOptions['n'],
  norm: LineOptions['norm'],
  type: LineOptions['type'],
): FramePlan {
  const plan = latest;
  if (plan && plan.length === length && plan.kind === kind && plan.view === view && plan.inputParts === inputParts) {
    const { options } = plan;
    if (options.n === n && options.norm === norm && options.type === type && plan.engines === engines()) return plan;
  }
  latest = framePlan(length, kind, view, inputParts, n, norm, type, engines());
  return latest;
}

/** The length of a typed array of this kind, or else 0. */
function lengthOf(values: unknown, floats: string | undefined): number {
  return typedKindOf(values) === floats ? typedLengthOf(values as FloatArray) : 0;
}

/** The n of a shape that is [n] or [1, n], or else 0. */
function loneRowOf(shape: unknown): unknown {
  if (!Array.isArray(shape)) return 0;
  return shape.length === 1 ? shape[0] : shape.length === 2 && shape[0] === 1 ? shape[1] : 0;
}

/** Transforms x into `options.out` if this is such a call, and then gives `out`. */
export function transformFrame(kind: TransformKind, x: unknown, options: DctOptions<unknown>): unknown {
  const out = options?.out as ComplexArray | undefined;
  if (!out || !x) return undefined;
  for (const key in options) if (key !== 'out' && !isFrameOption(kind, key)) return undefined;
  const { n, norm, type, shape } = options;
  const stated = shape === undefined ? undefined : (loneRowOf(shape) ?? 0);
  const complex = !ArrayBuffer.isView(x);
  const re = complex ? (x as ComplexArray).re : (x as FloatArray);
  const im = complex ? (x as ComplexArray).im : undefined;
  const first = kind.complexResult ? out.re : (out as unknown as FloatArray);
  const second = kind.complexResult ? out.im : undefined;
  // No getter of the user's runs after this, so the lengths stay true.
  const floats = typedKindOf(re);
  const length = floats === 'Float32Array' || floats === 'Float64Array' ? typedLengthOf(re) : 0;
  // With workers the memory is shared, and the general way has the quicker copy for that.
  if (length === 0 || (stated ?? length) !== length || heap().shared) return undefined;
  if (complex && (kind.complexCure || lengthOf(im, floats) !== length)) return undefined;
  const view = floats === 'Float32Array' ? 'f32' : 'f64';
  const plan = planFor(length, kind, view, complex ? 2 : 1, n, norm, type);
  if (!plan.fits || lengthOf(first, floats) !== plan.writes) return undefined;
  if (
    kind.complexResult &&
    (lengthOf(second, floats) !== plan.writes || outputsOverlap(first, second as FloatArray, view, plan.writes))
  )
    return undefined;
  plan.run(kind.caller, re, im, first, second);
  return out;
}

function isFrameOption({ keys }: TransformKind, key: string): boolean {
  return key === 'shape' || key === 'n' || key === 'norm' || (key === 'type' && keys.takes.includes(key));
}
