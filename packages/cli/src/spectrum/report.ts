// A spectrum as text, CSV and JSON.

import type { Peak } from '@dsplib/spectral';
import { describeAnalysis } from '../analysis.js';
import { showConstant } from '../constant.js';
import { textCell } from '../csv.js';
import { basicFacts, type Input, warningsOf } from '../input.js';
import { decibelUnit, type Scale, toValues, valueHeading } from '../scale.js';
import { alignColumns } from '../terminal.js';
import { baseFrequencyUnit, decibels, showDuration, showFrequency, showRate, significant } from '../units.js';
import type { ChannelEstimate, Estimate } from './estimate.js';

export interface Report extends Estimate {
  input: Input;
  scale: Scale;
}

const ROWS_AT_A_TIME = 4096;

export function binOf({ band }: Report, { frequency }: Peak): number {
  return Math.round((frequency - band.origin) / band.step);
}

/** An amplitude comes from the whole lobe, because a tone between two bins reads low in both. */
export function peakValue(report: Report, peak: Peak): number {
  const { scaling, gain, unpaired } = report.scale;
  if (scaling !== 'amplitude') return gain * peak.power;
  return report.input.signal.complex || unpaired.includes(binOf(report, peak)) ? peak.rms : Math.SQRT2 * peak.rms;
}

function valuesInBand({ scale, band }: Report, { density }: ChannelEstimate): Float64Array {
  return toValues(scale, density, band.bins).subarray(band.from, band.to);
}

function peakTable(report: Report, { channel, peaks, constant }: ChannelEstimate): string[] {
  const { input, scale, band } = report;
  const remark = constant ? [`The channel is ${showConstant(constant, channel.unit)}.`] : [];
  if (peaks.length === 0) return [[...remark, 'There is no peak.'].join(' ')];
  const { timeUnit } = input.signal;
  const slow = timeUnit !== 'second' || Math.abs(peaks[0].frequency) < 1;
  const showLinear = (value: number): string => `${significant(value, 4)} ${channel.unit}`;
  const showLevel = (value: number): string =>
    scale.scaling === 'amplitude'
      ? showLinear(value)
      : `${decibels(value).toFixed(2)} ${decibelUnit(scale, input, [channel])}`;
  const rows = peaks.map((peak) => [
    showFrequency(peak.frequency, timeUnit, band.step),
    ...(slow ? [peak.frequency === 0 ? '' : showDuration(1 / Math.abs(peak.frequency), timeUnit)] : []),
    showFrequency(peak.centroid, timeUnit, band.step),
    showLevel(peakValue(report, peak)),
    showLinear(peak.rms),
  ]);
  const level = { density: 'Density', spectrum: 'Power', amplitude: 'Amplitude' }[scale.scaling];
  return [...remark, ...alignColumns([['Peak', ...(slow ? ['Period'] : []), 'Centroid', level, 'RMS'], ...rows])];
}

export function asText(report: Report): string[] {
  const { input, samples, analysis, channels } = report;
  const { sampleRate, timeUnit, resampling } = input.signal;
  const rate = sampleRate ? ` at ${showRate(sampleRate, timeUnit)}` : '';
  return [
    `${input.title}: ${samples} samples${rate}${resampling ? `, ${resampling}` : ''}`,
    describeAnalysis(analysis, input),
    ...channels.flatMap((each) => [
      '',
      ...(channels.length > 1 ? [each.channel.name] : []),
      ...peakTable(report, each),
    ]),
  ];
}

export function* asCsv(report: Report): Generator<string> {
  const { input, scale, band, channels } = report;
  const heading = valueHeading(scale, input);
  const headings = input.all ? channels.map(({ channel }) => textCell(`${channel.name}: ${heading}`)) : [heading];
  yield `frequency (${baseFrequencyUnit(input.signal.timeUnit)}),${headings}\n`;
  const columns = [report.frequencies.subarray(band.from, band.to), ...channels.map((c) => valuesInBand(report, c))];
  for (let first = 0; first < columns[0].length; first += ROWS_AT_A_TIME) {
    const length = Math.min(ROWS_AT_A_TIME, columns[0].length - first);
    yield Array.from({ length }, (_, row) => `${columns.map((column) => column[first + row])}\n`).join('');
  }
}

export function asJson(report: Report): string {
  const { input, samples, analysis, scale, band } = report;
  const results = report.channels.map((each) => ({
    channel: each.channel.number,
    name: each.channel.name,
    unit: each.channel.unit,
    constant: each.constant !== undefined,
    peaks: each.peaks.map((peak) => ({ ...peak, power: peakValue(report, peak) })),
    power: Array.from(valuesInBand(report, each)),
  }));
  const { segment, overlap, window, detrend } = analysis;
  return JSON.stringify({
    ...basicFacts(input, samples),
    ...{ segment, overlap, window: window.name, detrend, scaling: scale.scaling, warnings: warningsOf(input) },
    ...results[0],
    frequencies: Array.from(report.frequencies.subarray(band.from, band.to)),
    channelResults: input.all ? results : undefined,
  });
}
