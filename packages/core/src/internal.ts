// What the other dsplib packages build on. It is not public, and may change in any release.

export * from './dap/array-job.js';
export * from './dap/checks.js';
export * from './dap/converting-job.js';
export * from './dap/held-results.js';
export { describeValue } from './describe-value.js';
export * from './double-double.js';
export * from './engine/index.js';
export * from './fortran/index.js';
export { FORMATS } from './generated/formats.js';
export * from './generated/kernel-facts.js';
export * from './generated/kernels.js';
export { kindOf } from './kind-of.js';
export * from './options/check-options.js';
export * from './plain/index.js';
export * from './refuse.js';
export * from './turns.js';
