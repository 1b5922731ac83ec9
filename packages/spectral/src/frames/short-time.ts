// What `stft` and the mel features share: windowed frames in, a row for each frame out.
import { copyCells, copyOut, heap, type Operand, partBytes, type Samples, select, viewOf } from '@dsplib/core/internal';
import type { FloatArray } from '@dsplib/fft';
import { byView } from '@dsplib/fft/internal';
import { frameDouble, frameSingle } from '../generated/kernels.js';
import { batchOf, borrowRoom, returnRoom, stagePadded } from '../staging.js';
import { type Placement, stageReflected } from './edges.js';
import { type FrameJob, type FramePlan, type FrameRoom, planFrames, spanOf } from './frame-job.js';

export function planShortTime(parts: Samples[], { segment, fftLength, lead, hop }: Placement): FramePlan {
  // The samples in a gap between frames are not staged.
  const step = Math.min(hop, segment);
  return planFrames({ view: viewOf(parts), complex: parts.length > 1, segment, fftLength, lead, step });
}

export function addWindowedTransform(frames: FrameJob, to?: Operand[]): Operand[] {
  const { route, plan, signal, weights } = frames;
  const { weigh } = byView(route, frameSingle, frameDouble);
  return frames.addTransform((frame, parts) => {
    for (const [i, part] of parts.entries())
      weigh(route.job, select(signal[i], frame * plan.step), part, weights, plan.segment);
  }, to);
}

function stageFrames(plan: FramePlan, at: Placement, part: Samples, first: number, count: number, to: number): void {
  const { layout, step, segment } = plan;
  const stage = at.edges === 'reflect' ? stageReflected : stagePadded;
  const start = at.start + first * at.hop;
  if (step === at.hop) stage(layout, part, start, spanOf(plan, count), to);
  else for (let i = 0; i < count; i++) stage(layout, part, start + i * at.hop, segment, to + i * step * layout.bytes);
}

/** Fills `outputs`, which have a row for each frame. */
export function runShortTime(
  job: FrameJob,
  placement: Placement,
  window: Float64Array,
  parts: Samples[],
  outputs: FloatArray[],
): void {
  const { plan, tileFrames, resultBytes } = job;
  const { view, bytes } = plan.layout;
  const width = resultBytes / bytes / tileFrames;
  const frames = outputs[0].length / width;
  const tileBytes = parts.length * tileFrames * plan.step * bytes + outputs.length * resultBytes;
  const tiles = Math.min(Math.ceil(frames / tileFrames), batchOf(tileBytes));
  const batch = tiles * tileFrames;
  const weightsBytes = partBytes(8 * (plan.segment + 1));
  const [signalPitch, resultsPitch] = [partBytes(spanOf(plan, batch) * bytes), partBytes(tiles * resultBytes)];
  const inputBytes = weightsBytes + parts.length * signalPitch;
  const weights = borrowRoom(placement.caller, inputBytes + outputs.length * resultsPitch);
  const [signal, results] = [weights + weightsBytes, weights + inputBytes];
  const room: FrameRoom = { weights, signal, signalPitch, results, resultsPitch };
  try {
    copyCells(window, heap().f64, weights / 8);
    for (let first = 0; first < frames; first += batch) {
      const count = Math.min(batch, frames - first);
      for (let i = 0; i < parts.length; i++)
        stageFrames(plan, placement, parts[i], first, count, signal + i * signalPitch);
      job.run(placement.caller, room, 0, Math.ceil(count / tileFrames));
      for (let i = 0; i < outputs.length; i++)
        copyOut(heap()[view], (results + i * resultsPitch) / bytes, outputs[i], first * width, 1, count * width);
    }
  } finally {
    returnRoom();
  }
}
