/** The cosine of k/n of a turn. The angle is reduced exactly, to at most an eighth of a turn. */
export function cosTurn(k: number, n: number): number {
  return cosQuarters(4 * (k % n), n, 0);
}

export function sinTurn(k: number, n: number): number {
  return cosQuarters(4 * (k % n), n, 1);
}

/** `lag` quarters come off after the reduction, so a small fractional k keeps its digits. */
function cosQuarters(k: number, n: number, lag: number): number {
  const quarters = Math.round(k / n);
  const angle = (Math.PI / 2) * ((k - quarters * n) / n);
  const quadrant = quarters - lag;
  const value = quadrant & 1 ? Math.sin(angle) : Math.cos(angle);
  return (quadrant + 1) & 2 ? 0 - value : value;
}
