// TRIG holds the cosines and sines of n angles, in pairs. The first pair would always be (1, 0), so it holds n and the
// family instead. The transforms never read TRIG: it is filled and checked so that ported code gets its usual IFAIL.
import { checkCount, checkLetter, type Failure, firstLetter, remembering, requireArray } from '@dsplib/core/internal';

/** A table of coefficients. A plain array will do, as when it comes back from a JSON file. @inline */
export type Trig = Float64Array | Float32Array | number[];

/** Routines of one family can share a table. A family's value, times π, is the range that its n angles span. */
export const FOURIER = 2;
export const SINE_COSINE = 0.5;
export type Family = typeof FOURIER | typeof SINE_COSINE;

function coefficient(family: Family, n: number, index: number): number {
  if (index < 2) return index === 0 ? n : family;
  const angle = (Math.PI * family * Math.floor(index / 2)) / n;
  return index % 2 === 0 ? Math.cos(angle) : Math.sin(angle);
}

/** Fills the table if INIT asks for that. */
export function initialiseTrig(INIT: string, TRIG: Trig, family: Family, n: number): void {
  if (firstLetter(INIT) !== 'I') return;
  for (let index = 0; index < 2 * n; index++) TRIG[index] = coefficient(family, n, index);
}

export function checkInit(code: number, INIT: string): Failure | undefined {
  return checkLetter(code, 'INIT', INIT, ['I', 'S', 'R']);
}

/** The entries that `checkTrig` looks at. Working them out would take as long as a short transform. */
const samplesOf = /* @__PURE__ */ remembering((n: number, family: Family) =>
  [0, 1, Math.floor(n / 3), n - 1]
    .filter((k) => k < n)
    .flatMap((k) => [2 * k, 2 * k + 1])
    .map((index) => ({ index, expected: coefficient(family, n, index) })),
);

/**
 * Checks a few entries, loosely enough for a table that was saved in single precision or to four decimals. `suffix`
 * names one of C06FXF's three tables, and is empty for other routines.
 */
export function checkTrig(
  routine: string,
  code: number,
  suffix: string,
  INIT: string,
  TRIG: Trig,
  family: Family,
  n: number,
): Failure | undefined {
  const [table, length] = suffix ? [`TRIGN${suffix}`, `N${suffix}`] : ['TRIG', 'N'];
  requireArray(routine, `${table}(2*${length})`, TRIG, 2 * n, ['Float64Array', 'Float32Array', 'Array']);
  if (firstLetter(INIT) === 'I') return undefined;
  const agrees = samplesOf(n, family).every(
    ({ index, expected }) => Math.abs(TRIG[index] - expected) <= 1e-3 + 5e-6 * Math.abs(expected),
  );
  if (agrees) return undefined;
  return {
    code,
    reason: `${table} does not hold this routine's coefficients for ${length} = ${n}. Call with INIT = 'I' first.`,
  };
}

/** Codes 1 and 2 of the routines that transform M sequences. */
export function checkSizes(M: number, N: number): Failure | undefined {
  return checkCount(1, 'M', M) ?? checkCount(2, 'N', N);
}

/** Checks for codes 1 to 5, and runs the transform. TRIG is filled last, so that a call that fails writes nothing. */
export function withTrig(
  routine: string,
  family: Family,
  M: number,
  N: number,
  INIT: string,
  TRIG: Trig,
  transform: () => Failure | undefined,
): Failure | undefined {
  const failure =
    checkSizes(M, N) ?? checkInit(3, INIT) ?? checkTrig(routine, 5, '', INIT, TRIG, family, N) ?? transform();
  if (!failure) initialiseTrig(INIT, TRIG, family, N);
  return failure;
}
