// The `window` option of the other packages. It is not public, and may change in any release.
import { DsplibError } from '@dsplib/core';
import { checkOptions, type OptionKeys, partsOf, refuse } from '@dsplib/core/internal';
import { getWindow, type WindowName } from './get-window.js';

export interface NamedWindow {
  name: WindowName;
  alpha?: number;
  beta?: number;
}

const NAMED_WINDOW_KEYS: OptionKeys = {
  takes: ['name', 'alpha', 'beta'],
  settings: [
    { names: ['name', 'type'] },
    { names: ['std', 'sigma', 'at', 'attenuation'], lacking: "use 'alpha', as getWindow defines it" },
    { names: ['symmetric', 'sym', 'periodic', 'fftbins'], lacking: "pass getWindow's weights as the window" },
  ],
  example: "{ name: 'kaiser', beta: 8 }",
};

/** `getWindow`, with errors that name the caller. */
export function sampleWindow(caller: string, window: NamedWindow, length: number, symmetric = false): Float64Array {
  try {
    return getWindow(window.name, length, { alpha: window.alpha, beta: window.beta, symmetric });
  } catch (cause) {
    if (!(cause instanceof DsplibError)) throw cause;
    throw new DsplibError(cause.message.replace('getWindow:', `${caller}: the window's`), { cause });
  }
}

export function checkWeights(caller: string, window: unknown): Float64Array {
  const [values, imaginary] = partsOf(caller, window, 'window');
  if (imaginary) refuse(caller, 'window', window, 'a window must be real');
  const weights = Float64Array.from(values);
  const bad = weights.findIndex((weight) => !Number.isFinite(weight));
  if (bad >= 0) refuse(caller, `window[${bad}]`, weights[bad], 'every weight must be finite');
  return weights;
}

/** Checks a name, a name with its parameter, or weights, and gives a copy. */
export function checkWindow(caller: string, window: unknown): NamedWindow | Float64Array {
  if (Array.isArray(window) || ArrayBuffer.isView(window)) return checkWeights(caller, window);
  const choice = typeof window === 'object' && window ? window : { name: window };
  checkOptions(`${caller}'s window`, choice, NAMED_WINDOW_KEYS);
  const { name, alpha, beta } = choice as NamedWindow;
  const named = { name, alpha, beta };
  // A wrong name or parameter should not wait for the window's first use.
  sampleWindow(caller, named, 2);
  return named;
}
