import type { Query } from '@wherekit/core';
import { AliasNode, IdentifierNode, type OperationNode, type SelectQueryNode, TableNode } from 'kysely';
import { type Target, tableNode } from './render.ts';
import type { KyselyOptions } from './where.ts';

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

/** The schema's table wherever it stands in a select, or else the main one, which may be a view of it. */
export function mainTarget(
  { from, joins = [] }: SelectQueryNode,
  { schema }: Query,
  { alias }: KyselyOptions,
): Target {
  const tables = [...(from?.froms ?? []), ...joins.map((join) => join.table)];
  const found = tables.find((each) =>
    alias === undefined ? isTable(each, schema.table) : aliasOf(each) === alias,
  );
  const main = found ?? (alias === undefined ? tables[0] : undefined);
  return (main && targetFor(main)) ?? { table: tableNode(alias ?? schema.table), databaseSchema: undefined };
}
