import type { Argument } from '../../../print/arguments.ts';
import { soleText, withWildcards } from '../../../print/arguments.ts';
import { barePhrase } from '../../../print/colon-spellings.ts';
import type { Json, Tree } from '../../../print/tree-writers.ts';
import { underKey } from '../../../print/tree-writers.ts';
import type { LeafToWrite, Printer, Writer } from '../../../print/writer.ts';
import type { Syntax } from '../../syntax.ts';
import { ELASTIC } from './id.ts';
import { luceneOperatorIn } from './regex-operators.ts';

function elasticClauses({ predicate, path }: LeafToWrite): (Tree | undefined)[] {
  const on = (clause: string, body: Json): Tree => ({ [clause]: { [path]: body } });
  const cased = (value: Argument): Tree => ({
    value,
    ...('ignoreCase' in predicate && predicate.ignoreCase && { case_insensitive: true }),
  });
  switch (predicate.kind) {
    case 'exists':
      return [{ exists: { field: path } }];
    case 'in':
      return [
        predicate.values.length === 1
          ? on('term', cased(predicate.values[0] ?? null))
          : on('terms', predicate.values),
      ];
    case 'range': {
      const { lower, upper } = predicate;
      return [
        on('range', {
          ...(lower && { [lower.inclusive ? 'gte' : 'gt']: lower.value }),
          ...(upper && { [upper.inclusive ? 'lte' : 'lt']: upper.value }),
        }),
      ];
    }
    case 'like': {
      const wildcard = withWildcards(predicate.pattern, '?', (text) => text.replace(/[*?\\]/g, '\\$&'));
      return [on('prefix', cased(soleText(predicate.pattern) ?? '')), on('wildcard', cased(wildcard ?? ''))];
    }
    case 'regex': {
      const source = predicate.source.slice('^('.length, -')$'.length);
      return [on('regexp', { ...cased(source), ...(luceneOperatorIn(source, 'ALL') && { flags: 'NONE' }) })];
    }
    case 'fuzzy':
      return [on('fuzzy', { value: predicate.term, fuzziness: predicate.distance })];
    case 'proximity':
      return [on('match_phrase', { query: predicate.words.join(' '), slop: predicate.distance })];
    case 'near':
      return [{ geo_distance: { distance: `${predicate.meters}m`, [path]: { ...predicate.center } } }];
    default:
      return [];
  }
}

function elasticWriter(syntax: Syntax): Writer<Tree> {
  return {
    spellings: (leaf) => (leaf.negated ? [] : elasticClauses(leaf)),
    phrase: (text) => ({ query_string: { query: barePhrase(text) } }),
    and: (must) => ({ bool: { must } }),
    or: (should) => ({ bool: { should } }),
    not: (inner) => ({ bool: { must_not: inner } }),
    atLeast: (count, should) => ({ bool: { should, minimum_should_match: count } }),
    within: (_, query, { path }) => ({ nested: { path, query } }),
    always: {},
    never: { match_none: {} },
    finish: (tree) => underKey(syntax, tree),
  };
}

export const elasticPrinter: Printer = { id: ELASTIC, writerFor: elasticWriter };
