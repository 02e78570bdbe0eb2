import { type Document, Long } from 'bson';
import { Collection } from './collection.ts';
import { compare, isDocument } from './order.ts';
import { valuesAt } from './paths.ts';
import { runPipeline } from './pipeline.ts';
import { Refusal } from './refusal.ts';

/** A database: its collections by name. */
export type Database = Map<string, Collection>;

const MAX_DEPTH = 200;

const HELLO = {
  helloOk: true,
  ismaster: true,
  isWritablePrimary: true,
  minWireVersion: 0,
  maxWireVersion: 21,
  maxBsonObjectSize: 16 * 1024 * 1024,
  maxMessageSizeBytes: 48_000_000,
  maxWriteBatchSize: 100_000,
  logicalSessionTimeoutMinutes: 30,
};

function depthOf(value: unknown): number {
  if (!Array.isArray(value) && !isDocument(value)) return 0;
  return 1 + Object.values(value).reduce((deepest, child) => Math.max(deepest, depthOf(child)), 0);
}

/** Refuses what this server would otherwise ignore, and so answer wrongly. */
function checkOptions(statement: Document): void {
  const option = ['collation', 'arrayFilters', 'let', 'startTransaction'].find((name) => name in statement);
  if (option) throw new Refusal(`This test server does not implement ${option}`, 238);
}

function projected(documents: Document[], fields: Document | undefined): Document[] {
  return Object.keys(fields ?? {}).length > 0 ? runPipeline(documents, [{ $project: fields }]) : documents;
}

function distinct(collection: Collection, { key, query }: Document): Document {
  const sorted = collection
    .select({ filter: query })
    .flatMap((document) => valuesAt(document, key.split('.')).flat())
    .filter((value) => value !== undefined)
    .sort(compare);
  return { values: sorted.filter((value, index) => compare(value, sorted[index - 1]) !== 0) };
}

function update(collection: Collection, statements: Document[]): Document {
  const reply = { n: 0, nModified: 0, upserted: [] as Document[] };
  for (const [index, { q, u, multi, upsert }] of statements.entries()) {
    const found = collection.select({ filter: q, limit: multi ? 0 : 1 });
    reply.n += found.length;
    reply.nModified += found.filter((document) => collection.update(document, u) !== document).length;
    if (found.length === 0 && upsert) {
      reply.n++;
      reply.upserted.push({ index, _id: collection.upsert(q, u)._id });
    }
  }
  return reply;
}

function remove(collection: Collection, statements: Document[]): Document {
  let n = 0;
  for (const { q, limit } of statements) {
    for (const document of collection.select({ filter: q, limit })) {
      collection.delete(document);
      n++;
    }
  }
  return { n };
}

function findAndModify(collection: Collection, command: Document): Document {
  const [before] = collection.select({ filter: command.query, sort: command.sort, limit: 1 });
  let after: Document | undefined;
  if (before && command.remove) collection.delete(before);
  else if (before) after = collection.update(before, command.update);
  else if (command.upsert) after = collection.upsert(command.query ?? {}, command.update);
  const value = command.new ? after : before;
  return {
    value: value ? projected([value], command.fields)[0] : null,
    lastErrorObject: { n: before || after ? 1 : 0, updatedExisting: Boolean(before && after) },
  };
}

/** Runs one command, and returns its reply without `ok`. A cursor's first batch is all of it. */
export function runCommand(database: Database, command: Document): Document {
  if (depthOf(command) > MAX_DEPTH) throw new Refusal('BSONObj exceeded maximum nested object depth', 15);
  for (const statement of [command, ...(command.updates ?? command.deletes ?? [])]) checkOptions(statement);

  const [name, target] = Object.entries(command)[0] as [string, string];
  const collection = database.get(target) ?? new Collection();
  if (['create', 'insert', 'update', 'findAndModify'].includes(name)) database.set(target, collection);
  const cursor = (firstBatch: Document[]): Document => ({
    cursor: { id: Long.ZERO, ns: `${command.$db}.${target}`, firstBatch },
  });

  switch (name) {
    case 'hello':
    case 'ismaster':
    case 'isMaster':
      return HELLO;
    case 'ping':
    case 'create':
    case 'createIndexes':
    case 'endSessions':
      return {};
    case 'drop':
      database.delete(target);
      return {};
    case 'dropDatabase':
      database.clear();
      return {};
    case 'find':
      return cursor(projected(collection.select(command), command.projection));
    case 'count':
      return { n: collection.select({ ...command, filter: command.query }).length };
    case 'distinct':
      return distinct(collection, command);
    case 'aggregate':
      return cursor(
        runPipeline(collection.documents, command.pipeline, (other) => database.get(other)?.documents ?? []),
      );
    case 'insert':
      for (const document of command.documents) collection.insert(document);
      return { n: command.documents.length };
    case 'update':
      return update(collection, command.updates);
    case 'delete':
      return remove(collection, command.deletes);
    case 'findAndModify':
      return findAndModify(collection, command);
    default:
      throw new Refusal(`no such command: '${name}'`, 59);
  }
}
