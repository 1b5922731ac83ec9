import { emit, type IntOperation, type LoadForm, newSlot, type Value } from './program.js';
import { TARGET } from './target.js';

export type IntLike = Int | number;

/** An unsigned scalar as wide as an address: an address, a count or a condition. Its arithmetic wraps. */
export class Int implements Value {
  readonly type = 'int';

  constructor(readonly slot: number = newSlot('int')) {}

  plus(other: IntLike): Int {
    return other === 0 ? this : this.apply('add', other);
  }

  minus(other: IntLike): Int {
    return other === 0 ? this : this.apply('sub', other);
  }

  times(other: IntLike): Int {
    return other === 1 ? this : this.apply('mul', other);
  }

  shiftRight(bits: IntLike): Int {
    return this.apply('shiftRight', bits);
  }

  and(other: IntLike): Int {
    return this.apply('and', other);
  }

  equals(other: IntLike): Int {
    return this.apply('equal', other);
  }

  differsFrom(other: IntLike): Int {
    return this.apply('notEqual', other);
  }

  below(other: IntLike): Int {
    return this.apply('less', other);
  }

  /** The smaller of the two. */
  atMost(other: IntLike): Int {
    return this.minus(this.minus(other).times(int(other).below(this)));
  }

  private apply(name: IntOperation, other: IntLike): Int {
    const inputs = [this, int(other)];
    const target = new Int();
    emit({ kind: 'operation', target, name, inputs });
    return target;
  }
}

export function int(value: IntLike): Int {
  if (value instanceof Int) return value;
  const target = new Int();
  emit({ kind: 'constant', target, value });
  return target;
}

function read(form: LoadForm, bytes: number, address: Int, offset: number): Int {
  const target = new Int();
  emit({ kind: 'load', target, form, bytes, address, offset });
  return target;
}

/** Loads 32 bits that are not negative. */
export function loadInt(address: Int, offset = 0): Int {
  return read('plain', 4, address, offset);
}

export function loadSignedInt(address: Int, offset = 0): Int {
  return read('signed', 4, address, offset);
}

/** Loads entry `index` of a list of addresses. */
export function loadAddress(list: Int, index: IntLike): Int {
  const { addressBytes } = TARGET;
  if (typeof index === 'number') return read('plain', addressBytes, list, index * addressBytes);
  return read('plain', addressBytes, list.plus(index.times(addressBytes)), 0);
}

/** Brings an address into the cache. WebAssembly does so by loading it, so there it must lie within a block. */
export function prefetch(address: Int): void {
  emit({ kind: 'prefetch', address });
}
