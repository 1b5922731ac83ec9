import { double, type FloatArithmetic, single } from '../arithmetic/index.js';
import type { Kernel, KernelModule } from '../language.js';
import { bankKernel } from './bank.js';
import { filterKernel, SUMS } from './filter.js';
import { prepareKernel, SUMMARY_VECTORS, summariseKernel, type Trend, weighKernel } from './frames.js';
import { divideKernel, overlapKernel } from './overlap.js';
import { crossKernel, folds, powerKernel, type Writing } from './power.js';
import { glanceKernel, settleKernel, surveyKernel } from './survey.js';

function modulesOf(name: string, real: FloatArithmetic): KernelModule[] {
  const eachTrend = (make: (real: FloatArithmetic, trend: Trend) => Kernel) => ({
    none: make(real, 'none'),
    constant: make(real, 'constant'),
    linear: make(real, 'linear'),
  });
  const eachWriting = (make: (real: FloatArithmetic, writing: Writing) => Kernel) => ({
    set: make(real, 'set'),
    add: make(real, 'add'),
  });
  return [
    { name: `summarise${name}`, kernels: eachTrend(summariseKernel), constants: { vectors: SUMMARY_VECTORS } },
    { name: `prepare${name}`, kernels: eachTrend(prepareKernel) },
    { name: `power${name}`, kernels: eachWriting(powerKernel) },
    { name: `cross${name}`, kernels: eachWriting(crossKernel) },
    { name: `frame${name}`, kernels: { weigh: weighKernel(real) } },
    { name: `overlap${name}`, kernels: { add: overlapKernel(real), divide: divideKernel(real) } },
    { name: `bank${name}`, kernels: { apply: bankKernel(real) } },
    {
      name: `convolution${name}`,
      kernels: {
        filter: filterKernel(real),
        survey: surveyKernel(real),
        glance: glanceKernel(real),
        settle: settleKernel(real),
      },
      constants: { groupVectors: SUMS },
    },
  ];
}

export const modules: KernelModule[] = [
  ...modulesOf('Single', single),
  ...modulesOf('Double', double),
  { name: 'folds', kernels: folds },
];
