// Agreement with SciPy, PyTorch and librosa, through the tables that write-tables.py wrote from them.
import { readFileSync } from 'node:fs';
import * as spectral from '@dsplib/spectral';
import { describe, expect, test } from 'vitest';
import { errorOf } from './reference.js';

const { cases } = JSON.parse(readFileSync(new URL('tables.json', import.meta.url), 'utf8'));

function made(Floats, [length, seed, complex]) {
  if (complex) return { re: made(Floats, [length, seed, false]), im: made(Floats, [length, seed + 1, false]) };
  return Floats.from({ length }, (_, i) => (((i * i * (2 * seed + 37) + 613 * i + seed) % 1009) - 480) / 512);
}

function call(name, inputs, options) {
  if (name === 'istft') return { signal: spectral.istft({ ...inputs[0], ...options }) };
  if (name === 'melFilters') return { weights: spectral.melFilters(options) };
  return { ...spectral }[name](...inputs, options);
}

describe.each([
  [Float64Array, 6e-15],
  [Float32Array, 6e-7],
])('%o', (Floats, tolerance) => {
  test.each(cases)('$function with $options', ({ function: name, inputs, options, results }) => {
    const signals = inputs.map((input) => made(Floats, input));
    const ours = call(name, signals, options);
    for (const [key, { length, step, values }] of Object.entries(results)) {
      expect(ours[key], key).toHaveLength(length);
      const thinned = ours[key].filter((_, i) => i % step === 0);
      expect(errorOf(thinned, values, 1e-3), key).toBeLessThan(tolerance);
    }
  });
});
