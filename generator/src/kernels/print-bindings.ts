import { bytesToText } from '../../../packages/core/src/engine/embedding.js';
import type { Kernel, KernelModule, ParameterKind } from './language/kernel.js';
import { lowerToWasm } from './lower-to-wasm.js';

const TYPES: Record<ParameterKind, string> = {
  operand: 'Operand',
  packed: 'Operand',
  table: 'Operand',
  int: 'number',
  single: 'number',
  double: 'number',
};

/** How a job is told the form in which to store a number. */
const WRAPPERS: Partial<Record<ParameterKind, string>> = { single: 'Float32Array.of', double: 'Float64Array.of' };

function printMethod(embedded: string, name: string, { parameters }: Kernel, index: number): string {
  const entries = Object.entries(parameters);
  const declared = entries.map(([given, kind]) => `${given}: ${TYPES[kind]}`);
  const passed = entries.map(([given, kind]) => (WRAPPERS[kind] ? `${WRAPPERS[kind]}(${given})` : given));
  return [
    `  ${name}(job: Job, ${declared.join(', ')}): void {`,
    `    job.addStep(${embedded}, ${index}, [${passed.join(', ')}]);`,
    '  },',
  ].join('\n');
}

function printModule({ name, kernels, constants = {}, imports = {} }: KernelModule, packageName: string): string {
  const procedures = Object.values(kernels).map((kernel) => kernel.procedure);
  const bytes = Buffer.from(lowerToWasm(procedures));
  const embedded = `${name}Code`;
  // The import's name is followed by its kind, then by the flags that say whether the memory is shared.
  const sharedFlagAt = bytes.indexOf('memory') + 'memory'.length + 1;
  const fields = `name: '${packageName}/${name}', text: ${JSON.stringify(bytesToText(bytes))}, sharedFlagAt: ${sharedFlagAt}`;
  return [
    ...(procedures.length > 0 ? [`const ${embedded}: EmbeddedModule = { ${fields} };`, ''] : []),
    `export const ${name} = {`,
    ...Object.entries(constants).map(([key, value]) => `  ${key}: ${value},`),
    ...Object.keys(imports).map((imported) => `  ${imported},`),
    ...Object.entries(kernels).map(([method, kernel], i) => printMethod(embedded, method, kernel, i)),
    '};',
  ].join('\n');
}

/** Embeds each module, with a typed method for each kernel that adds it to a job. */
export function printBindings(modules: KernelModule[], packageName: string): string {
  const engine = packageName === 'core' ? '../engine/index.js' : '@dsplib/core/internal';
  const printed = modules.map((module) => printModule(module, packageName));
  const imports = modules.flatMap((module) =>
    Object.entries(module.imports ?? {}).map(([name, path]) => `import { ${name} } from '${path}';`),
  );
  const header = [`import type { EmbeddedModule, Job, Operand } from '${engine}';`, ...new Set(imports)].join('\n');
  return `${[header, ...printed].join('\n\n')}\n`;
}
