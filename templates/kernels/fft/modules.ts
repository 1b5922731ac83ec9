import {
  ANY_ODD_RADIX,
  hasFirstSixteen,
  hasLargePasses,
  ODD_RADICES,
  STAGED_RADICES,
} from '../../../packages/fft/src/engine/plan-layout.js';
import { ARITHMETICS, type Arithmetic, double, type FloatArithmetic, single } from '../arithmetic/index.js';
import { cursorOver, i32, type KernelModule, kernel, loadInt, store, TARGET, VECTOR_BYTES, walk } from '../language.js';
import { bandKernel } from './columns.js';
import { ComplexNumbers } from './complex.js';
import { fixedPointKernels } from './fixed-point.js';
import { across, along, type Layout } from './layout.js';
import { matrixKernel } from './matrix.js';
import { mergeKernel } from './merge.js';
import type { Pass } from './passes.js';
import { copyKernel, multiplyKernel, unzipKernel, zipKernel } from './pointwise.js';
import { mirrorRunsKernel, packKernel, unpackKernel } from './real-spectrum.js';
import { shortIntegerModule } from './short-integers.js';
import { columnsKernel, type PassTable, transformKernel } from './transform.js';
import { transposeKernel, twiddleGridKernel } from './transposes.js';

/** The even radices that `radicesOf` may choose, the commonest first. */
const FIRST_TWOS = hasFirstSixteen(VECTOR_BYTES) ? [16, 8, 4, 2] : [4, 8, 2];
const LATER_TWOS = hasLargePasses(VECTOR_BYTES) ? [8, 4] : [4];

function passTable<T>(
  real: Arithmetic<T>,
  [first, middle, last]: number[][],
  traits: Pick<Pass<T>, 'hermitian' | 'readsAhead'>,
): PassTable<T> {
  const numbers = new ComplexNumbers(real);
  const passes = (radices: number[]) => new Map(radices.map((radix) => [radix, { numbers, radix, ...traits }]));
  return { first: passes([...first, 1]), middle: passes(middle), last: passes([...last, 1]) };
}

function dapModules<T>(name: string, real: Arithmetic<T>): KernelModule[] {
  const layout = across(real);
  const passes = passTable(real, [FIRST_TWOS, LATER_TWOS, LATER_TWOS], { readsAhead: true });
  return [
    { name: `powerOfTwo${name}`, kernels: { transform: transformKernel(passes) } },
    {
      name: `fullSpectrum${name}`,
      kernels: { unpack: unpackKernel(layout, true), pack: packKernel(layout), copy: copyKernel(layout) },
    },
  ];
}

/** The steps around the transforms of plain arrays, grouped by the functions that need them. */
function layoutModules<T>(name: string, layout: Layout<T>): KernelModule[] {
  const forReals = {
    unpack: unpackKernel(layout, false),
    pack: packKernel(layout),
    multiplyToFalling: multiplyKernel(layout, 'rising', 'falling'),
  };
  const forCosines = {
    fold: unzipKernel(layout, 'falling'),
    unfold: zipKernel(layout, 'falling'),
    copyToFalling: copyKernel(layout, 'falling'),
    multiplyFromFalling: multiplyKernel(layout, 'falling', 'rising'),
  };
  return [
    { name: `pointwise${name}`, kernels: { copy: copyKernel(layout), multiply: multiplyKernel(layout) } },
    { name: `real${name}`, kernels: forReals },
    { name: `cosine${name}`, kernels: forCosines },
  ];
}

function plainModules(name: string, real: FloatArithmetic): KernelModule[] {
  const large = [...STAGED_RADICES, ANY_ODD_RADIX];
  const later = [...LATER_TWOS, ...ODD_RADICES];
  const mixed = passTable(real, [[...FIRST_TWOS, ...ODD_RADICES], [...later, ...large], later], {
    readsAhead: TARGET.native,
  });
  const hermitian = passTable(real, [ODD_RADICES, [...ODD_RADICES, ...large], ODD_RADICES], { hermitian: true });
  const rows = {
    toLanes: transposeKernel(real, 'in'),
    toRows: transposeKernel(real, 'out'),
    merge: mergeKernel(real, false),
    twiddleGrid: twiddleGridKernel(real),
  };
  const realRows = {
    merge: mergeKernel(real, true),
    unzip: unzipKernel(along(real), 'rising'),
    zip: zipKernel(along(real), 'rising'),
    mirrorRuns: mirrorRunsKernel(along(real)),
  };
  return [
    { name: `mixedRadix${name}`, kernels: { transform: columnsKernel(mixed) } },
    { name: `hermitian${name}`, kernels: { transform: columnsKernel(hermitian) } },
    ...layoutModules(`Across${name}`, across(real)),
    ...layoutModules(`Along${name}`, along(real)),
    { name: `rows${name}`, kernels: rows },
    { name: `bands${name}`, kernels: { gather: bandKernel(real, 'in'), scatter: bandKernel(real, 'out') } },
    { name: `matrix${name}`, kernels: { multiply: matrixKernel(real) } },
    { name: `realRows${name}`, kernels: realRows },
  ];
}

/** Output k is the input whose index the table gives at k. */
const gather = kernel(
  { from: 'operand', to: 'operand', table: 'table', count: 'int' },
  ({ from, to, table, count }) => {
    walk(count, [[table, 4], cursorOver(to)], (index, target) =>
      store(target, 0, i32.load(from.at.plus(from.stride.times(loadInt(index))))),
    );
  },
);

export const modules: KernelModule[] = [
  ...Object.entries(ARITHMETICS).flatMap(([name, real]) => dapModules(name, real)),
  ...plainModules('Single', single),
  ...plainModules('Double', double),
  { name: 'taperedFixedPoint', kernels: fixedPointKernels },
  shortIntegerModule,
  { name: 'reordering', kernels: { gather } },
];
