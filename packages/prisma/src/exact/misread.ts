// Some columns can hold values that Prisma reads as others, such as a time of 24:00 as midnight. SQL gives plain items
// those values. Any other value stays as Prisma gave it, as an extension may have masked it.
import { asValue, type FieldRef, type Loaded, type Projection } from '@wherekit/core/adapter';
import type { Row } from '../args.ts';
import type { DialectRules } from '../dialects/dialect.ts';
import { nativeTypeOf } from '../dialects/native-type.ts';
import { isComputedByExtension } from './internals.ts';
import { valuesByKey } from './keys.ts';
import type { ExactSource } from './source.ts';

interface Misreading {
  /** The field as SQL is to read it. */
  readonly field: FieldRef;
  mayAffect(item: unknown): boolean;
  /** The plain value, or undefined if Prisma reads this one rightly. */
  corrected(stored: unknown): unknown;
}

/** Prisma reads only 1 as true. */
function otherNumber({ native: _native, ...field }: FieldRef): Misreading {
  return {
    field: { ...field, type: 'float' },
    mayAffect: (item) => item === false,
    corrected: (stored) => (stored === 0 || stored === 1 ? undefined : true),
  };
}

/** An infinity, a zero date, a year outside 100 to 9999, or a time outside the day. */
function oddMoment(field: FieldRef): Misreading {
  const isUsual = (stored: unknown): boolean =>
    asValue(stored, field.type) !== undefined && !/^00\d\d-/.test(String(stored));
  return { field, mayAffect: () => true, corrected: (stored) => (isUsual(stored) ? undefined : stored) };
}

function always(field: FieldRef): Misreading {
  return { field, mayAffect: () => true, corrected: (stored) => stored };
}

function misreadingsOf(field: FieldRef, rules: DialectRules): Misreading[] {
  const { type, native = '' } = field;
  if (field.derived || field.array || field.path.length > 0) return [];
  if (type === 'boolean')
    return rules.numbers.storesBooleansAsNumbers && !native.startsWith('bit') ? [otherNumber(field)] : [];
  // A very large decimal would have an exponent in place of its digits.
  if (type === 'decimal') return [{ ...always(field), mayAffect: (item) => /\de/.test(String(item)) }];
  const opaque = nativeTypeOf(field, rules);
  // It is a time with an offset, which Prisma drops.
  if (type === 'text' && opaque?.isOpaque && !opaque.isUnordered) return [always(field)];
  const isMoment = type === 'date' || type === 'datetime' || type === 'time';
  if (!isMoment) return [];
  // Prisma reads SQLite's own spelling of a time in the zone of the process, and without its microseconds.
  if (rules.storesDatesAsText) return field.storage === 'sql' ? [always(field)] : [];
  return [oddMoment(field)];
}

export async function correctMisread(
  loaded: readonly Loaded<Row>[],
  { fields, isPlain, query }: Projection,
  source: ExactSource,
): Promise<void> {
  if (!isPlain || query.schema.key.length === 0) return;
  const isInDoubt = ({ row, item }: Loaded<Row>, { field, mayAffect }: Misreading): boolean =>
    !isComputedByExtension(row, field.property) &&
    (row[field.property] ?? null) !== null &&
    mayAffect(item[field.name]);
  const misreadings = fields
    .flatMap((field) => misreadingsOf(field, source.settings.rules))
    .filter((misreading) => loaded.some((each) => isInDoubt(each, misreading)));
  const stored = await valuesByKey(
    loaded,
    misreadings.map(({ field }) => field),
    source,
  );
  for (const [index, each] of loaded.entries()) {
    for (const { field, corrected } of misreadings.filter((misreading) => isInDoubt(each, misreading))) {
      const value = stored[index]?.[field.name] ?? null;
      if (value !== null) each.item[field.name] = corrected(value) ?? each.item[field.name];
    }
  }
}
