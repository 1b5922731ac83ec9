import binaryen from 'binaryen';
import { MAX_PAGES } from '../../../packages/core/src/engine/job-layout.js';
import {
  LANE_BYTES,
  type Lane,
  type Procedure,
  type Statement,
  type Value,
  type ValueType,
} from './language/program.js';
import { wasmInstruction } from './wasm-operations.js';

type Expression = binaryen.ExpressionRef;
type Builders = Record<string, Record<string, (...args: unknown[]) => Expression>>;

const wasmType = (type: ValueType) => (type === 'int' ? binaryen.i32 : binaryen.v128);

function loadName({ target, form, bytes }: Extract<Statement, { kind: 'load' }>): string {
  if (target.type === 'int') return 'i32.load';
  return bytes === 16 ? 'v128.load' : `v128.load${8 * bytes}_${form === 'splat' ? 'splat' : 'zero'}`;
}

class Lowering {
  readonly module = new binaryen.Module();
  private readonly names = new Map<Procedure, string>();
  private loops = 0;

  /** Adds the procedure to the module, once, and gives its name there. */
  procedure(procedure: Procedure): string {
    const known = this.names.get(procedure);
    if (known) return known;
    const name = `procedure${this.names.size}`;
    this.names.set(procedure, name);
    const types = procedure.slots.map(wasmType);
    const parameters = binaryen.createType(types.slice(0, procedure.arity));
    this.module.addFunction(name, parameters, binaryen.none, types.slice(procedure.arity), this.block(procedure.body));
    return name;
  }

  private block(statements: Statement[], ...tail: Expression[]): Expression {
    return this.module.block(null, [...statements.map((statement) => this.statement(statement)), ...tail]);
  }

  private build(name: string, ...args: unknown[]): Expression {
    const [shape, operation] = name.split('.');
    return (this.module as unknown as Builders)[shape][operation](...args);
  }

  private statement(statement: Statement): Expression {
    const { module } = this;
    const get = (value: Value) => module.local.get(value.slot, wasmType(value.type));
    const set = (target: Value, value: Expression) => module.local.set(target.slot, value);
    switch (statement.kind) {
      case 'constant':
        return set(
          statement.target,
          this.build(statement.target.type === 'int' ? 'i32.const' : 'v128.const', statement.value),
        );
      case 'copy':
        return set(statement.target, get(statement.source));
      case 'operation': {
        const { name, inputs, target } = statement;
        const instruction = wasmInstruction(name, inputs[0].type, target.type);
        // WebAssembly narrows two vectors at once.
        const operands = inputs.length === 1 && instruction.includes('narrow') ? [inputs[0], inputs[0]] : inputs;
        return set(target, this.build(instruction, ...operands.map(get)));
      }
      case 'shuffle': {
        const size = LANE_BYTES[statement.target.type as Lane];
        const bytes = statement.picks.flatMap((lane) => Array.from({ length: size }, (_, byte) => lane * size + byte));
        return set(statement.target, this.build('i8x16.shuffle', ...statement.inputs.map(get), bytes));
      }
      case 'load':
        return set(statement.target, this.build(loadName(statement), statement.offset, 1, get(statement.address)));
      case 'prefetch':
        return module.drop(module.i32.load(0, 1, get(statement.address)));
      case 'trap':
        return module.unreachable();
      case 'store': {
        const { bytes, offset, address, source } = statement;
        if (bytes === 16) return module.v128.store(offset, 1, get(address), get(source));
        return this.build(`v128.store${8 * bytes}_lane`, offset, 1, 0, get(address), get(source));
      }
      case 'branch':
        return module.if(get(statement.condition), this.block(statement.taken), this.block(statement.otherwise));
      case 'loop': {
        const label = `loop${this.loops++}`;
        return module.loop(label, this.block(statement.body, module.br(label, get(statement.again))));
      }
      case 'call':
        return module.call(this.procedure(statement.callee), statement.inputs.map(get), binaryen.none);
    }
  }
}

/** Compiles procedures to a module that imports the array memory and exports them by their position. */
export function lowerToWasm(procedures: Procedure[]): Uint8Array {
  const lowering = new Lowering();
  const { module } = lowering;
  module.setFeatures(binaryen.Features.SIMD128);
  module.setMemory(1, MAX_PAGES);
  module.addMemoryImport('0', 'dsplib', 'memory', false);
  for (const [i, procedure] of procedures.entries()) module.addFunctionExport(lowering.procedure(procedure), `${i}`);
  if (!module.validate()) throw new Error('A kernel is not valid WebAssembly.');
  // These passes only shrink the code. Inlining would merge loops that must each have all the registers.
  module.runPasses(['simplify-locals-nostructure', 'precompute', 'vacuum', 'reorder-locals', 'coalesce-locals']);
  module.runPasses([
    'simplify-locals-nostructure',
    'optimize-instructions',
    'vacuum',
    'merge-blocks',
    'reorder-locals',
  ]);
  const bytes = module.emitBinary();
  module.dispose();
  return bytes;
}
