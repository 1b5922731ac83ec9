// The metadata of a SigMF 1.x recording.
import { quote, refuse } from './messages.js';
import { type Datatype, parseDatatype } from './raw.js';
import type { Context } from './recording.js';

export interface SigmfMeta {
  datatype: Datatype;
  channels: number;
  sampleRate: number | undefined;
  centerFrequency: number | undefined;
  /** The data file's name, if it is not the usual one. */
  dataset: string | undefined;
  trailingBytes: number;
  /** From the file's first sample. The first begins at 0. */
  captures: { start: number; headerBytes: number }[];
}

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

const RULES = {
  'a number': Number.isFinite,
  'a positive number': (n: number) => n > 0 && Number.isFinite(n),
  'a whole number': (n: number) => Number.isInteger(n) && n >= 0,
  'a whole number from 1': (n: number) => Number.isInteger(n) && n >= 1,
};

function numberField(fields: Fields, name: string, rule: keyof typeof RULES): number | undefined {
  const value = fields[`core:${name}`] ?? undefined;
  if (value === undefined || (typeof value === 'number' && RULES[rule](value))) return value;
  refuse(`core:${name} must be ${rule}, not ${JSON.stringify(value).slice(0, 40)}. Correct the metadata.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trimStart());
  } catch (error) {
    refuse(`its SigMF metadata is not valid JSON (${(error as Error).message}). Correct it or copy it again.`);
  }
}

function parseCaptures(segments: Fields[], offset: number): SigmfMeta['captures'] {
  const starts = segments.map((segment) => numberField(segment, 'sample_start', 'a whole number') ?? 0);
  if (starts.some((start, i) => start < starts[i - 1])) refuse('its captures must be sorted by core:sample_start.');
  // Writers differ on whether the indices count from core:offset or from the file's first sample.
  const origin = starts[0] >= offset ? offset : 0;
  const captures = segments.map((segment, i) => ({
    start: starts[i] - origin,
    headerBytes: numberField(segment, 'header_bytes', 'a whole number') ?? 0,
  }));
  return captures[0]?.start === 0 ? captures : [{ start: 0, headerBytes: 0 }, ...captures];
}

function commonFrequency(segments: Fields[], context: Context): number | undefined {
  const frequencies = new Set(segments.map((segment) => numberField(segment, 'frequency', 'a number')));
  frequencies.delete(undefined);
  if (frequencies.size <= 1) return [...frequencies][0];
  if (context.options.centerFrequency === undefined) {
    context.warn(`its captures have ${frequencies.size} centre frequencies, so frequencies are given from the centre.`);
  }
  return undefined;
}

function warnOfLostSamples(segments: Fields[], context: Context): void {
  const leads = segments.map((segment) => Number(segment['core:global_index']) - Number(segment['core:sample_start']));
  const jump = leads.findIndex((lead, i) => lead > leads[i - 1]);
  if (jump > 0) context.warn(`${leads[jump] - leads[jump - 1]} samples were lost before its capture ${jump + 1}.`);
}

/** The names of a collection's recordings. Each is listed as an object, or in the older form as [name, hash]. */
export function parseCollection(text: string): string[] {
  const root = parseJson(text);
  const streams = isObject(root) && isObject(root.collection) && root.collection['core:streams'];
  const names = (Array.isArray(streams) ? streams : []).map((stream) => stream?.name ?? stream?.[0]);
  return names.filter((name) => typeof name === 'string');
}

export function parseSigmfMeta(text: string, context: Context): SigmfMeta {
  const root = parseJson(text);
  if (!isObject(root) || !isObject(root.global)) refuse('its SigMF metadata has no "global" object.');
  const { global } = root;
  const segments = root.captures ?? [];
  if (!Array.isArray(segments) || !segments.every(isObject)) refuse('its "captures" must be a list of objects.');

  const name = global['core:datatype'];
  if (typeof name !== 'string') refuse('its SigMF metadata has no core:datatype. Add one, such as "cf32_le".');
  const datatype =
    parseDatatype(name) ?? refuse(`core:datatype ${quote(name)} is none of SigMF's, such as cf32_le, ri16_be or cu8.`);
  const dataset = global['core:dataset'] ?? undefined;
  if (dataset !== undefined && (typeof dataset !== 'string' || !/^[^/\\\0]+$/.test(dataset))) {
    refuse('core:dataset must be the name of a file beside the metadata, without a folder.');
  }
  if (global['core:metadata_only'] === true && !dataset) refuse('it is marked core:metadata_only: it has no samples.');
  const extensions = global['core:extensions'];
  for (const extension of Array.isArray(extensions) ? extensions : []) {
    if (extension?.optional === false && typeof extension.name === 'string') {
      context.warn(`it requires the SigMF extension ${quote(extension.name)}, which is not applied.`);
    }
  }
  warnOfLostSamples(segments, context);

  return {
    datatype,
    dataset,
    channels: numberField(global, 'num_channels', 'a whole number from 1') ?? 1,
    sampleRate: numberField(global, 'sample_rate', 'a positive number'),
    centerFrequency: commonFrequency(segments, context),
    trailingBytes: numberField(global, 'trailing_bytes', 'a whole number') ?? 0,
    captures: parseCaptures(segments, numberField(global, 'offset', 'a whole number') ?? 0),
  };
}
