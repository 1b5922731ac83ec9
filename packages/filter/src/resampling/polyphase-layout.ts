// What the resampling kernel reads. The kernel's template imports this file too.

/** So many outputs are summed side by side, to hide the time that an addition takes. */
export const GROUP = 4;

/** The schedule has an entry for each output in turn: the offsets in bytes of its row of taps and of its oldest sample. */
export const ENTRY = { taps: 0, signal: 1 } as const;
export const ENTRY_CELLS = 2;

/** A tile's work: the entry of its first output, the offset in bytes of that output's oldest sample, and how many groups. */
export const TASK = { entry: 0, signal: 1, groups: 2 } as const;
export const TASK_CELLS = 4;
