/** Worker threads that share the WebAssembly engine's jobs. */
export interface Team {
  /** How many threads there are, the caller included. */
  readonly size: number;
  /** Runs the job whose image is at `address` to its end. The workers begin it while the caller does `meanwhile`. */
  run(address: number, purpose: string, meanwhile?: () => void): void;
  /** Copies bytes between views of one size that do not overlap, faster than `set` does with shared memory. */
  copy(source: ArrayBufferView, target: ArrayBufferView): void;
}

let team: Team | undefined;

export function setTeam(threads: Team | undefined): void {
  team = threads;
}

export function currentTeam(): Team | undefined {
  return team;
}

type Cells = Float32Array | Float64Array | Int32Array;

/** The team's copy has a cost to set up. It repays that much sooner where `set` would have to go byte by byte. */
function suitsTeamCopy(source: Cells, target: Cells, at: number): boolean {
  if (!(source.byteLength >= 1024) || source[Symbol.toStringTag] !== target[Symbol.toStringTag]) return false;
  const distance = Math.abs(source.byteOffset - target.byteOffset - at * target.BYTES_PER_ELEMENT);
  if (distance % 8 === 0 && source.byteLength < 32768) return false;
  return source.buffer !== target.buffer || distance >= source.byteLength;
}

/** `target.set(source, at)`, for bulk copies to, from and within the array memory. */
export function copyCells(source: ArrayLike<number>, target: Cells, at: number): void {
  if (team && suitsTeamCopy(source as Cells, target, at))
    team.copy(source as Cells, target.subarray(at, at + source.length));
  else target.set(source, at);
}
