import { randomUUID } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input-error.ts';

function canWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The schema files on disk. Changes are rare and small, so they are synchronous and cannot interleave. */
export class SchemaFolder {
  readonly path: string;
  readonly isWritable: boolean;
  /** The files that were there at the start. */
  readonly files: readonly string[];

  constructor(path: string) {
    this.path = path;
    try {
      if (!existsSync(path)) mkdirSync(path, { recursive: true });
      // Hidden names are unfinished saves, editors' files and a ConfigMap's own links.
      this.files = readdirSync(path)
        .filter((name) => /^[^.].*\.(json|ya?ml)$/i.test(name))
        .sort()
        .map((name) => join(path, name))
        .filter((file) => statSync(file).isFile());
    } catch (error) {
      throw new InputError(`schemas.directory: cannot open ${path} (${(error as Error).message}).`);
    }
    this.isWritable = canWrite(path);
  }

  /** Writes a new file, whole or not at all, and returns its path. */
  save(name: string, content: string, check: (draft: string) => void): string {
    const stem = name.replace(/[^\w-]/g, '_').slice(0, 100);
    let file = join(this.path, `${stem}.json`);
    for (let copy = 2; existsSync(file); copy++) file = join(this.path, `${stem}-${copy}.json`);
    const unfinished = join(this.path, `.${randomUUID()}.tmp`);
    try {
      writeFileSync(unfinished, content, { flag: 'wx' });
      check(unfinished);
      flush(unfinished, 'r+');
      renameSync(unfinished, file);
    } finally {
      rmSync(unfinished, { force: true });
    }
    this.flushNames();
    return file;
  }

  remove(file: string): void {
    rmSync(file, { force: true });
    this.flushNames();
  }

  private flushNames(): void {
    try {
      flush(this.path, 'r');
    } catch {
      // Windows and some mounts cannot flush a folder. The change itself has been made.
    }
  }
}
