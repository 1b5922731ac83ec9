// The built-in getters and methods of typed arrays. Called directly, they skip any that a subclass or a program has put in
// their place, and V8 runs them faster.
const builtIn = (name: PropertyKey) =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), name) as PropertyDescriptor;
const getterOf = <Value>(name: PropertyKey) => builtIn(name).get as (this: unknown) => Value;

const TAG = /* @__PURE__ */ (() => getterOf<string | undefined>(Symbol.toStringTag))();
const LENGTH = /* @__PURE__ */ getterOf<number>('length');
const BYTE_LENGTH = /* @__PURE__ */ getterOf<number>('byteLength');
const BYTE_OFFSET = /* @__PURE__ */ getterOf<number>('byteOffset');
const SET: (source: ArrayLike<number>, at: number) => void = /* @__PURE__ */ (() => builtIn('set').value)();

/** A name such as 'Float32Array', or undefined for anything but a typed array. */
export const typedKindOf = (value: unknown): string | undefined => TAG.call(value);
export const byteLengthOf = (array: ArrayBufferView): number => BYTE_LENGTH.call(array);

// These give 0 for an empty array. Asking for element 0 shows V8 the array's kind, so that it reads the field with no call.
export const typedLengthOf = (array: ArrayBufferView): number => (0 in array ? LENGTH.call(array) : 0);
export const byteOffsetOf = (array: ArrayBufferView): number => (0 in array ? BYTE_OFFSET.call(array) : 0);

export const setTyped = (target: ArrayBufferView, source: ArrayLike<number>, at: number): void =>
  SET.call(target, source, at);
