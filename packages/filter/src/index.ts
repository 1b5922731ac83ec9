export { firwin } from './design/firwin.js';
export { butter, cheby1, iirnotch } from './design/iir.js';
export { frequencyResponse } from './design/response.js';
export { FilterStream } from './recursive/filter-stream.js';
export { sosfilt, sosfiltfilt } from './recursive/sosfilt.js';
export { resamplePoly } from './resampling/resample-poly.js';
export { ResampleStream } from './resampling/resample-stream.js';
export type * from './types.js';
