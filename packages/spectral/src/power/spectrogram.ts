import { copyCells, copyOut, heap, KeptView, newFloats, partsOf, positiveInteger, refuse } from '@dsplib/core/internal';
import type { Signal } from '@dsplib/fft';
import { SPECTROGRAM_KEYS } from '../option-keys.js';
import type { RowsCallback, Spectrogram, SpectrogramAxes, SpectrogramOptions } from '../types.js';
import { GuardedStream } from './guarded-stream.js';
import { POWER } from './periodograms.js';
import { Pool, type Sink } from './pool.js';
import { analyseWhole, type Consumer, type Coverage } from './power-stream.js';
import { framesIn, type Settings, settingsOf } from './settings.js';

interface PooledSettings extends Settings {
  pool: number;
}

function pooledSettings(caller: string, options: SpectrogramOptions): PooledSettings {
  const settings = settingsOf(caller, options, SPECTROGRAM_KEYS);
  return { ...settings, pool: positiveInteger(caller, 'pool', options.pool ?? 1) };
}

function pooled({ pool }: PooledSettings, sinkFor: (bins: number) => Sink): Consumer {
  return { products: POWER, sums: false, poolFor: (bins) => new Pool(bins, pool, 'maximum', sinkFor(bins)) };
}

/** Hands rows to the user in one buffer. It keeps a view for each number of rows, so that it soon makes no more. */
function callbackSink(bins: number, onRows: RowsCallback): Sink {
  let buffer = new Float64Array(0);
  let views: { source: KeptView; target: Float64Array }[] = [];
  let delivered = 0;
  return (address, rows) => {
    // A buffer that the callback has transferred to another thread is empty too.
    if (buffer.length < rows * bins) [buffer, views] = [new Float64Array(rows * bins), []];
    views[rows] ??= { source: new KeptView(), target: buffer.subarray(0, rows * bins) };
    const { source, target } = views[rows];
    copyCells(source.of('f64', address / 8, rows * bins), target, 0);
    onRows(target, delivered, rows);
    delivered += rows;
  };
}

function axesOf(
  { pool, hop, sampleRate }: PooledSettings,
  { frequencies, frames, segment }: Coverage,
): SpectrogramAxes {
  const times = new Float64Array(Math.ceil(frames / pool)).map((_, row) => {
    const middleFrame = (row * pool + Math.min((row + 1) * pool, frames) - 1) / 2;
    return (middleFrame * hop + segment / 2) / sampleRate;
  });
  return { frequencies, times };
}

/**
 * The power spectrum of each frame of a signal: the rows whose mean {@link welch} gives, with the same options and
 * defaults. It is `scipy.signal.spectrogram`, transposed, with a Hann window and half overlap by default.
 *
 * @param x - Real or complex samples. They are not changed.
 * @param options - Those of `welch`, and `pool` to reduce a long signal without losing a short burst.
 *
 * @example
 * ```ts
 * import { spectrogram } from 'dsplib';
 *
 * const chirp = Float32Array.from({ length: 8000 }, (_, i) => Math.sin((Math.PI * i * i) / 16000));
 * const { frequencies, times, power } = spectrogram(chirp, { sampleRate: 8000 });
 * const row = power.subarray(30 * frequencies.length, 31 * frequencies.length);
 * console.log(times[30], frequencies[row.indexOf(Math.max(...row))]); // 0.496 1968.75
 * ```
 */
export function spectrogram(x: Signal, options: SpectrogramOptions = {}): Spectrogram {
  const parts = partsOf('spectrogram', x);
  const settings = pooledSettings('spectrogram', options);
  const rows = Math.max(1, Math.ceil(framesIn(parts[0].length, settings) / settings.pool));
  let power = new Float64Array(0) as Float64Array;
  const consumer = pooled(settings, (bins) => {
    power = newFloats('spectrogram', 'f64', rows * bins) as Float64Array;
    let filled = 0;
    return (address, count) => {
      copyOut(heap().f64, address / 8, power, filled, 1, count * bins);
      filled += count * bins;
    };
  });
  const axes = axesOf(settings, analyseWhole(settings, consumer, parts));
  return { ...axes, power };
}

/**
 * {@link spectrogram} for a signal that arrives in blocks. Each row goes to a callback as soon as it is complete. The
 * rows are the same to the bit, however the signal is cut, and the memory used does not grow with it.
 *
 * @example
 * ```ts
 * import { SpectrogramStream } from 'dsplib';
 *
 * const kept = [];
 * const stream = new SpectrogramStream({ sampleRate: 48000, pool: 100 }, (power) => kept.push(power.slice()));
 * for (let block = 0; block < 100; block++) stream.push(Float32Array.from({ length: 480 }, Math.random));
 * console.log(stream.finish().times.length); // 4
 * ```
 */
export class SpectrogramStream {
  readonly #settings: PooledSettings;
  readonly #stream: GuardedStream;

  /** `onRows` is called from within `push` and `finish`. It may call any function of the library. */
  constructor(options: SpectrogramOptions, onRows: RowsCallback) {
    const settings = pooledSettings('SpectrogramStream', options);
    if (typeof onRows !== 'function')
      refuse('SpectrogramStream', 'onRows', onRows, 'pass a function (power, firstRow, rows) after the options');
    this.#settings = settings;
    const consumer = pooled(settings, (bins) => callbackSink(bins, onRows));
    this.#stream = new GuardedStream(settings, consumer);
  }

  /** Each bin's frequency. It is `undefined` until the first block shows whether the signal is complex. */
  get frequencies(): Float64Array | undefined {
    return this.#stream.frequencies();
  }

  /** Adds the next samples, of any number. The first block sets the precision, and whether the signal is complex. */
  push(block: Signal): void {
    this.#stream.push(block);
  }

  /** Ends the stream, hands over any last row, and gives the axes. */
  finish(): SpectrogramAxes {
    return axesOf(this.#settings, this.#stream.finish());
  }
}
