// A peak in the first few bins may be the leakage of something much slower. This finds a segment that resolves it.
import { findPeaks, WelchStream } from '@dsplib/spectral';
import { powerOfTwoBelow } from '../analysis.js';
import { type Block, partsOf } from '../blocks.js';
import { type Feed, LOOK_AHEAD } from '../feed.js';
import { type Input, subjectOf } from '../input.js';
import { type ChannelEstimate, type Estimate, type EstimateFlags, estimate } from './estimate.js';

// A peak's bin, counted from zero frequency, is the number of its cycles in a segment.
/** Up to here the segment is lengthened. */
const DOUBTFUL_CYCLES = 4;
/** What a lengthened segment aims for. */
const AMPLE_CYCLES = 8;
/** With fewer, the peak's lobe reaches zero frequency, and its centroid is not to be trusted. */
const LEAST_CYCLES = 3;

/** It takes about 500 MB. More than that should be asked for. */
const LONGEST_SEGMENT = 2 ** 22;

/** How many means stand for the first segment in the trials. */
const MEANS_IN_A_SEGMENT = 64;

function cyclesOf({ band }: Estimate, { peaks: [peak], constant }: ChannelEstimate): number {
  if (!peak || constant) return Number.POSITIVE_INFINITY;
  return Math.abs(Math.round((peak.frequency - band.origin) / band.step) - band.zero);
}

/** A long transform takes several times the memory unless its length has only small factors. */
function longestSegment(samples: number): number {
  if (samples <= LOOK_AHEAD) return samples;
  const unit = powerOfTwoBelow(Math.min(samples, LONGEST_SEGMENT)) / 16;
  const fitting = [16, 18, 20, 21, 24, 25, 27, 28, 30].filter((n) => n * unit <= Math.min(samples, LONGEST_SEGMENT));
  return unit * Math.max(...fitting);
}

function longerSegments(segment: number, samples: number): number[] {
  const longest = longestSegment(samples);
  const lengths: number[] = [];
  for (let length = 2 * segment; 2 * length <= samples && length < longest; length *= 2) lengths.push(length);
  return longest > segment ? [...lengths, longest] : [];
}

/** Gives a function that turns each block into the means of its runs of `size` samples. A run may span blocks. */
function averager(size: number): (block: Block) => Block {
  const sums = [0, 0];
  let filled = 0;
  return (block) => {
    const parts = partsOf(block);
    const [re, im] = parts.map((samples, part) => {
      const means = new Float64Array(Math.floor((filled + samples.length) / size));
      for (let i = 0, taken = filled, next = 0; i < samples.length; i++) {
        sums[part] += samples[i];
        if (++taken === size) [means[next++], sums[part], taken] = [sums[part] / size, 0, 0];
      }
      return means;
    });
    filled = (filled + parts[0].length) % size;
    return im ? { re, im } : re;
  };
}

/**
 * For each of `channels`, the cycles of its strongest slow peak in each of `lengths`. The trials are made on a copy at a
 * far lower rate, so that one pass and little memory serve them all.
 */
async function tryLengths(input: Input, feed: Feed, first: Estimate, channels: number[], lengths: number[]) {
  const { analysis, band } = first;
  const size = analysis.segment / MEANS_IN_A_SEGMENT;
  const { window, detrend } = analysis;
  const sampleRate = analysis.sampleRate / size;
  const segments = lengths.map((length) => Math.floor(length / size));
  const trials = channels.map((index) => ({
    index,
    average: averager(size),
    streams: segments.map((segment) => new WelchStream({ sampleRate, segment, window, detrend })),
  }));
  for await (const blocks of feed.run(0, 1)) {
    for (const { index, average, streams } of trials) {
      const means = average(blocks[index]);
      for (const stream of streams) stream.push(means);
    }
  }
  const reach = (DOUBTFUL_CYCLES + 1) * band.step;
  const [low, high] = [Math.max(-reach, band.low - input.center), Math.min(reach, band.high - input.center)];
  return trials.map(({ streams }) =>
    streams.map((stream, i) => {
      const [peak] = findPeaks(stream.finish(), { count: 1, minFrequency: low, maxFrequency: Math.max(low, high) });
      return Math.round((Math.abs(peak?.frequency ?? 0) * segments[i]) / sampleRate);
    }),
  );
}

/** Whether the peak is only the signal's mean, which the user chose to keep. */
const isMean = ({ analysis }: Estimate, cycles: number): boolean => cycles === 0 && analysis.detrend === 'none';

async function betterSegment(input: Input, feed: Feed, first: Estimate): Promise<number> {
  const { segment } = first.analysis;
  const lengths = longerSegments(segment, first.samples);
  const slow = first.channels.flatMap((channel, i) => (cyclesOf(first, channel) <= DOUBTFUL_CYCLES ? [i] : []));
  if (slow.length === 0 || lengths.length === 0 || !feed.repeatable) return segment;
  const needs = (await tryLengths(input, feed, first, slow, lengths)).map((cycles) => {
    const ample = cycles.findIndex((count) => count >= AMPLE_CYCLES);
    if (ample >= 0) return lengths[ample];
    // No length resolves a drift, so a long recording is spared the try.
    const most = cycles[cycles.length - 1];
    return isMean(first, most) || (most < 2 && first.samples > LOOK_AHEAD) ? segment : lengths[lengths.length - 1];
  });
  return Math.max(...needs);
}

function cureFor(feed: Feed, { analysis: { detrend }, samples }: Estimate): string {
  const drift = `If it is only a drift, try ${detrend === 'linear' ? '' : '--detrend linear or '}--min-frequency.`;
  if (!feed.repeatable) return 'A long stream cannot be read again, so give a longer --segment, or name a file.';
  if (samples > LONGEST_SEGMENT) return `Give a --segment longer than ${LONGEST_SEGMENT}. ${drift}`;
  return `The recording holds too few of its cycles. ${drift}`;
}

function noteUnresolved(input: Input, feed: Feed, result: Estimate): void {
  const { segment } = result.analysis;
  for (const each of result.channels) {
    const cycles = cyclesOf(result, each);
    // Of a handful of samples, the first few bins are all there are.
    if (cycles >= Math.min(LEAST_CYCLES, segment / 4) || isMean(result, cycles)) continue;
    input.notes.push(
      `${subjectOf(input, each.channel)} has its strongest peak in the first few bins, where it cannot be resolved, so ` +
        `its frequency is uncertain. ${cureFor(feed, result)}`,
    );
  }
}

/** Gives `first`, or an estimate with a longer segment. It warns of each channel whose strongest peak stays unresolved. */
export async function resolveSlowPeaks(input: Input, feed: Feed, flags: EstimateFlags, first: Estimate) {
  const segment = await betterSegment(input, feed, first);
  const result = segment === first.analysis.segment ? first : await estimate(input, feed, flags, segment);
  noteUnresolved(input, feed, result);
  return result;
}
