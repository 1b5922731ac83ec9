import { checkOptions as checkKeys, describeValue } from '@dsplib/core/internal';
import { refuse } from './messages.js';
import { FORMATS, readerOf } from './open-recording.js';
import { SETTINGS } from './option-names.js';

type Rule = [expected: string, holds: (value: unknown) => boolean];

const oneOf = (...choices: unknown[]): Rule => [
  choices.map((choice) => JSON.stringify(choice)).join(' or '),
  (value) => choices.includes(value),
];
const wholeFrom = (least: number): Rule => [
  `a whole number from ${least}`,
  (value) => Number.isSafeInteger(value) && (value as number) >= least,
];
const column: Rule = [
  'a name, or a whole number from 1',
  (value) => typeof value === 'string' || wholeFrom(1)[1](value),
];
const name: Rule = ['a name', (value) => typeof value === 'string'];

export const OPEN_RULES: Record<string, Rule> = {
  format: [FORMATS, (value) => typeof value === 'string' && readerOf(value) !== undefined],
  sampleRate: ['a positive number', (value) => Number.isFinite(value) && (value as number) > 0],
  centerFrequency: ['a number', Number.isFinite],
  iq: oneOf(true, false),
  fillGaps: oneOf(true, false),
  timeColumn: column,
  delimiter: ['one character', (value) => typeof value === 'string' && /^[^"\r\n]$/.test(value)],
  decimal: oneOf('.', ','),
  dateOrder: oneOf('dmy', 'mdy'),
  encoding: ['the name of a text encoding', (value) => typeof value === 'string'],
  skipRows: wholeFrom(0),
  sheet: name,
};

export const SELECTION_RULES: Record<string, Rule> = {
  channel: column,
  column: name,
  start: wholeFrom(0),
  count: wholeFrom(0),
};

export const BLOCK_RULES: Record<string, Rule> = {
  ...SELECTION_RULES,
  precision: oneOf('single', 'double'),
  reuse: oneOf(true, false),
};

export const ALL_BLOCKS_RULES = Object.fromEntries(
  ['start', 'count', 'precision', 'reuse'].map((option) => [option, BLOCK_RULES[option]]),
);

export function checkOptions(routine: string, options: unknown, rules: Record<string, Rule>): void {
  const takes = Object.keys(rules);
  checkKeys(routine, options, { takes, settings: SETTINGS, example: `{ ${takes.slice(0, 2).join(', ')} }` });
  for (const [name, [expected, holds]] of Object.entries(rules)) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && !holds(value)) {
      refuse(`${routine}: \`${name}\` must be ${expected}, not ${describeValue(value)}.`);
    }
  }
}
