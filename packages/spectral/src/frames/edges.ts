// Where a short-time transform's frames lie, and what they see beyond the signal's ends.
import { DsplibError } from '@dsplib/core';
import { heap, type Samples } from '@dsplib/core/internal';
import type { Layout } from '@dsplib/fft/internal';
import { checkChoice, type Framing, type FramingRules, framingOf } from '../options.js';
import { stagePadded } from '../staging.js';
import type { Edges, StftOptions } from '../types.js';

export interface Placement extends Framing {
  edges: Edges;
  fftLength: number;
  /** How many of the zeros that pad a frame come before it. */
  lead: number;
  /** The sample under the first weight of the first frame. */
  start: number;
}

export function placementOf(caller: string, options: StftOptions, rules: FramingRules, usual: Edges): Placement {
  const edges = checkChoice(caller, 'edges', options.edges ?? usual, ['cover', 'zeros', 'reflect', 'none']);
  const { segment, hop, window, fftLength = segment } = framingOf(caller, options, rules, edges !== 'cover');
  const lead = edges === 'cover' ? 0 : (fftLength - segment) >> 1;
  const start = edges === 'none' ? lead : lead - (centredLength(edges, segment, fftLength) >> 1);
  return { caller, segment, hop, window, fftLength, edges, lead, start };
}

/** Of what is centred on each multiple of the hop. */
function centredLength(edges: Edges, segment: number, fftLength: number): number {
  return edges === 'cover' ? segment : fftLength;
}

/** The signal's length where it ends with the last frame's centre, or with its end if the frames are not centred. */
export function lengthOf({ edges, segment, fftLength, hop }: Placement, frames: number): number {
  return (frames - 1) * hop + (edges === 'none' ? fftLength : centredLength(edges, segment, fftLength) % 2);
}

export function frameCount(placement: Placement, length: number): number {
  const { caller, edges, fftLength, hop } = placement;
  const hops = (length - lengthOf(placement, 1)) / hop;
  if (hops < 0) {
    throw new DsplibError(
      `${caller}: x has ${length} samples, and with edges: 'none' one frame needs ${fftLength}; ` +
        "use shorter frames, or edges: 'zeros'.",
    );
  }
  return 1 + (edges === 'cover' ? Math.ceil(hops) : Math.floor(hops));
}

/** Like `stagePadded`, but the signal is mirrored about its first and last samples, as many times as it takes. */
export function stageReflected(layout: Layout, signal: Samples, first: number, count: number, to: number): void {
  stagePadded(layout, signal, first, count, to);
  const cells = heap()[layout.view];
  const { length } = signal;
  const [origin, end, period] = [to / layout.bytes - first, first + count, Math.max(1, 2 * length - 2)];
  const mirror = (from: number, until: number) => {
    for (let t = from; t < until; t++) {
      const phase = Math.abs(t) % period;
      cells[origin + t] = signal[Math.min(phase, period - phase)];
    }
  };
  mirror(first, Math.min(0, end));
  mirror(Math.max(first, length), end);
}
