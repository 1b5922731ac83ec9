import { CODECS, type CodecRow } from '../../../generator/src/catalogue/precisions.js';
import { ARITHMETICS } from '../arithmetic/index.js';
import {
  bits,
  cursorOver,
  i32,
  type Kernel,
  type KernelModule,
  kernel,
  store,
  VECTOR_BYTES,
  variable,
  walk,
} from '../language.js';
import { storageOf } from './storage.js';

function codecModule({ name, precision, arithmetic, native }: CodecRow): KernelModule {
  const numbers = ARITHMETICS[arithmetic];
  const storage = storageOf(precision, arithmetic);
  const kernels: Record<string, Kernel> = {};
  if (!native) {
    kernels.decode = kernel({ stored: 'packed', values: 'operand', points: 'int' }, ({ stored, values, points }) => {
      walk(points, [cursorOver(stored), cursorOver(values)], (from, to) => numbers.store(to, 0, storage.read(from)));
    });
  }
  if (!native || precision.integer || ![24, 53].includes(precision.bits)) {
    kernels.encode = kernel({ values: 'operand', stored: 'packed', overflows: 'operand', points: 'int' }, (given) => {
      const overflowed = variable(i32.constant(0));
      walk(given.points, [cursorOver(given.stored), cursorOver(given.values)], (to, from) => {
        const unfit = storage.write(to, numbers.load(from));
        if (unfit) overflowed.set(bits.or(overflowed.get(), unfit));
      });
      if (precision.integer) store(given.overflows.at, 0, bits.or(i32.load(given.overflows.at), overflowed.get()));
    });
  }
  return {
    name,
    kernels,
    constants: { laneBytes: VECTOR_BYTES / numbers.lanes, pointVectors: numbers.bytes / VECTOR_BYTES },
    imports: {
      ...(kernels.encode && { ConvertingJob: '../dap/converting-job.js' }),
      ...(precision.integer && { HeldResults: '../dap/held-results.js' }),
    },
  };
}

export const modules: KernelModule[] = CODECS.map(codecModule);
