import { quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { type Literal, literal } from '../../filter.ts';
import { type Input, Params } from '../../requests/params.ts';
import { literalOf, membersOf, textOf } from '../../requests/values.ts';

/** The wrappers of Extended JSON, for values that JSON has no form of. */
const WRAPPERS: Readonly<Record<string, Literal['form']>> = {
  $date: 'date',
  $oid: 'string',
  $uuid: 'string',
  $numberInt: 'number',
  $numberLong: 'number',
  $numberDouble: 'number',
  $numberDecimal: 'number',
};

export function isWrapped(input: Input): boolean {
  return input instanceof Params && input.size === 1 && Object.hasOwn(WRAPPERS, input.keys()[0] ?? '');
}

function dateOf(input: Input, report: Report): Literal | undefined {
  const long = input instanceof Params && input.size === 1 ? input.get('$numberLong') : undefined;
  const text = textOf(long ?? input, report);
  if (text === undefined) return undefined;
  const written = /^-?\d+$/.test(text) ? (new Date(Number(text)).toJSON() ?? 'Invalid Date') : text;
  return { ...literal(written, 'date'), dates: { instant: true } };
}

/** Reads one value. A string stays a string, so on a JSON path with no type "1" does not match 1. */
export function mongoValue(input: Input, report: Report): Literal | undefined {
  if (typeof input === 'string') return literal(input, 'string');
  if (typeof input !== 'object' || input === null) return literalOf(input, report);
  if (membersOf(input)) return report.add(new Refusal('unsupported', 'A list cannot be compared here.'));
  const [key = '', inner = null] = (input as Params).entries[0] ?? [];
  if (!isWrapped(input)) {
    const message = key.startsWith('$')
      ? `Expected a value, but found ${quote(key)}.`
      : 'A whole object cannot be compared. Name each of its fields with a dot, as in "brand.name".';
    return report.add(new Refusal('unsupported', message));
  }
  if (key === '$date') return dateOf(inner, report);
  const text = textOf(inner, report);
  return text === undefined ? undefined : literal(text, WRAPPERS[key]);
}

export function mongoValues(members: readonly Input[], report: Report): Literal[] | undefined {
  report.limit('values', members.length);
  const values = members.map((member) => mongoValue(member, report));
  return values.includes(undefined) ? undefined : (values as Literal[]);
}
