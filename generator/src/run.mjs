// Starts the generator. Binaryen loads before the TypeScript hooks do: they would spend ten seconds parsing it.
import 'binaryen';
import { register } from 'tsx/esm/api';

register();
await import(process.argv[2] === '--checked' ? './checked-kernels.ts' : './main.ts');
