import { readSignal } from '@dsplib/io';
import { expect, test } from 'vitest';
import { auxi, chunk, floats, inPieces, scratchFolder, wav } from './files.js';

const { save } = scratchFolder();
const DATA = floats([0.5, -0.25, 0, 1], 4);

test.each([
  ['g001_433.92M_250k.cu8', 'cu8', 250e3, 433.92e6],
  ['g012_868.3M_1024k.cs16', 'cs16', 1.024e6, 868.3e6],
  ['gqrx_20240115_100000_2437000000_1800000_fc.raw', 'cf32', 1.8e6, 2.437e9],
  ['adsb-1090MHz-2.4Msps-cs8.bin', 'cs8', 2.4e6, 1.09e9],
  ['door 315M.cu8', 'cu8', undefined, 315e6],
])('%s says how to read it', async (name, storage, sampleRate, centerFrequency) => {
  const warnings = [expect.stringMatching(/centre frequency \(.* MHz\) comes? from its name/)];
  expect(await readSignal(save(name, DATA))).toMatchObject({ storage, sampleRate, centerFrequency, warnings });
});

test('a lone number of k is the rate, if an RTL-SDR receiver could have recorded it', async () => {
  const warnings = [expect.stringContaining('the sample rate (1024000 Hz) comes from its name')];
  expect(await readSignal(save('door_1024k.cu8', DATA))).toMatchObject({ sampleRate: 1.024e6, warnings });
});

test.each([
  'tone_10k.cu8',
  'tone_250k.cf32',
  'sine_1kHz.cf32',
  'first_2M.cu8',
  '433M_868M.cu8',
  'at_433,92M.cu8',
  'x_50MHz.rf32_le',
])('%s is too doubtful to say anything', async (name) => {
  const nothing = { sampleRate: undefined, centerFrequency: undefined, warnings: [] };
  expect(await readSignal(save(name, DATA))).toMatchObject(nothing);
});

test('an option overrules the name, with a warning where they differ', async () => {
  const path = save('g001_433.92M_250k.cu8', DATA);
  expect(await readSignal(path, { sampleRate: 1e6, centerFrequency: 433.92e6 })).toMatchObject({
    sampleRate: 1e6,
    warnings: [expect.stringContaining('its name gives a sample rate of 250000 Hz, but 1000000 Hz is used')],
  });
});

const radioWav = (before: Buffer[] = [], channels = 2) => wav(DATA, { tag: 3, bytes: 4, channels, before });
const IQ = { complex: true, channels: 1, data: { re: Float64Array.of(0.5, 0), im: Float64Array.of(-0.25, 1) } };

test.each([
  'SDRSharp_20240115_100000Z_7100000Hz_IQ.wav',
  'SDRSharp_20160101_231914Z_7100kHz_IQ.wav',
  'net_HDSDR_20240115_100000Z_7100kHz_RF.wav',
  'SDRuno_20240115_100000Z_7100kHz.wav',
  'SDRconnect_IQ_20240115_100000_7100000HZ.wav',
  'baseband_7100000Hz_10-00-00_15-01-2024.wav',
])('%s is I and Q', async (name) => {
  const signal = await readSignal(save(name, radioWav()));
  expect(signal).toMatchObject({ ...IQ, centerFrequency: 7.1e6, sampleRate: 8000 });
  expect(signal.warnings.join()).toMatch(/I and Q, because of its name.*\(7.1 MHz\) comes from its name/);
});

const XML = '<?xml version="1.0"?><SDR-XML-Root><Definition RadioCenterFreq="2437000000"/></SDR-XML-Root>';
test.each([auxi(2.437e9), chunk('auxi', Buffer.from(XML, 'utf16le'))])(
  'an auxi chunk gives the centre',
  async (before) => {
    const signal = await readSignal(inPieces(radioWav([before]), 50));
    expect(signal).toMatchObject({ ...IQ, centerFrequency: 2.437e9 });
    expect(signal.warnings.join()).toContain('(2437 MHz) comes from its auxi chunk');
  },
);

test('so does one behind the samples', async () => {
  const after = [chunk('LIST', Buffer.from('odd')), auxi(14e6)];
  const file = wav(DATA, { tag: 3, bytes: 4, channels: 2, after });
  expect(await readSignal(file)).toMatchObject({ ...IQ, centerFrequency: 14e6 });
});

test('the chunk overrules the name, with a warning', async () => {
  const signal = await readSignal(save('HDSDR_20240115_100000Z_7100kHz_RF.wav', radioWav([auxi(14e6)])));
  expect(signal.centerFrequency).toBe(14e6);
  expect(signal.warnings.join()).toContain('Its name says 7.1 MHz');
});

test.each([
  ['HDSDR_20240115_100000Z_7100kHz_AF.wav', radioWav([auxi(7.1e6)]), {}],
  ['HDSDR_20240115_100000Z_7100kHz_RF.wav', radioWav([auxi(7.1e6)]), { iq: false }],
  ['mono.wav', radioWav([auxi(7.1e6)], 1), {}],
  ['gqrx_20240115_100000_7100000.wav', radioWav(), {}],
  ['tone_1000Hz.wav', radioWav(), {}],
])('%s stays real (%#)', async (name, file, options) => {
  const real = { complex: false, centerFrequency: undefined, warnings: [] };
  expect(await readSignal(save(name, file), options)).toMatchObject(real);
});
