import type { Dialect } from '@wherekit/core';
import { quoted } from '../dialects/spelling.ts';
import { type Fragment, keyword, type Sql, sql } from '../tree.ts';
import { projectionOfTokens } from './raw-terms.ts';
import type { CommonTable, Narrow, Placement, Shape, TableUse } from './shape.ts';
import { is, isName, namesAt, splitAt, type Token, tokenize } from './tokens.ts';

// Finds the tables in an application's raw SQL. The text is only ever added to, so that its parameters keep their order.

/**
 * SQL to put into a raw text, before the character at `at`.
 *
 * @internal
 */
export interface Insertion {
  readonly at: number;
  readonly sql: Fragment;
  readonly placement: Placement;
}

/**
 * An application's raw SQL.
 *
 * @internal
 */
interface RawSql {
  readonly text: string;
  readonly dialect: Dialect;
  /** If the text at this index is a stand-in for one of the builder's subqueries, the shape of that subquery. */
  shapeAt?(index: number): Shape | undefined;
  /** Called after each change, with all the insertions so far, in the order of the text. */
  rewrite(insertions: readonly Insertion[]): void;
}

interface Context extends Pick<RawSql, 'text' | 'dialect' | 'shapeAt'> {
  insert(...insertions: Insertion[]): void;
}

const SET_OPERATORS = ['union', 'intersect', 'except', ';'];
const JOINS = ['join', 'straight_join', 'apply'];
const JOIN_KINDS = ['left', 'right', 'full'] as const;
const CLAUSES = 'where group having window order limit offset fetch for lock set returning into when'.split(
  ' ',
);
/** These say how to read a table, and cannot follow a subquery. */
const TABLE_HINTS = ['use', 'force', 'ignore', 'indexed', 'not', 'tablesample', 'partition'];
const NOT_ALIASES = [
  ...[...JOINS, ...JOIN_KINDS, ...CLAUSES, ...TABLE_HINTS],
  ...['on', 'using', 'inner', 'cross', 'outer', 'natural', 'with', 'from'],
];
const MODIFIERS = ['lateral', 'only', 'table', 'into', 'ignore', 'low_priority'];

function contextOf({ rewrite, ...raw }: RawSql): Context {
  const all: Insertion[] = [];
  return {
    ...raw,
    insert(...insertions) {
      all.push(...insertions);
      rewrite(all.toSorted((one, other) => one.at - other.at));
    },
  };
}

/**
 * Raw SQL that is a statement or an expression. As `tables`, it is the text of FROM or of a join.
 *
 * @internal
 */
export function shapeOfText(raw: RawSql, role: 'statement' | 'tables' = 'statement'): Shape {
  const tokens = tokenize(raw.text, raw.dialect);
  return role === 'tables' ? armOf(tokens, contextOf(raw), true) : shapeOf(tokens, contextOf(raw));
}

function shapeOf(tokens: readonly Token[], context: Context): Shape {
  const held = tokens[0] && context.shapeAt?.(tokens[0].start);
  if (held) return held;
  const { commonTables, rest } = commonTablesOf(tokens, context);
  const isModifier = (index: number): boolean =>
    is(rest[index], 'all', 'distinct') && is(rest[index - 1], ...SET_OPERATORS);
  const runs = splitAt(rest, (token, index) => is(token, ...SET_OPERATORS) || isModifier(index));
  const [first = armOf([], context), ...later] = runs.map((run) => armOf(run, context));
  const inFirst = first.commonTables.map((each) =>
    later.length > 0 ? { ...each, isInFirstArm: true } : each,
  );
  return {
    ...first,
    arms: [...first.arms, ...later],
    commonTables: [...commonTables, ...inFirst],
  };
}

function commonTablesOf(
  tokens: readonly Token[],
  context: Context,
): { commonTables: CommonTable[]; rest: readonly Token[] } {
  if (!is(tokens[0], 'with')) return { commonTables: [], rest: tokens };
  const isRecursive = is(tokens[1], 'recursive');
  const commonTables: CommonTable[] = [];
  let name = tokens[isRecursive ? 2 : 1];
  for (const [index, token] of tokens.entries()) {
    if (token.kind !== 'group' || !is(tokens[index - 1], 'as', 'materialized')) continue;
    commonTables.push({ name: name?.text ?? '', isRecursive, body: shapeOf(token.children, context) });
    if (!is(tokens[index + 1], ',')) return { commonTables, rest: tokens.slice(index + 1) };
    name = tokens[index + 2];
  }
  return { commonTables, rest: [] };
}

/** Whether the keyword at `index` is followed by tables, and if so whether the statement changes them. */
function opensTables(tokens: readonly Token[], index: number): 'read' | 'changed' | undefined {
  const [token, before] = [tokens[index], tokens[index - 1]];
  if (is(token, 'truncate', 'merge', 'table', 'update') && (index === 0 || is(before, 'explain', 'analyze')))
    return tokens[index + 1]?.kind === 'group' ? undefined : 'changed';
  if (is(token, 'using')) return is(tokens[0], 'delete', 'merge') ? 'read' : undefined;
  // FROM is also a part of IS DISTINCT FROM, and of functions such as EXTRACT.
  if (!is(token, 'from') || is(before, 'distinct')) return undefined;
  if (is(tokens[0], 'delete')) return 'changed';
  return tokens.slice(0, index).some((each) => is(each, 'select', 'update')) ? 'read' : undefined;
}

function armOf(tokens: readonly Token[], context: Context, startsWithTables = false): Shape {
  const [first] = tokens;
  if (first?.kind === 'group' && tokens.length === 1 && !startsWithTables)
    return shapeOf(first.children, context);
  const uses: TableUse[] = [];
  const subqueries: Shape[] = [];
  let clause = startsWithTables ? ('read' as const) : (undefined as ReturnType<typeof opensTables>);
  let expectsTable = startsWithTables && !is(first, ...NOT_ALIASES);
  let join: TableUse['join'] = 'inner';

  for (const [index, token] of tokens.entries()) {
    // After a dot, even a keyword is a name.
    if (is(tokens[index - 1], '.')) continue;
    const opened = opensTables(tokens, index);
    if (expectsTable) {
      if (is(token, ...MODIFIERS)) continue;
      const found = usesAt(tokens, index, clause === 'read', context);
      uses.push(...found.uses.map((use) => (join === 'inner' ? use : { ...use, join })));
      subqueries.push(...found.subqueries());
      expectsTable = false;
      join = 'inner';
    } else if (token.kind === 'group') {
      subqueries.push(shapeOf(token.children, context));
    } else if (opened || is(token, ...JOINS) || (clause && is(token, ','))) {
      clause = opened ?? clause ?? 'read';
      // After SELECT, MySQL reads STRAIGHT_JOIN as a hint.
      expectsTable = !is(token, 'straight_join') || !is(tokens[index - 1], 'select');
    } else if (is(token, ...CLAUSES) && !is(tokens[index + 1], 'join', 'order', 'group')) {
      clause = undefined;
    } else if (is(tokens[index + 1], 'join', 'outer')) {
      join = JOIN_KINDS.find((kind) => is(token, kind)) ?? join;
    }
  }

  const end = tokens.findIndex((_, index) => opensTables(tokens, index));
  const beforeTables = end < 0 ? tokens : tokens.slice(0, end);
  const selected = is(first, 'select') ? beforeTables.slice(1) : [];
  return {
    uses,
    arms: [],
    commonTables: [],
    subqueries: () => subqueries,
    projection: () => projectionOfTokens(selected),
  };
}

function isStatement([first]: readonly Token[]): boolean {
  return first?.kind === 'group'
    ? isStatement(first.children)
    : is(first, 'select', 'with', 'values', 'table');
}

function aliasAt(tokens: readonly Token[], index: number): { alias: string | undefined; next: number } {
  const token = tokens[index];
  if (is(token, 'as')) return { alias: tokens[index + 1]?.text, next: index + 2 };
  return isName(token) && !is(token, ...NOT_ALIASES)
    ? { alias: token.text, next: index + 1 }
    : { alias: undefined, next: index };
}

/** The table, subquery or function that starts at `index`, or the tables of a join in brackets. */
function usesAt(
  tokens: readonly Token[],
  index: number,
  isRead: boolean,
  context: Context,
): Pick<Shape, 'uses' | 'subqueries'> {
  const one = (use: Omit<TableUse, 'join'>): Pick<Shape, 'uses' | 'subqueries'> => ({
    uses: [{ ...use, join: 'inner' }],
    subqueries: () => [],
  });
  const token = tokens[index] as Token;
  if (token.kind === 'group') {
    const { alias } = aliasAt(tokens, index + 1);
    const isJoin = alias === undefined && !isStatement(token.children);
    if (isJoin) return armOf(token.children, context, true);
    const body = isStatement(token.children)
      ? shapeOf(token.children, context)
      : armOf(token.children, context, true);
    return one({ alias, body });
  }

  const names = namesAt(tokens, index);
  const after = index + Math.max(names.length * 2 - 1, 1);
  if (tokens[after]?.kind === 'group') return one({ alias: aliasAt(tokens, after + 1).alias });
  const { alias, next } = aliasAt(tokens, after);
  const last = names.at(-1);
  if (!last) return one({ alias });

  const path = names.map(({ text }) => text);
  const written = context.text.slice(token.start, last.end);
  // A subquery has no database schema, so `shop.products.id` would no longer name its column.
  const isNamedInFull = names.length > 1 && alias === undefined && context.text.includes(`${written}.`);
  const hasHint = is(tokens[next], ...TABLE_HINTS) || is(tokens[index - 1], 'only');
  const replace: Narrow = (condition, placement) => {
    const name = last.kind === 'word' ? last.text : quoted(last.text, context.dialect);
    const ownName = alias === undefined ? ` AS ${name}` : '';
    context.insert(
      { at: token.start, sql: keyword('(SELECT * FROM '), placement },
      { at: last.end, sql: closing(condition, placement, ownName), placement },
    );
  };
  return one({
    table: last.text,
    databaseSchema: path.at(-2),
    alias: alias ?? path.join('.'),
    replace: isRead && !hasHint && !isNamedInFull ? replace : undefined,
  });
}

function closing(condition: Sql, { alias }: Placement, ownName: string): Fragment {
  return sql` AS ${keyword(alias)} WHERE ${condition})${keyword(ownName)}`;
}
