// What radio programs put in the names of their recordings.
import { basename } from 'node:path';

export interface RadioFacts {
  sampleRate?: number;
  centerFrequency?: number;
  /** The type of bare samples. */
  format?: string;
  /** Whether a WAV file's channels are I and Q. */
  iq?: boolean;
}

/** The lowest frequency of an RTL-SDR receiver. A lone number below it may as well be a tone or a bandwidth. */
const LEAST_EVIDENT_CENTER = 24e6;

/** The two ranges that such a receiver can sample at. Its samples are cu8. */
const isRtlSdrRate = (rate = 0): boolean => (rate > 225e3 && rate <= 300e3) || (rate > 900e3 && rate <= 3.2e6);

const EXPONENTS: Record<string, number> = { k: 3, m: 6, g: 9 };

/** Shifts the decimal point, because 433.92 * 1e6 is not exact. */
function scaled(digits: string, prefix = ''): number {
  return Number(`${digits}e${EXPONENTS[prefix.toLowerCase()] ?? 0}`);
}

/** gqrx_20240115_100000_433920000_1800000_fc.raw */
function gqrx(name: string): RadioFacts | undefined {
  const [, center, rate] = /gqrx_\d{8}_\d{6}_(\d+)_(\d+)_fc(?![a-z\d])/i.exec(name) ?? [];
  return rate ? { centerFrequency: Number(center), sampleRate: Number(rate) || undefined, format: 'cf32' } : undefined;
}

/**
 * The style of rtl_433, as in g001_433.92M_250k.cu8. A number of M or Hz is the centre, and one of k or sps the rate.
 * Names such as tone_10k.cf32 are common too, so a doubtful number counts only beside the other.
 */
function rtl433(name: string): RadioFacts {
  const only = (unit: string): number | undefined => {
    const matches = [...name.matchAll(new RegExp(`(?<![a-z\\d]|\\d[.,])(\\d+(?:\\.\\d+)?)${unit}(?![a-z\\d])`, 'gi'))];
    return (matches.length === 1 && scaled(matches[0][1], matches[0][2])) || undefined;
  };
  const [center, rate] = [only('([kmg]?)hz') ?? only('(m)'), only('([kmg]?)sps')];
  const format = /(?<![a-z\d])(cu8|cs8|cs16|cf32)(?![a-z\d])/i.exec(name)?.[1].toLowerCase();
  const inKilo = only('(k)');
  const sampleRate = rate ?? (center || (format === 'cu8' && isRtlSdrRate(inKilo)) ? inKilo : undefined);
  return {
    sampleRate,
    centerFrequency: sampleRate || (center ?? 0) >= LEAST_EVIDENT_CENTER ? center : undefined,
    format,
  };
}

export function factsInRawName(path: string): RadioFacts {
  return gqrx(basename(path)) ?? rtl433(basename(path));
}

/** Each captures the centre's digits and prefix. */
const IQ_WAV_NAMES = [
  // SDRSharp_20240115_100000Z_7100000Hz_IQ.wav, and HDSDR_20240115_100000Z_7100kHz_RF.wav
  /_(\d+(?:\.\d+)?)([kM]?)Hz_(?:IQ|RF)(?![a-z])/i,
  // SDRuno_20240115_100000Z_7100kHz.wav, and SDRconnect_IQ_20240115_100000_7100000HZ.wav
  /(?:SDRuno|SDRconnect_IQ)_\d{8}_\d{6}Z?_(\d+)(k?)Hz/i,
  // SDR++: baseband_7100000Hz_10-00-00_15-01-2024.wav
  /baseband_(\d+)()Hz_\d\d-\d\d-\d\d_/,
];

export function factsInWavName(path: string): RadioFacts {
  const name = basename(path);
  // SDR# and HDSDR mark demodulated sound as AF, for audio frequency.
  if (/\d[kM]?Hz_AF(?![a-z])/i.test(name)) return { iq: false };
  const match = IQ_WAV_NAMES.map((pattern) => pattern.exec(name)).find(Boolean);
  return match ? { iq: true, centerFrequency: scaled(match[1], match[2]) } : {};
}
