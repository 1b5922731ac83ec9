import { erfcProblem, largestError, solveProblem } from '../../volterra/problems.ts';
import { type Contender, race } from '../race.ts';
import { wanted } from '../settings.ts';
import type { Table } from '../table.ts';

function solver(order: number, steps: number): Contender {
  const solve = () => solveProblem(erfcProblem, { order, steps });
  return {
    run: solve,
    check() {
      const error = largestError(erfcProblem, solve().y);
      if (!(error < 1e-12)) throw new Error(`Order ${order} with ${steps} steps has an error of ${error}.`);
    },
  };
}

export function run(): Table[] {
  const rows = [
    [4, 4096],
    [4, 16384],
    [6, 4096],
  ]
    .filter(([order]) => wanted(`solveAbel, order ${order}`))
    .map(([order, steps]) => {
      const [short, long] = race([solver(order, steps), solver(order, 16 * steps)], 5);
      const figures = [short / 1000, long / 1000, long / short].map((figure) => figure.toFixed(1));
      return [String(order), String(steps), ...figures];
    });
  const columns = ['Order', 'Steps', 'Time, ms', 'With 16 times the steps, ms', 'Time ratio'];
  return [{ title: 'solveAbel on y + I^½ y = 1', columns, rows }];
}
