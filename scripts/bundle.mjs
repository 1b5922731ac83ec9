// Turns TypeScript into the three forms that a package ships: see "What a package holds" in docs/releasing.md.
import { cpSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, posix, relative, resolve, sep } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';
import { filesIn, writeFile } from './files.mjs';
import { packageOf, readManifest } from './packages.mjs';

/** The source maps of all three forms point at one copy of the sources, which is also what gets bundled. */
export function copySources(folder, target) {
  for (const path of filesIn(join(folder, 'src')).filter((name) => /(?<!\.d)\.ts$/.test(name))) {
    cpSync(join(folder, 'src', path), join(target, path));
  }
}

const sourceOf = (script) => script.replace(/\.js$/, '.ts');

/** One character outside ASCII doubles the time that Node takes to decode a file. esbuild escapes all but comments. */
const withAsciiComments = (code) =>
  code.replace(/^ *(\/\/|\/\*|\* ).*/gm, (comment) => comment.replace(/[^ -~]/g, '?'));

/** A field that only states its type then leaves nothing in the code. */
const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false } };

function typescript(sources, aliases) {
  /** Where tsc would put a source file, as a path from `dist`. */
  const placeOf = (id) => relative(sources, id).replaceAll(sep, '/').replace(/\.ts$/, '.js');
  return {
    name: 'typescript',
    resolveId(specifier, importer) {
      if (Object.hasOwn(aliases, specifier)) return join(sources, sourceOf(aliases[specifier]));
      if (isAbsolute(specifier)) return specifier;
      return specifier.startsWith('.') && resolve(dirname(importer), sourceOf(specifier));
    },
    async transform(text, id) {
      const { code, map } = await transform(text, {
        loader: 'ts',
        target: 'es2022',
        tsconfigRaw,
        sourcefile: id,
        sourcemap: true,
      });
      return { code: withAsciiComments(code), map };
    },
    // A file finds its neighbours as if it had not been moved into a bundle.
    resolveImportMeta(property, { moduleId, chunkId, format }) {
      if (property !== 'url') return null;
      const path = JSON.stringify(posix.relative(posix.dirname(chunkId), placeOf(moduleId)));
      if (format === 'cjs')
        return `require('node:url').pathToFileURL(require('node:path').join(__dirname, ${path})).href`;
      // Other bundlers would take a plain `new URL(path, import.meta.url)` for a file to copy.
      return `new URL(${path}, String(import.meta.url)).href`;
    },
  };
}

/** The CommonJS form turns `import()` into `require`, for Jest, except where a package can only be imported. */
function keepNeededImports(folder) {
  return {
    name: 'keep-needed-imports',
    renderDynamicImport({ targetModuleId }) {
      if (!targetModuleId || isAbsolute(targetModuleId) || isBuiltin(targetModuleId)) return null;
      const { type, exports = {} } = readManifest(join(folder, 'node_modules', packageOf(targetModuleId)));
      return type === 'module' && !JSON.stringify(exports).includes('"require"')
        ? { left: 'import(', right: ')' }
        : null;
    },
  };
}

/** Puts all that `main` needs in one chunk. Rollup would split it by who else uses each part, and files are slow to load. */
function oneChunkFor(main) {
  let needed;
  return (id, { getModuleInfo }) => {
    if (!needed) {
      needed = new Set([main]);
      for (const module of needed) for (const other of getModuleInfo(module).importedIds) needed.add(other);
    }
    return needed.has(id) && id !== main ? 'library' : undefined;
  };
}

/**
 * Bundles `dist/sources` into `dist`. All paths are those of scripts, from `dist`.
 *
 * @param entries - The entry points. The first is the main one.
 * @param commands - Programs, which are only run and so need only one form.
 * @param aliases - Packages to take in, by specifier. All others stay imports.
 */
export async function bundle(dist, { entries, commands = [], aliases = {} }) {
  const sources = join(dist, 'sources');
  const idOf = (script) => join(sources, sourceOf(script));
  const read = (scripts, cache) =>
    rollup({
      input: Object.fromEntries(scripts.map((script) => [script.replace(/\.js$/, ''), idOf(script)])),
      plugins: [typescript(sources, aliases)],
      // As the manifests' "sideEffects" says, importing a file does nothing by itself.
      treeshake: { moduleSideEffects: false },
      cache,
      onwarn(warning, report) {
        if (warning.code !== 'CIRCULAR_DEPENDENCY') report(warning);
      },
    });
  const common = {
    dir: dist,
    sourcemap: true,
    sourcemapExcludeSources: true,
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
  const bundled = (folder) => ({
    ...common,
    entryFileNames: `${folder}[name].js`,
    chunkFileNames: `${folder}chunks/[name].js`,
    manualChunks: oneChunkFor(idOf(entries[0])),
  });

  const library = await read(entries);
  const everything = commands.length > 0 ? await read([...entries, ...commands], library.cache) : library;
  await everything.write(bundled(''));
  await library.write({
    ...bundled('cjs/'),
    format: 'cjs',
    interop: 'auto',
    dynamicImportInCjs: false,
    plugins: [keepNeededImports(dirname(dist))],
  });
  await library.write({
    ...common,
    preserveModules: true,
    preserveModulesRoot: sources,
    entryFileNames: 'modules/[name].js',
  });

  // TypeScript takes a declaration file for CommonJS or an ES module by the nearest manifest, as Node does a script.
  writeFile(join(dist, 'cjs/package.json'), '{ "type": "commonjs" }\n');
  for (const path of filesIn(dist).filter((name) => name.endsWith('.d.ts'))) {
    cpSync(join(dist, path), join(dist, 'cjs', path));
  }
}
