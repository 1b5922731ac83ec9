// What every function on plain arrays needs, to take its arguments and return its results.
export * from './outputs.js';
export * from './samples.js';
export * from './shape.js';
export * from './staging.js';
export type * from './types.js';
