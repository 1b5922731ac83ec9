/** What the catalogue says of a precision. */
export interface Format {
  integer: boolean;
  /** The n of INTEGER*n or REAL*n. */
  bytes: number;
  /** Of an integer, or of a real's significand. */
  bits: number;
  /** The lane type that stores it. */
  storage: 'i8' | 'i16' | 'i32' | 'i64' | 'f32' | 'f64';
  laneBytes: number;
}
