export * from './generated/routines.js';
export { decibels } from './plain/decibels.js';
export type { ConversionOptions, DecibelOptions } from './plain/options.js';
export { magnitude, phase } from './plain/polar.js';
