/** The cosine of k/n of a turn, for integers. The angle is reduced exactly, to at most an eighth of a turn. */
export function cosTurn(k: number, n: number): number {
  return cosQuarters(4 * (k % n), n);
}

export function sinTurn(k: number, n: number): number {
  return cosQuarters(4 * (k % n) - n, n);
}

function cosQuarters(k: number, n: number): number {
  const quarters = Math.round(k / n);
  const angle = (Math.PI / 2) * ((k - quarters * n) / n);
  const value = quarters & 1 ? Math.sin(angle) : Math.cos(angle);
  return (quarters + 1) & 2 ? 0 - value : value;
}
