import { hasFirstSixteen, hasLargePasses, ODD_RADICES } from './plan-layout.js';

/** Past this a butterfly's long sums are no quicker than a convolution, and less accurate. */
export const LARGEST_RADIX = 61;

/** The first pass needs no twiddles, so it takes the twos that the usual radix leaves over. */
export function evenRadices(powerOfTwo: number, vectorBytes: number): number[] {
  const twos = 31 - Math.clz32(powerOfTwo);
  if (twos < 2) return twos ? [2] : [];
  // In a longer transform, the 16 inputs lie so far apart that they evict each other from the cache.
  if (!hasLargePasses(vectorBytes) && hasFirstSixteen(vectorBytes) && twos % 2 === 0 && twos >= 6 && twos <= 10)
    return [16, ...Array(twos / 2 - 2).fill(4)];
  const usual = hasLargePasses(vectorBytes) ? 3 : 2;
  const radices: number[] = Array(Math.floor(twos / usual)).fill(2 ** usual);
  if (twos % usual === 1) radices[0] *= 2;
  if (twos % usual === 2) radices.push(4);
  return radices;
}

/** The passes of a length, first to last, or nothing if it has a prime factor above LARGEST_RADIX. */
export function radicesOf(n: number, vectorBytes: number): number[] | undefined {
  const straight = evenRadices(n & -n, vectorBytes);
  const large: number[] = [];
  let rest = n / (n & -n);
  for (let i = ODD_RADICES.length - 1; i >= 0; i--)
    for (; rest % ODD_RADICES[i] === 0; rest /= ODD_RADICES[i]) straight.push(ODD_RADICES[i]);
  for (let prime = 11; rest > 1 && prime <= LARGEST_RADIX; prime += 2)
    for (; rest % prime === 0; rest /= prime) large.push(prime);
  if (rest > 1) return undefined;
  // The large radices work only in the middle. A pass of radix 1 copies.
  const [first = 1, ...later] = straight;
  return [first, ...large, ...(large.length > 0 && later.length === 0 ? [1] : later)];
}
