import type { OptionKeys, Setting } from '@dsplib/core/internal';

/** The options of a conversion of a plain array. */
export interface ConversionOptions<Out> {
  /** Where to put the result. It must have the input's length, and may be an input. The default is a new array. */
  out?: Out;
}

/** The options of {@link decibels}. */
export interface DecibelOptions<Out> extends ConversionOptions<Out> {
  /** The power that is 0 dB. The default is 1. */
  reference?: number;
  /** The lowest result, in decibels, such as −120. The default is −Infinity. */
  floor?: number;
}

const settings: Setting[] = [
  { names: ['out', 'output'] },
  { names: ['reference', 'ref', 'refValue'], lacking: 'only decibels has a reference' },
  { names: ['floor', 'minDecibels', 'minDb'], lacking: 'only decibels has a floor' },
  { names: ['amin', 'minValue', 'eps', 'epsilon'], lacking: "decibels takes 'floor', in dB: a power of 1e-10 is -100" },
  { names: ['topDb', 'dbRange', 'range'], lacking: "give decibels the peak as 'reference', and a 'floor' such as -80" },
  { names: ['maxDecibels'], lacking: 'the results have no ceiling' },
  { names: ['power', 'stype', 'multiplier'], lacking: 'decibels takes a power, so square a magnitude first' },
  { names: ['deg', 'degrees', 'unit'], lacking: 'a phase is in radians', harmless: [false, 'radians'] },
  { names: ['unwrap'], lacking: 'a phase lies between -π and π', harmless: [false] },
  { names: ['precision', 'dtype'], lacking: 'a Float32Array gives single precision, and anything else double' },
];

const ignores = ['shape', 'axis', 'axes', 'n', 'norm', 'sampleRate'];

export const POLAR_KEYS: OptionKeys = {
  takes: ['out'],
  ignores,
  settings,
  example: '{ out }; complex data goes in z, as { re, im }',
};
export const DECIBEL_KEYS: OptionKeys = {
  takes: ['reference', 'floor', 'out'],
  ignores,
  settings,
  example: '{ floor: -120 }',
};
