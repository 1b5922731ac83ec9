// PhysioNet's rdsamp, and the exports that its web site makes with it. A row of names stands over one of units, in single
// quotes or in brackets. The first column counts samples, or holds the time in a unit or a form that the second row gives.
import { isValue } from '../cells/kinds.js';
import { parseLoneNumber } from '../cells/numbers.js';
import { simplestRate } from '../time/spacing.js';
import { type Heading, type Layout, MARK_ROWS, type Recognizer, type RowFilter } from './layout.js';

const FIRST_NAME = /^(sample interval|sample #|Elapsed time|Time and date|Time|Time Date)$/;
const CLOCK_FORM = /^hh:mm:ss(\.mmm)?( dd\/mm\/yyyy)?$/;
/** An interval is printed with six digits. */
const INTERVAL_DOUBT = 5e-6;

/** A spreadsheet may have dropped the opening quote. */
function unwrapped(cell = ''): string {
  const text = cell
    .trim()
    .replace(/^'|'$/g, '')
    .replace(/\\(['\\])/g, '$1');
  return (/^[([](.*)[)\]]$/.exec(text)?.[1] ?? text).replace(/\s+/g, ' ').trim();
}

/** Turns '[10:00:00.000 31/01/2024]' into 2024-01-31 10:00:00.000. */
const clockFilter = (): RowFilter => ({
  passesNumbers: () => false,
  take: ([time, ...values]) => [unwrapped(time).replace(/^(\S+) (\d\d)\/(\d\d)\/(\d{4})$/, '$4-$3-$2 $1'), ...values],
});

function timeOf(
  name: string,
  unit: string,
): (Pick<Layout, 'statedRate' | 'filter'> & Pick<Heading, 'role'>) | undefined {
  if (name === 'sample #') return { role: 'counter' };
  if (CLOCK_FORM.test(unit)) return { role: 'time', filter: clockFilter };
  if (name === 'Elapsed time' && /^(seconds|minutes|hours)$/.test(unit)) return { role: 'time' };
  const interval = parseLoneNumber(/^(\S+) sec$/.exec(unit)?.[1]);
  if (name !== 'sample interval' || !(interval > 0)) return undefined;
  return { role: 'counter', statedRate: { hertz: simplestRate(interval, INTERVAL_DOUBT) } };
}

export const physioNet: Recognizer = ({ head }) => {
  const at = head
    .slice(0, MARK_ROWS)
    .findIndex((row) => row.length > 1 && FIRST_NAME.test(unwrapped(row[0].slice(0, 80))));
  if (at < 0) return undefined;
  const names = head[at].map(unwrapped);
  // Raw units come with no second row.
  const units = isValue(head[at + 1]?.[0]) ? [] : (head[at + 1] ?? []).map(unwrapped);
  const time = timeOf(names[0], units[0] ?? '');
  // Other programs use these names too, but do not quote or pad them.
  if (!time || (!time.statedRate && !/^\s|'\s*$/.test(head[at][0]))) return undefined;

  const { role, ...rest } = time;
  const headings = names.map((name, i): Heading => ({ name, unit: units[i] ?? '', role: i === 0 ? role : 'channel' }));
  return { name: 'PhysioNet', start: at + (units.length > 0 ? 2 : 1), headings, ...rest };
};
