// The twiddles of a 16-bit transform. The kernels read this file too.

/** Twiddles have this many fraction bits. */
export const TWIDDLE_BITS = 14;

/** A twiddle is two pairs of 16-bit factors, (cos, −sin) and (sin, cos). A row has the three of one butterfly. */
export const TWIDDLE_BYTES = 8;
export const ROW_BYTES = 3 * TWIDDLE_BYTES;
