// The "fmt " chunk of a WAV file: WAVEFORMATEX, and its extensible form.
import { viewOf } from './bytes.js';
import { refuseAudio } from './foreign.js';
import { refuse } from './messages.js';
import { compandedType, floatType, fractionType, integerType, type SampleType } from './sample-types.js';

export interface WavFormat {
  type: SampleType;
  storage: string;
  channels: number;
  sampleRate: number | undefined;
}

const [PCM, FLOAT, A_LAW, MU_LAW, EXTENSIBLE] = [1, 3, 6, 7, 0xfffe];

const COMPRESSED: Record<number, string> = {
  2: 'Microsoft ADPCM',
  17: 'IMA ADPCM',
  49: 'GSM',
  80: 'MPEG',
  85: 'MP3',
  61868: 'FLAC',
};

/** The ends of the GUIDs that begin with a format tag: the standard one, and ambisonic B-format. */
const TAGGED_GUIDS = ['800000aa00389b71', '8644c8c1ca000000'];

function sampleType(tag: number, bytes: number, little: boolean): [SampleType, string] | undefined {
  // Samples narrower than their container fill its top bits, so the container alone sets the scale.
  if (tag === PCM && bytes === 1) return [integerType(1, false, little, 128, 128), 'PCM'];
  if (tag === PCM && bytes <= 8) return [fractionType(bytes, little), 'PCM'];
  if (tag === FLOAT && (bytes === 4 || bytes === 8)) return [floatType(bytes, little), 'float'];
  const law = tag === A_LAW ? 'A-law' : 'mu-law';
  return (tag === A_LAW || tag === MU_LAW) && bytes === 1 ? [compandedType(law), law] : undefined;
}

export function parseWavFormat(chunk: Buffer, little: boolean, path: string | undefined): WavFormat {
  const view = viewOf(chunk);
  const word = (at: number): number => view.getUint16(at, little);
  if (chunk.length < 16 || (word(0) === EXTENSIBLE && chunk.length < 40)) {
    refuse('its WAV format chunk is cut off. Copy or export the file again.');
  }
  let [tag, bits] = [word(0), word(14)];
  if (tag === EXTENSIBLE) {
    if (!TAGGED_GUIDS.includes(chunk.toString('hex', 32, 40))) refuseAudio('an unknown kind of WAV', 'wav', path);
    // Big-endian writers differ on which half of the GUID's first field holds the tag.
    tag = word(24) || word(26);
    bits = word(18) || bits;
  }
  if (![PCM, FLOAT, A_LAW, MU_LAW].includes(tag))
    refuseAudio(COMPRESSED[tag] ?? `compressed (WAV format ${tag})`, 'wav', path);

  const [channels, frameBytes] = [word(2), word(12)];
  const bytes = frameBytes / channels;
  const fits = Number.isInteger(bytes) && bits > 0 && bits <= 8 * bytes;
  const [type, kind] =
    (fits && sampleType(tag, bytes, little)) ||
    refuse(
      `its WAV header is damaged: ${channels} channels of ${bits} bits do not make frames of ${frameBytes} bytes. ` +
        'Copy or export the file again.',
    );
  const storage = `${bits}-bit ${kind}${bits < 8 * bytes ? ` in ${8 * bytes} bits` : ''}`;
  return { type, storage, channels, sampleRate: view.getUint32(4, little) || undefined };
}
