// How a plan lies in the array memory, as 32-bit fields. Places in it count from its start. The kernels read this file too.

export const PLAN_FIELDS = {
  firstKind: 0,
  firstCount: 1,
  places: 2,
  passCount: 3,
  passes: 4,
  lastKind: 5,
  lastSpan: 6,
  lastTwiddles: 7,
  /** How many sixteenths of a point of the next tile each butterfly of a middle pass reads ahead. */
  readAhead: 8,
  /** Where in the work buffer a pass of any odd radix has room for one butterfly's points. */
  spare: 9,
} as const;
export const PLAN_BYTES = 48;

/** One run of a middle pass, over part of the work buffer. Only a pass of any odd radix reads the last two fields. */
export const PASS_FIELDS = { kind: 0, offset: 1, span: 2, blocks: 3, twiddles: 4, radix: 5, roots: 6 } as const;
export const PASS_BYTES = 28;

/** The odd radices that have straight-line passes. */
export const ODD_RADICES = [3, 5, 7];

/** These have straight-line passes only in the middle, where they can use the spare room. */
export const STAGED_RADICES = [11, 13];

/** A pass's kind is its radix, except for the middle pass of any other odd radix, which sums a few pairs at once. */
export const ANY_ODD_RADIX = 0;
export const PAIRS_AT_ONCE = 2;

/** How many outputs of a product with a matrix are summed together. */
export const MATRIX_ROWS_AT_ONCE = 4;

/** A compiler that orders the loads itself makes a first pass of 16 pay. Only native code has vectors this wide. */
export function hasFirstSixteen(vectorBytes: number): boolean {
  return vectorBytes >= 32;
}

/** Vectors this wide come with 32 registers, which hold larger butterflies. */
export function hasLargePasses(vectorBytes: number): boolean {
  return vectorBytes === 64;
}
