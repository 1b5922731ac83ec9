// What --scaling makes of a power density, and the units of the result.
import { getWindow } from '@dsplib/window';
import type { Analysis } from './analysis.js';
import type { AnalysisFlags } from './flags.js';
import type { Channel, Input } from './input.js';

type Scaling = AnalysisFlags['scaling'];

/** Plain data, so that it can be sent to a thread. */
export interface Scale {
  scaling: Scaling;
  /** What a bin's density is multiplied by, to give the square of the scaled value. */
  gain: number;
  /** The bins of a real signal whose peak value is also their RMS: zero frequency, and half the rate. */
  unpaired: number[];
}

export const QUANTITIES = { density: 'Power density', spectrum: 'Power', amplitude: 'Peak amplitude' };

/** The width in Hz of an ideal filter that would pass as much noise as a bin does. */
function noiseBandwidth({ window, segment, sampleRate }: Analysis): number {
  const weights = getWindow(window.name, segment, { alpha: window.alpha, beta: window.beta });
  const sum = weights.reduce((total, weight) => total + weight, 0);
  return (sampleRate * weights.reduce((total, weight) => total + weight * weight, 0)) / sum ** 2;
}

export function chooseScale(scaling: Scaling, analysis: Analysis, complex: boolean): Scale {
  if (scaling === 'density') return { scaling, gain: 1, unpaired: [] };
  if (scaling === 'spectrum' || complex) return { scaling, gain: noiseBandwidth(analysis), unpaired: [] };
  // A sine's peak, squared, is twice its power.
  const unpaired = analysis.segment % 2 === 0 ? [0, analysis.segment / 2] : [0];
  return { scaling, gain: 2 * noiseBandwidth(analysis), unpaired };
}

/** Rows of densities as powers, or as amplitudes squared. Decibels are 10·log₁₀ of either. */
export function toSquares({ scaling, gain, unpaired }: Scale, rows: Float64Array, bins: number): Float64Array {
  if (scaling === 'density') return rows;
  const squares = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) squares[i] = gain * rows[i];
  for (let row = 0; row < rows.length; row += bins) for (const bin of unpaired) squares[row + bin] /= 2;
  return squares;
}

/** Rows of densities as the numbers that were asked for. */
export function toValues(scale: Scale, rows: Float64Array, bins: number): Float64Array {
  const squares = toSquares(scale, rows, bins);
  return scale.scaling === 'amplitude' ? squares.map(Math.sqrt) : squares;
}

const perFrequency = ({ signal }: Input): string => (signal.timeUnit === 'second' ? 'Hz' : `cycle/${signal.timeUnit}`);

/** The heading of a column of numbers. */
export function valueHeading({ scaling }: Scale, input: Input): string {
  return { density: `power (per ${perFrequency(input)})`, spectrum: 'power', amplitude: 'amplitude' }[scaling];
}

/** Decibels with their reference: a recording's full scale, or the unit of a table's or an array's numbers. */
export function decibelUnit({ scaling }: Scale, input: Input, channels: Channel[]): string {
  const { format, timeUnit } = input.signal;
  const per = scaling === 'density' ? `${timeUnit === 'second' ? '/' : ' per '}${perFrequency(input)}` : '';
  if (format !== 'npy' && input.signal.columns.length === 0) return `dBFS${per}`;
  const unit = (channels.every((each) => each.unit === channels[0].unit) && channels[0].unit) || 'unit';
  const symbol = unit.replace(/^volts?$/i, 'V').replace(/^amp(ere)?s?$/i, 'A');
  if (scaling === 'amplitude') return `dB ${symbol}`;
  return `dB ${/^[\p{L}°%]+$/u.test(symbol) ? symbol : `(${symbol})`}²${per}`;
}
