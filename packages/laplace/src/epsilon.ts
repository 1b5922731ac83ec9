import type { Complex } from './transform.js';

/**
 * Estimates the sum of the terms that would follow these, by Wynn's epsilon algorithm. The even columns of its table are
 * ever better estimates until rounding takes over, so it takes the column whose last entries differ least.
 */
export function remainder(termsRe: number[], termsIm: number[]): Complex {
  const count = termsRe.length;
  let scale = 0;
  for (let i = 0; i < count; i++) scale = Math.max(scale, Math.abs(termsRe[i]), Math.abs(termsIm[i]));
  if (scale === 0) return [0, 0];

  // Partial sums are measured back from the last, where they are smallest and so least rounded.
  let re: number[] = new Array(count + 1).fill(0);
  let im: number[] = new Array(count + 1).fill(0);
  for (let i = count - 1; i >= 0; i--) {
    re[i] = re[i + 1] - termsRe[i] / scale;
    im[i] = im[i + 1] - termsIm[i] / scale;
  }
  let olderRe: number[] = new Array(count + 1).fill(0);
  let olderIm: number[] = new Array(count + 1).fill(0);
  const change = (i: number) => Math.abs(re[i] - re[i - 1]) + Math.abs(im[i] - im[i - 1]);

  let best: Complex = [0, 0];
  let bestChange = change(count) + change(count - 1);
  for (let column = 1, last = count - 1; last >= 2; column++, last--) {
    for (let i = 0; i <= last; i++) {
      const dRe = re[i + 1] - re[i];
      const dIm = im[i + 1] - im[i];
      const norm = dRe * dRe + dIm * dIm;
      olderRe[i] = olderRe[i + 1] + dRe / norm;
      olderIm[i] = olderIm[i + 1] - dIm / norm;
    }
    [re, olderRe, im, olderIm] = [olderRe, re, olderIm, im];
    // A column that has converged exactly fills the later ones with NaN, which never wins this comparison.
    if (column % 2 === 0 && change(last) + change(last - 1) < bestChange) {
      bestChange = change(last) + change(last - 1);
      best = [re[last] * scale, im[last] * scale];
    }
  }
  return best;
}
