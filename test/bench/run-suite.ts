// Runs the one suite that main.ts names, and sends it the tables.
import type { Table } from './table.js';

const suite: { run(): Table[] | Promise<Table[]> } = await import(`./suites/${process.env.DSPLIB_BENCH_SUITE}.ts`);
process.send?.(await suite.run(), () => process.disconnect());
