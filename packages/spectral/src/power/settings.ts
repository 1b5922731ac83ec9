import { checkOptions, type OptionKeys, refuse } from '@dsplib/core/internal';
import { checkChoice, checkInteger, type Framing, framingOf } from '../options.js';
import type { SpectrumOptions } from '../types.js';

/** The estimators' options, checked and with their defaults. */
export interface Settings extends Framing, Required<Pick<SpectrumOptions, 'sampleRate' | 'detrend' | 'scaling'>> {
  caller: string;
  hop: number;
}

export function settingsOf(caller: string, options: SpectrumOptions, keys: OptionKeys): Settings {
  checkOptions(caller, options, keys);
  const { sampleRate = 1, detrend = 'constant', scaling = 'density' } = options;
  if (!Number.isFinite(sampleRate) || sampleRate <= 0)
    refuse(caller, 'sampleRate', sampleRate, 'use a positive number of samples a second');
  const { segment, windowOf } = framingOf(caller, options.segment, options.window);
  return {
    caller,
    sampleRate,
    segment,
    windowOf,
    hop: segment - checkInteger(caller, 'overlap', options.overlap ?? segment >> 1, 0, segment - 1),
    detrend: checkChoice(caller, 'detrend', detrend, ['none', 'constant', 'linear']),
    scaling: checkChoice(caller, 'scaling', scaling, ['density', 'spectrum']),
  };
}
