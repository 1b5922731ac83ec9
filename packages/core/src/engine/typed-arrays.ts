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
export const typedLengthOf = (array: ArrayBufferView): number => LENGTH.call(array);
export const byteLengthOf = (array: ArrayBufferView): number => BYTE_LENGTH.call(array);
export const byteOffsetOf = (array: ArrayBufferView): number => BYTE_OFFSET.call(array);
export const setTyped = (target: ArrayBufferView, source: ArrayLike<number>, at: number): void =>
  SET.call(target, source, at);
