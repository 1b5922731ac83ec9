import { expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { isTrue } from './claims.js';
import { commentExamples, manualExamples, packageExamples } from './examples.js';
import { runExamples } from './run-examples.js';

const CURE = 'A comment after console.log must give what it prints: see "Examples" in docs/releasing.md';

// Each project has only what its readers install.
const [whole, parts] = [new Project().withRoot(), new Project().withPackages()];

test.each([
  ['the doc comments', commentExamples, whole, 470],
  ['the README and the manual', manualExamples, whole, 10],
  ["the packages' READMEs", packageExamples, parts, 5],
])('every example in %s runs, and prints what it claims', async (_, find, project, leastClaims) => {
  const { failures, claims } = await runExamples(project, find());
  expect(failures, CURE).toEqual([]);
  expect(claims).toBeGreaterThan(leastClaims);
});

test('every example passes its Dap to IN_WIN1 and IN_FFT1', () => {
  const examples = [...commentExamples(), ...manualExamples(), ...packageExamples()];
  const lacking = examples.filter(({ code }) => /\bIN_(WIN1|FFT1)_\w+\((?![^)]*, dap\))/.test(code));
  expect(lacking.map(({ place }) => place)).toEqual([]);
});

test('a broken example is reported with its place', async () => {
  const bodies = ['fft([]);', 'console.log(fft([1, 2]).re); // [3, 1]', 'if (!fft) console.log(1); // 1'];
  const examples = bodies.map((body, i) => ({ place: `page.md:${i}`, code: `import { fft } from 'dsplib'; ${body}` }));
  examples.push({ place: 'page.md:3', code: "import '@dsplib/fft';" });
  expect((await runExamples(whole, examples)).failures.sort()).toEqual([
    expect.stringMatching(/^page\.md:0: DsplibError: fft/),
    'page.md:1: says "[3, 1]", but prints 3, -1',
    'page.md:2: says "1", but prints nothing',
    expect.stringMatching(/^page\.md:3: .*Cannot find package/),
  ]);
});

test.each([
  ['[1, 2], to rounding', [1 + 1e-7, 2], [1.001, 2]],
  ['[1, 2]', [1, 2], [1, 2, 3]],
  ['1000000', [1e6], [1e6 + 1]],
  ['0.707', [Math.SQRT1_2], [0.7076]],
  ['2.71…', [Math.E], [2.73]],
  ['1.5e-7', [1.52e-7], [1.6e-7]],
  ['100n: after 2 calls', [100], [100, 2]],
  ['{ re: [1], im: [-1] }', [1, -1], [1, 1]],
  ['true, NaN', [true, Number.NaN], [false, Number.NaN]],
  ['3.000', ['3.000'], ['3.100']],
  ['2^M is not N.', ['2^M is not N.'], ['N is not 2^M.']],
])('the claim "%s" is told from a false one', (comment, right, wrong) => {
  expect([isTrue(comment, right), isTrue(comment, wrong)]).toEqual([true, false]);
});
