import {
  crossesArrays,
  type FieldRef,
  type InCondition,
  isAscii,
  type LikeCondition,
  likeParts,
  type PatternCondition,
  regexesFor,
  type Value,
} from '@wherekit/core/adapter';
import {
  among,
  and,
  compare,
  type Fragment,
  isNull,
  keyword,
  type Operand,
  or,
  parameter,
  type Sql,
  sql,
} from '../tree.ts';
import { hex, LATIN1, mysqlCursors } from './cursors/mysql.ts';
import { mysqlDerived } from './derived/mysql.ts';
import type { DialectRules, Json, Subject } from './dialect.ts';
import { fitsSingle, shortestSingle } from './floats.ts';
import { mysqlFullText } from './full-text/mysql.ts';
import { dollarPath, pathStep, pathText } from './json-path.ts';
import { jsonElementLead, mysqlLead } from './leads/mysql.ts';
import { mysqlType } from './native/mysql.ts';
import { plainLike } from './plain-like.ts';

function unicode(operand: Operand): Fragment {
  return sql`CONVERT(${operand} USING utf8mb4)`;
}

/** Keeps case and accents, in any character set. It still ignores trailing spaces under `=`. */
function caseSensitive(operand: Operand): Fragment {
  return sql`${unicode(operand)} COLLATE utf8mb4_bin`;
}

function bytes(operand: Operand): Fragment {
  return sql`CAST(${unicode(operand)} AS BINARY)`;
}

/** A DECIMAL has at most 65 digits, before and after the point together. */
function decimalType(digits: string): Fragment {
  const whole = digits.replace(/^-|\..*/g, '').length;
  return keyword(`DECIMAL(65,${Math.max(0, Math.min(30, 65 - whole))})`);
}

function typed(value: Value, { field: { type, derived }, native }: Subject): Operand {
  if (native?.stored) return native.stored(parameter(value, type));
  switch (type) {
    case 'float':
      return parameter(
        native?.isSingle && fitsSingle(Number(value)) ? Math.fround(Number(value)) : value,
        type,
      );
    case 'boolean':
      return parameter(Number(value), type);
    case 'datetime':
      return parameter(String(value).slice(0, -1).replace('T', ' '), type);
    // Text would be compared with a number as a double, which holds only 15 digits.
    case 'bigint':
      return String(value).length < 16 && !derived
        ? parameter(value, type)
        : sql`CAST(${parameter(value, type)} AS SIGNED)`;
    case 'decimal':
      return sql`CAST(${parameter(value, type)} AS ${decimalType(String(value))})`;
    case 'time':
      return sql`CAST(${parameter(value, type)} AS TIME(6))`;
    default:
      return parameter(value, type);
  }
}

function matches({ operand }: Subject, condition: InCondition | LikeCondition | PatternCondition): Sql {
  return or(
    regexesFor(condition, 'mysql').map((regex) => sql`${caseSensitive(operand)} REGEXP ${parameter(regex)}`),
  );
}

function equalsExactly({ operand, field, native }: Subject, values: readonly Value[]): Sql {
  const bound = values.map((value) => parameter(value, field.type));
  if (native?.isBinary) return among(operand, bound);
  const exact = among(bytes(operand), bound);
  if (operand.kind !== 'column' && (field.path.length === 0 || field.element)) return exact;
  // The first test can use the index. The second makes it exact under a collation that ignores case. A value that a
  // latin1 column cannot hold would be an error, unless a named collation makes MySQL convert the column.
  const indexed = bound.map((value) => (isAscii(String(value.value)) ? value : caseSensitive(value)));
  return and([among(operand, indexed), exact]);
}

// LOWER is used only for ASCII. It folds some letters that wherekit does not, such as İ, and misses some newer ones.
function equalsIgnoringCase(subject: Subject, condition: InCondition): Sql {
  const text = unicode(subject.operand);
  const ascii = condition.values.filter((value) => isAscii(String(value))).map((value) => parameter(value));
  const values = condition.values.filter((value) => !isAscii(String(value)));
  const tests = values.length > 0 ? [matches(subject, { ...condition, values })] : [];
  if (ascii.length > 0) {
    tests.push(
      and([among(sql`CAST(LOWER(${text}) AS BINARY)`, ascii), sql`LENGTH(${text}) = CHAR_LENGTH(${text})`]),
    );
  }
  return or(tests);
}

function jsonAt(document: Fragment): Json {
  const type = sql`JSON_TYPE(${document})`;
  const text = sql`JSON_UNQUOTE(${document})`;
  const number = (target: string): Fragment =>
    sql`CASE WHEN ${type} IN ('INTEGER', 'UNSIGNED INTEGER', 'DOUBLE', 'DECIMAL') THEN CAST(${text} AS ${keyword(target)}) END`;
  return {
    as(wanted) {
      if (wanted === 'text') return { operand: text, guard: sql`${type} = 'STRING'` };
      if (wanted === 'boolean')
        return { operand: sql`CASE WHEN ${type} = 'BOOLEAN' THEN ${text} = 'true' END` };
      return { operand: number(wanted === 'float' ? 'DOUBLE' : 'DECIMAL(65,30)') };
    },
    exists: sql`(${type} <> 'NULL' AND (${type} <> 'ARRAY' OR JSON_LENGTH(${document}) > 0))`,
    hasKey: () => sql`(${document} IS NOT NULL)`,
  };
}

/** A driver gives a FLOAT with six digits, and that value finds its row too. */
function equalsSingle(subject: Subject, values: readonly Value[]): Sql {
  const { operand } = subject;
  const asGiven = values.map((value) => parameter(value, 'float'));
  const rounded = values.map((value) => typed(value, subject));
  return or([among(operand, rounded), among(sql`(CONCAT(${operand}) + 0e0)`, asGiven)]);
}

/** The elements of a path that may have arrays of objects on its way. */
function gatheredElements(column: Operand, field: FieldRef): ReturnType<DialectRules['elements']> {
  // With two paths, JSON_EXTRACT gives an array of all that it finds, which the next step reads.
  const found = field.path.reduce<Operand>((values, key, index) => {
    const each = index === 0 ? '$' : '$[*]';
    const paths = [each, `${each}[*]`].map((start) => pathText(start + pathStep(key), field));
    return sql`JSON_EXTRACT(${values}, ${paths[0] as Operand}, ${paths[1] as Operand})`;
  }, column);
  const members = sql`NESTED PATH '$[*]' COLUMNS (place FOR ORDINALITY, item JSON PATH '$')`;
  const table = sql`JSON_TABLE(${found}, '$[*]' COLUMNS (whole JSON PATH '$', ${members})) AS wk_element`;
  const isInArray = sql`JSON_TYPE(wk_element.whole) <=> 'ARRAY'`;
  // A value that is no array is an element only if an array led to it, and then the plain path finds nothing.
  const direct = sql`JSON_EXTRACT(${column}, ${dollarPath(field)})`;
  const isElement = sql`CASE WHEN ${isInArray} THEN wk_element.place IS NOT NULL ELSE ${direct} IS NULL END`;
  return {
    length: sql`(SELECT COUNT(*) FROM ${table} WHERE ${isElement})`,
    each: table,
    isElement,
    item: jsonAt(sql`CASE WHEN ${isInArray} THEN wk_element.item ELSE wk_element.whole END`),
    some: (where) => isNull(sql`(SELECT 1 FROM ${table} WHERE ${and([isElement, where])} LIMIT 1)`, true),
  };
}

export const mysql: DialectRules = {
  lead: mysqlLead,

  equals(subject, condition) {
    const { operand, field } = subject;
    if (field.collation === 'exact' && (field.type === 'text' || field.type === 'enum')) {
      return condition.ignoreCase
        ? equalsIgnoringCase(subject, condition)
        : equalsExactly(subject, condition.values);
    }
    if (subject.native?.isSingle) return equalsSingle(subject, condition.values);
    return among(
      operand,
      condition.values.map((value) => typed(value, subject)),
    );
  },

  bounded(subject, operator, value) {
    const { operand, field } = subject;
    const text = String(value);
    if (
      (field.type !== 'text' && field.type !== 'enum') ||
      (field.native === undefined && operand.kind !== 'column') ||
      field.collation === 'database' ||
      LATIN1.test(text)
    ) {
      return compare(operand, operator, typed(value, subject));
    }
    // The value is sent as bytes, so that it is compared under the column's collation. If the column's character set
    // cannot hold the value, the column is converted instead.
    const charsets = /[^\0-\uffff]/u.test(text) ? `'utf8mb4'` : `'utf8mb4', 'utf8mb3', 'utf8'`;
    const isUnicode = sql`CHARSET(${operand}) IN (${keyword(charsets)})`;
    return or([
      and([isUnicode, compare(operand, operator, sql`UNHEX(${parameter(hex(text))})`)]),
      and([{ kind: 'not', item: isUnicode }, compare(unicode(operand), operator, parameter(text))]),
    ]);
  },

  like(subject, condition) {
    const { operand, field } = subject;
    const parts = likeParts(condition.pattern);
    if (field.collation === 'database') return plainLike(operand, parts);
    if (condition.ignoreCase) return matches(subject, condition);
    return plainLike(caseSensitive(operand), parts);
  },

  matches,

  comparable(column, { type, collation }, isEquality) {
    return isEquality && collation === 'exact' && (type === 'text' || type === 'enum')
      ? bytes(column)
      : column;
  },

  json: (column, field) => jsonAt(sql`JSON_EXTRACT(${column}, ${dollarPath(field)})`),

  // A native enum sorts by its position, but compares as text.
  sortable: (operand, { type }) => (type === 'enum' ? sql`CONCAT(${operand})` : operand),

  aggregable: (operand) => operand,
  sortsDistinctFreely: true,

  nativeType: mysqlType,
  cursors: mysqlCursors,
  derived: mysqlDerived,
  fullText: mysqlFullText,

  plain: {
    scalar({ operand, field, native }) {
      if (field.type === 'boolean') return sql`CAST((${operand} <> 0) AS CHAR)`;
      // The text of a computed double is cut to 22 characters.
      if (native?.isSingle || (field.derived && field.type === 'float')) return sql`(${operand} + 0e0)`;
      return sql`CAST(${native?.shown?.(operand) ?? operand} AS CHAR)`;
    },
    decode: (raw, { native }) => (native?.isSingle ? shortestSingle(Number(raw)) : raw),
    marked(operand, { native = '', type }) {
      return sql`CONCAT('=', ${mysqlType(native, type)?.isBinary ? operand : sql`CAST(${operand} AS CHAR)`})`;
    },
  },

  reordersExists: true,
  random: keyword('RAND()'),
  nulls: { areLargest: false, haveClause: false },
  asBigint: (operand) => operand,

  elements(column, field) {
    if (crossesArrays(field)) return gatheredElements(column, field);
    const document = sql`JSON_EXTRACT(${column}, ${dollarPath(field)})`;
    const isArray = sql`JSON_TYPE(${document}) = 'ARRAY'`;
    const table = sql`JSON_TABLE(${document}, '$[*]' COLUMNS (item JSON PATH '$')) AS wk_element`;
    return {
      length: sql`CASE WHEN ${isArray} THEN JSON_LENGTH(${document}) ELSE 0 END`,
      each: table,
      isElement: isArray,
      item: jsonAt(sql`wk_element.item`),
      lead: (where) => jsonElementLead(column, field, where),
      // MySQL 8 turns an EXISTS into a join, then reads JSON_TABLE before the outer row and finds nothing. It cannot
      // turn this subquery into a join, and `isArray` tells it that the subquery depends on the outer row.
      some: (where) => isNull(sql`(SELECT 1 FROM ${table} WHERE ${and([isArray, where])} LIMIT 1)`, true),
    };
  },
};
