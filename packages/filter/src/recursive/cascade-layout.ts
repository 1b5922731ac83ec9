// What the kernel for second-order sections reads. Its template imports this file too.

/** Of each section: b0, b1, b2, a1 and a2. */
export const COEFFICIENTS = 5;

/** Of each section: its last two inputs, then its last two outputs, the older first. */
export const STATE_NUMBERS = 4;

/**
 * A decaying state would sink into the subnormal numbers, which are slow, and could circle there for ever. So a state
 * below NEGLIGIBLE is cleared before each run of points. Runs count from the signal's start, wherever its blocks are cut.
 */
export const RUN = 256;
export const NEGLIGIBLE = 1e-290;

/** How many points each line has, the signed bytes from one to the next, and the first one's position in its run. */
export const CONTROL = { count: 0, stride: 1, position: 2 } as const;
export const CONTROL_CELLS = 4;

/** For each lane, the offsets in bytes of its line's first point and of its state. Spare lanes repeat the last line. */
export const LANE = { data: 0, state: 1 } as const;
export const LANE_CELLS = 2;
