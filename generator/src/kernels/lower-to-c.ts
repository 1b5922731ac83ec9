// Prints kernels as C. The types and the functions that it names are in packages/native/addon/vectors.h.
import type { Procedure, Statement, Value, ValueType } from './language/program.js';
import { VECTOR_BYTES } from './language/target.js';

type Of<Kind> = Extract<Statement, { kind: Kind }>;

const cType = (type: ValueType) => (type === 'int' ? 'word' : type);
const nameOf = ({ slot }: Value) => `v${slot}`;

/** C's own operators work on vectors too. A comparison of vectors gives a mask. */
const INFIX: Record<string, string> = {
  add: '+',
  sub: '-',
  mul: '*',
  div: '/',
  equal: '==',
  notEqual: '!=',
  less: '<',
  lessOrEqual: '<=',
};

/** These treat every type of vector as plain bits. */
const BITWISE: Record<string, (...inputs: string[]) => string> = {
  and: (a, b) => `${a} & ${b}`,
  or: (a, b) => `${a} | ${b}`,
  xor: (a, b) => `${a} ^ ${b}`,
  not: (a) => `~${a}`,
  andNot: (a, b) => `${a} & ~${b}`,
  select: (a, b, mask) => `(${a} & ${mask}) | (${b} & ~${mask})`,
  anySet: (a) => `anySet(${a})`,
};

function operation({ name, inputs, target }: Of<'operation'>): string {
  const [{ type }] = inputs;
  const [a, b, c] = inputs.map(nameOf);
  if (name in INFIX) return `${a} ${INFIX[name]} ${b}`;
  if (type === 'int') return `${a} ${name === 'and' ? '&' : '>>'} ${b}`;
  if (name in BITWISE) return BITWISE[name](...inputs.map((input) => `(i64)${nameOf(input)}`));
  if (name === 'neg') return `-${a}`;
  if (name === 'shiftLeft') return `${a} << (short)${b}`;
  if (name === 'shiftRight') return `${a} >> (short)${b}`;
  if (name === 'shiftRightUnsigned') return `(${type.replace('i', 'u')})${a} >> (short)${b}`;
  if (name === 'mulSub') return `mulAdd_${type}(${a}, ${b}, -${c})`;
  if (name === 'subProduct') return `mulAdd_${type}(-${a}, ${b}, ${c})`;
  if (name === 'convert') return `${type}_to_${target.type}(${a})`;
  return `${name}_${type}(${inputs.map(nameOf).join(', ')})`;
}

function constant({ value }: Of<'constant'>): string {
  if (typeof value === 'number') return `${value}`;
  const words = [...new BigUint64Array(Uint8Array.from(value).buffer)];
  return `(u64){${words.map((word) => `0x${word.toString(16)}`).join(', ')}}`;
}

const addressOf = ({ address, offset }: Of<'load' | 'store'>) => nameOf(address) + (offset ? ` + ${offset}` : '');

function load(statement: Of<'load'>): string {
  const { target, form, bytes } = statement;
  const at = addressOf(statement);
  if (target.type === 'int') return `AT(${form === 'signed' ? '' : 'u'}int${8 * bytes}_t, ${at})`;
  if (form === 'splat') return `splat${bytes}(${at})`;
  return bytes === VECTOR_BYTES ? `loadWhole_${target.type}(${at})` : `loadLow${bytes}(${at})`;
}

/** One C file. Subroutines whose text is the same are printed once. */
export class CFile {
  private readonly functions: string[] = [];
  private readonly subroutines = new Map<string, string>();

  addKernel(name: string, procedure: Procedure): void {
    this.functions.push(`void ${name}${this.definition(procedure, name)}`);
  }

  text(): string {
    return [`#define VECTOR_BYTES ${VECTOR_BYTES}\n#include "vectors.h"\n`, ...this.functions].join('\n');
  }

  private subroutine(procedure: Procedure, kernel: string): string {
    const definition = this.definition(procedure, kernel);
    if (!this.subroutines.has(definition)) {
      const name = `${kernel}_${this.subroutines.size}`;
      this.subroutines.set(definition, name);
      this.functions.push(`SUBROUTINE ${name}${definition}`);
    }
    return this.subroutines.get(definition) as string;
  }

  private definition({ arity, slots, body }: Procedure, kernel: string): string {
    const parameters = slots.slice(0, arity).map((type, slot) => `${cType(type)} v${slot}`);
    const locals = [...new Set(slots.slice(arity))].map((type) => {
      const names = slots.flatMap((each, slot) => (slot >= arity && each === type ? `v${slot}` : []));
      return `${cType(type)} ${names.join(', ')};\n`;
    });
    return `(${parameters.join(', ')}) {\n${locals.join('')}${this.block(body, kernel)}}\n`;
  }

  private block(statements: Statement[], kernel: string): string {
    return statements.map((statement) => `${this.statement(statement, kernel)}\n`).join('');
  }

  private statement(statement: Statement, kernel: string): string {
    const set = (target: Value, value: string) => `${nameOf(target)} = (${cType(target.type)})(${value});`;
    const block = (statements: Statement[]) => `{\n${this.block(statements, kernel)}}`;
    switch (statement.kind) {
      case 'constant':
        return set(statement.target, constant(statement));
      case 'copy':
        return set(statement.target, nameOf(statement.source));
      case 'operation':
        return set(statement.target, operation(statement));
      case 'shuffle': {
        const { target, inputs, picks } = statement;
        return set(target, `SHUFFLE(i${target.type.slice(1)}, ${[...inputs.map(nameOf), ...picks].join(', ')})`);
      }
      case 'load':
        return set(statement.target, load(statement));
      case 'store': {
        const { source, bytes } = statement;
        if (bytes === VECTOR_BYTES) return `AT(${source.type}, ${addressOf(statement)}) = ${nameOf(source)};`;
        return `storeLow(${addressOf(statement)}, (i64)${nameOf(source)}, ${bytes});`;
      }
      case 'prefetch':
        return `__builtin_prefetch((void *)${nameOf(statement.address)});`;
      case 'trap':
        return '__builtin_trap();';
      case 'branch':
        return `if (${nameOf(statement.condition)}) ${block(statement.taken)} else ${block(statement.otherwise)}`;
      case 'loop':
        return `do ${block(statement.body)} while (${nameOf(statement.again)});`;
      case 'call':
        return `${this.subroutine(statement.callee, kernel)}(${statement.inputs.map(nameOf).join(', ')});`;
    }
  }
}
