// What the other packages build their own jobs from. It is not public, and may change in any release.

export {
  blockBytes,
  checkOutput,
  copyIn,
  copyOut,
  newFloats,
  partBytes,
  partsOf,
  type Samples,
  samplesOf,
  viewOf,
} from '@dsplib/core/internal';
export { checkLength } from './plain/arguments.js';
export type { LineTransform } from './plain/axis-transform.js';
export { areDirect } from './plain/axis-transform.js';
export { addRowSteps, rowLayout } from './plain/by-rows.js';
export { type LineKind, readyCall } from './plain/run.js';
export { addComplex, complexCost } from './steps/complex.js';
export { addRealForward, addRealInverse, realCost, realRowsOf } from './steps/real.js';
export * from './steps/route.js';
export { addTrigonometric, cosineKernelsOf, trigonometricCost } from './steps/trigonometric.js';
