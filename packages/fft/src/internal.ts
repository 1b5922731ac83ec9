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
export { addRowSteps, rowLayout } from './plain/by-rows.js';
export { addComplex, complexCost } from './steps/complex.js';
export { addRealForward, addRealInverse, realCost } from './steps/real.js';
export * from './steps/route.js';
