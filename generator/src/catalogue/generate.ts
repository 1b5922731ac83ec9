import { BAD_LENGTH, codec, type Family, INTEGER_OVERFLOW, kernels } from './family.js';
import { arithmeticFor, type PrecisionRow } from './precisions.js';
import { shapePromise, shown } from './promises.js';

const BAD_AMPLITUDE = "AMPL is not a finite number within the precision's range.";
const badFrequency = (name: string) => `${name} is not a number from 0 to N/2.`;
const BOTH_BAD = 'Neither FREQS nor FREQE is a number from 0 to N/2.';

function sweepBindings(precision: PrecisionRow) {
  const arithmetic = arithmeticFor(precision);
  return { CODEC: codec(precision, arithmetic), KERNELS: kernels(`chirp${arithmetic}`) };
}

function sweepTexts(precision: PrecisionRow) {
  return {
    SCALING: precision.integer
      ? `Values are rounded to nearest. Only an AMPL of −2^${precision.bits - 1} can overflow. ${INTEGER_OVERFLOW}`
      : 'The peak is AMPL.',
    ACCURACY: `Each point is ${shapePromise(precision, 'AMPL')}. The phase is reduced exactly, so this holds at any N.`,
  };
}

/** Chirp's integer and real forms number two of their codes differently. */
function chirpIfail({ integer }: PrecisionRow): string[] {
  const [second, third] = integer ? [BOTH_BAD, badFrequency('FREQS')] : [badFrequency('FREQS'), BOTH_BAD];
  return [BAD_LENGTH, second, third, badFrequency('FREQE'), BAD_AMPLITUDE];
}

/** The recurrence may take 2^24 steps, each with a rounding error, so it needs that many spare bits. */
const recurrenceFor = ({ bits }: PrecisionRow) => (bits <= 24 ? 'Double' : 'DoubleDouble');

const INTEGER_DECAY = {
  PURPOSE: 'Fills each data set with a complex exponential of constant magnitude.',
  RATIO: 'Z = (x + jy)/√(x² + y²)',
  SCALING: `Z has magnitude 1, so the integer form turns but does not decay. Values are rounded to nearest. ${INTEGER_OVERFLOW}`,
  EXAMPLE_Y: '7',
};

const REAL_DECAY = {
  PURPOSE: 'Fills each data set with a decaying complex exponential.',
  RATIO: 'Z = x + jy',
  SCALING:
    'The peak is AMPL. The magnitude of Z may pass 1 by 4u, so that a rounded point of the unit circle is valid.',
  EXAMPLE_Y: '0.5',
};

export const GENERATOR_FAMILIES: Family[] = [
  {
    name: 'CSINE',
    package: 'generate',
    ifail: () => [BAD_LENGTH, badFrequency('FREQ'), BAD_AMPLITUDE],
    bindings: sweepBindings,
    texts: (precision) => ({ ...sweepTexts(precision), EXAMPLE_RESULT: shown(precision, 0, 100, 0, -100) }),
  },
  {
    name: 'CHIRP',
    package: 'generate',
    ifail: chirpIfail,
    bindings: (precision) => ({
      ...sweepBindings(precision),
      IFAIL_BOTH: chirpIfail(precision).indexOf(BOTH_BAD) + 1,
      IFAIL_FREQS: chirpIfail(precision).indexOf(badFrequency('FREQS')) + 1,
    }),
    texts: (precision) => ({ ...sweepTexts(precision), EXAMPLE_RESULT: shown(precision, 100) }),
  },
  {
    name: 'EX_DECAY',
    package: 'generate',
    ifail: ({ integer }) => [
      "N is not an integer from 1 to the Dap's nMax, or is more than an array's depth.",
      `The initial value of some data set ${integer ? 'is zero' : 'has a magnitude above 1'}.`,
      'AMPL is zero, or is not a finite number.',
    ],
    bindings: (precision) => ({
      CODEC: codec(precision, precision.integer ? recurrenceFor(precision) : 'Double'),
      KERNELS: kernels(`${precision.integer ? 'rotation' : 'decay'}${recurrenceFor(precision)}`),
    }),
    texts: (precision) => ({
      ...(precision.integer ? INTEGER_DECAY : REAL_DECAY),
      ACCURACY: `Each point is ${shapePromise(precision, 'the peak')}. The powers are formed in a wider arithmetic, so this holds for every k below 2^24.`,
      EXAMPLE_RESULT: shown(precision, ...(precision.integer ? [100, 0, -100] : [100, 0, -25])),
    }),
  },
];
