import type { Schema } from '@wherekit/core';
import { stepsOf } from '@wherekit/core/adapter';
import { isObject, type Json } from './json.ts';

// What a schema may not hold if it came over HTTP. The files in the schema folder are the operator's own.

const MOST_COMPUTED_FIELDS = 100;
const MOST_STEPS = 50;
const MOST_FILTERS = 100;
const LONGEST_TEXT = 2000;

function refuse(key: string, problem: string): never {
  throw new TypeError(`Invalid schema at ${key}: in a schema that is sent over HTTP, ${problem}`);
}

function membersOf(value: unknown): [string, unknown][] {
  return isObject(value) ? Object.entries(value) : [];
}

function objectsIn(value: unknown, prefix: string): [key: string, options: Json][] {
  return membersOf(value).flatMap(([name, each]) => (isObject(each) ? [[prefix + name, each]] : []));
}

/** The fields with options, and the JSON paths in them at any depth. */
function fieldsIn(fields: unknown, key: string): [key: string, options: Json][] {
  return objectsIn(fields, `${key}.`).flatMap((field) => [
    field,
    ...fieldsIn(field[1].paths, `${field[0]}.paths`),
  ]);
}

function checkLength(text: unknown, key: string): void {
  if (typeof text === 'string' && text.length > LONGEST_TEXT)
    refuse(key, `this has at most ${LONGEST_TEXT} characters.`);
}

/** Runs before the definitions are checked, as that takes time in proportion to all of this. */
export function checkSentDefinitions(
  definitions: readonly (readonly [name: string, definition: Json])[],
): void {
  const fields = definitions.flatMap(([name, definition]) => fieldsIn(definition.fields, `${name}.fields`));
  for (const [key, { sql, computed }] of fields) {
    if (sql !== undefined) refuse(`${key}.sql`, 'a field cannot have its own SQL. Use "computed".');
    checkLength(computed, `${key}.computed`);
  }
  const computed = fields.filter(([, options]) => options.computed !== undefined);
  const [fieldOver] = computed[MOST_COMPUTED_FIELDS] ?? [];
  if (fieldOver) refuse(fieldOver, `at most ${MOST_COMPUTED_FIELDS} fields are computed.`);

  const filters = definitions.flatMap(([owner, definition]) =>
    membersOf(definition.filters).map(([name, filter]) => [`${owner}.filters.${name}`, filter] as const),
  );
  const [filterOver] = filters[MOST_FILTERS] ?? [];
  if (filterOver) refuse(filterOver, `there are at most ${MOST_FILTERS} named filters.`);
  for (const [key, filter] of filters) checkLength(isObject(filter) ? filter.filter : filter, key);

  // A short name in a scope may stand for a whole formula or filter, and no limit of a query counts a scope.
  if (computed.length + filters.length === 0) return;
  for (const [name, definition] of definitions) {
    checkLength(definition.scope, `${name}.scope`);
    for (const [key, { scope }] of objectsIn(definition.relations, `${name}.relations.`))
      checkLength(scope, `${key}.scope`);
  }
}

export function checkSentSchema(name: string, schema: Schema): void {
  for (const [field, { ref }] of schema.fields) {
    if (ref.derived && stepsOf(ref.derived).length > MOST_STEPS)
      refuse(
        `${name}.fields.${field}.computed`,
        `it has at most ${MOST_STEPS} steps, with those of the fields that it names.`,
      );
  }
}
