// A browser's decoder resamples a file to the rate of its audio context, so the context must be made at the file's rate.

const FALLBACK_RATE = 48_000;

/** The sample rate in the header of a WAV or FLAC file. Other files give undefined. */
function statedRate(buffer) {
  const view = new DataView(buffer);
  const tagAt = (at) => String.fromCharCode(...new Uint8Array(buffer.slice(at, at + 4)));
  if (tagAt(0) === 'fLaC' && view.byteLength >= 22) return view.getUint32(18) >>> 12;
  if (tagAt(8) !== 'WAVE') return undefined;
  for (let at = 12; at + 16 <= view.byteLength; ) {
    if (tagAt(at) === 'fmt ') return view.getUint32(at + 12, true);
    const size = view.getUint32(at + 4, true);
    at += 8 + size + (size % 2);
  }
}

/** Undefined if the browser does not offer this rate. */
function contextAt(rate) {
  try {
    return new OfflineAudioContext(1, 1, rate);
  } catch {
    return undefined;
  }
}

/** Gives the file's sound, and a sentence that says whether it was resampled. */
export async function decode(buffer) {
  const rate = statedRate(buffer);
  const atOwnRate = rate && contextAt(rate);
  const sound = await (atOwnRate || contextAt(FALLBACK_RATE)).decodeAudioData(buffer);
  if (atOwnRate) return { sound, rateNote: `Read at its own rate, ${rate} Hz.` };
  const origin = rate ? `from ${rate} Hz` : 'if that is not its rate';
  const loss = `Nothing above ${FALLBACK_RATE / 2} Hz is shown.`;
  return { sound, rateNote: `The browser resampled it to ${FALLBACK_RATE} Hz, ${origin}. ${loss}` };
}
