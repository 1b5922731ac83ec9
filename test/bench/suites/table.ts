// The command on a long table, against the Python script that would do the same job.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { noise } from '../../support/random.js';
import { dsplib, program } from '../contenders/program.js';
import { race } from '../race.js';
import { settings, wanted } from '../settings.js';
import type { Table } from '../table.js';

const [ROWS, RATE, TONE, SEGMENT] = [3_000_000, 10_000, 1250, 65536];

const SCRIPT = `
import resource, sys, numpy
from scipy.signal import welch
table = numpy.loadtxt(sys.argv[1], delimiter=',', skiprows=1)
rate = (len(table) - 1) / (table[-1, 0] - table[0, 0])
frequencies, power = welch(table[:, int(sys.argv[2])], rate, nperseg=${SEGMENT})
print(frequencies[power.argmax()], power.max())
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, file=sys.stderr)`;

const sixDecimals = (value: number) => value.toFixed(6);

/** The first channel is kept while the table is checked. Any other takes a second pass. */
const CASES: [name: string, show: (value: number) => string, channel: string][] = [
  ['Six decimals', sixDecimals, '1'],
  ['Six decimals, second channel', sixDecimals, '2'],
  ['Every digit of a double', String, '1'],
];

function writeTable(path: string, show: (value: number) => string): void {
  const hiss = noise(RATE, 1);
  const values = Array.from(hiss, (each, i) =>
    [Math.sin, Math.cos].map((wave) => show(wave((2 * Math.PI * TONE * i) / RATE) + 0.01 * each)).join(),
  );
  writeFileSync(path, 'time (s),a,b\n');
  for (let first = 0; first < ROWS; first += RATE) {
    appendFileSync(path, values.map((cells, i) => `${show((first + i) / RATE)},${cells}\n`).join(''));
  }
}

/** A unit sine on a bin has half its square in 1.5 bins of a Hann window. */
function checkPeak(frequency: number, power: number): void {
  assert.ok(Math.abs(frequency - TONE) < 1e-6, `the peak is at ${frequency} Hz`);
  assert.ok(Math.abs((power * 3 * RATE) / SEGMENT - 1) < 1e-3, `the peak's density is ${power}`);
}

function compare(python: string, path: string, channel: string): string[] {
  const contenders = [
    program(python, ['-c', SCRIPT, path, channel], (output) =>
      checkPeak(...(output.split(' ').map(Number) as [number, number])),
    ),
    dsplib(['spectrum', path, '--channel', channel, '--json'], (output) => {
      const { peaks, segment, samples } = JSON.parse(output);
      assert.deepEqual([segment, samples], [SEGMENT, ROWS]);
      checkPeak(peaks[0].frequency, peaks[0].power);
    }),
  ];
  const [theirs, ours] = race(contenders, settings.quick ? 1 : 3).map((microseconds) => microseconds / 1e6);
  const megabytes = [statSync(path).size / 1e6, ...contenders.map((each) => each.megabytes)].map((size) =>
    size.toFixed(0),
  );
  return [megabytes[0], theirs.toFixed(2), ours.toFixed(2), `${(theirs / ours).toFixed(1)}x`, ...megabytes.slice(1)];
}

export function run(): Table[] {
  const title = 'dsplib spectrum, and numpy.loadtxt with scipy.signal.welch, on 3 million rows of 3 columns';
  if (!wanted(title)) return [];
  const columns = [
    'Numbers',
    'File (MB)',
    'Python (s)',
    'dsplib (s)',
    'Against Python',
    'Python (peak MB)',
    'dsplib (peak MB)',
  ];
  const python = ['python3', '/usr/bin/python3'].find((name) => spawnSync(name, ['-c', 'import scipy']).status === 0);
  if (!python) return [{ title, columns, rows: [], notes: ['This needs Python with SciPy, which was not found.'] }];
  const folder = mkdtempSync(join(tmpdir(), 'dsplib-bench-'));
  try {
    const rows = CASES.map(([name, show, channel]) => {
      const path = join(folder, 'table.csv');
      writeTable(path, show);
      return [name, ...compare(python, path, channel)];
    });
    return [{ title, columns, rows, notes: ['Both times are from start to exit.'] }];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
