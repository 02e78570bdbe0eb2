import { among, type Fragment, type Operand, or, parameter, type Sql, sql } from '../tree.ts';

// Cloudflare D1 takes only 100 parameters, so a long list is bound as one JSON array.

const MOST_SEPARATE_VALUES = 8;

/** How a value is written in the array, and the SQL that gives it back. */
interface Packed {
  readonly json: unknown;
  readonly unpack: (item: Operand) => Fragment;
}

// The plus sign removes the value's affinity, so that it compares as a parameter does.
const asItIs = (item: Operand): Fragment => sql`+${item}`;
const asNumeric = (item: Operand): Fragment => sql`+CAST(${item} AS NUMERIC)`;
const asQuotient = (item: Operand): Fragment =>
  sql`json_extract(${item}, '$[0]') * 1.0 / (1 << json_extract(${item}, '$[1]')) / (1 << json_extract(${item}, '$[2]'))`;

const LONGEST_SHIFT = 62;

/** SQLite may round the digits of a double wrongly, so it is written as an integer and two powers of two. */
function packedDouble(value: number): Packed | undefined {
  for (let shift = 0; shift <= 2 * LONGEST_SHIFT; shift++) {
    const first = Math.min(shift, LONGEST_SHIFT);
    const whole = value * 2 ** shift;
    if (Number.isSafeInteger(whole)) return { json: [whole, first, shift - first], unpack: asQuotient };
  }
  return undefined;
}

/** Digits that are cast to a number, as `stored` writes a bigint or a decimal. */
function castDigits(operand: Operand): unknown {
  if (operand.kind !== 'fragment' || operand.parts[2] !== ' AS NUMERIC)') return undefined;
  const [, digits] = operand.parts;
  return typeof digits === 'object' && digits.kind === 'parameter' ? digits.value : undefined;
}

/** Undefined for a value that has to stay a parameter of its own. */
function packed(operand: Operand): Packed | undefined {
  if (operand.kind !== 'parameter') {
    const digits = castDigits(operand);
    return digits === undefined ? undefined : { json: digits, unpack: asNumeric };
  }
  const { value } = operand;
  const isDouble = typeof value === 'number' && !Number.isSafeInteger(value);
  return isDouble ? packedDouble(value) : { json: value, unpack: asItIs };
}

function inArray(left: Operand, selected: Fragment, items: readonly unknown[]): Sql {
  const array = parameter(JSON.stringify(items));
  const select = sql`SELECT ${selected} FROM json_each(${array}) AS wk_list`;
  return { kind: 'in', left, values: [select], negated: false };
}

/** `among`, with few parameters however long the list is. */
export function amongMany(left: Operand, values: readonly Operand[]): Sql {
  if (values.length <= MOST_SEPARATE_VALUES) return among(left, values);
  const arrays = new Map<Packed['unpack'], unknown[]>();
  const separate: Operand[] = [];
  for (const value of values) {
    const found = packed(value);
    if (!found) separate.push(value);
    else if (arrays.has(found.unpack)) arrays.get(found.unpack)?.push(found.json);
    else arrays.set(found.unpack, [found.json]);
  }
  const tests = [...arrays].map(([unpack, items]) => inArray(left, unpack(sql`wk_list.value`), items));
  return or(separate.length > 0 ? [...tests, among(left, separate)] : tests);
}
