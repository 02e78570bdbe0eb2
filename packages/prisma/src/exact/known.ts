// The part of the application's `where` that SQL can repeat, so that it looks at one tenant's rows and not at all.
// Prisma still applies the whole of it, so whatever is in doubt is left out.
import { ALWAYS, allOf, asValue, type Condition, type FieldRef, type Value } from '@wherekit/core/adapter';
import type { Row } from '../args.ts';
import { among } from '../keyset.ts';
import type { PrismaField } from '../schema/data-model.ts';
import { fieldNamed, type ModelTable, refOf } from './tables.ts';

const MOST_VALUES = 100;

function isPlainObject(value: unknown): value is Row {
  return (value as object | null | undefined)?.constructor === Object;
}

/** An extension may encrypt or hash other text on its way to the database. */
function isIdentifier({ name, nativeType }: PrismaField, { model }: ModelTable): boolean {
  const isLink = model.fields.some(({ relation }) => relation.fields?.includes(name));
  return nativeType === 'Uuid' || isLink || model.key.includes(name);
}

function valueFor(
  given: unknown,
  { type }: FieldRef,
  field: PrismaField,
  table: ModelTable,
): Value | undefined {
  if (type === 'boolean') return typeof given === 'boolean' ? given : undefined;
  if (type === 'integer' || type === 'bigint')
    return typeof given === 'bigint' || Number.isSafeInteger(given)
      ? (asValue(given, type) ?? undefined)
      : undefined;
  if (typeof given !== 'string') return undefined;
  if (type === 'enum') return table.data.enums.get(field.type)?.includes(given) ? given : undefined;
  return isIdentifier(field, table) ? (asValue(given, type) ?? undefined) : undefined;
}

function listedIn(test: unknown): unknown[] | undefined {
  if (!isPlainObject(test)) return [test];
  if (test.mode !== undefined) return undefined;
  if (test.equals !== undefined) return [test.equals];
  return Array.isArray(test.in) ? test.in : undefined;
}

function knownOfField(name: string, test: unknown, table: ModelTable): Condition {
  const field = fieldNamed(table, name);
  const ref = field && refOf(field, table);
  const listed = listedIn(test);
  if (!field || !ref || !listed || listed.length === 0 || listed.length > MOST_VALUES) return ALWAYS;
  if (test === null && field.optional) return { kind: 'exists', field: ref, negated: true };
  const values = listed.flatMap((given) => valueFor(given, ref, field, table) ?? []);
  return values.length === listed.length ? among(ref, values) : ALWAYS;
}

/** A condition that holds of every row that meets the where object. */
export function knownOf(where: unknown, table: ModelTable): Condition {
  if (!isPlainObject(where)) return ALWAYS;
  return allOf(
    Object.entries(where).map(([name, test]) =>
      name === 'AND'
        ? allOf([test].flat().map((each) => knownOf(each, table)))
        : knownOfField(name, test, table),
    ),
  );
}
