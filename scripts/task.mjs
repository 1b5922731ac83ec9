// What the root's npm scripts do. Each installs and builds what it needs first.
import { derivedFields } from './manifests.mjs';
import { updateManifest } from './packages.mjs';
import { build, install, pnpm, run } from './workspace.mjs';

const tasks = {
  build() {
    build();
  },
  start: async (args) => (await import('./start.mjs')).start(args),
  test(args) {
    build();
    pnpm('--dir', 'test', 'exec', 'vitest', 'run', ...args);
  },
  bench(args) {
    build();
    pnpm('--dir', 'test', 'exec', 'tsx', 'bench/main.ts', ...args);
  },
  accuracy(args) {
    build();
    pnpm('--dir', 'test', 'exec', 'tsx', 'conformance/write-figures.ts', ...args);
  },
  lint(args) {
    install();
    pnpm('exec', 'biome', 'check', '--error-on-warnings', ...args);
  },
  typecheck() {
    build();
    pnpm('exec', 'tsc');
    // Under its own settings, a numerical package also fails if it names anything of Node's.
    pnpm('--filter=./packages/*', '--no-sort', 'exec', 'tsc', '--noEmit');
  },
  docs(args) {
    build();
    run(process.execPath, ['scripts/site/build.mjs', ...args]);
  },
  api() {
    build();
    pnpm('--dir', 'test', 'exec', 'tsx', 'api/write-lists.ts');
  },
  manifests() {
    for (const { folder, fields } of derivedFields)
      updateManifest(folder, (manifest) => Object.assign(manifest, fields));
    pnpm('install', '--ignore-scripts', '--no-frozen-lockfile', '--prefer-offline');
  },
  sizes() {
    build();
    pnpm('--dir', 'test', 'exec', 'tsx', 'bundle/write-sizes.ts');
  },
  example(args) {
    build();
    pnpm('--dir', 'test', 'exec', 'vite', '../examples/browser', ...args);
  },
  changeset(args) {
    install();
    pnpm('exec', 'changeset', ...args);
  },
  'version-packages'() {
    install();
    run(process.execPath, ['scripts/version-packages.mjs']);
  },
  tarballs() {
    build();
    run(process.execPath, ['scripts/pack.mjs']);
  },
  // npm runs this when it installs from a git URL. pnpm runs it after each install of the workspace, too soon to build.
  prepare() {
    if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) tasks.prepack();
  },
  prepack() {
    build('--filter=!@dsplib/test');
  },
};

const [name, ...args] = process.argv.slice(2);
await tasks[name](args);
