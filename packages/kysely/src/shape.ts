import type { Dialect } from '@wherekit/core';
import {
  type Insertion,
  type Narrow,
  type Placement,
  type Shape,
  type Slot,
  type Sql,
  shapeOfText,
  slotAt,
  type TableUse,
} from '@wherekit/sql/builder';
import {
  AliasNode,
  AndNode,
  IdentifierNode,
  InsertQueryNode,
  type JoinNode,
  ListNode,
  MergeQueryNode,
  OnNode,
  type OperationNode,
  ParensNode,
  QueryNode,
  RawNode,
  SelectionNode,
  SelectQueryNode,
  TableNode,
  WhereNode,
  type WithNode,
} from 'kysely';
import { checkMembers, JOINS, refusalOf, STATEMENTS } from './members.ts';
import { projectionOf } from './projection.ts';
import { nameText, piecesOf, rawOf } from './raw.ts';
import { aliased } from './render.ts';

// Describes a statement to `@wherekit/sql`, which decides where each condition goes.

export interface Context {
  readonly dialect: Dialect;
  render(condition: Sql, placement: Placement): OperationNode;
}

type NodeSlot = Slot<OperationNode>;
type Path = (string | number)[];

/** The members that several kinds of statement have. */
interface Statement extends OperationNode {
  readonly with?: WithNode;
  readonly table?: OperationNode;
  readonly from?: { readonly froms: readonly OperationNode[] };
  readonly using?: { readonly tables?: readonly OperationNode[] };
  readonly joins?: readonly JoinNode[];
  readonly setOperations?: readonly OperationNode[];
}

/** Tables, with the subqueries that their raw SQL holds. */
type Tables = Pick<Shape, 'uses' | 'subqueries'>;

const none = (): Shape[] => [];
const NO_PROJECTION = { selection: [], isDistinct: false, distinctOn: [], groupBy: [] };
/** These members have code of their own below. The others are only searched for subqueries. */
const DESCRIBED = ['with', 'table', 'from', 'using', 'joins', 'setOperations'];
/** These hold the application's values, which may look like nodes. */
const VALUES = ['ValueNode', 'PrimitiveValueListNode'];

/** The existing condition goes in brackets, as raw SQL may hold an OR. */
function anded(existing: OperationNode | undefined, added: OperationNode): OperationNode {
  return existing ? AndNode.create(ParensNode.create(existing), added) : added;
}

export function shapeOf(slot: NodeSlot, context: Context): Shape {
  const node = slot.get();
  if (ParensNode.is(node) || AliasNode.is(node)) return shapeOf(slotAt(slot, 'node'), context);
  if (RawNode.is(node)) return rawShape(slot, context, 'statement');
  if (node.kind in STATEMENTS) return statementShape(slot, context);
  const subqueries = (): Shape[] => subqueriesIn(slot, [[]], context);
  return { uses: [], arms: [], commonTables: [], subqueries, projection: () => NO_PROJECTION };
}

function subqueriesIn(slot: NodeSlot, paths: readonly Path[], context: Context): Shape[] {
  const found: Shape[] = [];
  const visit = (value: unknown, path: Path): void => {
    if (typeof value !== 'object' || value === null) return;
    const { kind = '' } = value as { kind?: string };
    if (kind === 'RawNode' || kind in STATEMENTS) found.push(shapeOf(slotAt(slot, ...path), context));
    else if (!VALUES.includes(kind))
      for (const [key, member] of Object.entries(value)) visit(member, [...path, key]);
  };
  for (const path of paths) visit(slotAt(slot, ...path).get(), path);
  return found;
}

function statementShape(slot: NodeSlot, context: Context): Shape {
  const node: Statement = slot.get();
  checkMembers(node);
  const { with: common, joins = [], setOperations = [] } = node;
  const tables = [
    ...ownTables(slot, context),
    ...joins.map((_, index) => joinedTables(slotAt(slot, 'joins', index), context)),
  ];
  const expressions: Path[] = [
    ...Object.keys(node).flatMap((name) => (DESCRIBED.includes(name) ? [] : [[name]])),
    ...joins.map((_, index) => ['joins', index, 'on']),
    ...(MergeQueryNode.is(node) && node.using ? [['using', 'on']] : []),
  ];
  return {
    uses: tables.flatMap(({ uses }) => uses),
    arms: setOperations.map((_, index) =>
      shapeOf(slotAt(slot, 'setOperations', index, 'expression'), context),
    ),
    commonTables: (common?.expressions ?? []).map(({ name }, index) => ({
      name: name.table.table.identifier.name,
      columns: name.columns?.map(({ column }) => column.name),
      isRecursive: common?.recursive === true,
      body: shapeOf(slotAt(slot, 'with', 'expressions', index, 'expression'), context),
    })),
    subqueries: () => [
      ...tables.flatMap((each) => each.subqueries()),
      ...subqueriesIn(slot, expressions, context),
    ],
    projection: () => (SelectQueryNode.is(node) ? projectionOf(node, context.dialect) : NO_PROJECTION),
    where: whereOf(slot, context),
  };
}

function whereOf(slot: NodeSlot, { render }: Context): Narrow | undefined {
  const node = slot.get();
  if (refusalOf(node) !== undefined) return undefined;
  const where = slotAt<WhereNode | undefined>(
    slot,
    ...(InsertQueryNode.is(node) ? ['onConflict', 'updateWhere'] : ['where']),
  );
  return (condition, placement) =>
    where.set(WhereNode.create(anded(where.get()?.where, render(condition, placement))));
}

/** The tables before the joins, with those that the statement changes first. */
function ownTables(slot: NodeSlot, context: Context): Tables[] {
  const node: Statement = slot.get();
  const at = (isRead: boolean, ...path: Path): Tables => tablesIn(slotAt(slot, ...path), isRead, context);
  if (InsertQueryNode.is(node) || MergeQueryNode.is(node)) {
    const refusal = refusalOf(node);
    // A plain insert leaves the rows that are there alone.
    const changesRows = refusal !== undefined || (InsertQueryNode.is(node) && node.onConflict?.updates);
    const changed = changesRows ? at(false, 'into').uses.map((use) => ({ ...use, refusal })) : [];
    const source =
      MergeQueryNode.is(node) && node.using ? [joinedTables(slotAt(slot, 'using'), context)] : [];
    return [{ uses: changed, subqueries: none }, ...source];
  }
  const { table, from, using } = node;
  const updated =
    table && ListNode.is(table) ? table.items.map((_, index) => ['table', 'items', index]) : [['table']];
  const used = (using?.tables ?? []).map((_, index) =>
    at(context.dialect !== 'mysql', 'using', 'tables', index),
  );
  const froms = (from?.froms ?? []).map((_, index) =>
    at(node.kind !== 'DeleteQueryNode', 'from', 'froms', index),
  );
  // In MySQL's `DELETE FROM p USING products AS p`, it is USING that says what `p` is.
  const isOnlyNamed = used.length > 0 && context.dialect === 'mysql';
  return [
    ...(table ? updated.map((path) => at(false, ...path)) : []),
    ...(isOnlyNamed ? [] : froms),
    ...used,
  ];
}

function joinedTables(slot: Slot<JoinNode>, context: Context): Tables {
  const { joinType, on: given } = slot.get();
  const on: Narrow = (condition, placement) =>
    slotAt(slot, 'on').set(OnNode.create(anded(slot.get().on?.on, context.render(condition, placement))));
  const { uses, subqueries } = tablesIn(slotAt(slot, 'table'), true, context);
  const joined = { join: JOINS[joinType] ?? 'full', on: given && uses.length === 1 ? on : undefined };
  return { uses: uses.map((use) => ({ ...use, ...joined })), subqueries };
}

/** `isRead` says that the table is only read, so a subquery can replace it. */
function tablesIn(slot: NodeSlot, isRead: boolean, context: Context): Tables {
  const given = slot.get();
  const inner = AliasNode.is(given) ? slotAt<OperationNode>(slot, 'node') : slot;
  const alias = AliasNode.is(given) && IdentifierNode.is(given.alias) ? given.alias.name : undefined;
  // `sql.table` gives a table inside raw SQL.
  const [node, ...rest] = piecesOf(inner.get());
  if (typeof node === 'object' && TableNode.is(node) && rest.length === 0)
    return { uses: [namedTable(slot, node, alias, isRead, context)], subqueries: none };
  if (!RawNode.is(inner.get()))
    return { uses: [{ alias, body: shapeOf(inner, context), join: 'inner' }], subqueries: none };
  const { uses, subqueries } = rawShape(inner, context, 'tables');
  const atPosition = (use: TableUse): TableUse => ({
    ...use,
    alias: (uses.length === 1 && alias) || use.alias,
    replace: isRead && inner === slot ? use.replace : undefined,
  });
  return { uses: uses.map(atPosition), subqueries };
}

function namedTable(
  slot: NodeSlot,
  node: TableNode,
  alias: string | undefined,
  isRead: boolean,
  { render }: Context,
): TableUse {
  const table = node.table.identifier.name;
  const databaseSchema = node.table.schema?.name;
  const replace: Narrow = (condition, placement) => {
    const all = SelectQueryNode.createFrom([aliased(node, placement.alias)]);
    const rows = SelectQueryNode.cloneWithSelections(all, [SelectionNode.createSelectAll()]);
    slot.set(aliased(QueryNode.cloneWithWhere(rows, render(condition, placement)), alias ?? table));
  };
  // A subquery has no database schema, so `shop.products.id` would no longer name its column.
  const isNamedInFull = alias === undefined && databaseSchema !== undefined;
  return {
    table,
    databaseSchema,
    alias: isNamedInFull ? `${databaseSchema}.${table}` : (alias ?? table),
    join: 'inner',
    replace: isRead && !isNamedInFull ? replace : undefined,
  };
}

const SUBQUERY = '(select *)';

function rawShape(slot: NodeSlot, context: Context, role: 'statement' | 'tables'): Shape {
  const pieces = piecesOf(slot.get());
  const starts: number[] = [];
  let text = '';
  for (const piece of pieces) {
    starts.push(text.length);
    if (typeof piece === 'string') text += piece;
    else text += nameText(piece) ?? (VALUES.includes(piece.kind) ? ' ? ' : SUBQUERY);
  }

  let made: readonly Insertion[] = [];
  const rewrite = (insertions: readonly Insertion[]): void => {
    made = insertions;
    slot.set(rawOf(pieces, starts, insertions, ({ sql, placement }) => context.render(sql, placement)));
  };
  const shapeAt = (start: number): Shape | undefined => {
    const index = starts.indexOf(start - 1);
    if (typeof pieces[index] !== 'object' || !text.startsWith(SUBQUERY, start - 1)) return undefined;
    const set = (changed: OperationNode): void => {
      pieces[index] = changed;
      rewrite(made);
    };
    return shapeOf({ get: () => pieces[index] as OperationNode, set }, context);
  };
  return shapeOfText({ text, dialect: context.dialect, shapeAt, rewrite }, role);
}
