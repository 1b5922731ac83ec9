import { double, single } from '../arithmetic/index.js';
import { cursorOver, type KernelModule, kernel, walk } from '../language.js';
import { type Conversions, inDoubleDoubles, inFloats } from './conversions.js';
import { plainModules } from './plain.js';

/** One module for each conversion, so that a program holds only those that it calls. */
function modulesOf<T>(suffix: string, conversions: Conversions<T>): KernelModule[] {
  const { numbers } = conversions;
  const arrays = { x: 'operand', y: 'operand', newX: 'operand', newY: 'operand' } as const;
  return (['iqMag', 'iqPwr', 'magIq', 'pwrIq'] as const).map((name) => {
    const convert = kernel({ ...arrays, points: 'int', lowest: numbers.gainKind }, (given) => {
      walk(given.points, [given.x, given.y, given.newX, given.newY].map(cursorOver), (x, y, newX, newY) => {
        const [first, second] = conversions[name](numbers.load(x), numbers.load(y), given.lowest);
        numbers.store(newX, 0, first);
        numbers.store(newY, 0, second);
      });
    });
    return { name: `${name}${suffix}`, kernels: { convert } };
  });
}

export const modules: KernelModule[] = [
  ...modulesOf('SingleRadians', inFloats(single, 'radians')),
  ...modulesOf('SingleDegrees', inFloats(single, 'degrees')),
  ...modulesOf('DoubleRadians', inFloats(double, 'radians')),
  ...modulesOf('DoubleDegrees', inFloats(double, 'degrees')),
  ...modulesOf('DoubleDoubleDegrees', inDoubleDoubles),
  ...plainModules('Single', single),
  ...plainModules('Double', double),
];
