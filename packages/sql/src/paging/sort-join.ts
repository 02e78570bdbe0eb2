import type { Schema } from '@wherekit/core';
import { ALWAYS, linkOf, type SortHop, type SortKey } from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import { relatedExists } from '../relations.ts';
import { columnOf, type Row } from '../subjects.ts';
import {
  and,
  compare,
  isNull,
  keyword,
  list,
  type Operand,
  or,
  type Sql,
  type Subquery,
  sql,
} from '../tree.ts';
import { conditionSql } from '../where.ts';
import type { Layout } from './merging.ts';
import { ownValue, sortSubject } from './sort.ts';

// A sort through to-one relations, as inner joins. The database can then start from an index of the related table.

/**
 * `INNER JOIN rows AS alias ON on`. Our own SQL names the alias with no quotes.
 *
 * @internal
 */
export interface Join {
  readonly rows: Subquery;
  readonly alias: string;
  readonly on: Sql;
}

export interface SortJoin {
  readonly joins: readonly Join[];
  /** The sorted value in the last joined table. */
  readonly subject: Subject;
  /** Whether that value can be NULL. */
  readonly isNullable: boolean;
  /** Tests, with no join, that a row has no value. Undefined if the joins lose no row. */
  readonly lacksValue: Sql | undefined;
}

type FieldKey = SortKey & { readonly kind: 'field' };

/** Whether each hop finds at most one row, and whether a foreign key ensures that it finds one. */
export function certaintyOf(
  via: readonly SortHop[],
  root: Schema,
): { isUnique: boolean; isEnforced: boolean } {
  let [owner, isUnique, isEnforced] = [root, true, true];
  for (const { relation, where } of via) {
    const { to, through } = linkOf(relation);
    const related = owner.relations.get(relation.name)?.schema;
    if (!related || through) return { isUnique: false, isEnforced: false };
    const enforced = owner.definition.relations?.[relation.name]?.enforced === true;
    const { key } = related;
    isUnique &&=
      enforced || (key.length > 0 && key.every(({ name }) => to.some((each) => each.name === name)));
    isEnforced &&= enforced && where.kind === 'constant' && where.value;
    owner = related;
  }
  return { isUnique, isEnforced };
}

/** Each table is joined as a subquery whose columns have our own names, so none of the caller's becomes ambiguous. */
function joinsFor(key: FieldKey, row: Row): { joins: Join[]; value: Operand } {
  const nameAt = (hop: number, name: string): Operand => keyword(`wkjoin${hop}.${name}`);
  let parent = row.source;
  const joins = key.via.map(({ relation, where }, hop): Join => {
    const from = { source: parent, relation, isJunction: false };
    const related: Row = { ...row, depth: 1, source: { alias: 'wk1', table: relation.table, from } };
    parent = related.source;
    const link = linkOf(relation);
    const next = key.via[hop + 1];
    const passed = next
      ? linkOf(next.relation).from.map((field) => columnOf(related, field))
      : [ownValue(key, related)];
    const selected = [
      ...link.to.map((field, index) => sql`${columnOf(related, field)} AS ${keyword(`wkto${index}`)}`),
      ...passed.map((value, index) => sql`${value} AS ${keyword(`wkvalue${index}`)}`),
    ];
    const on = link.from.map((field, index) =>
      compare(
        nameAt(hop, `wkto${index}`),
        '=',
        hop === 0 ? columnOf(row, field) : nameAt(hop - 1, `wkvalue${index}`),
      ),
    );
    const select = list(selected, ', ');
    return {
      rows: { kind: 'subquery', select, source: related.source, where: conditionSql(where, related) },
      alias: `wkjoin${hop}`,
      on: and(on),
    };
  });
  return { joins, value: nameAt(joins.length - 1, 'wkvalue0') };
}

function hasValue(key: FieldKey, via: readonly SortHop[], row: Row, negated: boolean): Sql {
  const [hop, ...rest] = via;
  if (!hop) return isNull(ownValue(key, row), true);
  const test = (related: Row): Sql =>
    and([conditionSql(hop.where, related), hasValue(key, rest, related, false)]);
  return relatedExists({ kind: 'related', relation: hop.relation, where: ALWAYS, negated }, test, row);
}

/** The joins for a sort key. Undefined where it has no relation, or a join could change the caller's rows. */
export function sortJoin(key: SortKey, schema: Schema, layout: Layout, row: Row): SortJoin | undefined {
  if (key.kind !== 'field' || key.via.length === 0 || key.field.path.length > 0 || key.field.derived)
    return undefined;
  const selectsAll = layout.projection.selection.some(({ table, column }) => column === '*' && !table);
  const certainty = certaintyOf(key.via, schema);
  if (selectsAll || layout.hasLock !== false || !certainty.isUnique) return undefined;

  const { joins, value } = joinsFor(key, row);
  const isEnforced = certainty.isEnforced && joins.every(({ rows }) => layout.seesEveryRow?.(rows.source));
  const [own = [], ...later] = key.via.map(({ relation }) =>
    linkOf(relation).from.filter(({ nullable }) => nullable),
  );
  const isNullable = key.field.nullable;
  const joined = {
    joins,
    subject: sortSubject(key, row, row.rules.cursors.joined?.(value) ?? value),
    isNullable,
  };
  if (isEnforced && later.flat().length === 0) {
    if (own.length === 0) return { ...joined, lacksValue: undefined };
    if (!isNullable) return { ...joined, lacksValue: or(own.map((field) => isNull(columnOf(row, field)))) };
  }
  return { ...joined, lacksValue: hasValue(key, key.via, row, true) };
}
