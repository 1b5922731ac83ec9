import { checkOptions, type OptionKeys } from '@dsplib/core/internal';
import { checkChoice, checkSampleRate, type Framing, framingOf, SCIPY_FRAMING } from '../options.js';
import { quotient } from '../staging.js';
import type { SpectrumOptions } from '../types.js';

/** The estimators' options, checked and with their defaults. */
export interface Settings extends Framing, Required<Pick<SpectrumOptions, 'sampleRate' | 'detrend' | 'scaling'>> {}

export function settingsOf(caller: string, options: SpectrumOptions, keys: OptionKeys): Settings {
  checkOptions(caller, options, keys);
  const { sampleRate = 1, detrend = 'constant', scaling = 'density' } = options;
  checkSampleRate(caller, sampleRate);
  const { segment, hop, fftLength, window } = framingOf(caller, options, SCIPY_FRAMING);
  checkChoice(caller, 'detrend', detrend, ['none', 'constant', 'linear']);
  checkChoice(caller, 'scaling', scaling, ['density', 'spectrum']);
  return { caller, segment, hop, fftLength, window, sampleRate, detrend, scaling };
}

export function framesIn(length: number, { segment, hop }: Settings): number {
  return length < segment ? 0 : quotient(length - segment, hop) + 1;
}
