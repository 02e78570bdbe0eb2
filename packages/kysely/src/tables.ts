import { AliasNode, IdentifierNode, type OperationNode, TableNode } from 'kysely';
import type { Target } from './render.ts';

/** By the time our plugin runs, `CamelCasePlugin` may have rewritten the table's name. */
function looseName(name: string): string {
  return name
    .slice(name.lastIndexOf('.') + 1)
    .replaceAll('_', '')
    .toLowerCase();
}

function unaliased(from: OperationNode): [OperationNode, string | undefined] {
  return AliasNode.is(from) && IdentifierNode.is(from.alias)
    ? [from.node, from.alias.name]
    : [from, undefined];
}

/** Whether an item of FROM or JOIN is this table, under any alias and in any database schema. */
export function isTable(from: OperationNode, table: string): boolean {
  const [node] = unaliased(from);
  if (!TableNode.is(node)) return false;
  const { name } = node.table.identifier;
  return name === table || looseName(name) === looseName(table);
}

export function aliasOf(from: OperationNode): string | undefined {
  const [node, alias] = unaliased(from);
  return alias ?? (TableNode.is(node) ? node.table.identifier.name : undefined);
}

export function targetFor(from: OperationNode): Target | undefined {
  const [node, alias] = unaliased(from);
  const table = TableNode.is(node) ? node : undefined;
  const databaseSchema = table?.table.schema?.name;
  if (alias !== undefined) return { table: TableNode.create(alias), databaseSchema };
  return table && { table, databaseSchema };
}
