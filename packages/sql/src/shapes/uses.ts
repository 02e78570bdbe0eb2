import { isSameName } from './names.ts';
import type { Projection, Shape, TableUse } from './shape.ts';

/** A statement, with each name in FROM traced to the table or the common table expression that it means. */
export interface Block {
  readonly shape: Shape;
  readonly fromItems: readonly FromItem[];
  readonly arms: readonly Block[];
  readonly commonTables: readonly Block[];
  subqueries(): readonly Block[];
}

export interface FromItem {
  readonly use: TableUse;
  readonly block: Block;
  /** Undefined unless it is a table or a view of the database. */
  readonly table: string | undefined;
  /** Its subquery, or the common table expression that it names. It is undefined where a recursive one names itself. */
  readonly body: Block | undefined;
}

type Visible = readonly { readonly name: string; readonly body: Block | undefined }[];

export function blockOf(shape: Shape, outer: Visible = []): Block {
  let visible = outer;
  let visibleInArms = outer;
  const commonTables = shape.commonTables.map(({ name, columns, isRecursive, isInFirstArm, body }) => {
    const block = blockOf(
      columns ? renamed(body, columns) : body,
      isRecursive ? [{ name, body: undefined }, ...visible] : visible,
    );
    visible = [{ name, body: block }, ...visible];
    if (!isInFirstArm) visibleInArms = visible;
    return block;
  });
  let subqueries: Block[] | undefined;
  const fromItems: FromItem[] = [];
  const block: Block = {
    shape,
    fromItems,
    commonTables,
    arms: shape.arms.map((arm) => blockOf(arm, visibleInArms)),
    subqueries() {
      subqueries ??= shape.subqueries().map((subquery) => blockOf(subquery, visible));
      return subqueries;
    },
  };
  for (const use of shape.uses) {
    const isBare = use.databaseSchema === undefined;
    const common = isBare ? visible.find(({ name }) => isSameName(name, use.table)) : undefined;
    if (common) fromItems.push({ use, block, table: undefined, body: common.body });
    else fromItems.push({ use, block, table: use.table, body: use.body && blockOf(use.body, visible) });
  }
  return block;
}

function renamed(body: Shape, columns: readonly string[]): Shape {
  const projection = (): Projection => {
    const given = body.projection();
    return { ...given, selection: columns.map((alias, index) => ({ ...given.selection[index], alias })) };
  };
  return { ...body, projection };
}

/** The subqueries in FROM and WITH. */
export function fromBlocks({ fromItems, commonTables }: Block): Block[] {
  return [...commonTables, ...fromItems.flatMap(({ use, body }) => (use.body && body ? [body] : []))];
}

/** The block and all those inside it, the inner ones first. */
export function everyBlock(block: Block): Block[] {
  return [...[...fromBlocks(block), ...block.subqueries(), ...block.arms].flatMap(everyBlock), block];
}

/** The item itself, or the first table inside its subquery, for which `isWanted` holds. */
export function tableBehind(item: FromItem, isWanted: (item: FromItem) => boolean): FromItem | undefined {
  if (!item.body) return isWanted(item) ? item : undefined;
  const inner = [item.body, ...item.body.arms].flatMap(({ fromItems }) => fromItems);
  return inner.map((each) => tableBehind(each, isWanted)).find(Boolean);
}
