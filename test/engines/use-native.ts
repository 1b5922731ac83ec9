import { useNative } from '@dsplib/native';

const engine = await useNative();
if (!engine.active) throw new Error(engine.reason);
