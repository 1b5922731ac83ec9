// How a module's bytes are written as text. The commonest bytes take one character and the others two, so that a
// repeated instruction stays a repeated string. Base64 would hide that, and compress a third worse.

/** The characters from "(" to "~". */
const FIRST_CODE = 40;
const SINGLES = 84;

/** Brings the prefix of the vector instructions, 253, among the bytes that take one character. */
const SHIFT = 3;

export function bytesToText(bytes: Uint8Array): string {
  const codes = [...bytes].flatMap((byte) => {
    const value = (byte + SHIFT) & 255;
    return value < SINGLES ? value : [SINGLES - 1 + Math.floor(value / SINGLES), value % SINGLES];
  });
  return codes.map((code) => String.fromCharCode(FIRST_CODE + code)).join('');
}

export function textToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; ) {
    const code = text.charCodeAt(i++) - FIRST_CODE;
    const value = code < SINGLES ? code : (code + 1 - SINGLES) * SINGLES + text.charCodeAt(i++) - FIRST_CODE;
    bytes[length++] = value - SHIFT;
  }
  return bytes.subarray(0, length);
}
