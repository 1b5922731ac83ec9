// Other audio, converted to WAV on the fly by the user's own ffmpeg.
import { spawn } from 'node:child_process';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { DsplibError } from '@dsplib/core';
import { streamBytes } from '../bytes.js';
import type { ForeignAudio } from '../foreign.js';
import { refuse } from '../messages.js';
import type { Allocate, Context, Recording, Samples } from '../recording.js';
import { openWav } from '../wav.js';

/** ffmpeg's errors, and those of its warnings that mean damage. */
const COMPLAINT = /^(?:\[.*? @ \w+\] )*(?:\[(?:error|fatal)\] (.*)|\[warning\] (.*(?:corrupt|truncat|premature).*))/i;
const DURATION = /^\[info\] {3}Duration: (\d+):(\d+):([\d.]+)/;
/** ffmpeg does not complain when these are cut off, but it gives the duration in their headers, to 0.01 s. */
const EXACTLY_TIMED = ['aiff', 'au', 'nistsphere', 'wav'];

interface Outcome {
  installed: boolean;
  failed: boolean;
  /** The first one. */
  complaint?: string;
  statedSeconds?: number;
}

/** Starts a conversion. Its outcome is known once it has ended. */
function convert(path: string, demuxer: string) {
  const url = `file:${resolve(path)}`;
  // With the container named and only files allowed, a playlist in disguise cannot make ffmpeg open anything else.
  const input = ['-protocol_whitelist', 'file', '-f', demuxer, '-i', url];
  const output = ['-map', '0:a:0', '-map_metadata', '-1', '-c:a', 'pcm_f64le', '-f', 'wav', 'pipe:1'];
  const child = spawn(
    'ffmpeg',
    ['-nostdin', '-hide_banner', '-nostats', '-loglevel', 'level+info', ...input, ...output],
    {
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
    },
  );
  const log: Pick<Outcome, 'complaint' | 'statedSeconds'> = {};
  createInterface(child.stderr).on('line', (line) => {
    log.complaint ??= COMPLAINT.exec(line)?.slice(1).join('').replace(`${url}: `, '').slice(0, 200);
    log.statedSeconds ??= DURATION.exec(line)
      ?.slice(1)
      .reduce((sum, part) => 60 * sum + Number(part), 0);
  });
  const outcome = new Promise<Outcome>((settle) => {
    child.on('error', () => settle({ installed: false, failed: true }));
    child.on('close', (code) => settle({ installed: true, failed: code !== 0, ...log }));
  });
  const close = async (): Promise<void> => {
    child.kill('SIGKILL');
    child.stdout.destroy();
    await outcome;
  };
  // The WAV is ours, so the placeholder for its length is nothing to warn of.
  const quiet = { path: undefined, options: {}, warn() {}, own() {} };
  return { open: () => openWav(streamBytes(child.stdout), quiet), outcome, close };
}

/** Throws `refusal` where ffmpeg is not installed. */
export async function openThroughFfmpeg(path: string, refusal: ForeignAudio, context: Context): Promise<Recording> {
  const { kind, demuxer } = refusal;
  const running = new Set<{ close(): Promise<void> }>();
  context.own(undefined, { close: async () => void (await Promise.all([...running].map((each) => each.close()))) });
  const refuseFailure = (complaint = 'it stopped early'): never =>
    refuse(
      /matches no streams/.test(complaint)
        ? `ffmpeg finds no sound track in this ${kind} file.`
        : `ffmpeg cannot read this ${kind} audio, so it may be damaged. It says: ${complaint}`,
    );

  async function begin() {
    const conversion = convert(path, demuxer);
    try {
      return { ...conversion, wav: await conversion.open() };
    } catch (error) {
      await conversion.close();
      const { installed, complaint } = await conversion.outcome;
      if (!installed) throw refusal;
      if (error instanceof DsplibError) refuseFailure(complaint);
      throw error;
    }
  }

  async function* read(lanes: number[], from: number, to: number, allocate: Allocate): AsyncGenerator<Samples[]> {
    const conversion = await begin();
    running.add(conversion);
    try {
      yield* conversion.wav.read(lanes, from, to, allocate);
      const { frames, sampleRate = 1 } = conversion.wav;
      if (frames === undefined) await conversion.close();
      const { failed, complaint, statedSeconds = 0 } = await conversion.outcome;
      if (frames !== undefined && failed) refuseFailure(complaint);
      if (complaint) context.warn(`it is cut off or damaged. ffmpeg says: ${complaint}`);
      else if (frames !== undefined && EXACTLY_TIMED.includes(demuxer) && frames / sampleRate < statedSeconds - 0.01) {
        context.warn(`it is cut off or damaged: it holds ${frames} samples, and its header says ${statedSeconds} s.`);
      }
      recording.frames ??= frames;
    } finally {
      running.delete(conversion);
      await conversion.close();
    }
  }

  const { wav, close } = await begin();
  await close();
  const recording: Recording = { ...wav, format: 'ffmpeg', storage: kind, frames: undefined, read };
  return recording;
}
