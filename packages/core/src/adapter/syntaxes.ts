import type { Syntax } from '../query/query.ts';

type Factories<Exported> = {
  [Name in keyof Exported as Exported[Name] extends () => Syntax ? Name : never]: Exported[Name];
};

function makesSyntax(exported: unknown): boolean {
  try {
    return 'readRequest' in (exported as () => object)();
  } catch {
    // It is no function, or it needs an argument.
    return false;
  }
}

/**
 * The built-in syntaxes among the exports of the `syntaxes` entry point: those that make a syntax with no argument.
 *
 * @internal
 */
export function syntaxFactories<Exported extends object>(exported: Exported): Factories<Exported> {
  return Object.fromEntries(
    Object.entries(exported).filter(([, each]) => makesSyntax(each)),
  ) as Factories<Exported>;
}
