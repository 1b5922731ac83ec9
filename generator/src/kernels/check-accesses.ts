// The checked lowering, for the tests: every load and store first looks for its bytes in a list of allowed ranges.
import { ZERO_BYTES } from '../../../packages/core/src/engine/job-layout.js';
import { Int, int, loadInt, subroutine, variable, walk, when } from './language/index.js';
import { emit, type Procedure, recordBlock, recordProcedure, type Statement } from './language/program.js';

/**
 * Just past the memory's zeros are the list's address and length. An entry is three 32-bit cells: a range's start, and
 * how many bytes from there may be read, and written.
 */
const LIST_AT = ZERO_BYTES;
const [ENTRY_BYTES, READABLE, WRITABLE] = [12, 4, 8];

const requireRange = subroutine((address: Int, bytes: Int, limitField: Int) => {
  const allowed = variable(int(0));
  walk(loadInt(int(LIST_AT), 4), [[loadInt(int(LIST_AT)), ENTRY_BYTES]], (entry) => {
    const [offset, limit] = [address.minus(loadInt(entry)), loadInt(entry.plus(limitField))];
    allowed.set(allowed.get().plus(offset.below(limit).and(offset.plus(bytes).below(limit.plus(1)))));
  });
  when(allowed.get().equals(0), () => emit({ kind: 'trap' }));
});

/** Emits the statements again, with the checks. */
function emitChecked(statements: Statement[]): void {
  const blockOf = (inner: Statement[]) => recordBlock(() => emitChecked(inner));
  for (const statement of statements) {
    if ('address' in statement) {
      const { offset, bytes } = statement.kind === 'prefetch' ? { offset: 0, bytes: 4 } : statement;
      const field = statement.kind === 'store' ? WRITABLE : READABLE;
      requireRange(new Int(statement.address.slot).plus(offset), int(bytes), int(field));
    }
    if (statement.kind === 'loop') emit({ ...statement, body: blockOf(statement.body) });
    else if (statement.kind === 'call') emit({ ...statement, callee: withCheckedAccesses(statement.callee) });
    else if (statement.kind === 'branch')
      emit({ ...statement, taken: blockOf(statement.taken), otherwise: blockOf(statement.otherwise) });
    else emit(statement);
  }
}

const checked = new Map<Procedure, Procedure>();

export function withCheckedAccesses(procedure: Procedure): Procedure {
  if (!checked.has(procedure)) {
    // Recording it with all its slots as parameters keeps their numbers.
    const recorded = recordProcedure(procedure.slots, () => emitChecked(procedure.body));
    checked.set(procedure, { ...recorded, arity: procedure.arity });
  }
  return checked.get(procedure) as Procedure;
}
