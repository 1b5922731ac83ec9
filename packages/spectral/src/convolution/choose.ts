// Ordinary data takes one pass, which surveys it on the way. Only what that pass could not do well is done again.
import type { ConvolveOptions } from '../types.js';
import { convolveCarefully } from './careful.js';
import {
  type Facts,
  FORMATS,
  type FullFacts,
  factsOf,
  greatestByKind,
  isTooLarge,
  isTooSmall,
  largestExactByTransform,
  showsFractions,
} from './facts.js';
import { byTransform, direct, transformLength } from './methods.js';
import { type Convolution, runSections } from './sections.js';

/** Up to this many taps the sum itself is about as fast as the transforms, and more exact. */
const LONGEST_DIRECT = 32;

interface Demands {
  taps: FullFacts;
  directly: boolean;
  /** Whether integers must give exact integers, and a NaN must reach only its own sums. */
  exactly: boolean;
  confined: boolean;
}

/** Each pass gives the facts of the signal if its outputs will not do. */
function tryDirect(task: Convolution, { taps, exactly }: Demands): Facts | undefined {
  const largest = 2 ** FORMATS[task.view].bits / taps.total;
  const surveys = exactly && greatestByKind(task.signal) > largest;
  const isSpoilt = ({ integers, finite, peak }: Facts) => surveys && integers && (!finite || peak > largest);
  const signal = runSections(task, direct(task, surveys), isSpoilt);
  return isSpoilt(signal) ? signal : undefined;
}

function tryTransform(task: Convolution, { taps, exactly, confined }: Demands): Facts | undefined {
  const { view } = task;
  const n = transformLength(task.taps[0].length, task.outputs[0].length);
  const largest = largestExactByTransform(view, n, taps.norm);
  const isSpoilt = ({ integers, finite, peak }: Facts) =>
    (confined && !finite) || isTooLarge(view, n, peak, taps.peak) || (exactly && integers && peak > largest);
  const signal = runSections(task, byTransform(task, n, exactly), isSpoilt);
  return isSpoilt(signal) || isTooSmall(view, signal.peak, taps.peak) ? signal : undefined;
}

export function computeConvolution(task: Convolution, method: Required<ConvolveOptions>['method']): void {
  const taps = factsOf(task.taps);
  const directly = method === 'direct' || (method === 'auto' && task.taps[0].length <= LONGEST_DIRECT);
  const exactly = method === 'auto' && taps.integers && !showsFractions(task.signal);
  const demands = { taps, directly, exactly, confined: method !== 'fft' };
  const tryOnePass = directly ? tryDirect : tryTransform;
  // Even the direct sums would multiply a NaN among the taps by the zeros beyond the signal's ends.
  if (taps.finite || !demands.confined) {
    const signal = tryOnePass(task, demands);
    if (!signal) return;
    if (signal.finite && task.view === 'f32' && !tryOnePass({ ...task, view: 'f64' }, demands)) return;
  }
  convolveCarefully(task, directly, exactly);
}
