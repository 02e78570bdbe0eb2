import type { Dialect } from '@wherekit/core';
import {
  type Projection,
  projectionOfText,
  qualifierOf,
  type Term,
  unqualified,
} from '@wherekit/sql/builder';
import type { Knex } from 'knex';
import { compiled } from './inline-raw.ts';
import { type Clause, clausesOf, internalsOf, isBuilder, isRaw } from './internals.ts';

/** Knex's `name as alias`. */
export function nameAndAlias(text: string): [name: string, alias: string | undefined] {
  if (!text.includes(' ')) return [text, undefined];
  const [name = text, alias] = text.trim().split(/\s+as\s+/i);
  return [name, alias];
}

export function projectionOf(builder: Knex.QueryBuilder, dialect: Dialect): Projection {
  const columns = clausesOf(builder, 'columns');
  const raws: Projection[] = [];

  function termsIn(value: unknown): readonly Term[] {
    if (typeof value === 'string') {
      const [name, alias] = nameAndAlias(value);
      return [{ table: qualifierOf(name), column: unqualified(name), alias }];
    }
    if (Array.isArray(value)) return value.flatMap(termsIn);
    if (isRaw(value)) {
      const projection = projectionOfText(compiled(value, builder).sql, dialect);
      raws.push(projection);
      return projection.selection;
    }
    if (isBuilder(value)) return [{ alias: internalsOf(value)._single.as }];
    if (typeof value === 'function') return termsIn(builder.client.queryBuilder().modify(calling(value)));
    if (typeof value !== 'object' || value === null) return [{}];
    return Object.entries(value).map(([alias, member]) => ({ ...termsIn(member)[0], alias }));
  }

  function selectedBy({ type, value, alias, params }: Clause): readonly Term[] {
    if (type === 'analytic') return [{ alias, calls: 'window' }];
    if (type === 'json')
      return Array.isArray(params?.column) ? params.column.map(() => ({})) : [{ alias: params?.alias }];
    if (type === 'aggregateRaw') return [{ calls: 'aggregate' }];
    if (type !== 'aggregate') return termsIn(value);
    return termsIn(value).map((term) => ({ alias: alias ?? term.alias, calls: 'aggregate' }));
  }

  const selection = columns.filter(({ distinctOn }) => !distinctOn).flatMap(selectedBy);
  return {
    selection,
    isDistinct: columns.some(({ distinct }) => distinct) || raws.some(({ isDistinct }) => isDistinct),
    hasRawDistinct: raws.some(({ hasRawDistinct }) => hasRawDistinct),
    distinctOn: [
      ...termsIn(columns.findLast(({ distinctOn }) => distinctOn)?.value ?? []),
      ...raws.flatMap(({ distinctOn }) => distinctOn),
    ],
    groupBy: termsIn(clausesOf(builder, 'group').map(({ value }) => value)),
  };
}

function calling(callback: unknown): (inner: Knex.QueryBuilder) => void {
  return (inner) => (callback as Knex.QueryCallback).call(inner, inner);
}
