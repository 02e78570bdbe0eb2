import type { Query } from '@wherekit/core';
import type { Column, Statement } from '@wherekit/sql/builder';
import { andCondition } from './conditions.ts';
import { columnMetadata } from './entities.ts';
import {
  dropLock,
  mergingClausesOf,
  orderOf,
  type Select,
  selectionsOf,
  setSelections,
} from './internals.ts';
import { nameSql } from './projection.ts';
import { Renderer } from './render.ts';
import type { Target } from './target.ts';

export function propertyPath(column: Column, { alias, entity }: Target): string {
  return `${alias}.${columnMetadata(entity, column)?.propertyPath ?? column.name}`;
}

export function keyPaths({ alias, entity }: Target): string[] {
  return entity?.primaryColumns.map((column) => `${alias}.${column.propertyPath}`) ?? [];
}

/** Adds those of the entity's properties that are not selected yet. */
export function selectPaths(builder: Select, paths: readonly string[]): void {
  const selections = selectionsOf(builder);
  const missing = new Set(paths);
  for (const { selection, aliasName } of selections) if (!aliasName) missing.delete(selection);
  setSelections(builder, [...[...missing].map((selection) => ({ selection })), ...selections]);
}

/** `createQueryBuilder('p')` selects the whole entity, hidden columns and all, though the caller asked for nothing. */
export function dropWholeEntity(builder: Select, { alias }: Target): void {
  setSelections(
    builder,
    selectionsOf(builder).filter(({ selection }) => selection !== alias),
  );
}

export function applyStatement(builder: Select, statement: Statement, given: Target, query: Query): void {
  const { where, keepsSelection, columns, groupBy, groupsByFirst = 0, orderBy, window } = statement;
  const target = { ...given, builder };
  const renderer = new Renderer(target);
  for (const { rows, alias, on } of statement.joins ?? [])
    builder.innerJoin(renderer.text(rows), alias, renderer.text(on));
  andCondition(builder, where, target);
  if (!keepsSelection) setSelections(builder.distinct(false), []);
  for (const { alias, operand } of columns) builder.addSelect(renderer.text(operand), alias);
  if (groupsByFirst > 0) groupInPlaceOfDistinct(builder, groupsByFirst);
  for (const name of groupBy) builder.addGroupBy(nameSql(name, target, query));
  if (statement.dropsLock) dropLock(builder);
  if (orderBy) {
    const aliases = new Set(selectionsOf(builder).map(({ aliasName }) => aliasName));
    const terms = orderBy.map(({ by, descending, nulls }): Term => {
      if (typeof by !== 'string') return { descending, nulls, text: renderer.text(by), alias: undefined };
      return { descending, nulls, text: nameSql(by, target, query), alias: aliases.has(by) ? by : undefined };
    });
    setOrder(builder, terms, statement.leadsDistinctOn === true);
  } else if (!keepsSelection) builder.orderBy();
  if (window)
    builder
      .take()
      .skip()
      .limit(window.limit)
      .offset(window.offset || undefined);
}

/** Both merge the same rows, but only groups can be sorted by a value that is not selected. */
function groupInPlaceOfDistinct(builder: Select, values: number): void {
  const selections = selectionsOf(builder).map((each) => ({
    ...each,
    selection: each.selection.replace(/^\s*distinct\b/i, 'ALL'),
  }));
  setSelections(builder.distinct(false), selections);
  for (let position = 1; position <= values; position++) builder.addGroupBy(String(position));
}

type Term = Omit<NonNullable<Statement['orderBy']>[number], 'by'> & {
  readonly text: string;
  /** Set where it is a selected value, which is all that `take` can sort by. */
  readonly alias: string | undefined;
};

const NULLS = { first: 'NULLS FIRST', last: 'NULLS LAST' } as const;

function setOrder(builder: Select, terms: readonly Term[], leadsDistinctOn: boolean): void {
  const own = leadsDistinctOn ? orderOf(builder) : {};
  const order: ReturnType<typeof orderOf> = {};
  for (const { text, alias, descending, nulls } of terms) {
    const direction = descending ? 'DESC' : 'ASC';
    // An object puts a key that is a number before all others.
    const key = alias ?? text.replace(/^\d+$/, ' $&');
    order[key] ??= nulls ? { order: direction, nulls: NULLS[nulls] } : direction;
  }
  for (const [key, direction] of Object.entries(own)) order[key] ??= direction;
  builder.orderBy(order);
  const { selectDistinctOn } = mergingClausesOf(builder);
  if (leadsDistinctOn && selectDistinctOn.length > 0)
    builder.distinctOn([...terms.map(({ text }) => text), ...selectDistinctOn]);
}
