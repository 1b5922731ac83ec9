import { type Defaults, describeAnalysis, passesOf, planAnalysis, powerOfTwoBelow } from '../analysis.js';
import { chooseBand } from '../band.js';
import { noteConstants } from '../constant.js';
import { type Feed, LOOK_AHEAD, openFeed } from '../feed.js';
import type { AnalysisFlags, PictureFlags, ReaderFlags } from '../flags.js';
import { withInput } from '../input.js';
import { checkOutput } from '../output.js';
import type { Scene } from '../plot/frame.js';
import { type Picture, savePicture } from '../plot/picture.js';
import { drawSpectrogram, panelHeight } from '../plot/spectrogram-plot.js';
import { chooseScale } from '../scale.js';
import { fill } from '../spectrogram/fill.js';
import { chooseMelBands, melSegment } from '../spectrogram/mel.js';
import { makeGrid } from '../spectrogram/peak-hold.js';
import { fillAsTeam, teamSize } from '../spectrogram/team.js';
import { print } from '../terminal.js';

type SpectrogramFlags = ReaderFlags & AnalysisFlags & PictureFlags & { output: string; mel?: number };

/** Shares the detail between time and frequency. A short record is overlapped until it has a frame for each pixel. */
function defaultsFor(samples: number | undefined, complex: boolean, pixels: number): Defaults {
  const known = Math.min(samples ?? LOOK_AHEAD, LOOK_AHEAD);
  const segment = Math.max(8, powerOfTwoBelow(Math.min(complex ? 1024 : 2048, 8 * Math.sqrt(known), known / 4)));
  const filling = (length: number): number =>
    known < LOOK_AHEAD && pixels > 0 ? Math.ceil((known - length + 1) / pixels) : length;
  return { segment, hop: (length) => Math.min(Math.ceil(length / 2), Math.max(filling(length), length >> 6)) };
}

async function makePicture(scene: Scene, feed: Feed, threads: number | undefined): Promise<Picture> {
  const { input, analysis, band, scale, flags } = scene;
  const { segment, overlap } = analysis;
  const hop = segment - overlap;
  const framesRead = (): number => Math.floor(((feed.samples as number) - overlap) / hop);

  // A file gets from one to two rows for each pixel of the width. A stream's are merged as they come.
  const pool = feed.samples === undefined ? 1 : Math.max(1, Math.floor(framesRead() / flags.width));
  const mostCells = (band.logarithmic ? 8 : 2) * panelHeight(scene);
  const grids = input.channels.map(() => makeGrid(band, 2 * flags.width, mostCells));
  const filling = { analysis, scale, pool, grids };
  const size = teamSize(input, feed, filling, threads);
  if (size > 1) await fillAsTeam(input, feed, filling, Math.ceil(framesRead() / pool), size, threads !== undefined);
  else await fill(filling, feed.run(passesOf(analysis), threads));

  // Detrending leaves nothing of a constant but rounding error.
  for (const [i, { cells }] of grids.entries()) if (feed.constants[i] && analysis.detrend !== 'none') cells.fill(0);
  // Each frame stands for the hop at its centre.
  const first = input.start + overlap / 2;
  const perColumn = hop * pool * grids[0].rowsPerColumn;
  const span = { first, last: first + framesRead() * hop, perColumn, samples: feed.samples as number };
  return drawSpectrogram(scene, grids, span, feed.constants);
}

export function runSpectrogram(file: string, flags: SpectrogramFlags): Promise<void> {
  return withInput(file, flags, async (input) => {
    const { output, threads } = flags;
    const { complex } = input.signal;
    const kind = checkOutput(output, ['png', 'svg', 'npy', 'csv'], input.files);
    const drawn = kind === 'png' || kind === 'svg';
    const feed = await openFeed(input, drawn, flags.engine);
    const defaults = defaultsFor(feed.samples, complex, drawn ? flags.width : 0);
    if (flags.mel) defaults.segment = melSegment(input, flags, flags.mel, defaults.segment);
    const analysis = planAnalysis(input, flags, feed.samples, defaults);
    const band = flags.mel ? chooseMelBands(input, analysis, flags, flags.mel) : chooseBand(input, analysis, flags);
    const scene = { input, analysis, band, scale: chooseScale(flags.scaling, analysis, complex), flags };

    const lines = [
      `Wrote ${output}: ${describeAnalysis(analysis, input)}${flags.mel ? `, ${flags.mel} mel bands` : ''}`,
    ];
    if (drawn) await savePicture(output, kind === 'png', await makePicture(scene, feed, threads));
    else {
      const { saveNumbers, describeAxes } = await import('../spectrogram/numbers.js');
      const frames = { ...scene, feed, threads };
      await saveNumbers(output, kind, frames);
      if (kind === 'npy') lines.push(...describeAxes(frames));
    }
    noteConstants(input, feed.constants);
    if (output !== '-') print(lines);
  });
}
