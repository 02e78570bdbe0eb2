// Prisma reads an include's rows through their parents, so the application's own arguments for the relation hold. Where
// it cannot filter or sort them exactly, it reads more, and SQL then picks and orders among those.
import {
  checkIncludedRows,
  type Included,
  type Loaded,
  type Projection,
  parentPageOf,
} from '@wherekit/core/adapter';
import type { Row } from '../args.ts';
import { isComputed } from '../derived/fields.ts';
import { IncludeReader, type WideInclude } from '../include.ts';
import { boundsOf } from './bounds.ts';
import { fillComputed, heldOrComputed } from './computed.ts';
import { isExactSort } from './exactness.ts';
import { findAmong, hasKey, idOf, keyIn, keysPerStatement } from './keys.ts';
import { correctMisread } from './misread.ts';
import { type ExactSource, tooManyRows } from './source.ts';
import { type ModelTable, relatedTable } from './tables.ts';

/** The related rows of one parent. */
type Family = Loaded<Row>[];

/** An include as Prisma reads it. */
interface ExactInclude extends WideInclude {
  /** As the request has it. */
  readonly asked: Included;
  readonly table: ModelTable;
}

function includeFor(asked: Included, owner: ModelTable): ExactInclude {
  const { name, relation, query } = asked;
  const table = relatedTable(owner, relation);
  const projection = projectionFor(asked.projection, table);
  const { isExact, wider } = boundsOf(query.where, table);
  const isInOrder = !relation.many || query.sort.every((key) => isExactSort(key, table));
  if (isExact && isInOrder) return { ...asked, projection, asked, table };
  return {
    name,
    relation,
    query: { ...query, where: wider, sort: [] },
    projection,
    asked,
    table,
    isWide: true,
  };
}

/** The projection with only what Prisma can read exactly. */
export function projectionFor(projection: Projection, table: ModelTable): Projection {
  return {
    ...projection,
    fields: projection.fields.map((field) => heldOrComputed(field, table)),
    includes: projection.includes.map((include) => includeFor(include, table)),
  };
}

/** Groups the parents for statements. One parent's rows are never split, as they have to be put in order. */
function batchesOf(families: readonly Family[], name: string, source: ExactSource): Family[][] {
  const most = keysPerStatement(source);
  const batches: Family[][] = [];
  let room = -1;
  for (const family of families) {
    if (family.length > most) throw tooManyRows(`Including "${name}"`, most);
    if (family.length > room) {
      batches.push([]);
      room = most;
    }
    batches.at(-1)?.push(family);
    room -= family.length;
  }
  return batches;
}

/** Each parent's rows that match the include's filter, in its order and on its page. */
async function picked(families: readonly Family[], asked: Included, source: ExactSource): Promise<Family[]> {
  const { query, relation, name } = asked;
  const request = { sort: relation.many ? query.sort : [] };
  const kept: Family[] = [];
  for (const batch of batchesOf(families, name, source)) {
    const keys = batch.flat().map(({ row }) => keyIn(row, source));
    const found = await findAmong(source, keys, query.where, request);
    const ranks = new Map(found.map(({ key }, rank) => [idOf(key), rank]));
    for (const family of batch) {
      const ranked = family.map((each) => ({ each, rank: ranks.get(idOf(keyIn(each.row, source))) ?? -1 }));
      const inOrder = ranked.filter(({ rank }) => rank >= 0).sort((a, b) => a.rank - b.rank);
      kept.push(parentPageOf(inOrder, asked).map(({ each }) => each));
    }
  }
  return kept;
}

/** So few keys fit beside any other arguments. */
const MOST_NAMED = 100;

export class ExactIncludeReader {
  readonly prisma: IncludeReader;
  readonly #source: ExactSource;
  /** The wide includes, narrowed to the rows that were kept. The includes within them are read through these. */
  readonly #narrowed = new Map<Included, Included>();

  constructor(source: ExactSource) {
    this.#source = source;
    this.prisma = new IncludeReader(source, true);
  }

  /** The include is one that `projectionFor` gave. */
  async fetch(
    roots: readonly Row[],
    include: Included,
    parents: readonly Row[],
    before: readonly Included[],
  ): Promise<Loaded<Row>[][]> {
    const { asked, table, isWide, query, projection, name } = include as ExactInclude;
    const source = { ...this.#source, table, query: asked.query };
    const path = before.map((each) => this.#narrowed.get(each) ?? each);
    const read = await this.prisma.fetch(roots, include, parents, path);
    const families = isWide ? await picked(read, asked, source) : read;
    const kept = families.flat();
    checkIncludedRows(kept.length, name);
    if (isWide && kept.length <= MOST_NAMED && projection.includes.length > 0) {
      const keys = kept.map(({ row }) => keyIn(row, source));
      this.#narrowed.set(include, { ...include, query: { ...query, where: hasKey(keys, source) } });
    }
    await correctMisread(kept, projection, source);
    await fillComputed(kept, projection.fields.filter(isComputed), source);
    return families;
  }
}
