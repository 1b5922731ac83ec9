// What @dsplib/spectral builds its own jobs from. It is not public, and may change in any release.
export { partsOf, viewOf } from './plain/arguments.js';
export { routeFor } from './plain/by-rows.js';
export { newFloats } from './plain/outputs.js';
export { coreOfReal } from './plain/rfft.js';
export { blockBytes, copyIn, copyOut, partBytes } from './plain/staging.js';
export { addComplex } from './steps/complex.js';
export { addRealForward, addRealInverse } from './steps/real.js';
export * from './steps/route.js';
