// The keys that each function takes, and what SciPy, librosa, PyTorch and Web Audio call them.
import type { OptionKeys, Setting } from '@dsplib/core/internal';

const RATE: Setting = { names: ['sampleRate', 'fs', 'sr', 'rate', 'srate', 'samplingRate', 'samplingFrequency'] };
const WINDOW: Setting = { names: ['window', 'windowFn', 'windowFunction', 'windowType'] };
const TYPE: Setting = { names: ['type', 'btype', 'filterType'] };
const NYQUIST: Setting = { names: ['nyq', 'nyquist'], lacking: "use 'sampleRate', which is twice that" };
const WINDOW_PARAMETER: Setting = {
  names: ['alpha', 'beta'],
  lacking: "where there is a window, give its parameter as window: { name: 'kaiser', beta: 8 }",
};
const PRECISION: Setting = {
  names: ['precision', 'dtype'],
  lacking: 'a Float32Array gives a Float32Array, and anything else a Float64Array',
};

const ofDesigns: Setting[] = [
  RATE,
  WINDOW,
  NYQUIST,
  WINDOW_PARAMETER,
  {
    names: ['type', 'btype', 'filterType'],
    lacking: 'it makes only a notch; butter and cheby1 make other bands',
    harmless: ['bandstop'],
  },
  { names: ['passZero'], lacking: "use 'type': 'lowpass', 'highpass', 'bandpass' or 'bandstop'" },
  { names: ['analog'], lacking: 'the designs are digital', harmless: [false] },
  { names: ['output'], lacking: 'firwin gives taps, and the other designs second-order sections', harmless: ['sos'] },
  { names: ['ftype'], lacking: 'each family is a function of its own, such as butter and cheby1' },
  {
    names: ['order', 'N', 'taps', 'numtaps', 'cutoff', 'Wn', 'frequency', 'w0', 'Q', 'rp', 'ripple', 'rippleDb'],
    lacking: 'what defines the filter goes in the arguments before the options',
  },
  { names: ['rs', 'width', 'gain', 'detune'], lacking: 'the designs have no such parameter' },
  { names: ['scale'], lacking: 'the gain in the pass band is always 1', harmless: [true] },
  { names: ['out', 'precision', 'dtype'], lacking: 'the result is always a new Float64Array' },
];

const ofSignals: Setting[] = [
  RATE,
  TYPE,
  WINDOW,
  PRECISION,
  WINDOW_PARAMETER,
  {
    names: ['shape', 'dims', 'dimensions'],
    lacking: "a FilterStream takes 'channels', and a ResampleStream one signal",
  },
  {
    names: ['axis', 'dim', 'axes'],
    lacking: "a FilterStream takes 'channels' and 'interleaved', and a ResampleStream one signal",
  },
  {
    names: ['channels', 'channelCount', 'numberOfChannels', 'numChannels'],
    lacking: "a whole signal takes 'shape', and a ResampleStream one channel",
    harmless: [1],
  },
  {
    names: ['interleaved'],
    lacking: 'a whole signal takes shape: [samples, channels] and axis: 0, and a ResampleStream one channel',
    harmless: [false],
  },
  { names: ['out', 'output'], lacking: "only sosfilt, sosfiltfilt and a stream's push fill an array of yours" },
  { names: ['zi', 'state', 'initial'], lacking: 'a FilterStream carries the state from block to block' },
  {
    names: ['padtype', 'padlen', 'cval', 'padding', 'edges'],
    lacking: 'sosfiltfilt always extends the ends by odd reflection, and the others with zeros',
  },
  { names: ['method', 'irlen', 'clamp'], lacking: "there is one method, SciPy's default" },
  {
    names: ['origSr', 'targetSr', 'origFreq', 'newFreq', 'up', 'down'],
    lacking: 'to resample, pass the new rate and then the old as up and down',
  },
  {
    names: ['resType', 'resamplingMethod', 'quality', 'lowpassFilterWidth', 'rolloff'],
    lacking: "a resampler's filter is chosen by 'window'",
  },
];

const example = '{ sampleRate: 48000 }';

export const DESIGN_KEYS: OptionKeys = {
  takes: ['sampleRate', 'type'],
  ignores: ['shape', 'axis', 'channels', 'interleaved'],
  settings: ofDesigns,
  example,
};
export const FIRWIN_KEYS: OptionKeys = {
  takes: ['sampleRate', 'type', 'window'],
  ignores: ['shape', 'axis', 'channels', 'interleaved'],
  settings: ofDesigns,
  example,
};
export const NOTCH_KEYS: OptionKeys = {
  takes: ['sampleRate'],
  ignores: ['shape', 'axis', 'channels', 'interleaved'],
  settings: ofDesigns,
  example,
};

export const RESPONSE_KEYS: OptionKeys = {
  takes: ['sampleRate'],
  ignores: ['shape', 'axis', 'channels', 'interleaved'],
  settings: [
    RATE,
    TYPE,
    WINDOW,
    NYQUIST,
    {
      names: ['worN', 'whole', 'includeNyquist', 'frequencies'],
      lacking: 'list the frequencies in the second argument',
    },
    { names: ['out', 'precision', 'dtype'], lacking: 'the result is always new Float64Arrays' },
  ],
  example,
};

export const FILTER_KEYS: OptionKeys = {
  takes: ['sos', 'taps'],
  settings: [
    { names: ['taps', 'b', 'feedforward'] },
    { names: ['a', 'feedback'], lacking: "give a recursive filter as 'sos'" },
  ],
  example: '{ sos } or { taps }',
};

export const SOSFILT_KEYS: OptionKeys = {
  takes: ['shape', 'axis', 'out'],
  settings: ofSignals,
  example: '{ shape: [2, 512] }',
};
export const FILTER_STREAM_KEYS: OptionKeys = {
  takes: ['channels', 'interleaved'],
  settings: ofSignals,
  example: '{ channels: 2 }',
};
export const RESAMPLE_KEYS: OptionKeys = {
  takes: ['shape', 'axis', 'window'],
  settings: ofSignals,
  example: '{ shape: [2, 512] }',
};
export const RESAMPLE_STREAM_KEYS: OptionKeys = {
  takes: ['window'],
  settings: ofSignals,
  example: "{ window: 'hann' }",
};
