import { type Condition, defineSchemas, type Query, QueryError, type Schema } from '@wherekit/core';
import { RE2JS } from 're2js';
import { readSearch, type Typed } from './read.ts';
import { findRows } from './rows.ts';
import { filterText } from './translate.ts';

export interface CaseHint {
  /** How many rows the search finds if it ignores case. */
  readonly total: number;
  /** A search in the same syntax that finds those rows, where the syntax has one. */
  readonly text: string | undefined;
}

type Field = Schema['definition']['fields'][string];

function fieldIgnoringCase(field: Field): Field {
  const options = typeof field === 'string' ? { type: field } : field;
  return options.type.startsWith('text') ? { ...options, ignoreCase: true } : field;
}

function mapValues<Value>(
  record: Record<string, Value>,
  map: (value: Value) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value)]));
}

function schemaIgnoringCase({ group }: Schema): Schema {
  const definitions = mapValues(group, (definition) => ({
    ...definition,
    fields: mapValues(definition.fields, fieldIgnoringCase),
  }));
  return defineSchemas(definitions).countries as Schema;
}

const totalOf = (query: Query): number => findRows(query).page.total ?? 0;

/** Some syntaxes, such as Lucene, can match a whole text in any case only with a regex. */
function withRegexes(condition: Condition): Condition {
  if ('where' in condition) return { ...condition, where: withRegexes(condition.where) };
  if ('conditions' in condition) return { ...condition, conditions: condition.conditions.map(withRegexes) };
  if (condition.kind !== 'in' || !condition.ignoreCase) return condition;
  const { field, negated, values } = condition;
  const choices = values.map((value) => RE2JS.quote(String(value))).join('|');
  const source = values.length === 1 ? `^${choices}$` : `^(${choices})$`;
  return { kind: 'regex', field, negated, source, ignoreCase: true };
}

function printed(query: Query, { syntax }: Typed): string[] {
  try {
    return [filterText(query, syntax)];
  } catch (error) {
    if (error instanceof QueryError) return [];
    throw error;
  }
}

/** For a search that finds nothing: what it would find if letter case did not count. */
export function caseHint(typed: Typed, schema: Schema): CaseHint | undefined {
  const loose = readSearch(typed, schemaIgnoringCase(schema));
  if ('mistakes' in loose) return undefined;
  const total = totalOf(loose.query);
  if (total === 0) return undefined;
  const { filter } = loose.query;
  const candidates = [filter, withRegexes(filter)].flatMap((each) =>
    printed({ ...loose.query, schema, filter: each }, typed),
  );
  const text = candidates.find((candidate) => {
    const read = readSearch({ syntax: typed.syntax, text: candidate }, schema);
    return 'query' in read && totalOf(read.query) === total;
  });
  return { total, text };
}
