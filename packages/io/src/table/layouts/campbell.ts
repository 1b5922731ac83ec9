// Campbell Scientific's TOA5. Four rows give the logger, the names, the units, and how each value was processed.
import { MARK_ROWS, type Recognizer } from './layout.js';

export const campbell: Recognizer = ({ head }) => {
  const at = head.slice(0, MARK_ROWS).findIndex((row) => row[0] === 'TOA5');
  const [names, units] = head.slice(at + 1, at + 3);
  if (at < 0 || names?.[0] !== 'TIMESTAMP' || units?.[0] !== 'TS') return undefined;
  return { name: 'TOA5', start: at + 4, headings: names.map((name, i) => ({ name, unit: units[i] ?? '' })) };
};
