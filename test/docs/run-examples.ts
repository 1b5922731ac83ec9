import { transformSync } from 'esbuild';
import type { Project } from '../support/project.js';
import { isTrue, type Printed } from './claims.js';
import type { Example } from './examples.js';

const CLAIM = /console\.log\((.*;) \/\/ (.*)/g;

/** JSON has no NaN or infinity, so numbers cross from the other process as text. */
const RECORDER = `
  const print = console.log;
  console.log = console.table = () => {};
  const [printed, errors] = [{}, {}];
  const flatten = (value) =>
    value instanceof Object ? Object.values(value).flatMap(flatten)
    : typeof value === 'number' || typeof value === 'bigint' ? [{ number: String(value) }]
    : [typeof value === 'boolean' ? value : String(value)];
  globalThis.record = (claim, ...values) => (printed[claim] = (printed[claim] ?? []).concat(flatten(values)));`;

/** Runs the examples one after another in one process. Gives those that threw, and the claims that were false. */
export async function runExamples(project: Project, examples: Example[]) {
  const claims: { example: number; comment: string }[] = [];
  for (const [example, { code, isTypeScript }] of examples.entries()) {
    const source = code.replace(
      CLAIM,
      (_, rest, comment) => `record(${claims.push({ example, comment }) - 1}, ${rest}`,
    );
    const script = isTypeScript ? transformSync(source, { loader: 'ts', target: 'node20' }).code : source;
    project.write(`example-${example}.js`, script);
  }
  const { printed, errors } = await project.evaluate(`${RECORDER}
    for (let i = 0; i < ${examples.length}; i++) {
      await import(\`./example-\${i}.js\`).catch((error) => (errors[i] = String(error)));
    }
    print(JSON.stringify({ printed, errors }));
  `);
  const failures = Object.entries(errors).map(([example, error]) => `${examples[Number(example)].place}: ${error}`);
  for (const [i, { example, comment }] of claims.entries()) {
    const values: Printed = (printed[i] ?? []).map((value) => (value.number ? Number(value.number) : value));
    if (example in errors || isTrue(comment, values)) continue;
    failures.push(
      `${examples[example].place}: says "${comment}", but prints ${values.slice(0, 20).join(', ') || 'nothing'}`,
    );
  }
  return { failures, claims: claims.length };
}
