import { BAD_LENGTH, codec, type Family, INTEGER_OVERFLOW, kernels } from './family.js';
import { arithmeticFor, type PrecisionRow } from './precisions.js';
import { realPromise, shapePromise } from './promises.js';

type Texts = Record<string, string>;

const unitOf = ({ integer }: PrecisionRow) => (integer ? 'degrees' : 'radians');

function conversionKernels(module: string, precision: PrecisionRow, unit: string) {
  return kernels(`${module}${arithmeticFor(precision)}${unit === 'degrees' ? 'Degrees' : 'Radians'}`);
}

function conversion(name: string, module: string, texts: (precision: PrecisionRow) => Texts): Family {
  return {
    name,
    package: 'convert',
    ifail: () => [BAD_LENGTH],
    bindings(precision) {
      const unit = unitOf(precision);
      const units = [...new Set([unit, 'degrees'])];
      return {
        CODEC: codec(precision, arithmeticFor(precision)),
        KERNELS: conversionKernels(module, precision, unit),
        USUAL_UNIT: unit,
        KERNELS_BY_UNIT: Object.fromEntries(units.map((each) => [each, conversionKernels(module, precision, each)])),
      };
    },
    texts: (precision) => ({
      UNIT: unitOf(precision),
      RIGHT_ANGLE: precision.integer ? '90' : 'Math.PI / 2',
      PRINTED_RIGHT_ANGLE: precision.integer ? '90' : '1.571',
      SCALING: precision.integer
        ? `Results are rounded to nearest. ${INTEGER_OVERFLOW}`
        : 'Nothing overflows or underflows on the way to a result that the precision can hold.',
      ...texts(precision),
    }),
  };
}

function phaseTexts({ integer, bits }: PrecisionRow): Texts {
  const range = integer
    ? `from −180 to 180${bits === 8 ? ', so beyond −128 or 127 it overflows' : ''}`
    : 'from −π to π';
  return { PHASE: `The phase is 0 at the origin, and is not unwrapped: it runs ${range}.` };
}

const OF_VALUE = 'the larger of 1 and its size';

export const CONVERSION_FAMILIES: Family[] = [
  conversion('IQ_PWR', 'iqPwr', (precision) => ({
    ...phaseTexts(precision),
    POWER_OF_ZERO: precision.integer ? `−2^${precision.bits - 1}, which is no overflow` : '−Infinity',
    ACCURACY: `Each power and each phase is ${precision.integer ? 'within 1' : realPromise(precision, OF_VALUE)}.`,
  })),
  conversion('PWR_IQ', 'pwrIq', (precision) => ({
    ACCURACY: `Each part is ${shapePromise(precision, "the point's magnitude")}, however large the angle.${
      precision.integer ? '' : ' A power of p dB may add |p|/4 · u.'
    }`,
  })),
  conversion('IQ_MAG', 'iqMag', (precision) => ({
    ...phaseTexts(precision),
    ACCURACY: precision.integer
      ? 'Each magnitude and each phase is within 1.'
      : `Each magnitude is ${realPromise(precision, 'itself')}, and each phase within as many u of ${OF_VALUE}.`,
  })),
  conversion('MAG_IQ', 'magIq', (precision) => ({
    UNITS: precision.integer
      ? "An integer phase is always in `'degrees'`."
      : "The unit of the phase: `'radians'`, as `IQ_MAG` gives, unless it is `'degrees'`.",
    ACCURACY: `Each part is ${shapePromise(precision, "the point's magnitude")}, however large the angle.`,
  })),
];
