import { stepsOf } from '@wherekit/core/adapter';
import { among, compare, FALSE, keyword, list, type Operand, parameter, type Sql, sql } from '../../tree.ts';
import type { CursorRules, Inequality, Subject } from '../dialect.ts';
import { readTypeText } from '../native/native-type.ts';
import { unmarked, valueOrVerbatim } from './verbatim.ts';

export const LATIN1: RegExp = /^[\0-\x7f\xa0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/;

export function hex(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

// MySQL sorts by the first 1,024 bytes of a text and compares all of it. So a longer text is sorted and compared in
// pieces that are short enough, up to a length past which the key decides.
const PIECE_LENGTH = 255;
const MOST_PIECES = 8;

function pieceCount({ field: { type, native, derived } }: Pick<Subject, 'field'>): number {
  if (derived && type === 'text')
    return Math.max(...stepsOf(derived).map((step) => (step.kind === 'stored' ? pieceCount(step) : 1)));
  if (type !== 'text' || native === undefined) return 1;
  const { sized, name, collation } = readTypeText(native);
  // MySQL 8's own collations sort by the whole text.
  if (collation?.includes('_0900_')) return 1;
  if (/^(?:medium|long)?(?:text|blob)$/.test(name)) return MOST_PIECES;
  const length = Number(/^n?var(?:char|binary)\((\d+)\)/.exec(sized)?.[1] ?? 1);
  // These collations sort by one byte for each character.
  if (length <= 1000 && /^(?:ascii|latin1)_(?:bin|general_c[is]|swedish_ci)$/.test(collation ?? '')) return 1;
  return Math.min(Math.ceil(length / PIECE_LENGTH), MOST_PIECES);
}

function piecesOf(text: Operand, count: number): Operand[] {
  const from = (index: number): Operand => keyword(`${index * PIECE_LENGTH + 1}, ${PIECE_LENGTH}`);
  return Array.from({ length: count }, (_, index) => sql`SUBSTRING(${text}, ${from(index)})`);
}

function compareText(subject: Subject, operator: Inequality, bound: Operand): Sql {
  const { operand } = subject;
  const count = pieceCount(subject);
  if (count === 1) return compare(operand, operator, bound);
  // CONCAT gives the bound the column's character set, so that both are cut at the same characters.
  const rowOf = (text: Operand): Operand => sql`(${list(piecesOf(text, count), ', ')})`;
  return compare(rowOf(operand), operator, rowOf(sql`CONCAT(LEFT(${operand}, 0), ${bound})`));
}

/** Forged bytes that are not UTF-8 would be an error on a column that is. */
function storedBytes(column: Operand, text: string): Operand {
  return sql`IF(CHARSET(${column}) LIKE 'utf8%', NULL, UNHEX(${parameter(text.slice(1))}))`;
}

const isText = ({ field }: Subject): boolean => field.type === 'text' || field.type === 'enum';

const numberOf = (position: number): Operand => keyword(String(position));

// An enum sorts by its position, and is compared by it only with a number. If the column's list has changed since the
// schema was written, the cursor holds the position itself.
const enums: NonNullable<CursorRules['enums']> = {
  reading: {
    read: ({ operand }) => sql`CONCAT(CAST(${operand} + 0 AS CHAR), '=', CAST(${operand} AS CHAR))`,
    heldValue(raw, { listed = [] }) {
      const position = Number.parseInt(String(raw), 10);
      const value = listed[position - 1];
      return value !== undefined && String(raw) === `${position}=${value}` ? value : [String(position)];
    },
  },

  compare({ operand, listed = [], isListedOnly }, operator, text, isVerbatim) {
    if (isVerbatim ? !/^\d{1,5}$/.test(text) : !listed.includes(text)) return undefined;
    const position = isVerbatim ? Number(text) : listed.indexOf(text) + 1;
    const isUpward = operator.startsWith('>');
    if (isUpward ? !isListedOnly : position > listed.length)
      return compare(operand, operator, numberOf(position));
    // An index on an enum serves a list, and no range. Position 0 is the empty text that stands for a bad value.
    const positions = Array.from({ length: listed.length + 1 }, (_, each) => each).filter((each) =>
      each === position ? operator.endsWith('=') : each > position === isUpward,
    );
    return positions.length > 0 ? among(operand, positions.map(numberOf)) : FALSE;
  },

  unlisted: ({ operand, listed = [] }) => compare(operand, '>', numberOf(listed.length)),
};

export const mysqlCursors: CursorRules = {
  keyset: 'ranges',
  smallIntegers: /^(?:small|medium)?int(?:eger)?(?:\(\d+\))?$/,
  enums,

  folded(subject) {
    const { operand, field, native } = subject;
    const { collation = '' } = readTypeText(field.native ?? '');
    if (collation.endsWith('_ci')) return subject;
    return {
      ...subject,
      operand: sql`LOWER(${native?.isBinary ? sql`CONVERT(${operand} USING utf8mb4)` : operand})`,
    };
  },

  // An enum is sorted through CONCAT in case it is a native one.
  uncast(subject) {
    const { field } = subject;
    const isOnText = field.type === 'enum' && /^n?(?:var)?char\(/.test(field.native ?? '');
    const asText: Subject = { ...subject, field: { ...field, type: 'text' } };
    return isOnText && pieceCount(asText) === 1 ? asText : undefined;
  },

  textOfVerbatim(text) {
    if (!/^x(?:[\dA-F]{2})*$/.test(text)) return undefined;
    return (column) => sql`CONCAT(LEFT(${column}, 0), ${storedBytes(column, text)})`;
  },

  pieces(subject) {
    const count = pieceCount(subject);
    return count > 1 ? piecesOf(subject.operand, count) : undefined;
  },

  read(subject) {
    const { operand, field, native } = subject;
    // A FLOAT is sent with six digits, and compares as the double that it widens to.
    if (field.type === 'float') return sql`(${operand} + 0e0)`;
    if (!isText(subject)) return sql`CAST(${native?.shown?.(operand) ?? operand} AS CHAR)`;
    const count = pieceCount(subject);
    const text = count > 1 ? sql`LEFT(${operand}, ${keyword(String(count * PIECE_LENGTH))})` : operand;
    // Text of another character set is compared in its own order only as its own bytes.
    const isPortable = sql`CHARSET(${operand}) LIKE 'utf8%' OR HEX(${text}) REGEXP '^([2-7].)*$' AND LENGTH(${text}) = CHAR_LENGTH(${text})`;
    return sql`CASE WHEN ${isPortable} THEN CONCAT('=', CAST(${text} AS CHAR)) ELSE CONCAT('x', HEX(${text})) END`;
  },

  heldValue(raw, subject) {
    const { type } = subject.field;
    if (type === 'boolean') return ['0', '1'].includes(String(raw)) ? Number(raw) : [String(raw)];
    if (!isText(subject)) return valueOrVerbatim(String(raw), type);
    const text = unmarked(raw);
    if (String(raw).startsWith('x')) return [`x${text}`];
    return text.includes('\0') ? [`=${text}`] : text;
  },

  compareValue(subject, operator, value) {
    if (pieceCount(subject) === 1) return undefined;
    const text = String(value);
    return compareText(
      subject,
      operator,
      LATIN1.test(text) ? parameter(text) : sql`UNHEX(${parameter(hex(text))})`,
    );
  },

  compareVerbatim(subject, operator, text) {
    const { operand, field } = subject;
    if (isText(subject)) {
      if (text.startsWith('='))
        return compareText(subject, operator, sql`UNHEX(${parameter(hex(text.slice(1)))})`);
      if (!/^x(?:[\dA-F]{2})*$/.test(text)) return undefined;
      return compareText(subject, operator, storedBytes(operand, text));
    }
    // As numbers, even a zero date and a time of 100 hours are in their own order.
    const isTemporal = ['date', 'datetime', 'time'].includes(field.type);
    const digits = isTemporal ? text.replace(/(?<!^)[-: ]/g, '') : text;
    if (!/^-?\d{1,35}(?:\.\d{1,30})?$/.test(digits)) return undefined;
    return compare(sql`(${operand} + 0)`, operator, sql`CAST(${parameter(digits)} AS DECIMAL(65,30))`);
  },
};
