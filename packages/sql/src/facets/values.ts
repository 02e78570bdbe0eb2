import { type FacetPlan, linkOf, type RelationRef } from '@wherekit/core/adapter';
import type { Subject } from '../dialects/dialect.ts';
import type { FacetRules, Grouping } from '../dialects/facets/facet-rules.ts';
import { columnOf, guardedValue, type Row, subjectOf } from '../subjects.ts';
import {
  and,
  column,
  compare,
  isNull,
  keyword,
  list,
  type Operand,
  type Source,
  type Sql,
  sql,
  TRUE,
} from '../tree.ts';
import { conditionSql } from '../where.ts';

// From the caller's rows to a facet's values. Related tables and array elements are joined outside the caller's select,
// where they cannot change its own joins and aggregates.

/** A subquery in the FROM. */
interface Table {
  readonly row: Row;
  /** Selects a value in the subquery, and gives its name outside. */
  pass(operand: Operand): Operand;
}

interface JoinedTable extends Table {
  /** Call it after all that is needed has been passed. */
  join(): Operand;
}

export interface Values {
  /** What follows the caller's rows in the FROM. */
  readonly joins: readonly Operand[];
  readonly where: Sql;
  /** Its key can be named after those joins. */
  readonly grouping: Grouping;
  /** Says how to read the value. */
  readonly subject: Subject;
  readonly isJson: boolean;
}

function rowOf(owner: Row, relation: RelationRef, table: string, isJunction: boolean): Row {
  const source: Source = { alias: 'wk1', table, from: { source: owner.source, relation, isJunction } };
  return { ...owner, depth: 1, source };
}

/** Each table is joined as a subquery, to which the ORM adds its own conditions, such as soft deletion. */
function tablesAlong(via: FacetPlan['via'], main: Table): JoinedTable[] {
  const tables: JoinedTable[] = [];

  function add(row: Row, where: Sql, to: Operand[], from: Operand[], { many }: RelationRef): Table {
    const alias = `wkjoin${tables.length}`;
    const selected: Operand[] = [];
    const pass = (operand: Operand): Operand => {
      const name = `wkvalue${selected.length}`;
      selected.push(sql`${operand} AS ${keyword(name)}`);
      return keyword(`${alias}.${name}`);
    };
    const on = and(to.map((each, index) => compare(pass(each), '=', from[index] as Operand)));
    const join = (): Operand => {
      const rows: Operand = { kind: 'subquery', select: list(selected, ', '), source: row.source, where };
      return sql` ${keyword(many ? 'INNER' : 'LEFT')} JOIN ${rows} AS ${keyword(alias)} ON ${on}`;
    };
    tables.push({ row, pass, join });
    return { row, pass };
  }

  for (const { relation, where } of via) {
    const owner = tables.at(-1) ?? main;
    const { from, to, through } = linkOf(relation);
    let link = from.map((field) => owner.pass(columnOf(owner.row, field)));
    if (through) {
      const row = rowOf(owner.row, relation, through.table, true);
      const named = (name: string): Operand => column(row.source, name);
      const junction = add(row, TRUE, through.from.map(named), link, relation);
      link = through.to.map((name) => junction.pass(named(name)));
    }
    const row = rowOf(owner.row, relation, relation.table, false);
    const columns = to.map((field) => columnOf(row, field));
    add(row, conditionSql(where, row), columns, link, relation);
  }
  return tables;
}

export function valuesOf({ via, field }: FacetPlan, main: Table, { groupingOf }: FacetRules): Values {
  const tables = tablesAlong(via, main);
  const { row, pass } = tables.at(-1) ?? main;
  const joins = (): Operand[] => tables.map((table) => table.join());
  if (!field.array) {
    const subject = subjectOf(row, field);
    const grouping = groupingOf({ ...subject, operand: guardedValue(subject) });
    const key = pass(grouping.key);
    return {
      joins: joins(),
      where: TRUE,
      grouping: { ...grouping, key },
      subject,
      isJson: field.path.length > 0,
    };
  }
  const { item, each, isElement = TRUE } = row.rules.elements(pass(columnOf(row, field)), field);
  const subject = subjectOf({ ...row, item }, { ...field, array: false, element: true });
  return {
    joins: [...joins(), sql`, ${each}`],
    where: and([isElement, subject.guard ?? isNull(subject.operand, true)]),
    grouping: groupingOf(subject),
    subject,
    isJson: 'as' in item,
  };
}
