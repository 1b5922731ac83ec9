// The README's chart: a bar for each engine, from the peer's speed to ours, on a logarithmic scale.
import type { MeanSpeed } from './ratio-table.js';

/** For each peer: a heading, then the rows of docs/performance.md to draw, as [work, label]. */
const HEADLINES: Record<string, [string, ...[string, string][]]> = {
  FFTW: [
    'Against FFTW, in C',
    ['`CF_FFT1_R4`, 1024 sets', '1024 complex FFTs, single'],
    ['`CF_FFT1_R8`, 1024 sets', '1024 complex FFTs, double'],
    ['`RF_FFT1_R4`, 1024 sets', '1024 real FFTs'],
    ['`fft`, 1024 rows, single', '1024 complex FFTs, typed arrays'],
    ['`rfft`, one frame', 'One real frame'],
  ],
  SciPy: [
    'Against SciPy',
    ['`rfft`', 'Real FFTs'],
    ['`dct`', 'Cosine transforms'],
    ['`fftn`', 'A 1024 × 1024 image'],
    ['`fft`, awkward lengths', 'Lengths 1001 and 1326'],
  ],
  PFFFT: [
    'Against PFFFT, in WebAssembly',
    ['`CF_FFT1_R4`, 1024 sets', '1024 complex FFTs, single'],
    ['`fft`, 1024 rows, single', '1024 complex FFTs, typed arrays'],
    ['`rfft`, one frame', 'One real frame'],
    ['`rfft`, one short frame', 'One real frame of 64 or 128'],
  ],
};

// The page's colour is unknown, so the chart brings its own, and follows the reader's theme where it can see it.
const STYLE = `text{font:13px system-ui,sans-serif;fill:#1f2328}.page{fill:#fff}.grid{stroke:#d8dee4}.level{stroke:#1f2328}
.heading{font-weight:600}.small{font-size:11px}.WebAssembly{fill:#d97706}.Native{fill:#2f7ed8}
@media(prefers-color-scheme:dark){text{fill:#e6edf3}.page{fill:#0d1117}.grid{stroke:#30363d}.level{stroke:#e6edf3}}`;

const ENGINES = ['WebAssembly', 'Native'];
const [WIDTH, LEFT, RIGHT, TOP, BAR, ROW] = [720, 270, 670, 62, 11, 31];

const text = (x: number, y: number, content: string, more = '') =>
  `<text x="${x.toFixed(1)}" y="${y}"${more && ` ${more}`}>${content}</text>`;
const box = (kind: string, x: number, y: number, width: number, height: number) =>
  `<rect class="${kind}" x="${x.toFixed(1)}" y="${y}" width="${width.toFixed(1)}" height="${height}"/>`;

function groupsOf(speeds: MeanSpeed[]) {
  return Object.entries(HEADLINES).map(([peer, [heading, ...rows]]) => ({
    heading,
    rows: rows
      .map(([work, label]) => ({ label, bars: speeds.filter((row) => row.work === work && row.against === peer) }))
      .filter(({ bars }) => bars.length > 0),
  }));
}

export function drawChart(speeds: MeanSpeed[]): string {
  const groups = groupsOf(speeds).filter(({ rows }) => rows.length > 0);
  const octaves = groups.flatMap(({ rows }) => rows.flatMap(({ bars }) => bars.map(({ speed }) => Math.log2(speed))));
  const [least, most] = [Math.floor(Math.min(-1, ...octaves)), Math.ceil(Math.max(1, ...octaves))];
  const xOf = (speed: number) => LEFT + ((RIGHT - LEFT) * (Math.log2(speed) - least)) / (most - least);
  const shapes: string[] = [];
  let y = TOP;
  for (const { heading, rows } of groups) {
    shapes.push(text(16, y + 16, heading, 'class="heading"'));
    y += 24;
    for (const { label, bars } of rows) {
      shapes.push(text(28, y + 16, label));
      for (const { engine, speed } of bars) {
        const [top, end, ahead] = [y + ENGINES.indexOf(engine) * (BAR + 1), xOf(speed), speed >= 1];
        shapes.push(box(engine, Math.min(end, xOf(1)), top, Math.abs(end - xOf(1)), BAR));
        const style = `class="small" text-anchor="${ahead ? 'start' : 'end'}"`;
        shapes.push(text(end + (ahead ? 4 : -4), top + BAR - 1, `${speed.toFixed(2)}×`, style));
      }
      y += ROW;
    }
  }
  const grid = Array.from({ length: most - least + 1 }, (_, i) => 2 ** (least + i)).flatMap((speed) => [
    `<path class="${speed === 1 ? 'level' : 'grid'}" d="M${xOf(speed).toFixed(1)} ${TOP}V${y}"/>`,
    text(xOf(speed), y + 16, `${speed}×`, 'class="small" text-anchor="middle"'),
  ]);
  const key = ENGINES.flatMap((engine, i) => [box(engine, 16 + 120 * i, 38, 12, 12), text(34 + 120 * i, 49, engine)]);
  const title = "dsplib's speed as a multiple of each peer's, on one thread";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" viewBox="0 0 ${WIDTH} ${y + 30}" role="img">`,
    `<title>${title}</title><style>${STYLE}</style>`,
    box('page', 0, 0, WIDTH, y + 30),
    text(16, 24, title, 'class="heading"'),
    ...key,
    text(xOf(1) - 8, TOP - 6, '← slower', 'class="small" text-anchor="end"'),
    text(xOf(1) + 8, TOP - 6, 'faster →', 'class="small"'),
    ...grid,
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
