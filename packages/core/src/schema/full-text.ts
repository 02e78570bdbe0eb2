import type { FullTextRef } from '../query/condition.ts';
import { throwInvalidSchema } from './checks.ts';
import type { Schema, Target } from './schema.ts';

/** Whether the full-text index holds this default field. It holds the text columns of the schema's own table. */
export function isIndexed({ hops, field }: Target): boolean {
  const { type, array, path = [], derived } = field?.ref ?? {};
  return hops.length === 0 && type === 'text' && !array && path.length === 0 && !derived;
}

/** Stands for the index in a condition. An adapter that takes it for a column gets an error, and no wrong rows. */
export function fullTextRef(
  { definition, defaultFields, table, key }: Schema,
  at: string,
): FullTextRef | undefined {
  if (!definition.fullText) return undefined;
  const { language, column } = definition.fullText;
  // It is written into the statement, as an index on an expression serves only the very same expression.
  if (!/^\w+(?:\.\w+)?$/.test(language))
    throwInvalidSchema(`${at}.language`, 'it must be a plain name, such as "english".');
  const fields = defaultFields.flatMap((target) => (isIndexed(target) && target.field?.ref) || []);
  const fullText = { language, column, table: definition.fullText.table ?? `${table}_fts`, fields, key };
  const get = (): never => {
    throw new TypeError('This adapter cannot search a full-text index. Take "fullText" out of the schema.');
  };
  const ref = {
    name: '_text',
    type: 'text',
    array: false,
    nullable: true,
    path: [],
    open: false,
    element: false,
  };
  // The index is not enumerable, as its key may be an internal field.
  return Object.defineProperties(
    { ...ref, collation: 'database', storage: 'iso' },
    { column: { get }, property: { get }, fullText: { value: fullText } },
  ) as unknown as FullTextRef;
}
