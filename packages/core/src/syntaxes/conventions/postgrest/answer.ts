// The body of a response: the rows under their aliases, or the one row that `single()` asks for.
import { type ProblemDetails, QueryError } from '../../../errors/query-error.ts';
import { quote } from '../../../errors/refusal.ts';
import type { ListRequest } from '../../context.ts';
import { jsonIn } from './collections.ts';
import { type Column, isEmbed, isLoaded, type Level, selectOf } from './embed.ts';

type Item = Record<string, unknown>;

/** It has the members by which PostgREST's clients tell this fault from others. */
class NotOneRow extends QueryError {
  readonly code = 'PGRST116';
  readonly details: string;

  constructor(rows: string) {
    super([{ code: 'invalid_value', message: `Expected one row, but found ${rows}.`, param: 'Accept' }]);
    this.details = `The result contains ${rows} rows`;
  }

  override toJSON(): ReturnType<QueryError['toJSON']> {
    return Object.assign(super.toJSON(), { code: this.code, details: this.details });
  }

  override toProblemDetails(): ProblemDetails {
    return Object.assign(super.toProblemDetails(), { code: this.code, details: this.details });
  }
}

/** Whether the items already are as `select` has them. */
function isAsSelected({ members }: Level): boolean {
  const listed = members.filter((member) => !isEmbed(member) || isLoaded(member));
  // An item for which no field is named has all of them.
  if (listed.length > 0 && listed.every(isEmbed)) return false;
  return listed.every(
    (member) =>
      member.alias === member.key &&
      (isEmbed(member) ? !member.isSpread && isAsSelected(member) : !member.as && member.path.length === 0),
  );
}

function integerIn(text: string): number | undefined {
  return /^[+-]?\d{1,15}$/.test(text.trim()) ? Number(text) : undefined;
}

function textOf(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value).replace(/^"(.*)"$/s, '$1') : String(value);
}

function inside(value: unknown, step: string): unknown {
  if (/^-?\d+$/.test(step)) return Array.isArray(value) ? (value.at(Number(step)) ?? null) : null;
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject && Object.hasOwn(value, step) ? (value as Item)[step] : null;
}

function shown(value: unknown, column: Column): unknown {
  // Some drivers give JSON as its text.
  const whole = column.path.length > 0 && typeof value === 'string' ? jsonIn(value) : value;
  const found = column.path.reduce(inside, whole);
  if (!column.as || found === null) return found;
  const text = textOf(found);
  if (column.as === 'text') return text;
  const cast = column.as === 'json' ? jsonIn(text) : integerIn(text);
  if (cast !== undefined) return cast;
  const message = `A value of ${quote(column.alias)} cannot be cast to ${column.as}.`;
  throw new QueryError([{ code: 'invalid_value', message }]);
}

/** An item that is absent has all its values missing. What was not loaded is left out. */
function entriesOf(given: unknown, level: Level): [string, unknown][] {
  const own = given as (Item & { toJSON?: unknown }) | null;
  const item = typeof own?.toJSON === 'function' ? (own.toJSON() as Item) : own;
  return level.members.flatMap((member): [string, unknown][] => {
    const value = item ? item[member.key] : null;
    if (value === undefined) return [];
    if (!isEmbed(member)) return [[member.alias, shown(value, member)]];
    if (!isLoaded(member)) return [];
    const shape = (row: unknown): Item => shaped(row, member);
    if (!member.isSpread)
      return [[member.alias, Array.isArray(value) ? value.map(shape) : value && shape(value)]];
    if (!Array.isArray(value)) return entriesOf(value, member);
    const rows = value.map(shape);
    return entriesOf(null, member).map(([name]) => [name, rows.map((row) => row[name])]);
  });
}

/** `fromEntries` defines each name, so that an alias such as `__proto__` is a name like any other. */
function shaped(item: unknown, level: Level): Item {
  return Object.fromEntries(entriesOf(item, level));
}

/** Undefined where the body is the page's items as they are. */
export function answerFor(request: ListRequest, accept: string | undefined): ListRequest['answer'] {
  const select = selectOf(request);
  const root = select && !isAsSelected(select) ? select : undefined;
  const isSingle = accept !== undefined && /^\s*application\/vnd\.pgrst\.object\b/i.test(accept);
  if (!root && !isSingle) return undefined;
  const { limit = Infinity } = request;
  return ({ items, hasNext }) => {
    // The schema's own limit may have cut off the other rows.
    const isCut = hasNext && limit > items.length;
    if (isSingle && (isCut || items.length !== 1))
      throw new NotOneRow(isCut ? 'several' : String(items.length));
    const rows = root ? items.map((item) => shaped(item, root)) : items;
    return isSingle ? rows[0] : rows;
  };
}
