// One pass over the signal: the power density and the peaks of each channel.
import { findPeaks, type Peak, WelchStream } from '@dsplib/spectral';
import { type Analysis, passesOf, planAnalysis, powerOfTwoBelow, refuseOverflow } from '../analysis.js';
import { type Band, chooseBand } from '../band.js';
import { type Feed, LOOK_AHEAD } from '../feed.js';
import type { AnalysisFlags, PictureFlags } from '../flags.js';
import type { Channel, Input } from '../input.js';

export type EstimateFlags = AnalysisFlags & PictureFlags & { peaks: number };

export interface ChannelEstimate {
  channel: Channel;
  /** Every bin, not only those in the band. */
  density: Float64Array;
  peaks: Peak[];
  /** Its one value, if it never varies. */
  constant: number[] | undefined;
}

export interface Estimate {
  analysis: Analysis;
  band: Band;
  samples: number;
  frequencies: Float64Array;
  channels: ChannelEstimate[];
}

/** A short record is transformed whole, for the finest bins. A longer one is averaged, and noisy radio the more. */
export function usualSegment(complex: boolean, samples = LOOK_AHEAD): number {
  const part = Math.min(samples, LOOK_AHEAD) / (complex ? 32 : 8);
  return samples <= 16384 ? samples : Math.min(65536, Math.max(8192, powerOfTwoBelow(part)));
}

/** `segment` is used where the flags give none. */
export async function estimate(input: Input, feed: Feed, flags: EstimateFlags, segment: number): Promise<Estimate> {
  const analysis = planAnalysis(input, flags, feed.samples, { segment, hop: (length) => Math.ceil(length / 2) });
  const band = chooseBand(input, analysis, flags);
  const streams = input.channels.map(() => new WelchStream(analysis));
  for await (const blocks of feed.run(passesOf(analysis), flags.threads)) {
    for (const [i, block] of blocks.entries()) streams[i].push(block);
  }
  const spectra = streams.map((stream) => stream.finish());
  const channels = spectra.map((spectrum, i): ChannelEstimate => {
    if (!spectrum.power.every(Number.isFinite)) refuseOverflow(input);
    const constant = feed.constants[i];
    // Detrending leaves nothing of a constant but rounding error. Without it, there is the one peak at zero.
    if (constant && analysis.detrend !== 'none') spectrum.power.fill(0);
    const symmetric = input.signal.resampling !== undefined;
    const [minFrequency, maxFrequency] = [spectrum.frequencies[band.from], spectrum.frequencies[band.to - 1]];
    const peaks = findPeaks(spectrum, { count: constant ? 1 : flags.peaks, minFrequency, maxFrequency, symmetric })
      .filter(({ frequency }) => !constant || frequency === 0)
      .map((peak) => ({ ...peak, frequency: peak.frequency + input.center, centroid: peak.centroid + input.center }));
    return { channel: input.channels[i], density: spectrum.power, peaks, constant };
  });
  const frequencies = spectra[0].frequencies.map((frequency) => frequency + input.center);
  return { analysis, band, samples: feed.samples as number, frequencies, channels };
}
