export * from './control.js';
export * from './int.js';
export * from './kernel.js';
export * from './lanes.js';
export type { Lane } from './program.js';
export * from './rearrange.js';
export * from './target.js';
export { bits, convert, load, loadSplat, store, Vector } from './vector.js';
