import type { Dialect, Query, Schema } from '@wherekit/core';
import {
  type FieldNeed,
  type FieldRef,
  type IndexAdvice,
  type IndexNeeds,
  indexNeeds,
  isQuery,
  linkOf,
  type SortKey,
  totalSort,
} from '@wherekit/core/adapter';
import { RULES } from '../dialects/rules.ts';
import { coordinatesOf } from '../geo.ts';
import { columnOf, subjectOf } from '../subjects.ts';
import { column, type Operand } from '../tree.ts';
import { tableRow } from '../where.ts';
import type { IndexShape, IndexTable } from './index-table.ts';
import { mariadbIndex, mysqlIndex } from './mysql.ts';
import { postgresIndex } from './postgres.ts';
import { sortIndexTerms } from './sort-index.ts';
import { sqliteIndex } from './sqlite.ts';
import { createStatements, type Index } from './statements.ts';

interface Database {
  readonly dialect: Dialect;
  readonly indexFor: IndexTable;
  /** Whether an index on an expression can serve a sort. */
  readonly sortsByExpressions: boolean;
}

const DATABASES: Readonly<Record<Dialect | 'mariadb', Database>> = {
  postgres: { dialect: 'postgres', indexFor: postgresIndex, sortsByExpressions: true },
  mysql: { dialect: 'mysql', indexFor: mysqlIndex, sortsByExpressions: false },
  mariadb: { dialect: 'mysql', indexFor: mariadbIndex, sortsByExpressions: false },
  sqlite: { dialect: 'sqlite', indexFor: sqliteIndex, sortsByExpressions: true },
};

const COMPUTED_SORT = 'The sorted value is worked out for each row.';
const ENUM_SORT = "An enum is sorted as text. With order: 'values', a native enum's own index serves it.";

function shapeFor(need: FieldNeed, database: Database): IndexShape | string {
  const { field, schema } = need;
  const row = tableRow(schema.table, database.dialect);
  if (field.type === 'geo') return { terms: coordinatesOf(row, field) };
  return database.indexFor({ ...need, subject: subjectOf(row, field), column: columnOf(row, field) });
}

/** An index in which these fields can be looked up. */
function lookupIndex(schema: Schema, fields: readonly FieldRef[], database: Database): Index {
  const terms = fields.flatMap((field) => {
    const need = { name: '', schema, field, test: 'equality', ignoreCase: false, isFixed: false } as const;
    const shape = shapeFor(need, database);
    return typeof shape === 'string'
      ? [columnOf(tableRow(schema.table, database.dialect), field)]
      : shape.terms;
  });
  return { table: schema.table, terms };
}

/** A planner may start from either end of a relation. */
function linkIndexes({ schema, relation }: IndexNeeds['links'][number], database: Database): Index[] {
  const { from, to, through } = linkOf(relation);
  const ends = [
    lookupIndex(schema, from, database),
    lookupIndex(relatedTo(schema, relation.name), to, database),
  ];
  if (!through) return ends;
  const { source } = tableRow(through.table, database.dialect);
  const pairs = [[...through.from, ...through.to], through.to];
  return [
    ...ends,
    ...pairs.map((names) => ({ table: through.table, terms: names.map((name) => column(source, name)) })),
  ];
}

function relatedTo(schema: Schema, name: string): Schema {
  return schema.relations.get(name)?.schema ?? schema;
}

function sortBy(field: FieldRef, schema: Schema): readonly SortKey[] {
  const { name, nullable } = field;
  const key = { name, via: [], descending: false, nullable, nullsFirst: true, hidden: false };
  return totalSort([{ kind: 'field', field, ...key }], schema);
}

/** The index that gives rows in a sort's order, after the terms that have one value in all of them. */
function sortIndex(
  sort: readonly SortKey[],
  schema: Schema,
  fixed: readonly Operand[],
  database: Database,
): Index | string {
  const [first] = sort;
  if (first?.kind === 'field' && first.via.length > 0) {
    const related = first.via.reduce((owner, { relation }) => relatedTo(owner, relation.name), schema);
    return sortIndex([{ ...first, via: [] }], related, [], database);
  }
  const terms = sortIndexTerms(
    sort,
    tableRow(schema.table, database.dialect),
    database.sortsByExpressions,
  ).flat();
  if (terms.length > 0) return { table: schema.table, terms: [...fixed, ...terms] };
  return first?.kind === 'field' && first.field.type === 'enum' && !first.field.order
    ? ENUM_SORT
    : COMPUTED_SORT;
}

/**
 * The `CREATE INDEX` statements that serve a query, or each usual search and sort of a schema. It does not know which
 * indexes exist. `'mariadb'` leaves out the kinds that only MySQL 8 has.
 *
 * @example
 * ```ts
 * const { statements, unserved } = adviseIndexes(parseRequest('q=category:books&sort=-price', products), {
 *   dialect: 'postgres',
 * });
 * ```
 */
export function adviseIndexes(
  source: Query | Schema,
  options: { readonly dialect?: Dialect | 'mariadb' | undefined } = {},
): IndexAdvice {
  const { schema, fields, links, fullText, sortable, unserved } = indexNeeds(source);
  const dialect = options.dialect ?? schema.dialect;
  if (dialect === undefined || !Object.hasOwn(DATABASES, dialect))
    throw new TypeError(
      `adviseIndexes needs a dialect (${Object.keys(DATABASES).join(', ')}). For MongoDB, import it from the Mongoose adapter.`,
    );
  const database = DATABASES[dialect];
  const indexes: Index[] = [];
  const add = (name: string, found: Index | string): void =>
    void (typeof found === 'string' ? unserved.push({ name, reason: found }) : indexes.push(found));

  const fixed = new Map<string, Operand>();
  for (const need of fields) {
    const shape = shapeFor(need, database);
    const term = typeof shape !== 'string' && !shape.method && need.isFixed && shape.terms[0];
    if (term) fixed.set(need.name, term);
    else add(need.name, typeof shape === 'string' ? shape : { ...shape, table: need.schema.table });
  }
  if (fixed.size > 0) indexes.push({ table: schema.table, terms: [...fixed.values()] });
  const sort = isQuery(source) ? source.sort.filter(({ name }) => !fixed.has(name)) : [];
  if (sort[0]) add(sort[0].name, sortIndex(sort, schema, [...fixed.values()], database));
  for (const field of sortable) add(field.name, sortIndex(sortBy(field, schema), schema, [], database));
  indexes.push(...links.flatMap((link) => linkIndexes(link, database)));

  const schemas = [schema, ...links.map((link) => relatedTo(link.schema, link.relation.name))];
  const keys = schemas.map((each) => lookupIndex(each, each.key, database));
  const distinct = new Map(unserved.map((each) => [`${each.name} ${each.reason}`, each]));
  const { create } = RULES[database.dialect].fullText;
  const forWords = [...fullText].flatMap((each) =>
    each.fullText ? create(each.fullText.fullText, each.table) : [],
  );
  return {
    statements: [...createStatements(indexes, keys, database.dialect), ...forWords],
    unserved: [...distinct.values()],
  };
}
