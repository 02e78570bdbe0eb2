import {
  crossesArrays,
  type FieldRef,
  foldCase,
  type InCondition,
  isAscii,
  type LikeCondition,
  otherCase,
  regexesFor,
  type Value,
} from '@wherekit/core/adapter';
import {
  among,
  compare,
  type Fragment,
  keyword,
  list,
  type Operand,
  or,
  parameter,
  type Sql,
  sql,
} from '../tree.ts';
import { dateText, floatBits, postgresCursors } from './cursors/postgres.ts';
import { postgresDerived } from './derived/postgres.ts';
import type { DialectRules, Elements, Json, Subject } from './dialect.ts';
import { doubleOf, fitsSingle, shortestSingle } from './floats.ts';
import { postgresFullText } from './full-text/postgres.ts';
import { pathText } from './json-path.ts';
import { jsonElementLead, postgresLead } from './leads/postgres.ts';
import { overlaps } from './leads/postgres-arrays.ts';
import { withLikelyMatch } from './leads/postgres-text.ts';
import { postgresType } from './native/postgres.ts';
import { momentLike } from './postgres-moments.ts';
import { asText } from './postgres-text.ts';

/** Folds ASCII and nothing else, in any locale. One index on this serves every test that ignores case. */
function asciiFolded(operand: Operand): Fragment {
  return sql`lower(${asText(operand)} COLLATE "C")`;
}

/**
 * A parameter takes the column's type, such as `smallint` or `real`. A value that might not fit is cast, as it would be
 * an error.
 */
function typed(value: Value, { operand, field: { type }, native }: Subject): Operand {
  if (type === 'datetime') return momentLike(operand, String(value));
  const bound = parameter(value, type);
  if (type !== 'integer' && type !== 'bigint' && type !== 'float') return bound;
  const size = Math.abs(Number(value));
  if (type !== 'float') return size > 32_767 ? sql`CAST(${bound} AS bigint)` : bound;
  if (native?.isSingle && fitsSingle(size)) return sql`CAST(${bound} AS real)`;
  return size > 1e38 || (size > 0 && size < 1e-37) ? sql`CAST(${bound} AS double precision)` : bound;
}

/** A native enum has an order of its own, and would refuse a bound that is not one of its values. */
function sortsAsText({ type, collation }: FieldRef): boolean {
  return type === 'enum' || (type === 'text' && collation === 'exact');
}

function foldsBeyondAscii(text: string): boolean {
  return (
    !isAscii(text) && [...text].some((character) => character > '\x7f' && otherCase(character) !== undefined)
  );
}

function matchesFolded(operand: Operand, condition: InCondition | LikeCondition): Sql {
  return or(
    regexesFor(condition, 'postgres').map((regex) => sql`${asciiFolded(operand)} ~ ${parameter(regex)}`),
  );
}

// A trigram index can serve a regex, but a long one is slow to compile.
const MOST_REGEX_CHARACTERS = 100;

function equalsIgnoringCase({ operand, field }: Subject, condition: InCondition): Sql {
  const { values } = condition;
  if (field.collation === 'database') {
    return among(
      sql`lower(${operand})`,
      values.map((value) => parameter(value)),
    );
  }
  const letters = [...new Set(values.filter((value) => !isAscii(String(value))).join(''))].filter(
    foldsBeyondAscii,
  );
  if (letters.length > 0 && values.join('|').length <= MOST_REGEX_CHARACTERS)
    return matchesFolded(operand, condition);
  const [upper, lower] = [parameter(letters.map(otherCase).join('')), parameter(letters.join(''))];
  const folded =
    letters.length === 0 ? asciiFolded(operand) : sql`translate(${asciiFolded(operand)}, ${upper}, ${lower})`;
  return among(
    folded,
    values.map((value) => parameter(value)),
  );
}

function keysOf(field: FieldRef): Fragment[] {
  return field.path.map((key) => {
    const text = pathText(key, field);
    return text.kind === 'parameter' ? asText(text) : (text as Fragment);
  });
}

function documentAt(column: Operand, field: FieldRef): Fragment {
  return list([sql`CAST(${column} AS jsonb)`, ...keysOf(field)], ' -> ');
}

/** The elements at a path, as one JSON array. */
function arrayAt(column: Operand, field: FieldRef): Fragment {
  const document = documentAt(column, field);
  const whenArray = sql`WHEN jsonb_typeof(${document}) = 'array' THEN ${document}`;
  if (!crossesArrays(field)) return sql`CASE ${whenArray} ELSE '[]' END`;
  // A lax path looks into one level of array at each step.
  const path = pathText(`lax $${field.path.map((key) => `.${JSON.stringify(key)}`).join('')}[*]`, field);
  const gathered = sql`jsonb_path_query_array(CAST(${column} AS jsonb), CAST(${path} AS jsonpath))`;
  return sql`CASE ${whenArray} WHEN (${document}) IS NULL THEN COALESCE(${gathered}, '[]') ELSE '[]' END`;
}

function jsonAt(document: Fragment, text: Fragment): Json {
  const is = (type: string): Fragment => sql`jsonb_typeof(${document}) = ${keyword(`'${type}'`)}`;
  // The planner would expect `= 'string'` of very few rows.
  const isText = sql`jsonb_typeof(${document}) NOT IN ('null', 'number', 'boolean', 'array', 'object')`;
  return {
    as(type) {
      if (type === 'text') return { operand: text, guard: isText };
      // A cast fails on one row of another type, and only CASE is sure to run its test first.
      const [jsonType, sqlType] = type === 'boolean' ? ['boolean', 'boolean'] : ['number', 'numeric'];
      return { operand: sql`CASE WHEN ${is(jsonType)} THEN CAST(${text} AS ${keyword(sqlType)}) END` };
    },
    exists: sql`(${document}) NOT IN ('null', '[]')`,
    hasKey: () => sql`((${document}) IS NOT NULL)`,
  };
}

/** Whether an array field is held as JSON, and not as an array of PostgreSQL's own. */
function isJsonColumn({ native }: FieldRef): boolean {
  return native === 'json' || native === 'jsonb';
}

function elementValue({ native, type }: FieldRef): ((element: Operand) => Operand) | undefined {
  const found = native === undefined ? undefined : postgresType(native, type);
  return found?.isPadded ? asText : found?.value;
}

function arrayAsJson(column: Operand, field: FieldRef): Operand {
  const valueOfElement = isJsonColumn(field) ? undefined : elementValue(field);
  if (!valueOfElement) return sql`to_jsonb(${column})`;
  const elements = sql`ARRAY(SELECT ${valueOfElement(sql`wk_element.item`)} FROM unnest(${column}) AS wk_element(item))`;
  return sql`CASE WHEN ${column} IS NOT NULL THEN to_jsonb(${elements}) END`;
}

export const postgres: DialectRules = {
  lead: postgresLead,

  equals(subject, condition) {
    const { values, ignoreCase } = condition;
    if (ignoreCase) return equalsIgnoringCase(subject, condition);
    const { operand, field, native } = subject;
    const isExactText = field.type === 'text' && field.collation === 'exact' && operand.kind === 'column';
    const left = isExactText && !native?.isPadded ? asText(operand) : operand;
    if (values.length === 1) return compare(left, '=', typed(values[0] as Value, subject));
    return among(
      left,
      values.map((value) => typed(value, subject)),
    );
  },

  bounded(subject, operator, value) {
    const { operand, field } = subject;
    return compare(sortsAsText(field) ? asText(operand) : operand, operator, typed(value, subject));
  },

  like({ operand, field }, condition) {
    const { pattern, ignoreCase } = condition;
    if (field.collation === 'database')
      return sql`${operand} ${keyword(ignoreCase ? 'ILIKE' : 'LIKE')} ${parameter(pattern)}`;
    if (!ignoreCase) return sql`${asText(operand)} LIKE ${parameter(pattern)}`;
    if (!foldsBeyondAscii(pattern))
      return sql`${asciiFolded(operand)} LIKE ${parameter(withLikelyMatch(foldCase(pattern), 2))}`;
    return matchesFolded(operand, condition);
  },

  matches({ operand }, condition) {
    return or(
      regexesFor(condition, 'postgres').map((regex) => sql`${asText(operand)} ~ ${parameter(regex)}`),
    );
  },

  comparable(column, { type, collation }) {
    // Between a column with a zone and one without, the session's time zone would decide.
    if (type === 'datetime') return sql`EXTRACT(EPOCH FROM ${column})`;
    return type === 'enum' || (type === 'text' && collation === 'exact') ? asText(column) : column;
  },

  json(column, field) {
    const last = keysOf(field).at(-1);
    const parent = documentAt(column, { ...field, path: field.path.slice(0, -1) });
    return jsonAt(documentAt(column, field), last ? sql`(${parent} ->> ${last})` : sql`(${parent} #>> '{}')`);
  },

  sortable: (operand, field) => (sortsAsText(field) ? asText(operand) : operand),

  aggregable: (operand, type) => (type === 'uuid' || type === 'boolean' ? asText(operand) : operand),
  sortsDistinctFreely: false,

  nativeType: postgresType,
  cursors: postgresCursors,
  derived: postgresDerived,
  fullText: postgresFullText,

  plain: {
    scalar({ operand, field: { type } }) {
      if (type === 'boolean') return asText(sql`CAST(${operand} AS integer)`);
      if (type === 'float') return sql`(${floatBits(operand)} || pg_typeof(+${operand}))`;
      return type === 'date' || type === 'datetime' ? dateText(operand) : asText(operand);
    },
    decode(raw, { field }) {
      if (field.type !== 'float') return raw;
      const number = doubleOf(String(raw).slice(0, 16));
      return String(raw).endsWith('real') ? shortestSingle(number) : number;
    },
    marked: (operand, field) => sql`('=' || ${asText(field.array ? arrayAsJson(operand, field) : operand)})`,
  },

  reordersExists: true,
  random: keyword('random()'),
  nulls: { areLargest: true, haveClause: true },
  asBigint: (operand) => sql`CAST(${operand} AS bigint)`,

  elements(column, field) {
    if (field.path.length === 0 && !isJsonColumn(field)) {
      const valueOfElement = elementValue(field);
      const element = sql`wk_element.item`;
      const each = sql`unnest(${column}) AS wk_element(item)`;
      const elements: Elements = {
        length: sql`COALESCE(cardinality(${column}), 0)`,
        each,
        some: (where) => sql`EXISTS (SELECT 1 FROM ${each} WHERE ${where})`,
        item: sql`${valueOfElement?.(element) ?? (field.type === 'text' ? asText(element) : element)}`,
      };
      return valueOfElement ? elements : { ...elements, hasAny: (values) => overlaps(column, field, values) };
    }
    const array = arrayAt(column, field);
    const each = sql`jsonb_array_elements(${array}) AS wk_element(item)`;
    return {
      length: sql`jsonb_array_length(${array})`,
      each,
      some: (where) => sql`EXISTS (SELECT 1 FROM ${each} WHERE ${where})`,
      lead: (where) => jsonElementLead(column, field, where),
      item: jsonAt(sql`wk_element.item`, sql`(wk_element.item #>> '{}')`),
    };
  },
};
