// What the other packages build their own jobs from. It is not public, and may change in any release.
export { addRowSteps, rowLayout } from './plain/by-rows.js';
export { checkOutput } from './plain/outputs.js';
export { newFloats, partsOf, type Samples, samplesOf, viewOf } from './plain/samples.js';
export { blockBytes, copyIn, copyOut, partBytes } from './plain/staging.js';
export { addComplex, complexCost } from './steps/complex.js';
export { addRealForward, addRealInverse, realCost } from './steps/real.js';
export * from './steps/route.js';
