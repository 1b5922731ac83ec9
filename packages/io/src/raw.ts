// Samples with no header, and the SigMF names for how they are stored.
import type { Bytes } from './bytes.js';
import { packedRecording } from './packed.js';
import { rawTuning } from './radio/tuning.js';
import type { Context, Recording } from './recording.js';
import { floatType, fractionType, integerType, type SampleType } from './sample-types.js';

export interface Datatype {
  name: string;
  type: SampleType;
  complex: boolean;
}

/** What radio programs call the same things, as formats and as file extensions. */
const ALIASES = new Map([
  ['cs8', 'ci8'],
  ['sc8', 'ci8'],
  ['cs16', 'ci16_le'],
  ['sc16', 'ci16_le'],
  ['cf32', 'cf32_le'],
  ['fc32', 'cf32_le'],
  ['cfile', 'cf32_le'],
  ['cf64', 'cf64_le'],
]);

/** One of SigMF's 28 datatypes. */
export function parseDatatype(name: string): Datatype | undefined {
  const match = /^([rc])(?:([iu])(8)(?:_[lb]e)?|(?:([iu])(16|32)|(f)(32|64))_[lb]e)$/.exec(name);
  if (!match) return undefined;
  const [domain, kind, bits] = match.slice(1).filter(Boolean);
  const bytes = Number(bits) / 8;
  const little = !name.endsWith('_be');
  const middle = (2 ** Number(bits) - 1) / 2;
  let type = integerType(bytes, false, little, middle, middle);
  if (kind !== 'u') type = kind === 'f' ? floatType(bytes, little) : fractionType(bytes, little);
  return { name, type, complex: domain === 'c' };
}

export function parseRawFormat(name: string): Datatype | undefined {
  const datatype = parseDatatype(ALIASES.get(name) ?? name);
  return datatype && { ...datatype, name };
}

export function openRaw(bytes: Bytes, { name, type, complex }: Datatype, context: Context): Recording {
  const extents = [{ offset: 0, length: Number.POSITIVE_INFINITY }];
  const typeFromName = context.options.format === undefined && !context.path?.toLowerCase().endsWith(`.${name}`);
  const tuning = complex ? rawTuning(context, typeFromName ? name : undefined) : {};
  const details = { format: 'raw', storage: name, ...tuning } as const;
  return packedRecording(bytes, { type, channels: 1, complex, extents }, context, details);
}
