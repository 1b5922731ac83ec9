import { ARITHMETICS, type Arithmetic } from '../arithmetic/index.js';
import { cursorOver, type KernelModule, kernel, walk } from '../language.js';

function windowModule<T>(name: string, numbers: Arithmetic<T>): KernelModule {
  const { coefficientBytes } = numbers;
  const multiply = kernel({ input: 'operand', output: 'operand', table: 'table', points: 'int' }, (given) => {
    const cursors = [cursorOver(given.input), cursorOver(given.output), [given.table, coefficientBytes] as const];
    walk(given.points, cursors, (from, to, weight) => {
      numbers.store(to, 0, numbers.mul(numbers.load(from), numbers.loadCoefficient(weight)));
    });
  });
  return { name: `window${name}`, kernels: { multiply }, constants: { coefficientBytes } };
}

export const modules = Object.entries(ARITHMETICS).map(([name, numbers]) => windowModule(name, numbers));
