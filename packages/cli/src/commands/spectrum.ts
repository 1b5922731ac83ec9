import { DsplibError } from '@dsplib/core';
import { noteConstants } from '../constant.js';
import { openFeed } from '../feed.js';
import type { ReaderFlags } from '../flags.js';
import { withInput } from '../input.js';
import { checkOutput, writeWhole } from '../output.js';
import { chooseScale } from '../scale.js';
import { type EstimateFlags, estimate, usualSegment } from '../spectrum/estimate.js';
import { asCsv, asJson, asText } from '../spectrum/report.js';
import { resolveSlowPeaks } from '../spectrum/slow-peak.js';
import { print } from '../terminal.js';

type SpectrumFlags = ReaderFlags & EstimateFlags & { output?: string; json?: boolean };

export function runSpectrum(file: string, flags: SpectrumFlags): Promise<void> {
  const { output, json } = flags;
  if (output === '-' && json) throw new DsplibError('-o - and --json would both write to standard output. Give one.');
  return withInput(file, flags, async (input) => {
    const { complex } = input.signal;
    const kind = output === undefined ? undefined : checkOutput(output, ['png', 'svg', 'csv'], input.files);
    const feed = await openFeed(input, false, flags.engine);
    const first = await estimate(input, feed, flags, usualSegment(complex, feed.samples));
    const result = flags.segment === undefined ? await resolveSlowPeaks(input, feed, flags, first) : first;
    noteConstants(input, feed.constants);
    const report = { ...result, input, scale: chooseScale(flags.scaling, result.analysis, complex) };

    if (output && kind === 'csv') await writeWhole(output, asCsv(report));
    else if (output) {
      const { drawSpectrum } = await import('../plot/spectrum-plot.js');
      const { savePicture } = await import('../plot/picture.js');
      await savePicture(output, kind === 'png', drawSpectrum(report, flags));
    }
    if (json) print([asJson(report)]);
    else if (output !== '-') print([...asText(report), ...(output ? ['', `Wrote ${output}`] : [])]);
  });
}
