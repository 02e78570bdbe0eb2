import type { Report } from '../errors/report.ts';
import { readLucene } from './conventions/lucene/reader.ts';
import { lucene } from './conventions/lucene/syntax.ts';
import type { Filter } from './filter.ts';
import type { Syntax } from './syntax.ts';

let syntax: Syntax | undefined;

/** The syntax of a call that names none. */
export function defaultSyntax(): Syntax {
  syntax ??= lucene();
  return syntax;
}

/** Reads one filter in that syntax. Unlike `defaultSyntax`, it adds no code for requests to a bundle. */
export function readDefaultFilter(text: string, report: Report): Filter {
  return readLucene(text, report, 'and');
}
