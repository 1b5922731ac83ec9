// How one stored number is decoded.
import { endianness } from 'node:os';
import type { Samples } from './recording.js';

export interface SampleType {
  bytes: number;
  bits: number;
  floating: boolean;
  /** Fills `out` from the numbers at `offset`, `offset + stride` and so on. */
  decode(view: DataView, offset: number, stride: number, out: Samples): void;
}

type Getter = (view: DataView, at: number, little: boolean) => number;

/** Any width up to 8 bytes, a byte at a time. */
function wideInteger(bytes: number, signed: boolean): Getter {
  return (view, at, little) => {
    const step = little ? -1 : 1;
    const top = little ? at + bytes - 1 : at;
    let value = signed ? view.getInt8(top) : view.getUint8(top);
    for (let i = 1; i < bytes; i++) value = value * 256 + view.getUint8(top + i * step);
    return value;
  };
}

const SIGNED: Record<number, Getter> = {
  1: (view, at) => view.getInt8(at),
  2: (view, at, little) => view.getInt16(at, little),
  3: (view, at, little) => (view.getInt8(little ? at + 2 : at) << 16) | view.getUint16(little ? at : at + 1, little),
  4: (view, at, little) => view.getInt32(at, little),
};

const UNSIGNED: Record<number, Getter> = {
  1: (view, at) => view.getUint8(at),
  2: (view, at, little) => view.getUint16(at, little),
  4: (view, at, little) => view.getUint32(at, little),
};

function half(view: DataView, at: number, little: boolean): number {
  const word = view.getUint16(at, little);
  const exponent = (word >> 10) & 31;
  const fraction = word & 1023;
  if (exponent === 31) return Number.NaN;
  const magnitude = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return word >> 15 ? -magnitude : magnitude;
}

const FLOATS: Record<number, [bits: number, get: Getter]> = {
  2: [11, half],
  4: [24, (view, at, little) => view.getFloat32(at, little)],
  8: [53, (view, at, little) => view.getFloat64(at, little)],
};

type Values = ArrayLike<number>;
type Native = { new (buffer: ArrayBufferLike, offset: number, length: number): Values; BYTES_PER_ELEMENT: number };

/** The commonest types, which a typed array reads several times as fast as a DataView. */
const NATIVE: Record<string, Native> = {
  u1: Uint8Array,
  i1: Int8Array,
  i2: Int16Array,
  i4: Int32Array,
  f4: Float32Array,
  f8: Float64Array,
};

/** Four at a time, because the loop's own checks cost more than the arithmetic. The length is a multiple of four. */
function scaleInPlace(out: Samples, scale: number): void {
  for (let i = 0, n = out.length; i < n; i += 4) {
    out[i] *= scale;
    out[i + 1] *= scale;
    out[i + 2] *= scale;
    out[i + 3] *= scale;
  }
}

function scaleValues(values: Values, step: number, zero: number, scale: number, out: Samples): void {
  if (step === 1 && zero === 0 && out.length % 4 === 0) {
    out.set(values);
    if (scale !== 1) scaleInPlace(out, scale);
    return;
  }
  let i = 0;
  for (let at = 0, n = out.length - 3; i < n; i += 4, at += 4 * step) {
    out[i] = (values[at] - zero) * scale;
    out[i + 1] = (values[at + step] - zero) * scale;
    out[i + 2] = (values[at + 2 * step] - zero) * scale;
    out[i + 3] = (values[at + 3 * step] - zero) * scale;
  }
  for (; i < out.length; i++) out[i] = (values[i * step] - zero) * scale;
}

function decoder(get: Getter, little: boolean, zero: number, fullScale: number, Type?: Native): SampleType['decode'] {
  const scale = 1 / fullScale;
  const native = little === (endianness() === 'LE') ? Type : undefined;
  return (view, offset, stride, out) => {
    if (native && (view.byteOffset + offset) % native.BYTES_PER_ELEMENT === 0) {
      const step = stride / native.BYTES_PER_ELEMENT;
      scaleValues(
        new native(view.buffer, view.byteOffset + offset, (out.length - 1) * step + 1),
        step,
        zero,
        scale,
        out,
      );
    } else {
      for (let i = 0, at = offset; i < out.length; i++, at += stride) out[i] = (get(view, at, little) - zero) * scale;
    }
  };
}

/** An integer, read as (value − zero) / fullScale. */
export function integerType(bytes: number, signed: boolean, little: boolean, fullScale = 1, zero = 0): SampleType {
  const get = (signed ? SIGNED : UNSIGNED)[bytes] ?? wideInteger(bytes, signed);
  return {
    bytes,
    bits: 8 * bytes,
    floating: false,
    decode: decoder(get, little, zero, fullScale, NATIVE[`${signed ? 'i' : 'u'}${bytes}`]),
  };
}

/** A signed integer, scaled to run from −1 to 1. */
export function fractionType(bytes: number, little: boolean): SampleType {
  return integerType(bytes, true, little, 2 ** (8 * bytes - 1));
}

export function floatType(bytes: number, little: boolean): SampleType {
  const [bits, get] = FLOATS[bytes];
  return { bytes, bits, floating: true, decode: decoder(get, little, 0, 1, NATIVE[`f${bytes}`]) };
}

/** ITU-T G.711: a sign, a 3-bit segment and a 4-bit step, some bits inverted for the line. */
export function compandedType(law: 'A-law' | 'mu-law'): SampleType {
  const levels = Int16Array.from({ length: 256 }, (_, byte) => {
    const code = byte ^ (law === 'A-law' ? 0xd5 : 0xff);
    const segment = (code >> 4) & 7;
    const step = 2 * (code & 15);
    let magnitude = 4 * (((step + 33) << segment) - 33);
    if (law === 'A-law') magnitude = 8 * (segment === 0 ? step + 1 : (step + 33) << (segment - 1));
    return code >> 7 ? -magnitude : magnitude;
  });
  const decode = decoder((view, at) => levels[view.getUint8(at)], true, 0, 32768);
  return { bytes: 1, bits: 14, floating: false, decode };
}
