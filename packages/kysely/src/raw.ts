import type { Insertion } from '@wherekit/sql/builder';
import {
  AliasNode,
  ColumnNode,
  IdentifierNode,
  type OperationNode,
  RawNode,
  ReferenceNode,
  SchemableIdentifierNode,
  SelectAllNode,
  TableNode,
} from 'kysely';

// Raw SQL is text with nodes in between. To be read as SQL, each node is written as a stand-in.

export type Piece = string | OperationNode;

/** Raw SQL may be put together from other raw SQL. */
export function piecesOf(node: OperationNode): Piece[] {
  if (AliasNode.is(node)) return [...piecesOf(node.node), ' as ', ...piecesOf(node.alias)];
  if (!RawNode.is(node)) return [node];
  return node.sqlFragments.flatMap((text, index) => {
    const parameter = node.parameters[index];
    return [...(text === '' ? [] : [text]), ...(parameter ? piecesOf(parameter) : [])];
  });
}

/** The text of a node that is only a name. */
export function nameText(node: OperationNode | undefined): string | undefined {
  const dotted = (...parts: (OperationNode | undefined)[]): string =>
    parts.flatMap((part) => nameText(part) ?? []).join('.');
  if (!node) return undefined;
  if (IdentifierNode.is(node)) return `"${node.name.replaceAll('"', '""')}"`;
  if (SchemableIdentifierNode.is(node)) return dotted(node.schema, node.identifier);
  if (TableNode.is(node)) return nameText(node.table);
  if (ColumnNode.is(node)) return nameText(node.column);
  if (ReferenceNode.is(node)) return dotted(node.table, node.column);
  return SelectAllNode.is(node) ? '*' : undefined;
}

/** Puts the pieces together again. `starts` has the index of each in the text that the insertions refer to. */
export function rawOf(
  pieces: readonly Piece[],
  starts: readonly number[],
  insertions: readonly Insertion[],
  render: (insertion: Insertion) => OperationNode,
): RawNode {
  const texts = [''];
  const nodes: OperationNode[] = [];
  const add = (piece: Piece): void => {
    if (typeof piece === 'string') texts.push(`${texts.pop()}${piece}`);
    else {
      nodes.push(piece);
      texts.push('');
    }
  };
  const waiting = [...insertions];
  for (const [index, piece] of pieces.entries()) {
    const start = starts[index] as number;
    const end = typeof piece === 'string' ? start + piece.length : start;
    let done = 0;
    for (let next = waiting[0]; next && next.at <= end; next = waiting[0]) {
      if (typeof piece === 'string') add(piece.slice(done, next.at - start));
      done = next.at - start;
      add(render(next));
      waiting.shift();
    }
    add(typeof piece === 'string' ? piece.slice(done) : piece);
  }
  for (const last of waiting) add(render(last));
  return RawNode.create(texts, nodes);
}
