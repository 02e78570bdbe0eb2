import type { Syntax } from '@wherekit/core';
import { syntaxFactories } from '@wherekit/core/adapter';
import * as exported from '@wherekit/core/syntaxes';

const factories = syntaxFactories(exported);

/** Every syntax, with the options that the catalog's schema gives a use for. */
export const everySyntax: readonly Syntax[] = Object.values(factories).map((factory) =>
  factory({ customFields: 'metadata', attributes: 'metadata' } as never),
);

export function syntaxNamed(name: string): Syntax {
  const syntax = everySyntax.find((each) => each.name === name);
  if (!syntax) throw new Error(`There is no syntax "${name}".`);
  return syntax;
}
