import { type Slot, slotAt } from '@wherekit/sql/builder';
import { aliasNamed, type Builder, isSelect, joinsOf } from './internals.ts';

// TypeORM holds a subquery as text. These are the slots of such text. A clone shares parts, so none is changed in place.

function mapSlot({ expressionMap }: Builder, member: keyof Builder['expressionMap']): Slot {
  return {
    get: () => expressionMap[member],
    set: (value) => void Object.assign(expressionMap, { [member]: value }),
  };
}

function isWalked(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}

function stringsIn(slot: Slot): Slot<string>[] {
  const value = slot.get();
  if (typeof value === 'string') return [slot as Slot<string>];
  return isWalked(value) ? Object.keys(value).flatMap((key) => stringsIn(slotAt(slot, key))) : [];
}

/** In an update's values, SQL is a function that gives text. A string there is data. */
function functionsIn(slot: Slot, seen = new Set<object>()): Slot<string>[] {
  const value = slot.get();
  if (typeof value === 'function')
    return [{ get: () => String((slot.get() as () => unknown)()), set: (text) => slot.set(() => text) }];
  if (!isWalked(value) || seen.has(value)) return [];
  seen.add(value);
  return Object.keys(value).flatMap((key) => functionsIn(slotAt(slot, key), seen));
}

/** An order is an object whose keys are SQL. */
function keysIn(slot: Slot): Slot<string>[] {
  const entries = (): [string, unknown][] => Object.entries(slot.get() as object);
  const list: Slot = {
    get: entries,
    set: (next) => slot.set(Object.fromEntries(next as [string, unknown][])),
  };
  return entries().map((_, index) => slotAt(list, index, 0));
}

/** The text of every expression in the statement. */
export function expressionTextsOf(builder: Builder): Slot<string>[] {
  const stringsOf = (...members: (keyof Builder['expressionMap'])[]): Slot<string>[] =>
    members.flatMap((member) => stringsIn(mapSlot(builder, member)));
  const common = [
    ...stringsOf('wheres', 'extraAppendedAndWhereCondition'),
    ...keysIn(mapSlot(builder, 'orderBys')),
  ];
  if (!isSelect(builder))
    return [...common, ...functionsIn(mapSlot(builder, 'valuesSet')), ...stringsOf('returning')];
  const conditions = joinsOf(builder).map(
    (join): Slot<string> => ({
      get: () => join.condition ?? '',
      set: (condition) => void Object.assign(join, { condition }),
    }),
  );
  return [...common, ...conditions, ...stringsOf('selects', 'selectDistinctOn', 'groupBys', 'havings')];
}

/** The text of the subquery that an alias of FROM or of a join stands for. */
export function subqueryTextOf(builder: Builder, name: string): Slot<string> {
  const { expressionMap } = builder;
  return {
    get: () => aliasNamed(builder, name)?.subQuery ?? '',
    set(subQuery) {
      const old = expressionMap.findAliasByName(name);
      const alias = Object.assign(Object.create(Object.getPrototypeOf(old)), old, { subQuery });
      expressionMap.aliases = expressionMap.aliases.map((each) => (each === old ? alias : each));
      if (expressionMap.mainAlias?.name === name) expressionMap.mainAlias = alias;
      for (const join of expressionMap.joinAttributes) if (join.alias.name === name) join.alias = alias;
    },
  };
}

export interface CommonTableText {
  readonly name: string;
  readonly isRecursive: boolean;
  readonly columnNames: readonly string[] | undefined;
  readonly text: Slot<string>;
}

/** A body that is a builder belongs to the application, so a change replaces it with its text and parameters. */
export function commonTableTextsOf(builder: Builder): CommonTableText[] {
  return builder.expressionMap.commonTableExpressions.map(
    ({ alias, options, queryBuilder: body }, index) => ({
      name: alias,
      isRecursive: options.recursive === true,
      columnNames: options.columnNames,
      text: {
        get: () => (typeof body === 'string' ? body : body.getQuery()),
        set(text) {
          if (typeof body !== 'string') builder.setParameters(body.getParameters());
          slotAt(mapSlot(builder, 'commonTableExpressions'), index, 'queryBuilder').set(text);
        },
      },
    }),
  );
}
