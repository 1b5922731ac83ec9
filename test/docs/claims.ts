// Compares what an example prints with what its comment says: see "Examples" in docs/releasing.md.

/** A printed value, flattened. A bigint has become a number. */
export type Printed = (number | boolean | string)[];

const VALUE = /(?<![\w.])(?:true|false|NaN|-?Infinity|-?\d+(?:\.\d+)?(?:e[-+]?\d+)?n?)(?!\w)…?/g;
/** Of the largest value printed: a few rounding errors of R3, the shortest real. */
const ROUNDING = 1e-4;

/** The comment, less any remark after a colon. A colon between braces belongs to an object. */
const withoutRemark = (comment: string) => comment.replace(/: (?![^{]*\}).*/, '').replaceAll('−', '-');

function agrees(claimed: string, value: number | boolean, tolerance: number): boolean {
  const [, digits, decimals = '', exponent = '0', cut] = claimed.match(/^(-?\d+(?:\.(\d+))?)(?:e(.\d*))?n?(…)?$/) ?? [];
  if (!digits || typeof value !== 'number') return claimed === String(value);
  const lastPlace = 10 ** (Number(exponent) - decimals.length);
  const allowed = cut ? lastPlace : decimals ? lastPlace / 2 : tolerance;
  return Math.abs(value - Number(`${digits}e${exponent}`)) <= allowed;
}

export function isTrue(comment: string, printed: Printed): boolean {
  let claim = comment;
  const values: (number | boolean)[] = [];
  for (const value of printed) {
    if (typeof value !== 'string') values.push(value);
    else if (Number.isFinite(Number.parseFloat(value) - Number(value))) values.push(Number(value));
    else if (claim.includes(value)) claim = claim.replace(value, '');
    else return false;
  }
  const claimed = withoutRemark(claim).match(VALUE) ?? [];
  const sizes = values.map((value) => Math.abs(Number(value))).filter(Number.isFinite);
  const tolerance = Math.min(0.25, ROUNDING * sizes.reduce((a, b) => Math.max(a, b), 1));
  return (
    printed.length > 0 &&
    claimed.length === values.length &&
    claimed.every((text, i) => agrees(text, values[i], tolerance))
  );
}
