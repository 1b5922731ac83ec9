import { double, single } from '../arithmetic/index.js';
import type { KernelModule } from '../language.js';
import { cascadeKernel } from './cascade.js';
import { polyphaseKernel } from './polyphase.js';

export const modules: KernelModule[] = [
  { name: 'cascade', kernels: { filter: cascadeKernel } },
  { name: 'polyphaseSingle', kernels: { resample: polyphaseKernel(single) } },
  { name: 'polyphaseDouble', kernels: { resample: polyphaseKernel(double) } },
];
