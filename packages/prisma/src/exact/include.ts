// Prisma reads an include's rows through their parents, so the application's own arguments for the relation hold. Where
// it cannot filter or sort them exactly, it reads more, and SQL then picks and orders among those.
import {
  allOf,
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
import { findAmong, hasKey, idOf, type Key, keyIn, keysPerStatement } from './keys.ts';
import { type ExactSource, tooManyRows } from './source.ts';
import { type ModelTable, relatedTable } from './tables.ts';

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

/** Groups the parents' rows for statements. One parent's are never split, as they have to be put in order. */
function batchesOf(families: readonly Key[][], name: string, source: ExactSource): Key[][] {
  const most = keysPerStatement(source);
  const batches: Key[][] = [];
  for (const family of families) {
    if (family.length > most) throw tooManyRows(`Including "${name}"`, most);
    const last = batches.at(-1);
    if (last && last.length + family.length <= most) last.push(...family);
    else batches.push([...family]);
  }
  return batches;
}

/** Each parent's rows that match the include's filter, in its order and on its page. */
async function picked(
  families: readonly Loaded<Row>[][],
  asked: Included,
  source: ExactSource,
): Promise<Loaded<Row>[][]> {
  const { query, relation, name } = asked;
  const keys = families.map((family) => family.map(({ row }) => keyIn(row, source)));
  const request = { sort: relation.many ? query.sort : [] };
  const ranks: Map<string, number>[] = [];
  for (const batch of batchesOf(keys, name, source)) {
    const found = await findAmong(source, batch, query.where, request);
    const rankOf = new Map(found.map(({ key }, rank) => [idOf(key), rank]));
    for (let covered = 0; ranks.length < keys.length; ranks.push(rankOf)) {
      covered += keys[ranks.length]?.length ?? 0;
      if (covered > batch.length) break;
    }
  }
  return families.map((family, parent) => {
    const ranked = family.flatMap((each, index) => {
      const rank = ranks[parent]?.get(idOf(keys[parent]?.[index] ?? []));
      return rank === undefined ? [] : { each, rank };
    });
    const inOrder = ranked.sort((a, b) => a.rank - b.rank).map(({ each }) => each);
    return parentPageOf(inOrder, asked);
  });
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
      this.#narrowed.set(include, { ...include, query: { ...query, where: allOf([hasKey(keys, source)]) } });
    }
    await fillComputed(kept, projection.fields.filter(isComputed), source);
    return families;
  }
}
