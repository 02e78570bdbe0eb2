import { type Expression, type FieldRef, partAt, shownName, unsupported } from '@wherekit/core/adapter';
import { exactly } from './decimals.ts';
import { type Key, keyOrder, plainDigits, storedKey } from './keys.ts';
import { fieldReader, type RowTest, relatedReader } from './rows.ts';

/** Undefined where the value is missing. */
type Evaluate = (row: unknown) => Key | undefined;
type Step<Kind> = Extract<Expression, { kind: Kind }>;

/** Makes the test of a relation's scope. */
export type TestOf = (where: Step<'related'>['where']) => RowTest;

const asNumber = storedKey({ type: 'decimal', path: [] });
const MILLIONTHS = 1e6;

function calculated(
  left: Key,
  operator: Step<'arithmetic'>['operator'],
  right: Key,
  isFloat: boolean,
): Key | undefined {
  const [a, b] = [Number(left), Number(right)];
  if (operator === '/') return b === 0 ? undefined : asNumber(a / b + 0);
  const inDoubles = { '+': a + b, '-': a - b, '*': a * b }[operator] + 0;
  const isExact =
    [a, b, inDoubles].every(Number.isSafeInteger) && typeof left === 'number' && typeof right === 'number';
  if (isFloat || isExact || !Number.isFinite(a + b)) return asNumber(inDoubles);
  return asNumber(exactly(plainDigits(left), operator, plainDigits(right)));
}

function convertedTo({ type }: Expression, key: Key): Key | undefined {
  if (type === 'float') return Number(key);
  if (type === 'text') return typeof key === 'number' ? plainDigits(key) : String(key);
  const millionths = Math.floor(Number(key) * MILLIONTHS + 0.5);
  return Number.isFinite(millionths) ? asNumber(exactly(plainDigits(millionths + 0), '*', '0.000001')) : key;
}

function partOf({ part, timeZone, operands: [date] }: Step<'part'>, key: Key): Key | undefined {
  const instant = typeof key === 'number' ? key : Date.parse(String(key));
  return Number.isFinite(instant)
    ? partAt(instant, part, date?.type === 'date' ? 'UTC' : timeZone)
    : undefined;
}

function aggregateOf(step: Step<'related'>, valueIn: Evaluate, testOf: TestOf): Evaluate {
  const { result, relation, where, operands } = step;
  const [read, test] = [relatedReader(relation), testOf(where)];
  const type = operands[0]?.type ?? 'integer';
  const order = keyOrder({ type, path: [] });
  return (row) => {
    const related = read(row).filter(test);
    if (result === 'count') return related.length;
    const keys = related.flatMap((each) => valueIn(each) ?? []);
    if (result === 'value') return keys[0];
    if (result === 'min' || result === 'max') return keys.sort(order).at(result === 'min' ? 0 : -1);
    const sum = keys.reduce((total, key) => calculated(total, '+', key, type === 'float') ?? Number.NaN, 0);
    return result === 'sum' ? asNumber(sum) : calculated(sum, '/', keys.length, true);
  };
}

function storedValue(field: FieldRef): Evaluate {
  const [read, toKey] = [fieldReader(field), storedKey(field)];
  return (row) => toKey(read(row));
}

function evaluator(step: Expression, testOf: TestOf): Evaluate {
  const operands = step.kind === 'sql' ? [] : step.operands.map((operand) => evaluator(operand, testOf));
  const [first = () => undefined, second = first] = operands;
  const ofFirst =
    (change: (key: Key) => Key | undefined): Evaluate =>
    (row) => {
      const key = first(row);
      return key === undefined ? undefined : change(key);
    };
  switch (step.kind) {
    case 'stored':
      return storedValue(step.field);
    case 'sql': {
      const { stored, statesProperty } = step;
      const read = storedValue(stored);
      return (row) => {
        if (statesProperty || stored.property in (row as object)) return read(row);
        throw unsupported(`The field "${shownName(stored)}"`, 'rows that do not hold its value');
      };
    }
    case 'literal': {
      const key = step.type === 'text' ? step.value : asNumber(step.value);
      return () => key;
    }
    case 'arithmetic':
      return (row) => {
        const [left, right] = [first(row), second(row)];
        if (left === undefined || right === undefined) return undefined;
        return calculated(left, step.operator, right, step.type === 'float');
      };
    case 'convert':
      return ofFirst((key) => convertedTo(step, key));
    case 'concat':
      return (row) => operands.map((operand) => operand(row) ?? '').join('');
    case 'coalesce':
      return (row) => operands.reduce<Key | undefined>((found, operand) => found ?? operand(row), undefined);
    case 'length':
      return ofFirst((key) => [...String(key)].length);
    case 'part':
      return ofFirst((key) => partOf(step, key));
    case 'related':
      return aggregateOf(step, first, testOf);
  }
}

/** Reads a field's value, stored or derived, in a form that `storedKey` takes. */
export function valueReader(field: FieldRef, testOf: TestOf): (row: unknown) => unknown {
  return field.derived ? evaluator(field.derived, testOf) : fieldReader(field);
}
