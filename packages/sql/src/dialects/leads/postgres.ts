import {
  type Condition,
  crossesArrays,
  escapeLike,
  type FieldRef,
  type InCondition,
  likeParts,
  type ScalarCondition,
  type Value,
} from '@wherekit/core/adapter';
import { among, list, type Operand, parameter, type Sql, sql } from '../../tree.ts';
import type { Subject } from '../dialect.ts';
import { MOST_LED_VALUES, prefixOf } from './lead.ts';
import { leadIgnoringCase } from './postgres-text.ts';

const MOST_CROSSED_KEYS = 3;

/** For a GIN index on the whole document. The JSON is bound as text, which no driver encodes again. */
function containsAny(column: Operand, documents: readonly string[]): Sql | undefined {
  if (documents.length > MOST_LED_VALUES) return undefined;
  const bound = documents.map((document) => sql`CAST(CAST(${parameter(document)} AS text) AS jsonb)`);
  const right = bound.length === 1 ? (bound[0] as Operand) : sql`ANY (ARRAY[${list(bound, ', ')}])`;
  return sql`CAST(${column} AS jsonb) @> ${right}`;
}

function jsonOf(value: Value, { type }: FieldRef): string {
  return type === 'bigint' || type === 'decimal' ? String(value) : JSON.stringify(value);
}

const underKey = (key: string, json: string): string => `{${JSON.stringify(key)}:${json}}`;
const inArray = (json: string): string => `[${json}]`;

function isExactList(condition: Condition): condition is InCondition {
  return condition.kind === 'in' && !condition.ignoreCase && !condition.negated;
}

/** The lead for an array that is held as JSON. Any step of a declared path may be an array of objects. */
export function jsonElementLead(column: Operand, field: FieldRef, where: Condition): Sql | undefined {
  if (!isExactList(where) || field.path.length > MOST_CROSSED_KEYS) return undefined;
  const shapes = crossesArrays(field) ? (json: string) => [json, inArray(json)] : (json: string) => [json];
  const values = where.values.map((value) => jsonOf(value, where.field));
  const documents = field.path.reduceRight(
    (inner, key) => inner.flatMap((json) => shapes(underKey(key, json))),
    crossesArrays(field) ? values.flatMap(shapes) : values.map(inArray),
  );
  return containsAny(column, documents);
}

function equalityLead({ column, field, native }: Subject, { values }: InCondition): Sql | undefined {
  if (!column) return undefined;
  if (field.path.length > 0) {
    const documentOf = (value: Value): string =>
      field.path.reduceRight((json, key) => underKey(key, json), jsonOf(value, field));
    return containsAny(column, values.map(documentOf));
  }
  const texts = values.map(String);
  const bound = native?.ignoresCase
    ? texts.map((text) => parameter(text))
    : texts.flatMap((text) => native?.parsed?.(text) ?? []);
  return bound.length === values.length ? among(column, bound) : undefined;
}

export function postgresLead(subject: Subject, condition: ScalarCondition): Sql | undefined {
  const { operand, field, native } = subject;
  if (condition.kind !== 'in' && condition.kind !== 'like') return undefined;
  if (condition.kind === 'in' && condition.values.length > MOST_LED_VALUES) return undefined;
  if (field.collation === 'database' && field.path.length === 0 && !native?.parsed) return undefined;
  if (condition.ignoreCase)
    return field.collation === 'exact' ? leadIgnoringCase(subject, condition) : undefined;
  if (condition.kind === 'in') return equalityLead(subject, condition);
  const prefix = prefixOf(likeParts(condition.pattern));
  return native?.isPadded && prefix ? sql`${operand} LIKE ${parameter(`${escapeLike(prefix)}%`)}` : undefined;
}
