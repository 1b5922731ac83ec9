import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { FAMILIES } from '../../generator/src/catalogue/index.js';
import { bundle, type Imports, kernelsIn } from './bundle.js';
import { measureTypicalImports, SIZES_PAGE } from './typical-imports.js';

const BUDGET = 12_000;

/** For routines that bring more kernels or tables than the complex FFT does. */
const WIDER_BUDGET = 15_000;

const withDap = (from: string, name: string): Imports =>
  from === 'dsplib' ? { dsplib: ['Dap', name] } : { '@dsplib/core': ['Dap'], [from]: [name] };

describe.each(['dsplib', '@dsplib/fft', '@dsplib/fft/r4'])('Dap and CF_FFT1_R4 from %s', (from) => {
  const imports = withDap(from, 'CF_FFT1_R4');

  test('stay small, with one kernel module', () => {
    expect(bundle(imports).gzipped).toBeLessThanOrEqual(BUDGET);
    expect(kernelsIn(imports)).toEqual(['fft/powerOfTwoSingle']);
  });

  test('still transform', async () => {
    const { Dap, CF_FFT1_R4 } = await import(`data:text/javascript,${encodeURIComponent(bundle(imports).code)}`);
    const dap = new Dap({ batch: 1 });
    const X = dap.array('R4', 4).load([1, 2, 3, 4]);
    CF_FFT1_R4(X, dap.array('R4', 4), 4, 2);
    expect([...X.toArray()]).toEqual([10, -2, -2, -2]);
  });
});

/** The kernel modules that each family may bring, beside core's conversions of its precision. */
const OWN_KERNELS: Record<string, RegExp> = {
  CF_FFT1: /^fft\/powerOfTwo/,
  CI_FFT1: /^fft\/powerOfTwo/,
  IN_FFT1: /^fft\/powerOfTwo/,
  RF_FFT1: /^fft\/(powerOfTwo|fullSpectrum)/,
  RI_FFT1: /^fft\/(powerOfTwo|fullSpectrum)/,
  IN_WIN1: /^window\//,
  WIN1: /^window\//,
  CSINE: /^generate\/chirp/,
  CHIRP: /^generate\/chirp/,
  EX_DECAY: /^generate\/(decay|rotation)/,
  IQ_PWR: /^convert\/iqPwr/,
  PWR_IQ: /^convert\/pwrIq/,
  IQ_MAG: /^convert\/iqMag/,
  MAG_IQ: /^convert\/magIq/,
};

test('fft and ifft fit in 55 KB gzipped', () => {
  expect(bundle({ dsplib: ['fft', 'ifft'] }).gzipped).toBeLessThanOrEqual(55_000);
});

const isCodecOf = (precision: string, module: string) =>
  module.startsWith(`core/codec${precision}`) || (precision === 'I2' && module === 'fft/shortIntegers');

describe.each(FAMILIES)('$name', (family) => {
  test.each([
    ['R4', 'dsplib'],
    ['R8', `@dsplib/${family.package}`],
    ['I2', 'dsplib'],
  ])('at %s from %s brings no other routine, and no kernels but its own', (precision, from) => {
    const routine = `${family.name}_${precision}`;
    const imports = withDap(from, routine);
    const kernels = kernelsIn(imports).filter((name) => !isCodecOf(precision, name));
    for (const name of kernels) expect(name).toMatch(OWN_KERNELS[family.name]);
    const { code, gzipped } = bundle(imports);
    const named = code.match(/"[A-Z][A-Z_1]+_[IR]\d"|"C[FI]_FFT_T_\w+"/g);
    expect(new Set(named)).toEqual(new Set([`"${routine}"`]));
    if (precision !== 'I2') expect(gzipped).toBeLessThanOrEqual(WIDER_BUDGET);
  });
});

const PLAIN_ARRAY_KERNELS = /^fft\/(?!tapered|reordering|.*DoubleDouble)/;

test.each([
  ['CF_FFT_T_256_S_IN_8', /^fft\/(taperedFixedPoint|reordering)$/],
  ['fft', PLAIN_ARRAY_KERNELS],
  ['C06FRF', PLAIN_ARRAY_KERNELS],
  ['welch', new RegExp(`${PLAIN_ARRAY_KERNELS.source}|^spectral/(summarise|prepare|power|folds)`)],
])('%s brings only the kernels that it can use', (name, allowed) => {
  const kernels = kernelsIn({ dsplib: [name] });
  expect(kernels).not.toEqual([]);
  for (const kernel of kernels) expect(kernel).toMatch(allowed);
});

test('the kernels of mel bands and of cross spectra come only with the functions that use them', () => {
  const OWNERS = { bank: ['melSpectrogram', 'mfcc'], cross: ['csd', 'coherence'] };
  const SPECTRAL = [
    'welch',
    'spectrogram',
    'WelchStream',
    'SpectrogramStream',
    'stft',
    'istft',
    'convolve',
    'correlate',
  ];
  const ownersIn = (names: string[]) =>
    Object.keys(OWNERS).filter((module) => kernelsIn({ dsplib: names }).includes(`spectral/${module}Single`));
  expect(ownersIn([...SPECTRAL, 'hilbert', 'findPeaks', 'melFilters'])).toEqual([]);
  for (const [module, names] of Object.entries(OWNERS)) expect(ownersIn(names)).toEqual([module]);
});

test.each(['Dap', 'getWindow', 'fftfreq', 'invertLaplace', 'describeIfail', 'melFilters', 'findPeaks'])(
  '%s brings no kernels',
  (name) => {
    expect(kernelsIn({ dsplib: [name] })).toEqual([]);
  },
);

test('the sizes in the docs are within a tenth of the truth (`npm run sizes` rewrites them)', () => {
  const rows = readFileSync(SIZES_PAGE, 'utf8').split('\n');
  for (const { label, gzipped } of measureTypicalImports()) {
    const stated = rows.find((row) => row.startsWith(`| ${label} `))?.match(/([\d.]+) KB \|$/)?.[1];
    expect(Math.abs((1000 * Number(stated)) / gzipped - 1), label).toBeLessThan(0.1);
  }
});
