// A page offers no cursor that a where object could not follow in the order of the sort.
import { QueryError } from '@wherekit/core';
import { allOf, asValue, type Condition, escapeLike, negate, type Value } from '@wherekit/core/adapter';
import { whereOf } from './args.ts';
import { DAY } from './dates.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { among, comparison, type FieldKey, throughRelations } from './keyset.ts';
import { findRows } from './reads.ts';
import { filteredWhere, type PageSource, selectFields } from './source.ts';

/** `stored` has the key's values in the rows that would get a cursor. */
export async function canFollow(
  key: FieldKey,
  stored: readonly unknown[],
  source: PageSource,
): Promise<boolean> {
  // Prisma reads 24:00 as midnight of the next day, and cannot send it back.
  if (key.field.type === 'time' && stored.some((time) => Number(time) >= DAY)) return false;
  const values = stored.flatMap((value) => asValue(value, key.field.type) ?? []);
  if (!values.every((value) => canCompare(key, value, source))) return false;
  const select = selectFields(source.query.schema.key);
  for (const where of misplacedRows(key, values, source)) {
    if ((await findRows(source, { where, select, take: 1 })).length > 0) return false;
  }
  return true;
}

function canCompare(key: FieldKey, value: Value, { query, settings }: PageSource): boolean {
  if (nativeTypeOf(key.field, settings.rules)?.isOpaque) return false;
  if (key.field.type !== 'float') return true;
  try {
    whereOf(comparison(key.field, '>', value), query, settings);
    return true;
  } catch (error) {
    if (error instanceof QueryError) return false;
    throw error;
  }
}

/** Where objects for the rows that the database sorts in another way than it compares them with these values. */
function misplacedRows(key: FieldKey, values: readonly Value[], source: PageSource): object[] {
  const { field, via } = key;
  const { numbers, text } = source.settings.rules;
  if (field.type === 'boolean' && numbers.storesBooleansAsNumbers && values.length > 0) {
    // Such as 2, which is true but does not tie with 1.
    const isNeither = { NOT: [{ [field.property]: true }, { [field.property]: false }] };
    const test = via.reduceRight<object>((is, { relation }) => ({ [relation.property]: { is } }), isNeither);
    const where = filteredWhere(source, allOf([]));
    return [{ ...where, AND: [...(where.AND as object[]), test] }];
  }
  if (field.type !== 'text') return [];
  return values.flatMap((value) => {
    const characters = [...String(value)];
    if (characters.length < text.sortedCharacters) return [];
    const startsAlike: Condition = {
      kind: 'like',
      field: { ...field, collation: 'database' },
      pattern: `${escapeLike(characters.slice(0, text.sortedCharacters).join(''))}%`,
      ignoreCase: false,
      negated: false,
    };
    return [
      filteredWhere(source, throughRelations(key, allOf([startsAlike, negate(among(field, [value]))]))),
    ];
  });
}
