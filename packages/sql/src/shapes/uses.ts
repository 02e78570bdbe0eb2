import { isSameName } from './names.ts';
import type { Projection, Shape, TableUse } from './shape.ts';

/** A statement, with each name in FROM traced to the table or the common table expression that it means. */
export interface Block {
  readonly shape: Shape;
  readonly sources: readonly Source[];
  readonly arms: readonly Block[];
  readonly commonTables: readonly Block[];
  subqueries(): readonly Block[];
}

export interface Source {
  readonly use: TableUse;
  readonly block: Block;
  /** Undefined unless it is a table or a view of the database. */
  readonly table: string | undefined;
  /** Its subquery, or the common table expression that it names. A recursive one has none inside itself. */
  readonly body: Block | undefined;
}

type Visible = readonly { readonly name: string; readonly body: Block | undefined }[];

export function blockOf(shape: Shape, outer: Visible = []): Block {
  let visible = outer;
  const commonTables = shape.commonTables.map(({ name, columns, isRecursive, body }) => {
    const block = blockOf(
      columns ? renamed(body, columns) : body,
      isRecursive ? [{ name, body: undefined }, ...visible] : visible,
    );
    visible = [{ name, body: block }, ...visible];
    return block;
  });
  let subqueries: Block[] | undefined;
  const sources: Source[] = [];
  const block: Block = {
    shape,
    sources,
    commonTables,
    arms: shape.arms.map((arm) => blockOf(arm, visible)),
    subqueries() {
      subqueries ??= shape.subqueries().map((subquery) => blockOf(subquery, visible));
      return subqueries;
    },
  };
  for (const use of shape.uses) {
    const isBare = use.databaseSchema === undefined;
    const common = isBare ? visible.find(({ name }) => isSameName(name, use.table)) : undefined;
    if (common) sources.push({ use, block, table: undefined, body: common.body });
    else sources.push({ use, block, table: use.table, body: use.body && blockOf(use.body, visible) });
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
export function sourceBlocks({ sources, commonTables }: Block): Block[] {
  return [...commonTables, ...sources.flatMap(({ use, body }) => (use.body && body ? [body] : []))];
}

/** The block and all those inside it, the inner ones first. */
export function everyBlock(block: Block): Block[] {
  return [...[...sourceBlocks(block), ...block.subqueries(), ...block.arms].flatMap(everyBlock), block];
}

/** The first table of those that `isWanted`, among the rows that a source gives. */
export function tableBehind(source: Source, isWanted: (source: Source) => boolean): Source | undefined {
  if (!source.body) return isWanted(source) ? source : undefined;
  const inner = [source.body, ...source.body.arms].flatMap(({ sources }) => sources);
  return inner.map((each) => tableBehind(each, isWanted)).find(Boolean);
}
