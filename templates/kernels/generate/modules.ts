import { double, doubleDouble, single } from '../arithmetic/index.js';
import { asPair } from '../elementary/pairs.js';
import { broadcast, convert, type KernelModule, type Vector } from '../language.js';
import { chirp, spread } from './chirp.js';
import { decayKernels, inDoubleDoubles, inDoubleDoublesStoredAsDoubles, inDoubles } from './decay.js';

const toSingles = (value: Vector) => broadcast(convert(value, 'f32'));

export const modules: KernelModule[] = [
  { name: 'chirpSingle', kernels: { chirp, spread: spread(single, toSingles) } },
  { name: 'chirpDouble', kernels: { chirp, spread: spread(double, (value) => value) } },
  { name: 'chirpDoubleDouble', kernels: { chirp, spread: spread(doubleDouble, asPair) } },
  { name: 'decayDouble', kernels: decayKernels(inDoubles, false) },
  { name: 'decayDoubleDouble', kernels: decayKernels(inDoubleDoublesStoredAsDoubles, false) },
  { name: 'rotationDouble', kernels: decayKernels(inDoubles, true) },
  { name: 'rotationDoubleDouble', kernels: decayKernels(inDoubleDoubles, true) },
];
