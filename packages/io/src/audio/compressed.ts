// FLAC, MP3 and Ogg. They are told apart by what follows any tags, whatever the file is called.
import type { Bytes } from '../bytes.js';
import { refuseIfForeignAudio } from '../foreign.js';
import type { Context, Recording } from '../recording.js';
import { codecRecording } from './codec.js';
import { flacCodec } from './flac.js';
import { mp3Codec } from './mp3.js';
import { oggCodec } from './ogg.js';
import { skipTags } from './tags.js';

const CODECS = { flac: flacCodec, mp3: mp3Codec, ogg: oggCodec };

export async function openCompressed(bytes: Bytes, context: Context, named: keyof typeof CODECS): Promise<Recording> {
  const start = await skipTags(bytes);
  const magic = (await bytes.read(start, 16)).toString('latin1');
  refuseIfForeignAudio(magic, context.path);
  const format = magic.startsWith('fLaC') ? 'flac' : magic.startsWith('OggS') ? 'ogg' : named;
  return codecRecording(bytes, await CODECS[format](bytes, start, context));
}
