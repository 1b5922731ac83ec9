export type { Order } from './dap/array-cells.js';
export { Dap, type DapOptions, MatrixArray } from './dap/dap.js';
export { defaultDap } from './dap/default-dap.js';
export { describeIfail } from './describe-ifail.js';
export { DapOverflowError, DsplibError } from './errors.js';
export type * from './generated/precisions.js';
