// The checksums of the audio formats. Each starts from zero, and can be continued from an earlier part's result.
type Checksum = (data: Uint8Array, from: number, to: number, earlier?: number) => number;

/** A cyclic redundancy check of up to 32 bits that takes each byte's highest bit first. */
export function crc(bits: number, polynomial: number): Checksum {
  // The remainder is kept at the top of a 32-bit word, so that one loop serves every width.
  const shift = 32 - bits;
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte << 24;
    for (let i = 0; i < 8; i++) remainder = (remainder << 1) ^ (remainder < 0 ? polynomial << shift : 0);
    return remainder;
  });
  return (data, from, to, earlier = 0) => {
    let remainder = earlier << shift;
    for (let i = from; i < to; i++) remainder = (remainder << 8) ^ table[(remainder >>> 24) ^ data[i]];
    return remainder >>> shift;
  };
}

/** One that takes each byte's lowest bit first. Its polynomial is written in that order too. */
export function reflectedCrc(polynomial: number): Checksum {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let i = 0; i < 8; i++) remainder = (remainder >>> 1) ^ (remainder & 1 ? polynomial : 0);
    return remainder;
  });
  return (data, from, to, earlier = 0) => {
    let remainder = earlier;
    for (let i = from; i < to; i++) remainder = (remainder >>> 8) ^ table[(remainder ^ data[i]) & 255];
    return remainder;
  };
}
