// What the transforms of plain arrays share: checking a call, finding its plan, and running it.
import { DsplibError } from '@dsplib/core';
import {
  checkApart,
  checkAxis,
  checkOptions,
  checkSameLength,
  checkShape,
  engines,
  isComplex,
  type OptionKeys,
  outputFor,
  recycle,
  remembering,
  type Samples,
  samplesOf,
  separate,
  sizeOf,
  threadCount,
} from '@dsplib/core/internal';
import type { View } from '../steps/route.js';
import { planAxis } from './axis-plan.js';
import { type AxisPlan, KINDS_OF_CALL_KEPT, type LineTransform } from './axis-transform.js';
import { transformFrame } from './one-frame.js';
import type { ComplexArray, DctOptions, FloatArray } from './types.js';

export type LineOptions = Pick<DctOptions<unknown>, 'n' | 'norm' | 'type'>;

/** What a plan is made from. */
export interface LineKind {
  complexResult: boolean;
  /** Checks the options, and says what is done to a line of this length. */
  line(length: number, options: LineOptions): LineTransform;
}

/** One of the public transforms. */
export interface TransformKind extends LineKind {
  caller: string;
  keys: OptionKeys;
  /** For a transform of real data, what to tell a user who passes complex data. */
  complexCure: string | undefined;
}

/** A plan, with the lists in which a call hands it its arrays. */
export interface ReadyCall {
  plan: AxisPlan;
  /** Of a line of the result. */
  writes: number;
  inputs: Samples[];
  outputs: FloatArray[];
}

const rememberedCall = /* @__PURE__ */ remembering(
  (
    length: number,
    kind: LineKind,
    outer: number,
    inner: number,
    view: View,
    inputParts: number,
    n: LineOptions['n'],
    norm: LineOptions['norm'],
    type: LineOptions['type'],
    // These two only tell calls apart: a plan suits the engines and the threads that there were when it was made.
    _engines: unknown,
    _threads: number,
  ): ReadyCall => {
    const transform = kind.line(length, { n, norm, type });
    const outputParts = kind.complexResult ? 2 : 1;
    const plan = planAxis({ transform, view, outer, length, inner, inputParts, outputParts });
    return { plan, writes: transform.writes, inputs: Array(inputParts), outputs: Array(outputParts) };
  },
  KINDS_OF_CALL_KEPT,
);

/** Checks what the options say of a line. A recent call of the same kind has left the plan ready. */
export function readyCall(
  kind: LineKind,
  outer: number,
  length: number,
  inner: number,
  view: View,
  inputParts: number,
  { n, norm, type }: LineOptions,
): ReadyCall {
  return rememberedCall(length, kind, outer, inner, view, inputParts, n, norm, type, engines(), threadCount());
}

export function checkReal({ caller, complexCure }: TransformKind): void {
  if (complexCure)
    throw new DsplibError(`${caller}: x is complex, and this transform takes real data; ${complexCure}.`);
}

/** A transform along one axis. With `out`, a call on a row or a few that is repeated allocates nothing. */
export function transformAxis(
  kind: TransformKind,
  x: unknown,
  options: DctOptions<unknown>,
): FloatArray | ComplexArray {
  return (transformFrame(kind, x, options) as FloatArray | undefined) ?? transformAnyAxis(kind, x, options);
}

function transformAnyAxis(kind: TransformKind, x: unknown, options: DctOptions<unknown>): FloatArray | ComplexArray {
  const { caller, complexResult } = kind;
  const complex = isComplex(x);
  const givenRe = complex ? x.re : x;
  const givenIm = complex ? x.im : undefined;
  const re = samplesOf(caller, complex ? 'x.re' : 'x', givenRe);
  const im = complex ? samplesOf(caller, 'x.im', givenIm) : undefined;
  if (im) {
    checkSameLength(caller, 'x', re, im);
    checkReal(kind);
  }
  checkOptions(caller, options, kind.keys);
  const { shape, axis: givenAxis, out } = options;
  const axis = checkAxis(
    caller,
    givenAxis ?? -1,
    shape === undefined ? 1 : checkShape(caller, shape, re.length).length,
  );
  const outer = shape ? sizeOf(shape, 0, axis) : 1;
  const inner = shape ? sizeOf(shape, axis + 1) : 1;
  const view = re instanceof Float32Array && (!im || im instanceof Float32Array) ? 'f32' : 'f64';
  const { plan, writes, inputs, outputs } = readyCall(
    kind,
    outer,
    shape ? shape[axis] : re.length,
    inner,
    view,
    im ? 2 : 1,
    options,
  );
  const first = outputFor(caller, out, complexResult ? 're' : undefined, view, outer * writes * inner);
  const second = complexResult ? outputFor(caller, out, 'im', view, first.length) : undefined;
  if (out && second) checkApart(caller, first, second);
  // From here on none of the user's code runs, so no other call can be using these lists.
  inputs[0] = re;
  if (im) inputs[1] = im;
  outputs[0] = first;
  if (second) outputs[1] = second;
  try {
    if (out && !plan.readsFirst) separate(inputs, outputs);
    plan.run(caller, inputs, outputs);
  } finally {
    forget(inputs);
    forget(outputs);
  }
  recycle(re, givenRe);
  recycle(im, givenIm);
  return (out as FloatArray | undefined) ?? (second ? { re: first, im: second } : first);
}

/** A plan must not keep the user's arrays alive. */
function forget(arrays: unknown[]): void {
  for (let i = 0; i < arrays.length; i++) arrays[i] = undefined;
}
