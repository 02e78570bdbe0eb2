import { existsSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Config } from '../config/settings.ts';
import { readDataFile } from '../files/data.ts';
import { InputError } from '../input-error.ts';
import { isObject, type Json } from '../schemas/json.ts';
import { type NamedSchema, schemasFrom, sentSchemasFrom } from '../schemas/read.ts';
import type { RsearchOptions } from '../schemas/rsearch.ts';
import { type SchemaFolder, versionOf } from './folder.ts';

export interface Entry extends NamedSchema {
  /** Never used twice, so a cache key that holds it cannot outlive the schema. */
  readonly id: number;
  /** The schema as it was written, with `name` and `createdAt`. */
  readonly description: object;
  /** The names that came in the same document, this one included. */
  readonly group: readonly string[];
  readonly file: string | undefined;
}

export class SchemaRefusal extends Error {
  readonly code: 'INVALID_SCHEMA' | 'SCHEMA_EXISTS';

  constructor(code: SchemaRefusal['code'], message: string) {
    super(message);
    this.code = code;
  }
}

// A name is one segment of a URL.
const NAME = /^(?![.\s])[^/\\\p{Cc}\p{Cs}]{1,128}(?<!\s)$/u;

// No file has this version, so a file that failed to load is tried again.
const UNREAD = '';

type Warn = (message: string) => void;

const invalid = (message: string): SchemaRefusal => new SchemaRefusal('INVALID_SCHEMA', message);

/** The document itself, or the member of a group that has this name. */
function partFor(name: string, document: Json): Json {
  if ('fields' in document) return document;
  const member = Object.entries(document).find(
    ([key, each]) => isObject(each) && (each.name ?? key) === name,
  );
  return member?.[1] as Json;
}

/**
 * Checks that a saved file reads back as it was sent. A bad file, such as one with a repeated key, would stop the
 * service from starting.
 */
function checkReadsBack(file: string, document: unknown): void {
  let found: unknown;
  try {
    found = readDataFile(file);
  } catch (error) {
    throw invalid((error as Error).message.replace(file, 'The schema cannot be saved'));
  }
  if (!isDeepStrictEqual(found, document))
    throw invalid('The schema would not read back from a file as it was sent.');
}

/** The schemas in service, kept in step with the folder when that can be written. */
export class Registry {
  private readonly entries = new Map<string, Entry>();
  private readonly config: Config;
  private readonly writable: SchemaFolder | undefined;
  private readonly options: RsearchOptions;
  /** The version of each file that is in service. */
  private readonly versions = new Map<string, string | undefined>();
  private lastId = 0;

  constructor(config: Config, folder?: SchemaFolder) {
    this.config = config;
    this.options = { regexByDefault: config['api.rsearchCompatible'] };
    this.writable = folder?.isWritable ? folder : undefined;
    for (const [file, version] of folder?.files() ?? []) {
      try {
        this.load(file, version);
      } catch (error) {
        // Another replica may have deleted it since it was listed.
        if (existsSync(file)) throw error;
      }
    }
  }

  get(name: string): Entry | undefined {
    return this.entries.get(name);
  }

  names(): string[] {
    return [...this.entries.keys()].sort();
  }

  /** `written` is the document's own text, which is what the folder keeps. */
  register(document: unknown, written: string, warn: Warn): Promise<Entry[]> {
    return this.change(warn, (draft) => {
      const schemas = this.read(() => sentSchemasFrom(document, this.options));
      if (!draft || !this.writable) return this.enter(schemas, document, new Date(), undefined);
      const file = this.writable.save(draft, schemas[0].name, written, () => checkReadsBack(draft, document));
      this.versions.set(file, versionOf(file));
      return this.enter(schemas, document, statSync(file).mtime, file);
    });
  }

  /** Removes the whole group of the entry that `choose` finds, as its members may refer to each other. */
  remove(choose: () => Entry, warn: Warn): Promise<Entry> {
    return this.change(warn, () => {
      const entry = choose();
      if (entry.file) this.writable?.remove(entry.file);
      if (entry.file) this.versions.delete(entry.file);
      for (const name of entry.group) this.entries.delete(name);
      return entry;
    });
  }

  /** Other replicas may write to the folder too, so a change is decided by what the folder holds at that moment. */
  private async change<Result>(warn: Warn, make: (draft?: string) => Result): Promise<Result> {
    const folder = this.writable;
    if (!folder) return make();
    return folder.alone((draft) => {
      this.catchUp(folder.files(), warn);
      return make(draft);
    });
  }

  private catchUp(files: ReadonlyMap<string, string>, warn: Warn): void {
    const outdated = [...this.entries.values()].filter(
      ({ file = '' }) => files.get(file) !== this.versions.get(file),
    );
    for (const { name } of outdated) this.entries.delete(name);
    for (const [file, version] of this.versions) if (files.get(file) !== version) this.versions.delete(file);
    const failed = new Set<string | undefined>();
    for (const [file, version] of files) {
      try {
        if (!this.versions.has(file)) this.load(file, version);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(error.message);
        failed.add(file);
      }
    }
    // A file that someone is halfway through editing must not take its schemas out of service.
    for (const entry of outdated)
      if (failed.has(entry.file) && !this.entries.has(entry.name)) this.entries.set(entry.name, entry);
    for (const file of failed) this.versions.set(file as string, UNREAD);
  }

  private load(file: string, version: string): void {
    try {
      const document = readDataFile(file);
      const schemas = this.read(() => schemasFrom(document, parse(file).name, this.options));
      this.enter(schemas, document, statSync(file).mtime, file);
      this.versions.set(file, version);
    } catch (error) {
      throw error instanceof SchemaRefusal ? new InputError(`${file}: ${error.message}`) : error;
    }
  }

  private read(define: () => NamedSchema[]): [NamedSchema, ...NamedSchema[]] {
    let schemas: NamedSchema[];
    try {
      schemas = define();
    } catch (error) {
      if (error instanceof RangeError) throw invalid('The schema is nested too deeply.');
      throw error instanceof TypeError ? invalid(error.message) : error;
    }
    const [first, ...others] = schemas;
    if (!first) throw invalid('There is no schema in this document.');
    if (new Set(schemas.map(({ name }) => name)).size < schemas.length)
      throw invalid('Two schemas in this document have the same name.');
    for (const schema of schemas) this.check(schema);
    const most = this.config['limits.maxSchemas'];
    if (this.entries.size + schemas.length > most)
      throw invalid(`The service holds at most ${most} schemas (limits.maxSchemas).`);
    return [first, ...others];
  }

  private check({ name, schema }: NamedSchema): void {
    if (!NAME.test(name))
      throw invalid(
        'name: use 1 to 128 characters, with no slash, leading dot, outer space or control character.',
      );
    if (this.entries.has(name))
      throw new SchemaRefusal('SCHEMA_EXISTS', `The schema "${name}" already exists.`);
    const most = this.config['limits.maxSchemaFields'];
    if (schema.fields.size > most)
      throw invalid(`fields: a schema has at most ${most} (limits.maxSchemaFields).`);
    const longest = this.config['limits.maxFieldNameLength'];
    if ([...schema.fields.keys()].some((field) => field.length > longest))
      throw invalid(`fields: a name has at most ${longest} characters (limits.maxFieldNameLength).`);
  }

  private enter(schemas: NamedSchema[], document: unknown, created: Date, file: string | undefined): Entry[] {
    const group = schemas.map(({ name }) => name);
    return schemas.map(({ name, schema }) => {
      const description = { ...partFor(name, document as Json), name, createdAt: created.toISOString() };
      const entry = { name, schema, id: ++this.lastId, description, group, file };
      this.entries.set(name, entry);
      return entry;
    });
  }
}
