// A page is read in parts where one statement could not have its order, or could not follow an ordinary index. The
// parts differ in their first sort value, and each is read only if the page is not full yet.
import {
  allOf,
  type Condition,
  negate,
  type PagePlan,
  type SortKey,
  type Value,
} from '@wherekit/core/adapter';
import { afterCursor, beyondValue, tiesAfterCursor } from './cursor-start.ts';
import { declaredField } from './declared.ts';
import { among, type FieldKey, isPresent, throughRelations } from './keyset.ts';
import { presenceOf } from './presence.ts';
import { cannotOrderNulls, indexHasNullsFirst, isInOtherOrder } from './sort.ts';
import type { PageSource } from './source.ts';

interface Part {
  readonly where: Condition;
  /** All its rows have the same first sort value, or none. */
  readonly isTied?: boolean;
}

/** Whether the parts put the first key's values, or its missing ones, in an order that `orderBy` need not say. */
export function readsFirstKeyApart(
  { sort: [key], after }: PagePlan,
  { query, settings }: PageSource,
): boolean {
  if (key?.kind !== 'field') return false;
  const { rules } = settings;
  if (isInOtherOrder(key, rules)) return true;
  if (!key.nullable) return false;
  // Prisma sorts through a LEFT JOIN, which follows no index, so nothing would be gained there.
  if (key.via.length > 0) return cannotOrderNulls(key, query.schema, rules);
  // An index has NULL at one end only, and cannot start at "past this value, or NULL".
  return key.nullsFirst !== indexHasNullsFirst(key, rules) || after !== undefined;
}

/** The parts, in the order of the page. */
export async function* partsOf(plan: PagePlan, source: PageSource): AsyncGenerator<Part> {
  const [key, ...rest] = plan.sort;
  if (key?.kind !== 'field') {
    yield { where: await afterCursor(plan, source) };
    return;
  }
  if (!key.nullable || !readsFirstKeyApart(plan, source)) {
    yield* partsWithValue(key, plan, source);
    return;
  }
  const presence = presenceOf(key, source.query.where);
  const withFirst = (first: SortKey): PagePlan => ({ ...plan, sort: [first, ...rest] });
  const inOrder = key.nullsFirst ? [false, true] : [true, false];
  const cursorHasValue = plan.after && plan.after[0] !== null;
  for (const hasValue of inOrder.slice(plan.after ? inOrder.indexOf(cursorHasValue === true) : 0)) {
    if (presence !== undefined && presence !== hasValue) continue;
    const after = cursorHasValue === hasValue ? plan.after : undefined;
    if (hasValue) {
      const present = { ...key, nullable: false };
      for await (const part of partsWithValue(present, { ...withFirst(present), after }, source))
        yield { ...part, where: allOf([isPresent(key), part.where]) };
    } else if (after) {
      // With missing values last, only they can follow a missing value.
      yield { where: await afterCursor(withFirst({ ...key, nullsFirst: false }), source), isTied: true };
    } else {
      yield { where: negate(isPresent(key)), isTied: true };
    }
  }
}

async function* partsWithValue(key: FieldKey, plan: PagePlan, source: PageSource): AsyncGenerator<Part> {
  const value = plan.after?.[0] ?? undefined;
  if (isInOtherOrder(key, source.settings.rules)) {
    yield* partsByValues(key, plan, source);
  } else if (value !== undefined && isOneOfFew(key, value, source)) {
    // Many rows tie with the cursor. An index skips those before it only where the value is tested for equality.
    yield { where: await tiesAfterCursor(plan, source), isTied: true };
    yield { where: await beyondValue(key, value, source) };
  } else {
    yield { where: await afterCursor(plan, source) };
  }
}

/** Prisma rejects a value that its enum lacks, so only a listed one will do. */
function isOneOfFew({ field, via, name }: FieldKey, value: Value, { query }: PageSource): boolean {
  if (via.length > 0) return false;
  return field.type === 'boolean' || query.schema.fields.get(name)?.values?.includes(String(value)) === true;
}

/** The values of Prisma's enum that the field does not list come last, in the order of their text. */
function valuesInOrder({ field, via }: FieldKey, { model }: PageSource): string[] {
  const declared = declaredField(model, [...via.map(({ relation }) => relation.property), field.property]);
  const all = declared?.data.enums.get(declared.field.type) ?? [];
  return [...new Set([...(field.values ?? []), ...all.toSorted()])];
}

/** A part for each of an enum's values, and one for the stored values that it does not list. */
async function* partsByValues(key: FieldKey, plan: PagePlan, source: PageSource): AsyncGenerator<Part> {
  const listed = valuesInOrder(key, source);
  const tests = [...listed.map((value) => among(key.field, [value])), negate(among(key.field, listed))];
  const parts = tests.map((test, index) => ({
    where: throughRelations(key, test),
    isTied: index < listed.length,
  }));
  const inOrder = key.descending ? parts.toReversed() : parts;
  if (!plan.after) {
    yield* inOrder;
    return;
  }
  const index = listed.indexOf(String(plan.after[0]));
  // The index -1 of a value that is not listed also finds its part, which is the last.
  const own = parts.at(index) as (typeof parts)[number];
  const start = await (own.isTied ? tiesAfterCursor : afterCursor)(plan, source);
  yield { ...own, where: allOf([own.where, start]) };
  yield* inOrder.slice(inOrder.indexOf(own) + 1);
}
