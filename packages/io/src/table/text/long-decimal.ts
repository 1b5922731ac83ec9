// Rounds a decimal of more digits than a double holds, such as NumPy and pandas write, without making a string of it.
// It works in pairs of doubles, to about 100 bits, which nearly always settles the last one.

/** These are exact doubles. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const MOST_POWER = 200;
/** More than the relative error of the arithmetic below. */
const DOUBT = 2 ** -95;
const SPLITTER = 2 ** 27 + 1;

/** Each power of ten from -MOST_POWER, as the nearest double and what that leaves. They are filled as they are needed. */
const pairs = new Float64Array(2 * (2 * MOST_POWER + 1));

function fillPair(power: number, at: number): void {
  const shift = power < 0 ? 200 - 4 * power : 0;
  const tens = 10n ** BigInt(Math.abs(power));
  const scaled = power < 0 ? (1n << BigInt(shift)) / tens : tens;
  const high = Number(scaled);
  pairs[at] = high * 2 ** -shift;
  pairs[at + 1] = Number(scaled - BigInt(high)) * 2 ** -shift;
}

/** What rounding takes from a * b, exactly (Dekker, 1971). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The double nearest to the digits from `from` to `to` times 10^power, or NaN if that takes more care. A mark is ignored. */
export function roundDecimal(bytes: Uint8Array, from: number, to: number, power: number): number {
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  for (let at = from; at < to; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0) continue;
    if (head < 9e14) head = 10 * head + digit;
    else {
      tail = 10 * tail + digit;
      tailDigits++;
    }
  }
  if (tailDigits > 15 || Math.abs(power) > MOST_POWER) return Number.NaN;

  const shifted = head * POWERS_OF_TEN[tailDigits];
  const high = shifted + tail;
  const low = shifted - high + tail + productError(head, POWERS_OF_TEN[tailDigits]);
  const at = 2 * (power + MOST_POWER);
  if (pairs[at] === 0) fillPair(power, at);
  const product = high * pairs[at];
  const rest = productError(high, pairs[at]) + high * pairs[at + 1] + low * pairs[at];
  const above = product + (rest + DOUBT * product);
  return above === product + (rest - DOUBT * product) ? above : Number.NaN;
}
