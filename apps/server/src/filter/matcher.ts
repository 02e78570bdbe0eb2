import { type Query, walk } from '@wherekit/core';
import { type FieldRef, stepsOf } from '@wherekit/core/adapter';
import { toPredicate } from '@wherekit/memory';
import { RE2JS } from 're2js';
import { fits } from './infer.ts';
import type { RecordText } from './records.ts';
import { rowOf, withExactNumbers } from './rows.ts';

/** The fields of the row itself that the query compares. */
function comparedFields({ where, schema }: Query): Set<FieldRef> {
  const fields = new Set<FieldRef>();
  walk(where, (node) => {
    if (!('field' in node)) return;
    const derived = [node.field.derived, node.kind === 'compare' ? node.other.derived : undefined];
    const steps = derived.flatMap((each) => (each ? stepsOf(each) : []));
    for (const field of [
      node.field,
      ...steps.flatMap((step) => (step.kind === 'stored' ? step.field : [])),
    ]) {
      if (field.derived || schema.fields.get(field.name)?.ref !== field) continue;
      if (field.path.length === 0 && !field.array && field.type !== 'json') fields.add(field);
    }
  });
  return fields;
}

/** Makes a test for records. If the schema was inferred, `warn` is called for each field whose type looks wrong. */
export function matcherFor(
  query: Query,
  source: string,
  warn?: (message: string) => void,
): (record: RecordText) => boolean {
  const matches = toPredicate(query, { regexEngine: RE2JS });
  const compared = comparedFields(query);
  walk(query.where, (node) => {
    if (
      node.kind !== 'range' ||
      node.field.type !== 'text' ||
      !/^-?[\d.]+$/.test(String((node.lower ?? node.upper)?.value))
    )
      return;
    warn?.(
      `${source}: "${node.field.name}" holds text, so "<" and ">" compare it as text. Give a --schema to read it as numbers.`,
    );
  });
  const needsDigits = [...compared].some(({ type }) => type === 'bigint' || type === 'decimal');
  return (record) => {
    const row = rowOf(record, source);
    for (const field of warn ? compared : []) {
      const value = row[field.property] ?? null;
      if (value === null || fits(field.type, value)) continue;
      compared.delete(field);
      warn?.(
        `${source}, line ${record.line}: "${field.name}" is not of the type ${field.type}, as in the first rows, so it may not match. Give a --schema.`,
      );
    }
    return matches(needsDigits ? withExactNumbers(row, record.text) : row);
  };
}
