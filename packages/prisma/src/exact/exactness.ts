// Which tests and sorts Prisma's own arguments give exactly the meaning that they have in SQL. Whatever is not named
// here goes to SQL.
import type { Dialect } from '@wherekit/core';
import { type Condition, type FieldRef, isAscii, type SortKey } from '@wherekit/core/adapter';
import { nativeTypeOf } from '../dialects/native-type.ts';
import { mayHaveRustEngine } from '../version.ts';
import { fieldNamed, type ModelTable } from './tables.ts';

type FieldTest = Extract<Condition, { field: FieldRef }>;

// PostgreSQL folds İ to i, and the Kelvin sign to k.
const FOLDED_TOO_FAR = /[ik]/i;
// A longer list is compared by the column's own equality.
const MOST_RECHECKED = 100;

function textsOf(test: FieldTest): string[] | undefined {
  if (test.kind === 'in') return test.values.map(String);
  return test.kind === 'like' ? [test.pattern] : undefined;
}

const ignoresCase = (test: FieldTest): boolean => 'ignoreCase' in test && test.ignoreCase;

function isExactOnPostgres(test: FieldTest): boolean {
  if (test.kind === 'regex') return !test.ignoreCase;
  const texts = textsOf(test);
  if (!texts || texts.length > MOST_RECHECKED) return false;
  return !ignoresCase(test) || texts.every((text) => isAscii(text) && !FOLDED_TOO_FAR.test(text));
}

function isExactText(test: FieldTest, table: ModelTable | undefined, dialect: Dialect): boolean {
  const { field } = test;
  const declared = table && fieldNamed(table, field.property);
  if (declared && table.data.enums.has(declared.type)) return test.kind === 'in';
  const hasOwnCollation = /citext| collate /i.test(`${field.native} ${declared?.nativeType}`);
  if (test.kind === 'range') {
    // MySQL fails on a text that the column's character set cannot hold.
    if (dialect === 'mysql') return isAscii(`${test.lower?.value}${test.upper?.value}`);
    return !hasOwnCollation;
  }
  if (field.collation === 'database') return textsOf(test) !== undefined;
  if (dialect === 'postgres') return isExactOnPostgres(test);
  return dialect === 'sqlite' && test.kind === 'in' && !test.ignoreCase && !hasOwnCollation;
}

function isExactInJson(test: FieldTest, dialect: Dialect): boolean {
  const { kind, field } = test;
  if (field.type === 'boolean') return kind === 'in';
  if (dialect === 'sqlite') return false;
  if (field.type === 'integer' || field.type === 'float') return kind === 'in' || kind === 'range';
  return dialect === 'postgres' && textsOf(test) !== undefined && isExactOnPostgres(test);
}

/** A `decimal` field may stand for an unsigned `BigInt`, whose larger values Prisma cannot send. */
function isWiderThanDeclared({ type, property }: FieldRef, table: ModelTable | undefined): boolean {
  return type === 'decimal' && table !== undefined && fieldNamed(table, property)?.type === 'BigInt';
}

/** `table` is undefined where the model of the test's schema is not known. */
export function isExactTest(test: Condition, table: ModelTable | undefined, dialect: Dialect): boolean {
  if (!('field' in test)) return true;
  const { kind, field } = test;
  if (kind === 'element') return dialect === 'postgres' && !ignoresCase(test.where as FieldTest);
  if (field.path.length > 0 || field.type === 'json') return !field.array && isExactInJson(test, dialect);
  if (kind === 'exists' || kind === 'length') return true;
  if (field.type !== 'text' && field.type !== 'enum') return !isWiderThanDeclared(field, table);
  return kind !== 'compare' && isExactText(test, table, dialect);
}

/**
 * The same test under the column's own collation, where that finds every row that the exact test does and seldom
 * another. Prisma and SQL agree on its rows. It is undefined where there is no such test.
 */
export function byCollation(test: Condition, table: ModelTable): Condition | undefined {
  if ((test.kind !== 'in' && test.kind !== 'like') || 'phrases' in test) return undefined;
  const { field, ignoreCase } = test;
  const { dialect, rules } = table.settings;
  if (field.derived || field.path.length > 0 || (field.type !== 'text' && field.type !== 'enum'))
    return undefined;
  const native = nativeTypeOf(field, rules);
  const isOrdinary = (!native || native.keepsCase) && !native?.padding && textsOf(test)?.every(isAscii);
  const isWider = dialect === 'mysql' ? !ignoreCase : dialect === 'postgres' && ignoreCase;
  if (!isOrdinary || !isWider) return undefined;
  return { ...test, field: { ...field, name: `\0\0${field.name}`, collation: 'database' } };
}

/** Whether `orderBy` gives this key's order, and a where object follows a cursor in it. */
export function isExactSort(key: SortKey, table: ModelTable): boolean {
  if (key.kind !== 'field' || key.via.length > 0) return false;
  const { field } = key;
  if (field.derived || field.order || field.path.length > 0 || isWiderThanDeclared(field, table))
    return false;
  const { rules } = table.settings;
  const declared = fieldNamed(table, field.property);
  const native = nativeTypeOf(field, rules);
  if (!declared || (native && (!native.keepsCase || native.padding))) return false;
  switch (field.type) {
    case 'text':
    case 'enum': {
      const { type, nativeType = 'VarChar', nativeSize } = declared;
      const length = nativeType === 'Text' ? Infinity : Number(nativeSize[0] ?? 0);
      return (
        type === 'String' && /^(?:VarChar|Text)$/.test(nativeType) && length <= rules.text.sortedCharacters
      );
    }
    case 'datetime':
      // A where object cannot follow a cursor in SQLite's own spelling of a moment.
      return !rules.storesDatesAsText || field.storage !== 'sql';
    case 'boolean':
      return !rules.numbers.storesBooleansAsNumbers;
    case 'float':
      return !rules.numbers.readsFloatsRounded && !mayHaveRustEngine;
    default:
      return true;
  }
}
