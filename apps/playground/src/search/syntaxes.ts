import type { Syntax } from '@wherekit/core';
import { syntaxFactories } from '@wherekit/core/adapter';
import * as exported from '@wherekit/core/syntaxes';

const factories = syntaxFactories(exported);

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
