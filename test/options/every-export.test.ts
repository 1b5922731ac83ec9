// The rule of docs/options.md, on every key that the types declare.
import { DsplibError } from '@dsplib/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { CALLS } from './calls.ts';
import { declaredKeys } from './declared.ts';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
beforeEach(() => void warn.mockClear());

async function refusalOf(call, options): Promise<string> {
  try {
    await call(options);
    return '';
  } catch (error) {
    expect(error).toBeInstanceOf(DsplibError);
    return error.message;
  }
}

function misspellings(key: string): string[] {
  const cases = [key.toUpperCase(), key.toLowerCase(), key[0].toUpperCase() + key.slice(1)];
  const underscores = [`${key}_`, key.replace(/[A-Z]+/g, (capitals) => `_${capitals.toLowerCase()}`)];
  const [head, tail] = [key.slice(0, -2), key.slice(-2)];
  const slips = [head + tail[1] + tail[0], `${head}q${tail[1]}`, head + tail[0] + tail, key.slice(0, -1)];
  return [...cases, ...underscores, ...(key.length > 2 ? slips : [])];
}

test('every export whose types declare options has a call in calls.ts', () => {
  // An error's constructor must never throw another error, or warn.
  const expected = [...declaredKeys.keys()].filter((name) => name !== 'DsplibError');
  expect(Object.keys(CALLS).sort()).toEqual(expected.sort());
});

describe.each(Object.entries(CALLS))('%s', (name, call) => {
  const keys = declaredKeys.get(name) ?? [];
  const caller = name.split('.').at(-1);

  test('knows every key that its types declare', async () => {
    for (const key of keys) expect(await refusalOf(call, { [key]: 1 })).not.toContain('no option');
    expect(warn).not.toHaveBeenCalledWith(expect.stringContaining('no option'));
  });

  test('refuses each misspelling, with the right spelling', async () => {
    for (const key of keys) {
      for (const wrong of misspellings(key).filter((spelling) => !keys.includes(spelling))) {
        expect(await refusalOf(call, { [wrong]: 1 })).toBe(`${caller}: there is no option '${wrong}'; use '${key}'.`);
      }
    }
  });

  test('passes over any key whose value is undefined', async () => {
    expect(await call({ [`${keys[0]}_`]: undefined, colour: undefined })).toEqual(await call({}));
    expect(warn).not.toHaveBeenCalled();
  });

  test('warns once of each unrelated key, and gives the same result', async () => {
    const expected = await call({});
    for (let i = 0; i < 2; i++) expect(await call({ label: 'left', id: 7 })).toEqual(expected);
    expect(warn.mock.calls.map(([message]) => message.split(';')[0])).toEqual(
      ['label', 'id'].map((key) => `${caller}: there is no option '${key}'`),
    );
  });
});
