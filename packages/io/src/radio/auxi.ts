// The "auxi" chunk, which SpectraVue defined and HDSDR, SDRuno, SDR Console and SDRangel also write.

/** It follows the times of the start and the stop, which take 16 bytes each. */
const CENTER_AT = 32;

/** The centre frequency in Hz, if the chunk gives one. */
export function centerInAuxi(chunk: Buffer): number | undefined {
  // SDR Console writes XML instead, in UTF-16 or UTF-8.
  const text = chunk.toString('latin1').replaceAll('\0', '');
  if (/^[\x80-\xff]{0,3}<(\?xml|SDR)/.test(text))
    return Number(/RadioCenterFreq="([\d.]+)"/.exec(text)?.[1]) || undefined;
  return (chunk.length >= CENTER_AT + 4 && chunk.readUInt32LE(CENTER_AT)) || undefined;
}
