/** The most steps: those of NMESH = 2^22 + 11. */
export const MOST_STEPS = 2 ** 22 + 10;

/** Equal steps from t = 0. */
export interface Mesh {
  end: number;
  steps: number;
}

/** The time of mesh point n. The last is exactly the end, beyond which the user's functions may not be defined. */
export const timeAt = ({ end, steps }: Mesh, n: number): number => (n === steps ? end : n * (end / steps));

/** A solution on a mesh. */
export interface Solution {
  /** It is NaN from where the method broke down. */
  y: Float64Array;
  /** Why it broke down, if it did. */
  breakdown?: string;
  /** How far apart the method's own two meshes are at each point, if it uses two. */
  differences?: Float64Array;
}
