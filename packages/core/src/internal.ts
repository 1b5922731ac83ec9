// What the other dsplib packages build on. It is not public, and may change in any release.

export * from './dap/array-job.js';
export * from './dap/checks.js';
export { describeValue } from './describe-value.js';
export * from './double-double.js';
export * from './engine/job.js';
export { type Heap, heap } from './engine/memory.js';
export { ReusableBlock } from './engine/reusable-block.js';
export { copyCells, runAside, runJob, threadCount } from './engine/run-job.js';
export * from './engine/tables.js';
export * from './fortran/index.js';
export { FORMATS } from './generated/formats.js';
export * from './generated/kernels.js';
export { kindOf } from './kind-of.js';
export * from './options/check-options.js';
export * from './refuse.js';
