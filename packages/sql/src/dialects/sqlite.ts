import {
  ANY_RUN,
  crossesArrays,
  type FieldRef,
  foldCase,
  isAscii,
  type LikePart,
  likeParts,
  ONE_CHARACTER,
  otherCase,
  regexesFor,
  type Value,
} from '@wherekit/core/adapter';
import {
  and,
  compare,
  FALSE,
  type Fragment,
  keyword,
  list,
  type Operand,
  or,
  parameter,
  type Sql,
  sql,
} from '../tree.ts';
import { sqliteCursors } from './cursors/sqlite.ts';
import { sqliteDerived } from './derived/sqlite.ts';
import type { DialectRules, Inequality, Json, Subject } from './dialect.ts';
import { sqliteFullText } from './full-text/sqlite.ts';
import { dollarPath, pathStep, pathText } from './json-path.ts';
import { jsonElementLead, sqliteLead } from './leads/sqlite.ts';
import { sqliteType } from './native/sqlite.ts';
import { plainLike } from './plain-like.ts';
import { looseMatch } from './sqlite-accents.ts';
import { amongMany } from './sqlite-lists.ts';
import { isCounted, isoBound, stored } from './sqlite-values.ts';

/**
 * The name of the function that `registerFunctions` adds.
 *
 * @internal
 */
export const REGEX_FUNCTION = 'wherekit_regexp';

/**
 * A pattern for GLOB. With `ignoreCase`, it is matched against `lower(text)`. That folds only ASCII, so other letters
 * are written in both cases.
 */
function glob(parts: readonly LikePart[], ignoreCase: boolean): string {
  const write = (part: LikePart): string => {
    if (part === ANY_RUN) return '*';
    if (part === ONE_CHARACTER) return '?';
    const text = (ignoreCase ? foldCase(part) : part).replace(/[*?[]/g, '[$&]');
    if (!ignoreCase) return text;
    return text.replace(/[^\0-\x7f]/gu, (letter) =>
      otherCase(letter) ? `[${letter}${otherCase(letter)}]` : letter,
    );
  };
  return parts.map(write).join('');
}

function equalsIgnoringCase({ operand, field }: Subject, values: readonly Value[]): Sql {
  const isPlain = (value: Value): boolean => field.collation === 'database' || isAscii(String(value));
  const plain = values.filter(isPlain).map((value) => parameter(value));
  const globs = values.filter((value) => !isPlain(value)).map((value) => glob([String(value)], true));
  const tests = plain.length > 0 ? [amongMany(sql`${operand} COLLATE NOCASE`, plain)] : [];
  if (globs.length > 8) {
    const patterns = sql`json_each(${parameter(JSON.stringify(globs))}) AS wk_pattern`;
    const text = sql`(SELECT lower(${operand}) AS folded) AS wk_text`;
    return or([
      ...tests,
      sql`EXISTS (SELECT 1 FROM ${text}, ${patterns} WHERE wk_text.folded GLOB wk_pattern.value)`,
    ]);
  }
  return or([...tests, ...globs.map((pattern) => sql`lower(${operand}) GLOB ${parameter(pattern)}`)]);
}

function jsonAt(type: Fragment, value: Fragment): Json {
  const types = {
    text: `'text'`,
    boolean: `'true', 'false'`,
    float: `'integer', 'real'`,
    decimal: `'integer', 'real'`,
  };
  return {
    as: (wanted) => ({ operand: value, guard: sql`${type} IN (${keyword(types[wanted])})` }),
    exists: sql`(${type} <> 'null' AND (${type} <> 'array' OR ${value} <> '[]'))`,
    hasKey: () => sql`(${type} IS NOT NULL)`,
  };
}

/** The value at a path as an array: itself if it is one, or else an array of it alone. */
function asArray(document: Operand, path: Operand): Fragment {
  const value = sql`(${document} -> ${path})`;
  return sql`CASE json_type(${document}, ${path}) WHEN 'array' THEN ${value} ELSE '[' || ${value} || ']' END`;
}

/** The elements of a path that may have arrays of objects on its way. Each key adds one `json_each`. */
function gatheredElements(column: Operand, field: FieldRef): ReturnType<DialectRules['elements']> {
  const aliasAt = (depth: number): Fragment =>
    keyword(depth === field.path.length ? 'wk_element' : `wk_step${depth}`);
  const steps = field.path.map((key, depth) => {
    const parent = aliasAt(depth);
    const values = asArray(sql`${parent}.value`, pathText(`$${pathStep(key)}`, field));
    return sql`json_each(CASE ${parent}.type WHEN 'object' THEN ${values} END) AS ${aliasAt(depth + 1)}`;
  });
  // A value that is no array is an element only if an array led to it, and then the plain path finds nothing.
  const hasElements = sql`COALESCE(json_type(${column}, ${dollarPath(field)}), 'array') = 'array'`;
  const items = sql`CASE WHEN ${hasElements} THEN ${asArray(column, keyword("'$'"))} END`;
  const start = sql`(SELECT ${items} AS items) AS wk_array`;
  const tables = list([start, sql`json_each(wk_array.items) AS ${aliasAt(0)}`, ...steps], ', ');
  return {
    length: sql`(SELECT COUNT(*) FROM ${tables})`,
    each: list([sql`json_each(${items}) AS ${aliasAt(0)}`, ...steps], ', '),
    some: (where) => sql`EXISTS (SELECT 1 FROM ${tables} WHERE ${where})`,
    item: jsonAt(sql`wk_element.type`, sql`wk_element.value`),
  };
}

/** A column may be declared NOCASE. */
function binary(operand: Operand): Fragment {
  return sql`${operand} COLLATE BINARY`;
}

/** If rounding moves a bound into the range, the bound becomes inclusive. If it moves out, it becomes exclusive. */
function afterRounding(operator: Inequality, rounding: number): Inequality {
  if (rounding === 0) return operator;
  if (operator === '>' || operator === '>=') return rounding > 0 ? '>=' : '>';
  return rounding > 0 ? '<' : '<=';
}

export const sqlite: DialectRules = {
  lead: sqliteLead,

  equals(subject, { values, ignoreCase }) {
    if (ignoreCase) return equalsIgnoringCase(subject, values);
    const { operand, field } = subject;
    const spellings: Operand[] = [];
    for (const value of values) {
      const found = stored(value, field);
      if (found.rounding === 0) spellings.push(...found.spellings);
    }
    if (spellings.length === 0) return FALSE;
    const isExactText = (field.type === 'text' || field.type === 'enum') && field.collation === 'exact';
    const byOwnCollation = amongMany(operand, spellings);
    if (!isExactText || operand.kind !== 'column') return byOwnCollation;
    // The column may be NOCASE, but a joined text is not. A COLLATE would keep an OR from using any index.
    return and([
      byOwnCollation,
      or([amongMany(sql`(${operand} || '')`, spellings), sql`typeof(${operand}) <> 'text'`]),
    ]);
  },

  bounded({ operand, field }, given, value) {
    if (field.type === 'datetime' && field.storage === 'iso') return isoBound(operand, given, String(value));
    const { spellings, rounding } = stored(value, field);
    const operator = afterRounding(given, rounding);
    return compare(
      operand,
      operator,
      spellings.at(operator === '>=' || operator === '<' ? 0 : -1) as Operand,
    );
  },

  like({ operand, field }, { pattern, ignoreCase }) {
    const parts = likeParts(pattern);
    if (field.collation === 'database') return plainLike(operand, parts);
    return sql`${ignoreCase ? sql`lower(${operand})` : operand} GLOB ${parameter(glob(parts, ignoreCase))}`;
  },

  matches({ operand }, condition) {
    const origin = condition.kind === 'regex' ? condition.origin : undefined;
    if (origin?.kind === 'in' || origin?.kind === 'like') return looseMatch(operand, origin);
    return or(
      regexesFor(condition, 're2').map(
        (regex) => sql`${keyword(REGEX_FUNCTION)}(${parameter(regex)}, ${operand})`,
      ),
    );
  },

  comparable(column, { type, collation }, isEquality) {
    return isEquality && collation === 'exact' && (type === 'text' || type === 'enum')
      ? binary(column)
      : column;
  },

  json(column, field) {
    const path = dollarPath(field);
    return jsonAt(sql`json_type(${column}, ${path})`, sql`json_extract(${column}, ${path})`);
  },

  sortable: (operand) => operand,

  aggregable: (operand) => operand,
  sortsDistinctFreely: true,

  nativeType: sqliteType,
  cursors: sqliteCursors,
  derived: sqliteDerived,
  fullText: sqliteFullText,

  plain: {
    // As text, a float would keep only 15 digits.
    scalar: ({ operand }) =>
      sql`CASE typeof(${operand}) WHEN 'integer' THEN CAST(${operand} AS TEXT) ELSE ${operand} END`,
    decode(raw, { field: { storage } }) {
      if (!isCounted(storage) || !/^-?\d+$/.test(String(raw))) return raw;
      return Number(raw) * (storage === 'unix' ? 1000 : 1);
    },
    marked: (operand) => sql`('=' || ${operand})`,
  },

  reordersExists: false,
  hasFewParameters: true,
  random: keyword('random()'),
  nulls: { areLargest: false, haveClause: true },
  asBigint: (operand) => operand,

  elements(column, field) {
    if (crossesArrays(field)) return gatheredElements(column, field);
    const path = dollarPath(field);
    const array = sql`CASE WHEN json_type(${column}, ${path}) = 'array' THEN json_extract(${column}, ${path}) END`;
    return {
      length: sql`COALESCE(json_array_length(${column}, ${path}), 0)`,
      each: sql`json_each(${column}, ${path}) AS wk_element`,
      // An object's members have text for a key, and a lone value has none.
      isElement: sql`typeof(wk_element.key) = 'integer'`,
      lead: (where) => jsonElementLead(column, where),
      // The array gets a name in a subquery. Otherwise a column named path, type or value would be hidden by the
      // columns of json_each.
      some: (where) =>
        sql`EXISTS (SELECT 1 FROM (SELECT ${array} AS items) AS wk_array, json_each(wk_array.items) AS wk_element WHERE ${where})`,
      item: jsonAt(sql`wk_element.type`, sql`wk_element.value`),
    };
  },
};
