import type { Syntax } from '@wherekit/core';
import * as exported from '@wherekit/core/syntaxes';

const {
  flatSyntax: _flat,
  treeSyntax: _tree,
  operators: _operators,
  agGridColumns: _agGrid,
  muiGridColumns: _muiGrid,
  queryBuilderFields: _queryBuilder,
  ...factories
} = exported;

export type SyntaxName = keyof typeof factories;

export const SYNTAX_NAMES = Object.keys(factories) as SyntaxName[];

export const SYNTAXES = Object.fromEntries(SYNTAX_NAMES.map((name) => [name, factories[name]()])) as Record<
  SyntaxName,
  Syntax
>;

export const FAMILIES = ['Expressions', 'Flat parameters', 'Trees'] as const;

export function familyOf(name: SyntaxName): (typeof FAMILIES)[number] {
  const { engine } = SYNTAXES[name].convention;
  if (engine === 'expression') return 'Expressions';
  return engine === 'flat' ? 'Flat parameters' : 'Trees';
}

export function isExpression(name: SyntaxName): boolean {
  return familyOf(name) === 'Expressions';
}

export function isBody(text: string, name: SyntaxName): boolean {
  return !isExpression(name) && text.trimStart().startsWith('{');
}
