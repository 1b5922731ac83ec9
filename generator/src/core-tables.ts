import { FORTRAN_IFAIL } from './catalogue/fortran-ifail.js';
import { ROUTINES } from './catalogue/index.js';
import { PRECISIONS, type PrecisionRow } from './catalogue/precisions.js';
import type { GeneratedFile } from './generated-file.js';

const TYPED_ARRAYS = {
  i8: 'Int8Array',
  i16: 'Int16Array',
  i32: 'Int32Array',
  i64: 'BigInt64Array',
  f32: 'Float32Array',
};

function precisionTypes(): string {
  const union = (holds: (row: PrecisionRow) => boolean) =>
    PRECISIONS.filter(holds)
      .map(({ name }) => `'${name}'`)
      .join(' | ');
  const storedAs = (lane: string) => union(({ storage }) => storage === lane);
  const arrays = Object.entries(TYPED_ARRAYS).map(([lane, array]) => `P extends ${storedAs(lane)} ? ${array} : `);
  return `/** INTEGER*n: two's complement in 8n bits. */
export type IntegerPrecision = ${union(({ integer }) => integer)};

/** REAL*n: binary32 or binary64, of whose significand it keeps as many bits as the DAP did. */
export type RealPrecision = ${union(({ integer }) => !integer)};

/** One of the DAP's ${PRECISIONS.length} number formats. */
export type Precision = IntegerPrecision | RealPrecision;

/** One value of a precision. */
export type ValueOf<P extends Precision> = P extends ${storedAs('i64')} ? bigint : number;

/** The typed array that holds values of a precision. */
export type ArrayOf<P extends Precision> = ${arrays.join('')}Float64Array;
`;
}

/** The parts of the catalogue that `@dsplib/core` needs at run time. */
export function coreTables(): GeneratedFile[] {
  const formats = PRECISIONS.map(({ name, ...format }) => `  ${name}: ${JSON.stringify(format)},\n`);
  const coded = ROUTINES.filter(({ ifail }) => ifail.length > 0);
  const texts = Object.fromEntries(coded.map(({ name, ifail }) => [name.replace(/\d$/, 'n'), ifail]));
  return [
    { name: 'precisions.ts', sources: ['generator/src/catalogue/precisions.ts'], text: precisionTypes() },
    {
      name: 'formats.ts',
      sources: ['generator/src/catalogue/precisions.ts'],
      text:
        "import type { Format } from '../dap/format.js';\nimport type { Precision } from './precisions.js';\n\n" +
        `export const FORMATS: Record<Precision, Format> = {\n${formats.join('')}};\n`,
    },
    {
      name: 'ifail-texts.ts',
      sources: ['generator/src/catalogue'],
      text: `export const IFAIL_TEXTS: Record<string, string[]> = ${JSON.stringify({ ...texts, ...FORTRAN_IFAIL }, null, 2)};\n`,
    },
  ];
}
