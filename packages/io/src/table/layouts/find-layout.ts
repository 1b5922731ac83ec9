import type { Context } from '../../recording.js';
import type { Sheet } from '../sheet.js';
import { audacity } from './audacity.js';
import { biopac } from './biopac.js';
import { campbell } from './campbell.js';
import { empatica } from './empatica.js';
import { general } from './general.js';
import { labview } from './labview.js';
import type { Layout, Recognizer } from './layout.js';
import { openBci } from './openbci.js';
import { physioNet } from './physionet.js';
import { spice } from './spice.js';
import { spiceRaw } from './spice-raw.js';
import { yokogawa } from './yokogawa.js';

const KNOWN: Recognizer[] = [
  labview,
  openBci,
  physioNet,
  spiceRaw,
  spice,
  audacity,
  biopac,
  campbell,
  empatica,
  yokogawa,
];

export async function findLayout(sheet: Sheet, context: Context): Promise<Layout> {
  for (const recognize of KNOWN) {
    const layout = await recognize(sheet, context);
    if (layout) return layout;
  }
  return general(sheet, context);
}
