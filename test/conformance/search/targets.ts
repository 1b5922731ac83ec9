// Everything that has a promise, with where its figures go in docs/accuracy.md and how to look for its worst input.
import { readFileSync, writeFileSync } from 'node:fs';
import { FOURIER, KINDS, TRIGONOMETRIC } from '../../support/plain.js';
import { PRINTED } from '../../support/tapered.js';
import { routineNamed } from '../families/tapered.js';
import { INPUT_KINDS, loadGroups, type Measurement, measure, routinesOf, type Subject, subjectOf } from '../harness.js';
import { conversionSpace, generatorSpace, windowSpace } from './pointwise.js';
import type { Settings, Space } from './search.js';
import { fftSpace, plainSpace, taperedSpace } from './transforms.js';

export interface Target {
  name: string;
  table: string;
  family: string;
  column: string;
  /** Missing where another routine's search covers the same code. */
  space?: Space;
  /** Its errors on the fixed inputs of the conformance test. */
  sample(): Promise<Measurement[]>;
}

function spaceOf(subject: Subject): Space | undefined {
  const { name, family } = subject;
  if (family === 'IN_FFT1') return undefined;
  if (family.endsWith('FFT1')) return fftSpace(subject) as Space;
  if (family.endsWith('FFT_T')) {
    // Every m runs the same kernel, and the largest admits all the others' inputs.
    const { n, len, m } = routineNamed(name);
    return m === (len === 'S' ? PRINTED[n].mMax : 16) ? (taperedSpace(subject) as Space) : undefined;
  }
  if (family.endsWith('WIN1')) return windowSpace(subject) as Space;
  return (family.includes('IQ') ? conversionSpace(subject) : generatorSpace(subject)) as Space;
}

export async function loadTargets(): Promise<Target[]> {
  const targets: Target[] = [];
  for (const group of await loadGroups()) {
    for (const routine of routinesOf(group)) {
      const { name, family, precision } = routine;
      targets.push({
        name,
        table: group.column ? group.title : `${group.title}: ${precision.integer ? 'integers' : 'reals'}`,
        family,
        column: group.column?.(name) ?? precision.name,
        space: spaceOf(await subjectOf(routine)),
        sample: async () => (await Promise.all(INPUT_KINDS.map((kind) => measure(group, routine, kind)))).flat(),
      });
    }
  }
  for (const family of [...FOURIER, ...TRIGONOMETRIC]) {
    for (const Floats of KINDS) {
      const [name, space] = [`${family} of a ${Floats.name}`, plainSpace(family, Floats) as Space];
      targets.push({ name, table: 'Plain arrays', family, column: Floats.name, space, sample: async () => [] });
    }
  }
  return targets;
}

/** An input that the search has found, and its error on the engine that it was found on. */
export interface WorstCase {
  target: string;
  engine: string;
  quantity: string;
  error: number;
  settings: Settings;
}

const WORST_CASES = new URL('worst-cases.jsonl', import.meta.url);

export function readWorstCases(): WorstCase[] {
  return readFileSync(WORST_CASES, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export function writeWorstCases(cases: WorstCase[]): void {
  writeFileSync(WORST_CASES, cases.map((found) => `${JSON.stringify(found)}\n`).join(''));
}
