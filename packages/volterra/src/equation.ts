import { DsplibError } from '@dsplib/core';
import { describeValue, requireFunction } from '@dsplib/core/internal';

/** The three functions of y(t) = forcing(t) + (1/√π) ∫ kernel(t − s)·g(s, y(s))/√(t − s) ds. */
export interface Equation {
  kernel(t: number): number;
  forcing(t: number): number;
  g(s: number, y: number): number;
}

/** Ends a solution that cannot go on. The message gives the cause and the cure. */
export class Breakdown extends Error {}

/** Runs `work`, and gives the message of its Breakdown, if it has one. The user's own exceptions pass through. */
export function catchBreakdown(work: () => void): string | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof Breakdown) return error.message;
    throw error;
  }
}

/**
 * The user's functions, checked. The kernel and the forcing must be finite wherever they are asked for. A value of g
 * may be anything, since a search for y can stray outside its domain and come back.
 */
export function checkedEquation(routine: string, names: string[], { kernel, forcing, g }: Equation): Equation {
  requireFunction(routine, names[0], kernel, '(t) => number');
  requireFunction(routine, names[1], forcing, '(t) => number');
  requireFunction(routine, names[2], g, '(s, y) => number');
  const notANumber = (call: string, value: unknown) =>
    new DsplibError(`${routine}: ${call} returned ${describeValue(value)}. It must return a number.`);
  const finite = (name: string, fun: (t: number) => number) => (t: number) => {
    const value = fun(t);
    if (Number.isFinite(value)) return value;
    if (typeof value !== 'number') throw notANumber(`${name}(${t})`, value);
    throw new Breakdown(`${name}(${t}) returned ${value}. It must be finite on the whole interval.`);
  };
  return {
    kernel: finite(names[0], kernel),
    forcing: finite(names[1], forcing),
    g(s, y) {
      const value = g(s, y);
      if (typeof value !== 'number') throw notANumber(`${names[2]}(${s}, ${y})`, value);
      return value;
    },
  };
}
