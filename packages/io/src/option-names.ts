import type { Setting } from '@dsplib/core/internal';

const WHEN_OPENING = 'give it to openSignal';
const WHEN_READING = 'give it to blocks or readSignal';

/** What other libraries call the readers' options, and where each belongs if it is given to the wrong function. */
export const SETTINGS: Setting[] = [
  { names: ['sampleRate', 'rate', 'fs', 'sr', 'samplingRate'] },
  { names: ['centerFrequency', 'fc'] },
  { names: ['format', 'datatype'], lacking: WHEN_OPENING },
  { names: ['iq'], lacking: WHEN_OPENING },
  { names: ['fillGaps'], lacking: WHEN_OPENING },
  { names: ['timeColumn'], lacking: WHEN_OPENING },
  { names: ['delimiter', 'sep', 'separator'], lacking: WHEN_OPENING },
  { names: ['decimal'], lacking: WHEN_OPENING },
  { names: ['dateOrder', 'dayfirst'], lacking: WHEN_OPENING },
  { names: ['encoding'], lacking: WHEN_OPENING },
  { names: ['skipRows', 'skipHeader'], lacking: WHEN_OPENING },
  { names: ['sheet', 'sheetName'], lacking: WHEN_OPENING },
  { names: ['channel', 'usecols'], lacking: WHEN_READING },
  { names: ['column'], lacking: WHEN_READING },
  { names: ['start', 'frameOffset'], lacking: WHEN_READING },
  { names: ['count', 'frames', 'numFrames', 'maxRows', 'nrows'], lacking: WHEN_READING },
  {
    names: ['offset', 'duration', 'stop', 'end'],
    lacking: "'start' and 'count' select samples, in blocks or readSignal",
  },
  {
    names: ['precision', 'dtype'],
    lacking: "'format' says how raw samples are stored, and blocks takes a 'precision'",
  },
  { names: ['mono'], lacking: "channels are never mixed; read one 'channel' at a time" },
  { names: ['normalize'], lacking: "a recording's integer samples are always scaled to ±1" },
  { names: ['reuse'] },
];
