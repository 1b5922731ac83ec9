/** The Legendre polynomial of a degree at x, and its derivative. */
function legendre(degree: number, x: number): [value: number, slope: number] {
  let [below, value] = [1, x];
  for (let n = 2; n <= degree; n++) [below, value] = [value, ((2 * n - 1) * x * value - (n - 1) * below) / n];
  return [value, (degree * (below - x * value)) / ((1 - x) * (1 + x))];
}

/** The Gauss-Legendre rule with `count` nodes, for the interval from 0 to `end`. */
export function gaussLegendre(count: number, end: number): { node: number; weight: number }[] {
  return Array.from({ length: count }, (_, i) => {
    // From this classical guess at a root, Newton's method reaches rounding within five steps.
    let x = Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    for (let iteration = 0; iteration < 5; iteration++) {
      const [value, slope] = legendre(count, x);
      x -= value / slope;
    }
    return { node: (end * (1 - x)) / 2, weight: end / ((1 - x) * (1 + x) * legendre(count, x)[1] ** 2) };
  });
}
