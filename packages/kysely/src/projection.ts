import type { Dialect } from '@wherekit/core';
import { type Projection, projectionOfText, type Term } from '@wherekit/sql/builder';
import {
  AggregateFunctionNode,
  FunctionNode,
  type OperationNode,
  type SelectModifierNode,
  SelectQueryNode,
  ValueNode,
} from 'kysely';
import { nameText, piecesOf } from './raw.ts';

function isNode(value: unknown): value is OperationNode {
  return typeof value === 'object' && value !== null && 'kind' in value;
}

/** Enough of a node's SQL to tell a column from an expression, and to see an aggregate. */
function outlineOf(node: OperationNode): string {
  const pieces = piecesOf(node);
  if (pieces[0] !== node)
    return pieces.map((piece) => (typeof piece === 'string' ? piece : outlineOf(piece))).join('');
  if (ValueNode.is(node) || SelectQueryNode.is(node)) return '(?)';
  if (AggregateFunctionNode.is(node)) return node.over ? 'count() over ()' : 'count()';
  const inner = (): string => Object.values(node).flat().filter(isNode).map(outlineOf).join(', ');
  return nameText(node) ?? `${FunctionNode.is(node) ? node.func : ''}(${inner()})`;
}

/** The text of a modifier that the application wrote itself. */
export function modifierText({ rawModifier }: SelectModifierNode): string {
  return rawModifier ? outlineOf(rawModifier).trim() : '';
}

export function isDistinct(node: SelectModifierNode): boolean {
  return node.modifier === 'Distinct' || /^distinct$/i.test(modifierText(node));
}

export function projectionOf(node: SelectQueryNode, dialect: Dialect): Projection {
  const { selections = [], distinctOn = [], frontModifiers = [], groupBy } = node;
  const textOf = (nodes: readonly OperationNode[]): string => nodes.map(outlineOf).join(', ');
  const termsOf = (nodes: readonly OperationNode[]): readonly Term[] =>
    projectionOfText(textOf(nodes), dialect).selection;
  const rawDistinct = frontModifiers.map(modifierText).find((text) => /^distinct\s+on\b/i.test(text)) ?? '';
  const written = projectionOfText(
    `${rawDistinct} ${textOf(selections.map(({ selection }) => selection))}`,
    dialect,
  );
  return {
    ...written,
    isDistinct: written.isDistinct || frontModifiers.some(isDistinct),
    distinctOn: [...written.distinctOn, ...termsOf(distinctOn)],
    groupBy: termsOf(groupBy?.items.map((item) => item.groupBy) ?? []),
  };
}
