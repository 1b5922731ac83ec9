// Pairs each routine of the catalogue with the file in families/ that measures it. The conformance test and
// `npm run accuracy` both run these measurements.
import { readdirSync } from 'node:fs';
import type { Precision } from '@dsplib/core';
import type { Routine } from '../../generator/src/catalogue/family.js';
import { ROUTINES } from '../../generator/src/catalogue/index.js';

/** `'distinct'` is a different signal in each processing element, in a batch that ends in a part of a vector. */
export const INPUT_KINDS = ['random', 'full-scale', 'most negative', 'zeros', 'distinct'] as const;
export type InputKind = (typeof INPUT_KINDS)[number];

export type Call = (...args: unknown[]) => number | undefined;

/** The routine under test. */
export interface Subject {
  name: string;
  family: string;
  precision: Precision;
  /** The export itself. A measurement must call it at least once. */
  call: Call;
  /** Another family of the same package, in the same precision. */
  sibling(family: string): Call;
}

export interface Measurement {
  /** What was measured, and in which unit, such as `'phase, degrees'`. It labels a row of docs/accuracy.md. */
  quantity: string;
  /** The worst error found, in that unit. */
  error: number;
  /** The most that the docs allow, in that unit. */
  promise: number;
}

/** What each file in families/ exports as `group`. */
export interface FamilyGroup {
  /** The heading of its tables in docs/accuracy.md, and their place there. */
  title: string;
  chapter: number;
  /** Matches the names of the routines that it measures. */
  covers: RegExp;
  measure(subject: Subject, kind: InputKind): Measurement[];
  /** The column of a routine's figures, if that is not its precision. */
  column?(name: string): string;
}

export async function loadGroups(): Promise<FamilyGroup[]> {
  const folder = new URL('families/', import.meta.url);
  const files = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder).href)));
  return files.map(({ group }) => group as FamilyGroup).sort((a, b) => a.chapter - b.chapter);
}

export function routinesOf(group: FamilyGroup): Routine[] {
  return ROUTINES.filter(({ name }) => group.covers.test(name));
}

export async function subjectOf({ name, family, ...routine }: Routine): Promise<Subject> {
  const precision = routine.precision.name as Precision;
  const specifier = `@dsplib/${routine.package}`;
  const exported: Record<string, Call> = await import(specifier);
  return { name, family, precision, call: exported[name], sibling: (other) => exported[`${other}_${precision}`] };
}

/** The worst of each quantity. NaN counts as the worst of all. */
export function worstByQuantity<M extends Measurement>(measurements: M[]): M[] {
  const worst = new Map<string, M>();
  for (const found of measurements) {
    const known = worst.get(found.quantity);
    if (!known || found.error > known.error || Number.isNaN(found.error)) worst.set(found.quantity, found);
  }
  return [...worst.values()];
}

/** Measures a routine on one kind of input. It throws if the routine was not called, or nothing was measured. */
export async function measure(group: FamilyGroup, routine: Routine, kind: InputKind): Promise<Measurement[]> {
  const subject = await subjectOf(routine);
  let calls = 0;
  const call: Call = (...args) => {
    calls++;
    return subject.call(...args);
  };
  const measurements = group.measure({ ...subject, call }, kind);
  if (calls === 0 || measurements.length === 0) throw new Error(`${routine.name} was not measured on ${kind} input`);
  return worstByQuantity(measurements);
}

/** Throws unless a routine returned IFAIL 0. */
export function succeed(ifail: number | undefined): void {
  if (ifail !== 0) throw new Error(`IFAIL is ${ifail}, not 0`);
}
