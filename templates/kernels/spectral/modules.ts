import { double, type FloatArithmetic, single } from '../arithmetic/index.js';
import type { Kernel, KernelModule } from '../language.js';
import { filterKernel, SUMS } from './filter.js';
import { prepareKernel, SUMMARY_VECTORS, summariseKernel, type Trend, weighKernel } from './frames.js';
import { folds, powerKernel } from './power.js';

function modulesOf(name: string, real: FloatArithmetic): KernelModule[] {
  const eachTrend = (make: (real: FloatArithmetic, trend: Trend) => Kernel) => ({
    none: make(real, 'none'),
    constant: make(real, 'constant'),
    linear: make(real, 'linear'),
  });
  return [
    { name: `summarise${name}`, kernels: eachTrend(summariseKernel), constants: { vectors: SUMMARY_VECTORS } },
    { name: `prepare${name}`, kernels: eachTrend(prepareKernel) },
    { name: `frame${name}`, kernels: { power: powerKernel(real), weigh: weighKernel(real) } },
    { name: `direct${name}`, kernels: { filter: filterKernel(real) }, constants: { groupVectors: SUMS } },
  ];
}

export const modules: KernelModule[] = [
  ...modulesOf('Single', single),
  ...modulesOf('Double', double),
  { name: 'folds', kernels: folds },
];
