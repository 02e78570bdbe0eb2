import { statSync } from 'node:fs';
import { parse } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Config } from '../config/settings.ts';
import { readDataFile } from '../files/data.ts';
import { InputError } from '../input-error.ts';
import { isObject, type Json } from '../schemas/json.ts';
import { type NamedSchema, schemasFrom, sentSchemasFrom } from '../schemas/read.ts';
import type { SchemaFolder } from './folder.ts';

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
  private lastId = 0;

  constructor(config: Config, folder?: SchemaFolder) {
    this.config = config;
    this.writable = folder?.isWritable ? folder : undefined;
    for (const file of folder?.files ?? []) {
      try {
        const document = readDataFile(file);
        const schemas = this.read(() => schemasFrom(document, parse(file).name));
        this.enter(schemas, document, statSync(file).mtime, file);
      } catch (error) {
        throw error instanceof SchemaRefusal ? new InputError(`${file}: ${error.message}`) : error;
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
  register(document: unknown, written: string): Entry[] {
    const schemas = this.read(() => sentSchemasFrom(document));
    const file = this.writable?.save(schemas[0].name, written, (draft) => checkReadsBack(draft, document));
    return this.enter(schemas, document, file ? statSync(file).mtime : new Date(), file);
  }

  /** Removes the entry's whole group, as its members may refer to each other. */
  remove({ file, group }: Entry): void {
    if (file) this.writable?.remove(file);
    for (const name of group) this.entries.delete(name);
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
