// Bundles a few imports as an application would, and says what came with them.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/workspace.mjs';

/** Names, under the specifier that they are imported from. */
export type Imports = Record<string, string[] | '*'>;

function build(imports: Imports, minify: boolean): string {
  const lines = Object.entries(imports).map(
    ([from, names]) => `export ${names === '*' ? names : `{ ${names} }`} from '${from}';`,
  );
  // The root package can import itself by name, and the tests' package can import all the others.
  const resolveDir = Object.keys(imports)[0].startsWith('@') ? join(root, 'test') : root;
  const stdin = { contents: lines.join('\n'), resolveDir };
  return buildSync({ stdin, bundle: true, format: 'esm', minify, write: false, logLevel: 'silent' }).outputFiles[0]
    .text;
}

export function bundle(imports: Imports): { code: string; minified: number; gzipped: number } {
  const code = build(imports, true);
  return { code, minified: Buffer.byteLength(code), gzipped: gzipSync(code).length };
}

/** The WebAssembly modules in the bundle, each as `package/module`. */
export function kernelsIn(imports: Imports): string[] {
  return build(imports, false)
    .split(/^\/\/ (?=\S+\.js$)/m)
    .flatMap((file) => {
      const owner = file.match(/^\S*?(\w+)\/(?:dist\/modules\/)?generated\/kernels\.js/)?.[1];
      return [...file.matchAll(/^var (\w+)Code\d* = \{\s+name:/gm)].map(([, name]) => `${owner}/${name}`);
    })
    .sort();
}
