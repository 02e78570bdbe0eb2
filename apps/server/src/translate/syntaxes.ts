import type { Syntax } from '@wherekit/core';
import { syntaxFactories } from '@wherekit/core/adapter';
import * as exported from '@wherekit/core/syntaxes';

const factories = syntaxFactories(exported);
const SYNTAXES = new Map(Object.entries(factories).map(([name, make]) => [name.toLowerCase(), make()]));

export const SYNTAX_NAMES: string[] = Object.keys(factories);

/** In any letter case, and with or without hyphens: `theApi` is `the-api`. */
export function findSyntax(name: string): Syntax | undefined {
  return SYNTAXES.get(name.replaceAll('-', '').toLowerCase());
}
