// The keys that each function takes, and what SciPy, librosa, PyTorch and Web Audio call them.
import type { OptionKeys, Setting } from '@dsplib/core/internal';

const ONE_SIGNAL: Setting = {
  names: ['shape', 'axis', 'axes', 'dim'],
  lacking: 'it works on one signal, so call it for each channel',
};
const OUT: Setting = { names: ['out', 'output'], lacking: 'the result is always a new array' };
const PRECISION: Setting = {
  names: ['precision', 'dtype'],
  lacking: 'a Float32Array is computed in single precision, and anything else in double',
};

/** Of the functions that cut a signal into frames. */
const settings: Setting[] = [
  { names: ['sampleRate', 'fs', 'sr', 'rate', 'srate', 'samplingRate', 'samplingFrequency'] },
  { names: ['segment', 'nperseg', 'winLength', 'windowLength', 'windowSize', 'frameLength', 'frameSize'] },
  { names: ['segment', 'segmentLength', 'segmentSize', 'fftSize'] },
  { names: ['overlap', 'noverlap'], lacking: "use 'hop', which is the segment less the overlap" },
  { names: ['hop', 'hopLength', 'hopSize', 'step', 'stride'], lacking: "use 'overlap', the segment less the hop" },
  {
    names: ['fftLength', 'nfft', 'mfft', 'n', 'padTo'],
    lacking: "frames cannot be padded with zeros. Each transform is as long as 'segment', the samples in a frame",
  },
  { names: ['window', 'windowFn', 'windowFunction', 'windowType'] },
  {
    names: ['alpha', 'beta', 'wkwargs'],
    lacking: "give a window its parameter as window: { name: 'kaiser', alpha: 3 }",
  },
  { names: ['symmetric', 'sym', 'periodic', 'fftbins'], lacking: "pass getWindow's weights as 'window'" },
  { names: ['detrend'], lacking: 'it transforms the frames as they are', harmless: ['none'] },
  { names: ['scaling', 'scale', 'scaleTo', 'norm', 'normalized', 'normalize'], lacking: 'its frames are unscaled' },
  { names: ['average'], lacking: 'the only average is the mean that welch takes' },
  {
    names: ['edges', 'center', 'centre', 'boundary', 'padded', 'padding', 'pad', 'padMode'],
    lacking: 'stft always centres its frames and pads the ends with zeros, and welch and spectrogram never do',
  },
  {
    names: ['onesided', 'returnOnesided', 'inputOnesided', 'fftMode', 'sides'],
    lacking: 'a real signal gives one side of the spectrum, and { re, im } gives both',
  },
  {
    names: ['mode', 'power', 'returnComplex'],
    lacking: 'welch and spectrogram give power, and stft gives complex values',
    harmless: ['full', 'same', 'valid'],
  },
  { names: ['phaseShift', 'kOffset', 'alignToWindow'], lacking: 'frames and their phases cannot be shifted' },
  { names: ['dualWin'], lacking: 'istft derives its window from that of stft' },
  { names: ['timeAxis', 'freqAxis'], lacking: 'frames are always rows' },
  { names: ['smoothingTimeConstant'], lacking: 'frames are not smoothed over time; welch gives their mean' },
  { names: ['minDecibels', 'maxDecibels'], lacking: 'the results are not in decibels' },
  { names: ['pool'] },
  { names: ['method'] },
  ONE_SIGNAL,
  OUT,
  PRECISION,
];

const example = '{ segment: 1024 }';

export const WELCH_KEYS: OptionKeys = {
  takes: ['sampleRate', 'segment', 'overlap', 'window', 'detrend', 'scaling'],
  settings,
  example,
};

export const SPECTROGRAM_KEYS: OptionKeys = {
  takes: ['sampleRate', 'segment', 'overlap', 'window', 'detrend', 'scaling', 'pool'],
  settings,
  example,
};

export const STFT_KEYS: OptionKeys = { takes: ['segment', 'hop', 'window'], settings, example };

/** What `stft` returns. A user may keep it together with the options that made it. */
export const ISTFT_KEYS: OptionKeys = {
  takes: ['re', 'im', 'frames', 'bins', 'segment', 'hop', 'window', 'length', 'complex'],
  settings,
  example: 'stft returns',
};

export const CONVOLVE_KEYS: OptionKeys = {
  takes: ['mode'],
  ignores: ['sampleRate', 'segment', 'overlap', 'hop', 'window', 'detrend', 'scaling', 'pool'],
  settings: [
    { names: ['mode', 'padding'] },
    { names: ['method'], lacking: 'the lengths decide between direct sums and the FFT' },
    { names: ['boundary', 'fillvalue', 'cval', 'origin'], lacking: 'the inputs are zero beyond their ends' },
    { names: ['stride', 'dilation', 'groups'], lacking: 'it gives every point of a plain convolution' },
    { names: ['norm', 'normalize', 'normalized', 'disableNormalization'], lacking: 'the sums are never scaled' },
    ONE_SIGNAL,
    OUT,
    PRECISION,
  ],
  example: "{ mode: 'same' }",
};
