// Prints the table of errors in docs/volterra.md.
import { toMarkdown } from '../bench/table.ts';
import { cubicExample, erfcProblem, exponentialExample, largestError, linearKernel, solveProblem } from './problems.ts';

const meshes = [64, 256, 1024, 4096, 65536];
const problems = { A: erfcProblem, B: linearKernel, C: cubicExample, D: exponentialExample };
const rows = Object.entries(problems).flatMap(([name, problem]) =>
  [4, 5, 6].map((order) => {
    const errors = meshes.map((steps) => largestError(problem, solveProblem(problem, { order, steps }).y));
    return [name, String(order), ...errors.map((error) => error.toExponential(0))];
  }),
);
const columns = ['Problem', 'Order', ...meshes.map((steps) => `${steps} steps`)];
console.log(toMarkdown({ title: 'Measured errors', columns, rows }));
