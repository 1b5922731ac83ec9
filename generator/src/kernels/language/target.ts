// What the kernels are being recorded for. Templates build their kernels as they load, so a process has one target.

/** Names the width in bytes of a native build's vectors. Without it the target is WebAssembly. */
export const NATIVE_WIDTH_VARIABLE = 'DSPLIB_NATIVE_WIDTH';

const nativeWidth = Number(process.env[NATIVE_WIDTH_VARIABLE] ?? 0);

export const VECTOR_BYTES: number = nativeWidth || 16;

export const TARGET = {
  /** Whether a multiply and an add can share one rounding. */
  fused: nativeWidth > 0,
  /** Whether an optimising compiler orders the instructions, and has a true prefetch. */
  native: nativeWidth > 0,
  addressBytes: nativeWidth > 0 ? 8 : 4,
  registers: nativeWidth === 64 ? 32 : 16,
};
