import { readFileSync, writeFileSync } from 'node:fs';
import { drawChart } from './chart.js';
import { readSpeeds } from './ratio-table.js';

export const PAGE = new URL('../../docs/performance.md', import.meta.url);
export const CHART = new URL('../../docs/speed.svg', import.meta.url);

/** Replaces what stands between a suite's marks. A suite that has none yet goes at the end. */
export function withBlock(page: string, name: string, markdown: string): string {
  const [open, close] = [`<!-- bench: ${name} -->`, '<!-- end -->'];
  const block = `${open}\n\n${markdown}\n${close}`;
  const marked = new RegExp(`${open}.*?${close}`, 's');
  return marked.test(page) ? page.replace(marked, () => block) : `${page}\n${block}\n`;
}

/** The chart is drawn from the page, so the two agree even after a run of a few suites. */
export function writePage(blocks: Map<string, string>): void {
  let page = readFileSync(PAGE, 'utf8');
  for (const [name, markdown] of blocks) page = withBlock(page, name, markdown);
  writeFileSync(PAGE, page);
  writeFileSync(CHART, drawChart(readSpeeds(page)));
}
