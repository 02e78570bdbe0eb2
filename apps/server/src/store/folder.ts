import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fsyncSync,
  lstatSync,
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
import { whileClaimed } from './claim.ts';

function canWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Differs once a file has been replaced or edited. Undefined if it is no file, or another replica has just deleted it. */
export function versionOf(file: string): string | undefined {
  // A link that leads nowhere is an error, and not a deleted file.
  const own = lstatSync(file, { bigint: true, throwIfNoEntry: false });
  const stats = own?.isSymbolicLink() ? statSync(file, { bigint: true }) : own;
  return stats?.isFile() ? `${stats.ino} ${stats.mtimeNs} ${stats.size}` : undefined;
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** The schema files on disk. Changes are rare and small, so they are synchronous, and replicas take turns at them. */
export class SchemaFolder {
  readonly path: string;
  readonly isWritable: boolean;

  constructor(path: string) {
    this.path = path;
    try {
      if (!existsSync(path)) mkdirSync(path, { recursive: true });
      this.files();
    } catch (error) {
      throw new InputError(`schemas.directory: cannot open ${path} (${(error as Error).message}).`);
    }
    this.isWritable = canWrite(path);
  }

  /** Each file that is there now, with its version. */
  files(): Map<string, string> {
    const files = new Map<string, string>();
    // Hidden names are unfinished saves, editors' files and a ConfigMap's own links.
    const names = readdirSync(this.path).filter((name) => /^[^.].*\.(json|ya?ml)$/i.test(name));
    for (const name of names.sort()) {
      const file = join(this.path, name);
      const version = versionOf(file);
      if (version !== undefined) files.set(file, version);
    }
    return files;
  }

  /** Runs `change` while no other replica changes the folder. It may save one file, through the draft that it is given. */
  alone<Result>(change: (draft: string) => Result): Promise<Result> {
    return whileClaimed(this.path, change);
  }

  /** Makes the draft a new file, whole or not at all, and returns its path. */
  save(draft: string, name: string, content: string, check: () => void): string {
    const stem = name.replace(/[^\w-]/g, '_').slice(0, 100);
    let file = join(this.path, `${stem}.json`);
    for (let copy = 2; existsSync(file); copy++) file = join(this.path, `${stem}-${copy}.json`);
    // A replica that stalled and lost its turn has lost its draft too, so it fails here or at the rename.
    writeFileSync(draft, content, { flag: 'r+' });
    check();
    flush(draft, 'r+');
    renameSync(draft, file);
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
