import { BAD_LENGTH, type Binding, codec, type Family, Imported, INTEGER_OVERFLOW, kernels } from './family.js';
import { ARITHMETIC_BITS, type ArithmeticName, arithmeticFor, GUARD_BITS, type PrecisionRow } from './precisions.js';
import { fftPromise } from './promises.js';

/** log2 of the longest transform. */
const MOST_GROWTH = 24;

const ARITHMETIC_WORDS: Record<ArithmeticName, string> = {
  Single: 'single precision',
  Double: 'double precision',
  DoubleDouble: 'double-double arithmetic',
};

function codecFor(precision: PrecisionRow, arithmetic: ArithmeticName): Imported {
  const short = precision.storage === 'i16' && arithmetic === 'Single';
  return short ? new Imported('shortIntegerCodec', './dap/short-integers.js') : codec(precision, arithmetic);
}

function kernelsFor(precision: PrecisionRow, arithmetic: ArithmeticName, real: boolean): Record<string, Binding> {
  const coefficients = `${arithmetic[0].toLowerCase()}${arithmetic.slice(1)}Coefficients`;
  return {
    codec: codecFor(precision, arithmetic),
    passes: kernels(`powerOfTwo${arithmetic}`),
    coefficients: new Imported(coefficients, './engine/coefficients.js'),
    ...(real && { spectrum: kernels(`fullSpectrum${arithmetic}`) }),
  };
}

/** A saturating forward transform's sums can outgrow the usual arithmetic. */
function forwardKernels(precision: PrecisionRow, real: boolean): Binding {
  const [usual, widest] = [arithmeticFor(precision), arithmeticFor(precision, MOST_GROWTH)];
  const longest = 2 ** (ARITHMETIC_BITS[usual] - GUARD_BITS - (precision.bits - 1));
  const wider = { longest, kernels: kernelsFor(precision, widest, real) };
  return { ...kernelsFor(precision, usual, real), ...(widest !== usual && { wider }) };
}

function texts(precision: PrecisionRow): Record<string, string> {
  const computed = `It is computed in ${ARITHMETIC_WORDS[arithmeticFor(precision)]}`;
  const promise = fftPromise(precision);
  return {
    ACCURACY: precision.integer
      ? `${computed} and rounded to nearest. ${promise} ${INTEGER_OVERFLOW}`
      : `${computed}. ${promise}`,
  };
}

function transform(name: string, real: boolean, forward: boolean): Family {
  return {
    name,
    package: 'fft',
    ifail: () => [BAD_LENGTH, 'M is not log2(N).'],
    bindings: (precision) => ({
      KERNELS: forward ? forwardKernels(precision, real) : kernelsFor(precision, arithmeticFor(precision), real),
    }),
    texts,
  };
}

export const FFT_FAMILIES: Family[] = [
  transform('CF_FFT1', false, true),
  transform('CI_FFT1', false, false),
  transform('RF_FFT1', true, true),
  transform('RI_FFT1', true, false),
  {
    ...transform('IN_FFT1', false, false),
    ifail: () => ["N is not a power of two from 2 to the Dap's nMax.", 'M is not a positive integer.', '2^M is not N.'],
  },
];
