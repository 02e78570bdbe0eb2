import { QueryError, unsupported } from '../errors/query-error.ts';
import type { ParseOptions } from '../options.ts';
import { parse } from '../parse.ts';
import { parseRequest } from '../parse-request.ts';
import type { Condition } from '../query/condition.ts';
import { hasFullText, isFullText } from '../query/full-text.ts';
import { isNamedFilter } from '../query/named-filters.ts';
import type { Query } from '../query/query.ts';
import { walk } from '../query/walk.ts';
import { filtersOf } from '../schema/named-filters.ts';
import * as printers from '../syntaxes/printers.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import { belongingTo } from '../syntaxes/syntax.ts';
import { ConditionPrinter } from './condition-printer.ts';
import { flatWriter, queryString } from './flat-writer.ts';
import { searchedPhrases } from './full-text.ts';
import { bracketPairs, ruleWriter, type Tree, treeWriter } from './tree-writers.ts';
import type { Writer } from './writer.ts';

/** The writer of a syntax that has no printer. It can write only the filter that matches every row. */
const EMPTY_FILTER_ONLY: Writer<string> = {
  spellings: () => [],
  and: () => undefined,
  or: () => undefined,
  always: '',
  finish: (text) => text,
};

function writerFor(syntax: Syntax, readBack: (written: string) => Condition | undefined): Writer<unknown> {
  const { engine } = syntax.convention;
  if (engine === 'flat') return flatWriter(syntax, readBack);
  if (engine === 'tree') return treeWriter(syntax);
  if (engine === 'rules') return ruleWriter(syntax);
  return belongingTo(syntax.convention, Object.values(printers))?.writerFor(syntax) ?? EMPTY_FILTER_ONLY;
}

export function writesPhrases(syntax: Syntax): boolean {
  return writerFor(syntax, () => undefined).phrase !== undefined;
}

function featureOf(condition: Condition | undefined): string {
  if (!condition || condition.kind === 'constant') return 'This filter';
  if ('conditions' in condition)
    return `This ${condition.kind === 'atLeast' ? 'at-least' : condition.kind.toUpperCase()} group`;
  if (isFullText(condition)) return 'This full-text search';
  const name = 'field' in condition ? condition.field.name : condition.relation.name;
  return `This ${condition.negated ? 'negated ' : ''}"${condition.kind}" condition on "${name}"`;
}

function asText(written: string | object): string {
  return typeof written === 'string' ? written : queryString(bracketPairs(written as Tree));
}

/** Stand-ins for the filters that the query's own call named. Only their names are read back. */
function callFiltersOf({ filter, schema }: Query): Record<string, string> {
  const own = filtersOf(schema, false);
  const names: string[] = [];
  walk(filter, (node) => {
    if (node.kind === 'in' && isNamedFilter(node)) names.push(...node.values.map(String));
  });
  return Object.fromEntries(names.filter((name) => !own.has(name)).map((name) => [name, '']));
}

/** The options that read a printed query back. */
export function readBackOptions(query: Query, syntax: Syntax): ParseOptions {
  return { syntax, filters: callFiltersOf(query) };
}

function written(query: Query, syntax: Syntax, asBody: boolean): string | object {
  const { filter, schema } = query;
  const options = readBackOptions(query, syntax);
  const readBack = (given: string | object): Condition | undefined => {
    try {
      return (
        asBody && typeof given === 'object'
          ? parseRequest(given, schema, options)
          : parse(asText(given), schema, options)
      ).filter;
    } catch (error) {
      if (error instanceof QueryError) return undefined;
      throw error;
    }
  };
  const writer = writerFor(syntax, readBack);
  const printer = new ConditionPrinter(writer, readBack);
  const out = printer.printFilter(filter, schema);
  const whole = out === undefined ? undefined : writer.finish(out);
  // Each part was read back, but the whole may be over a limit.
  const read = whole === undefined ? undefined : readBack(whole);
  if (whole === undefined || !read)
    throw unsupported(featureOf(printer.failure), `the ${syntax.name} syntax`);
  // What a bare word means depends on the group round it, so it is read back with the whole.
  if (hasFullText(filter) && searchedPhrases(read) !== searchedPhrases(filter))
    throw unsupported('This full-text search', `the ${syntax.name} syntax`);
  return whole;
}

/**
 * Writes a query's filter so that `parse` reads the same rows from it: as an expression, or else as a query string.
 * Scopes and boosts are left out, and `now` has become a date. What the syntax cannot say is `unsupported`.
 *
 * @example
 * ```ts
 * print(parse('price:>100 -status:archived', products), odata());
 * ```
 */
export function print(query: Query, syntax: Syntax): string {
  return asText(written(query, syntax, false));
}

/**
 * Writes a query's filter as a JSON body, for a syntax whose filter is a tree.
 *
 * @example
 * ```ts
 * printBody(parse('price:>100', products), elastic());
 * ```
 */
export function printBody(query: Query, syntax: Syntax): object {
  const body = written(query, syntax, true);
  if (typeof body === 'string') throw unsupported('A JSON body', `the ${syntax.name} syntax`);
  return body;
}
