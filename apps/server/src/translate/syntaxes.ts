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
const SYNTAXES = new Map(Object.entries(factories).map(([name, make]) => [name.toLowerCase(), make()]));

export const SYNTAX_NAMES: string[] = Object.keys(factories);

/** In any letter case, and with or without hyphens: `theApi` is `the-api`. */
export function findSyntax(name: string): Syntax | undefined {
  return SYNTAXES.get(name.replaceAll('-', '').toLowerCase());
}
