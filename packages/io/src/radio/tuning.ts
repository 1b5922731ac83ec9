// Settles a radio recording's rate and centre: an option first, then the file's header, then its name.
import type { Context, Recording } from '../recording.js';
import { centerInAuxi } from './auxi.js';
import { factsInRawName, factsInWavName } from './names.js';

/** A name may be rounded to whole kilohertz. */
const NAME_PRECISION_HZ = 1000;

const showCenter = (hertz: number): string => `${hertz / 1e6} MHz`;

/** What the name of a file of bare samples adds to the options. `typeFromName` says that it also gave their type. */
export function rawTuning(
  { path = '', options, warn }: Context,
  typeFromName: string | undefined,
): Pick<Recording, 'sampleRate' | 'centerFrequency'> {
  const { sampleRate, centerFrequency } = factsInRawName(path);
  const taken = typeFromName ? [`the sample type (${typeFromName})`] : [];
  const settle = (what: string, named: number | undefined, given: number | undefined, show: (n: number) => string) => {
    if (named === undefined || named === given) return;
    if (given === undefined) taken.push(`the ${what} (${show(named)})`);
    else warn(`its name gives a ${what} of ${show(named)}, but ${show(given)} is used, as asked.`);
  };
  settle('sample rate', sampleRate, options.sampleRate, (rate) => `${rate} Hz`);
  settle('centre frequency', centerFrequency, options.centerFrequency, showCenter);
  if (taken.length > 0) {
    warn(`${new Intl.ListFormat('en-GB').format(taken)} ${taken.length > 1 ? 'come' : 'comes'} from its name.`);
  }
  return { sampleRate, centerFrequency };
}

/** Whether a WAV file's channels are I and Q, and around what frequency. */
export function wavTuning(
  { path = '', options, warn }: Context,
  channels: number,
  auxi: Buffer | undefined,
): Pick<Recording, 'iq' | 'centerFrequency'> {
  const named = factsInWavName(path);
  const stated = auxi && centerInAuxi(auxi);
  // Some programs write the chunk in their recordings of demodulated sound too.
  const declared = named.iq ?? auxi !== undefined;
  if (!declared || channels % 2 !== 0 || options.iq === false) return {};

  const source = auxi ? 'its auxi chunk' : 'its name';
  if (!options.iq) warn(`it is read as I and Q, because of ${source}. For real channels, use \`iq: false\`.`);
  const centerFrequency = stated ?? named.centerFrequency;
  if (centerFrequency !== undefined && centerFrequency !== options.centerFrequency) {
    const [center, from] = [showCenter(centerFrequency), stated ? 'its auxi chunk' : 'its name'];
    if (options.centerFrequency !== undefined) {
      warn(
        `${from} gives a centre frequency of ${center}, but ${showCenter(options.centerFrequency)} is used, as asked.`,
      );
    } else if (Math.abs((named.centerFrequency ?? centerFrequency) - centerFrequency) >= NAME_PRECISION_HZ) {
      warn(
        `the centre frequency (${center}) comes from ${from}. Its name says ${showCenter(named.centerFrequency ?? 0)}.`,
      );
    } else warn(`the centre frequency (${center}) comes from ${from}.`);
  }
  return { iq: true, centerFrequency };
}
