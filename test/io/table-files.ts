// Builds instruments' tables and workbooks as their makers write them, sharing no code with the readers.
import { deflateRawSync, gzipSync } from 'node:zlib';
import { integers, lines } from './files.js';

export const wave = (i: number, channel = 0) => Number((Math.sin(i * (0.7 + channel)) + channel).toFixed(5));
export const waves = (count: number, channel = 0) => Array.from({ length: count }, (_, i) => wave(i, channel));

export interface LvmOptions {
  x?: 'No' | 'One' | 'Multi';
  segments?: number;
  samples?: number;
  step?: number;
  /** Whether each segment has a header of its own. */
  headings?: boolean;
  time?(i: number): number;
  value?(i: number, channel: number): number;
}

export function lvm(options: LvmOptions = {}): string {
  const { x = 'One', segments = 1, samples = 40, step = 0.001, headings = true } = options;
  const { time = (i) => i * step, value = wave } = options;
  const both = (tag: string, cell: unknown) => `${tag}\t${cell}\t${x === 'Multi' ? '\t' : ''}${cell}\t\n`;
  const header = (first: number) =>
    [
      '\t\nChannels\t2\t\t\n',
      both('Samples', samples),
      both('Date', '2024/01/15'),
      both('Time', '10:00:00.2500000000000000000'),
      both('Y_Unit_Label', 'Volts'),
      both('X_Dimension', 'Time'),
      both('X0', time(first).toExponential(16).toUpperCase()),
      both('Delta_X', step.toFixed(6)),
      `***End_of_Header***\t\t\t\nX_Value\tai0\t${x === 'Multi' ? 'X_Value\t' : ''}ai1\tComment\n`,
    ].join('');
  const row = (i: number) => {
    const [t, a, b] = [time(i), value(i, 0), value(i, 1)].map((number) => number.toFixed(6));
    return { No: ['', a, b], One: [t, a, b], Multi: [t, a, t, b] }[x].join('\t');
  };
  const segment = (k: number) =>
    (k === 0 || headings ? header(k * samples) : '') + lines(samples, (i) => row(k * samples + i));
  const top =
    'LabVIEW Measurement\t\nWriter_Version\t2\nReader_Version\t2\nSeparator\tTab\nDecimal_Separator\t.\n' +
    `Multi_Headings\t${headings ? 'Yes' : 'No'}\nX_Columns\t${x}\nTime_Pref\tRelative\nDate\t2024/01/15\n` +
    'Time\t10:00:00.25\n***End_of_Header***\t\n';
  return top + Array.from({ length: segments }, (_, k) => segment(k)).join('');
}

/** Packets of three samples arrive together. */
export const arrival = (i: number) => 1_700_000_000_000 + 12 * Math.ceil(i / 3);
const timeOfDay = (ms: number) => new Date(ms).toISOString().slice(11, 23);

export function openBci(count: number, version: 4 | 5, sampleOf = (i: number) => i): string {
  const top = '%OpenBCI Raw EEG Data\n%Number of channels = 2\n%Sample Rate = 250.0 Hz\n';
  const names =
    'Sample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Accel Channel 1, Accel Channel 2, Timestamp, Timestamp (Formatted)\n';
  const row = (i: number) => {
    const clocks = [(arrival(i) / 1000).toExponential().replace('e+', 'E'), `2023-11-14 ${timeOfDay(arrival(i))}`];
    return [
      i % 256,
      wave(i),
      wave(i, 1),
      '0.000',
      '0.000',
      '1.000',
      ...(version === 5 ? clocks : [timeOfDay(arrival(i)), arrival(i)]),
    ];
  };
  return (
    top + (version === 5 ? names : '%First Column = SampleIndex\n') + lines(count, (i) => row(sampleOf(i)).join(', '))
  );
}

export function physioNet(name: string, unit: string, time: (i: number) => unknown, count = 40): string {
  return `'${name}','MLII','V5'\n'${unit}','mV','mV'\n${lines(count, (i) => `${time(i)},${wave(i)},${wave(i, 1)}`)}`;
}

export function audacity(order: string, body: string, count = 40): string {
  const channels = order ? `2 channels (stereo)\n${order}` : '1 channel (mono)';
  return `C:\\sample-data.txt   ${channels}\nSample Rate: 44100 Hz. Sample values on linear scale.\nLength processed: ${count} samples 0.00091 seconds.\n\n${body}`;
}

const spiceCells = (i: number) => [i / 1000, wave(i), wave(i, 1)].map((number) => number.toExponential(6));
const RULE = `${'-'.repeat(80)}\n`;
const PAGE_NAMES = `Index   time            v(out)          v1#branch       \n${RULE}`;

export const ltspice = (count = 40) => `time\tV(out)\tI(R1)\n${lines(count, (i) => spiceCells(i).join('\t'))}`;

export const ngspicePrint = (count = 40) =>
  `${' '.repeat(30)}filter\n${' '.repeat(30)}Transient Analysis  Mon Jan 15 10:00:00  2024\n${RULE}${PAGE_NAMES}` +
  lines(count, (i) => `${i > 0 && i % 25 === 0 ? `\f\n${PAGE_NAMES}` : ''}${i}\t${spiceCells(i).join('\t')}\t`);

export const spiceRaw = (count = 40) =>
  'Title: filter\nDate: Mon Jan 15 10:00:00  2024\nPlotname: Transient Analysis\nFlags: real\nNo. Variables: 3\n' +
  `No. Points: ${count}\nVariables:\n\t0\ttime\ttime\n\t1\tv(out)\tvoltage\n\t2\ti(v1)\tcurrent\nValues:\n` +
  lines(count, (i) => ` ${i}\t${spiceCells(i).join('\n\t')}\n`);

/** `statedSize` gives the unpacked size that the archive claims for an entry. */
export function zip(entries: Record<string, string>, statedSize = (_: string, size: number) => size): Buffer {
  const [locals, directory]: Buffer[][] = [[], []];
  for (const [name, text] of Object.entries(entries)) {
    const [body, path] = [Buffer.from(text), Buffer.from(name)];
    const packed = deflateRawSync(body);
    const checksum = gzipSync(body).subarray(-8, -4);
    const sizes = integers([packed.length, statedSize(name, body.length)], 4);
    const fields = Buffer.concat([integers([20, 0, 8, 0, 33], 2), checksum, sizes, integers([path.length, 0], 2)]);
    const offset = integers([Buffer.concat(locals).length], 4);
    directory.push(Buffer.from('PK\x01\x02\x14\0'), fields, Buffer.alloc(10), offset, path);
    locals.push(Buffer.from('PK\x03\x04'), fields, path, packed);
  }
  const [files, listing, count] = [Buffer.concat(locals), Buffer.concat(directory), Object.keys(entries).length];
  const end = [integers([0, 0, count, count], 2), integers([listing.length, files.length], 4), Buffer.alloc(2)];
  return Buffer.concat([files, listing, Buffer.from('PK\x05\x06'), ...end]);
}

/** `{ days }` is a date or a time, counted as a spreadsheet counts them. */
export type Cell = string | number | { days: number } | undefined;

export function workbookParts(sheets: Record<string, Cell[][]>): Record<string, string> {
  const strings: string[] = [];
  const cell = (value: Cell, at: string) => {
    if (value === undefined) return '';
    if (typeof value === 'number') return `<c r="${at}"><v>${value}</v></c>`;
    if (typeof value === 'object') return `<c r="${at}" s="1"><v>${value.days.toPrecision(15)}</v></c>`;
    if (value.startsWith('#')) return `<c r="${at}" t="e"><f>1/0</f><v>${value}</v></c>`;
    return `<c r="${at}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  };
  const row = (cells: Cell[], i: number) =>
    `<row r="${i + 1}">${cells.map((value, k) => cell(value, `${'ABCDEFGHIJ'[k]}${i + 1}`)).join('')}</row>`;
  const root = (tag: string, body: string) =>
    `<?xml version="1.0"?><${tag} xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="${KINDS}">${body}</${tag}>`;
  const KINDS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const link = (id: string, kind: string, path: string) =>
    `<Relationship Id="${id}" Type="${KINDS}/${kind}" Target="${path}"/>`;
  const names = Object.keys(sheets);
  const pages = Object.values(sheets).map((rows) =>
    root('worksheet', `<sheetData>${rows.map(row).join('')}</sheetData>`),
  );
  const links = names.map((_, i) => link(`s${i}`, 'worksheet', `worksheets/sheet${i + 1}.xml`)).join('');
  const tabs = names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`).join('');
  return {
    '[Content_Types].xml': '<Types/>',
    'xl/workbook.xml': root('workbook', `<sheets>${tabs}</sheets>`),
    'xl/_rels/workbook.xml.rels': `<Relationships>${links}${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', 'sharedStrings.xml')}</Relationships>`,
    'xl/styles.xml': root('styleSheet', '<cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs>'),
    'xl/sharedStrings.xml': root('sst', strings.map((text) => `<si><t>${text}</t></si>`).join('')),
    ...Object.fromEntries(pages.map((page, i) => [`xl/worksheets/sheet${i + 1}.xml`, page])),
  };
}

export const workbook = (sheets: Record<string, Cell[][]>) => zip(workbookParts(sheets));

/** The cells of a text, as a spreadsheet would take them in. */
export function cellsOf(text: string, delimiter: string): Cell[][] {
  const cell = (each: string) => (each.trim() === '' ? undefined : Number.isNaN(Number(each)) ? each : Number(each));
  return text.split('\n').map((line) => line.split(delimiter).map(cell));
}

export const BIOPAC = 'a.acq\n10 msec/sample\n1 channels\nECG\nmV\n';
export const YOKOGAWA =
  '"Model","DLM2000"\n"BlockNumber",1\n"TraceName","CH1"\n"BlockSize",600\n"VUnit","V"\n"HResolution",1.0E-02\n"HUnit","s"\n\n';
export const TOA5 = '"TOA5","mast","CR1000"\n"TIMESTAMP","RECORD","Ux"\n"TS","RN","m/s"\n"","","Smp"\n';
