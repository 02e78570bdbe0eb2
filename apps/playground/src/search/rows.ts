import { type Page, parseRequest, type Query, walk } from '@wherekit/core';
import { selectedFields } from '@wherekit/core/adapter';
import { countries } from '@wherekit/demo/countries';
import { paginate } from '@wherekit/memory';
import { RE2JS } from 're2js';

type Row = Record<string, unknown>;

export interface Column {
  readonly name: string;
  /** What to sort by, where the schema allows it. */
  readonly sortKey: string | undefined;
  readonly isNumber: boolean;
  readonly valueOf: (row: Row) => unknown;
}

export interface Rows {
  readonly columns: readonly Column[];
  readonly page: Page<Row>;
}

/** The table shows every relation, unless the request chose its own fields. */
function withRelations(query: Query): Query {
  if (query.fields || query.include.length > 0) return query;
  const include = [...query.schema.relations].filter(([, { internal }]) => !internal).map(([name]) => name);
  return { ...query, include: parseRequest({ include }, query.schema).include };
}

/** It also shows every facet, unless the request chose its own. */
function withFacets(query: Query): Query {
  const { facets } = query.schema.definition;
  return query.facets || !facets?.length
    ? query
    : { ...query, facets: parseRequest({ facets }, query.schema).facets };
}

function columnsOf(query: Query): Column[] {
  const { fields, relations } = query.schema;
  const own = selectedFields(query).map(({ name, type, array }): Column => {
    const isSortable = fields.get(name)?.sortable && type !== 'geo' && type !== 'json';
    const sortKey = array ? `${name}._count` : name;
    return {
      name,
      sortKey: isSortable ? sortKey : undefined,
      isNumber: ['integer', 'bigint', 'float', 'decimal'].includes(type),
      valueOf: (row) => row[name],
    };
  });
  const related = query.include.map(({ name, relation }): Column => {
    const lookup = relations.get(name)?.lookup?.ref.name ?? '';
    const label = (item: Row | null): unknown => item && (item[lookup] ?? Object.values(item).join(' '));
    return {
      name,
      sortKey: relation.many ? `${name}._count` : undefined,
      isNumber: false,
      valueOf: (row) => [row[name] as Row | Row[]].flat().map(label),
    };
  });
  return [...own, ...related];
}

/** Not all columns fit, so those that the filter names come next after the first two. */
function filteredFirst(columns: readonly Column[], { filter }: Query): Column[] {
  const wanted = new Set(columns.slice(0, 2).map(({ name }) => name));
  walk(filter, (node) => {
    if ('field' in node) wanted.add(node.field.name);
    if ('relation' in node) wanted.add(node.relation.name);
  });
  return columns.toSorted((a, b) => Number(wanted.has(b.name)) - Number(wanted.has(a.name)));
}

export function findRows(query: Query): Rows {
  const shown = withFacets(withRelations(query));
  const page = paginate<object>(countries, shown, { count: true, include: true, regexEngine: RE2JS });
  return { columns: filteredFirst(columnsOf(shown), query), page: page as Page<Row> };
}
