// Files are written whole or not at all, and never over what is being read.
import { once } from 'node:events';
import { accessSync, constants, existsSync, fstatSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { type FileHandle, open, writeFile } from 'node:fs/promises';
import { dirname, extname, join } from 'node:path';
import { DsplibError } from '@dsplib/core';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const CAUSES: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function refuseToWrite(path: string, error: unknown): never {
  const { code = '', message } = error as NodeJS.ErrnoException;
  throw new DsplibError(`${path} cannot be written: ${CAUSES[code] ?? message}. Choose another place with -o.`);
}

/** Checks, before any long work, that `path` can be written. Gives its kind: one of `kinds`, and CSV for -. */
export function checkOutput<Kind extends string>(path: string, kinds: Kind[], inputs: readonly string[] = []): Kind {
  if (path === '-' && kinds.includes('csv' as Kind)) return 'csv' as Kind;
  const existing = existsSync(path) ? statSync(path, { bigint: true }) : undefined;
  for (const input of inputs) {
    const read = input === '-' ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
    if (read.dev === existing?.dev && read.ino === existing.ino) {
      throw new DsplibError(`${path} is the file that is being read, and is not written over. Give -o another name.`);
    }
  }
  if (existing && !existing.isFile()) throw new DsplibError(`${path} is a folder or a device. Give -o a file's name.`);
  const kind = kinds.find((each) => extname(path).toLowerCase() === `.${each}`);
  if (!kind) {
    const endings = kinds.map((each) => `.${each}`).join(', ');
    throw new DsplibError(`-o ${path}: the name must end in ${endings.replace(/, (?=[^,]*$)/, ' or ')}.`);
  }
  try {
    accessSync(existing ? path : `${dirname(path)}/`, constants.W_OK);
  } catch (error) {
    refuseToWrite(path, error);
  }
  return kind;
}

/** Has `fill` write a draft, which then takes the place of `path`. `scratch` opens a further file, which is dropped. */
export async function writeThroughDraft(
  path: string,
  fill: (draft: FileHandle, scratch: () => Promise<FileHandle>) => Promise<void>,
): Promise<void> {
  const replaces = existsSync(path);
  const target = replaces ? realpathSync(path) : path;
  const names: string[] = [];
  const files: FileHandle[] = [];
  const create = async (): Promise<FileHandle> => {
    const name = join(dirname(target), `.dsplib-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    names.push(name);
    const file = await open(name, 'wx+', replaces ? statSync(target).mode : undefined);
    files.push(file);
    return file;
  };
  const removeDrafts = (): void => {
    for (const name of names) rmSync(name, { force: true });
  };
  const abandon = (signal: NodeJS.Signals): void => {
    removeDrafts();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.once(signal, abandon);
  try {
    try {
      await fill(await create(), create);
    } finally {
      await Promise.all(files.map((file) => file.close()));
    }
    renameSync(names[0], target);
  } catch (error) {
    // The input may be read while the output is written, and its faults are not the output's.
    if (error instanceof DsplibError) throw error;
    refuseToWrite(path, error);
  } finally {
    removeDrafts();
    for (const signal of INTERRUPTS) process.off(signal, abandon);
  }
}

type Pieces = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

/** A path of - is standard output. */
export async function writeWhole(path: string, pieces: Pieces): Promise<void> {
  if (path !== '-') return writeThroughDraft(path, (draft) => writeFile(draft, pieces));
  for await (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, 'drain');
}
