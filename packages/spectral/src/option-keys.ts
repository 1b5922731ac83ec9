// The keys that each function takes, and what SciPy, librosa, PyTorch and Web Audio call them.
import type { OptionKeys, Setting } from '@dsplib/core/internal';

const ONE_SIGNAL: Setting = {
  names: ['shape', 'axis', 'axes', 'dim'],
  lacking: 'it works on one signal, so call it for each channel',
};
/** 'channels' only gets a warning, since what readSignal returns has it, and may serve as the options for one channel. */
const INTERLEAVED: Setting = {
  names: ['interleaved'],
  lacking: 'it works on one signal, so call it for each channel',
  harmless: [false],
};
const OUT: Setting = { names: ['out', 'output'], lacking: 'the result is always a new array' };
const PRECISION: Setting = {
  names: ['precision', 'dtype'],
  lacking: 'a Float32Array is computed in single precision, and anything else in double',
};

const SCALING = "only the mel features have it; the units of welch and spectrogram are set by 'scaling'";
const OWN_CEPSTRUM =
  "mfcc has librosa's defaults for these; for others, pass melSpectrogram's power to decibels and dct";

/** Of the functions that cut a signal into frames. */
const settings: Setting[] = [
  { names: ['sampleRate', 'fs', 'sr', 'rate', 'srate', 'samplingRate', 'samplingFrequency'] },
  { names: ['segment', 'nperseg', 'winLength', 'windowLength', 'windowSize', 'frameLength', 'frameSize'] },
  { names: ['segment', 'segmentLength', 'segmentSize', 'fftSize', 'bufferSize'] },
  { names: ['overlap', 'noverlap'] },
  { names: ['hop', 'hopLength', 'hopSize', 'step', 'stride'] },
  { names: ['fftLength', 'nfft', 'mfft', 'n', 'padTo'] },
  { names: ['window', 'windowFn', 'windowFunction', 'windowType'] },
  {
    names: ['alpha', 'beta', 'wkwargs'],
    lacking: "give a window its parameter as window: { name: 'kaiser', alpha: 3 }",
  },
  { names: ['symmetric', 'sym', 'periodic', 'fftbins'], lacking: "pass getWindow's weights as 'window'" },
  { names: ['detrend'], lacking: 'it transforms the frames as they are', harmless: ['none'] },
  { names: ['scaling', 'scaleTo', 'normalized', 'normalize'], lacking: 'its frames are unscaled' },
  { names: ['scale', 'melScale', 'htk'], lacking: SCALING, harmless: ['slaney', 'htk'] },
  { names: ['norm', 'melNorm'], lacking: SCALING, harmless: ['slaney', 'none'] },
  { names: ['average'] },
  {
    names: ['edges', 'center', 'centre', 'boundary', 'padded', 'padding', 'pad', 'padMode'],
    lacking: "its frames lie wholly within the signal; stft has 'edges'",
    harmless: ['none'],
  },
  {
    names: ['onesided', 'returnOnesided', 'inputOnesided', 'fftMode', 'sides'],
    lacking: 'a real signal gives one side of the spectrum, and { re, im } gives both',
  },
  {
    names: ['mode', 'power', 'returnComplex'],
    lacking: 'welch and the spectrograms give power, and stft gives complex values',
    harmless: ['full', 'same', 'valid'],
  },
  { names: ['phaseShift', 'kOffset', 'alignToWindow'], lacking: 'frames and their phases cannot be shifted' },
  { names: ['dualWin'], lacking: 'istft derives its window from that of stft' },
  { names: ['timeAxis', 'freqAxis'], lacking: 'frames are always rows' },
  { names: ['smoothingTimeConstant'], lacking: 'frames are not smoothed over time; welch gives their mean' },
  { names: ['minDecibels', 'maxDecibels', 'logMel', 'logMels'], lacking: 'pass the power to decibels for that' },
  { names: ['bands', 'nMels', 'melBands', 'numMelBins', 'numMelFilters', 'numMels', 'mels'] },
  { names: ['nFreqs', 'nStft', 'numFrequencyBins'], lacking: "the bins follow from 'fftLength'" },
  { names: ['minFrequency', 'fmin', 'lowFreq'] },
  { names: ['maxFrequency', 'fmax', 'highFreq'] },
  { names: ['coefficients', 'nMfcc', 'numCeps', 'numcep', 'numberOfMFCCCoefficients'] },
  {
    names: ['lifter', 'dctType', 'topDb', 'amin', 'ref'],
    lacking: OWN_CEPSTRUM,
  },
  { names: ['preemphasis', 'dither', 'removeDcOffset'], lacking: 'apply that to the signal first' },
  { names: ['pool'] },
  { names: ['method'] },
  { names: ['count'] },
  ONE_SIGNAL,
  INTERLEAVED,
  OUT,
  PRECISION,
];

/** The first setting with a name counts, so these overrule the others. */
const melSettings = /* @__PURE__ */ (
  [
    { names: ['pool'], lacking: 'it gives a row for every frame', harmless: [1] },
    { names: ['melkwargs'], lacking: 'give the options of the bands and the frames beside the others' },
  ] as Setting[]
).concat(settings);

const mfccSettings = /* @__PURE__ */ melSettings.concat({
  names: ['type', 'floor', 'reference'],
  lacking: OWN_CEPSTRUM,
  harmless: [2, 'lowpass', 'highpass', 'bandpass', 'bandstop'],
});

const example = '{ segment: 1024 }';

export const WELCH_KEYS: OptionKeys = {
  takes: ['sampleRate', 'segment', 'overlap', 'hop', 'fftLength', 'window', 'detrend', 'scaling', 'average'],
  settings,
  example,
};

export const COHERENCE_KEYS: OptionKeys = {
  takes: ['sampleRate', 'segment', 'overlap', 'hop', 'fftLength', 'window', 'detrend', 'average'],
  ignores: ['scaling'],
  settings,
  example,
};

export const SPECTROGRAM_KEYS: OptionKeys = {
  takes: ['sampleRate', 'segment', 'overlap', 'hop', 'fftLength', 'window', 'detrend', 'scaling', 'pool', 'average'],
  settings,
  example,
};

export const STFT_KEYS: OptionKeys = {
  takes: ['segment', 'hop', 'overlap', 'fftLength', 'window', 'edges'],
  settings,
  example,
};

/** What `stft` returns. A user may keep it together with the options that made it. */
export const ISTFT_KEYS: OptionKeys = {
  takes: [
    're',
    'im',
    'frames',
    'bins',
    'segment',
    'hop',
    'overlap',
    'fftLength',
    'window',
    'edges',
    'length',
    'complex',
  ],
  settings,
  example: 'stft returns',
};

export const MEL_FILTER_KEYS: OptionKeys = {
  takes: ['sampleRate', 'fftLength', 'bands', 'minFrequency', 'maxFrequency', 'scale', 'norm'],
  ignores: ['edges', 'detrend', 'scaling'],
  settings,
  example: '{ sampleRate: 16000, fftLength: 400 }',
};

// biome-ignore format: the frames' keys, then the bands'.
export const MEL_KEYS: OptionKeys = {
  takes: [
    'segment', 'hop', 'overlap', 'fftLength', 'window', 'edges',
    'sampleRate', 'bands', 'minFrequency', 'maxFrequency', 'scale', 'norm',
  ],
  settings: melSettings,
  example: '{ sampleRate: 16000 }',
};

// biome-ignore format: the frames' keys, then the bands'.
export const MFCC_KEYS: OptionKeys = {
  takes: [
    'segment', 'hop', 'overlap', 'fftLength', 'window', 'edges',
    'sampleRate', 'bands', 'minFrequency', 'maxFrequency', 'scale', 'norm', 'coefficients',
  ],
  settings: mfccSettings,
  example: '{ sampleRate: 16000 }',
};

// biome-ignore format: one key on each line would hide the rest of the file.
const FRAME_KEYS = [
  'sampleRate', 'segment', 'overlap', 'hop', 'fftLength', 'window', 'edges', 'detrend', 'scaling', 'average', 'pool',
];

export const PEAK_KEYS: OptionKeys = {
  takes: ['count', 'minFrequency', 'maxFrequency', 'symmetric'],
  ignores: FRAME_KEYS,
  settings: [
    { names: ['count', 'peaks', 'nPeaks', 'maxPeaks', 'numPeaks'] },
    { names: ['minFrequency', 'fmin'] },
    { names: ['maxFrequency', 'fmax'] },
    {
      names: ['height', 'threshold', 'distance', 'prominence', 'width', 'wlen', 'relHeight', 'plateauSize'],
      lacking: "it gives the strongest peaks that stand 3 dB clear; raise 'count', and filter the result",
    },
  ],
  example: '{ count: 3 }',
};

export const HILBERT_KEYS: OptionKeys = {
  takes: ['n', 'shape', 'axis'],
  ignores: FRAME_KEYS,
  settings: [
    { names: ['n', 'nfft', 'fftLength'] },
    { names: ['axis', 'axes', 'dim'] },
    { names: ['interleaved'], lacking: 'give shape: [samples, channels] and axis: 0', harmless: [false] },
    OUT,
    PRECISION,
  ],
  example: '{ shape: [2, 1024] }',
};

export const CONVOLVE_KEYS: OptionKeys = {
  takes: ['mode', 'method'],
  ignores: FRAME_KEYS,
  settings: [
    { names: ['mode', 'padding'] },
    { names: ['boundary', 'fillvalue', 'cval', 'origin'], lacking: 'the inputs are zero beyond their ends' },
    { names: ['stride', 'dilation', 'groups'], lacking: 'it gives every point of a plain convolution' },
    { names: ['norm', 'normalize', 'normalized', 'disableNormalization'], lacking: 'the sums are never scaled' },
    { names: ['maxlag', 'maxlags'], lacking: "it gives every lag that 'mode' allows, so take a subarray" },
    ONE_SIGNAL,
    INTERLEAVED,
    OUT,
    PRECISION,
  ],
  example: "{ mode: 'same' }",
};
