import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import { resolveName } from '../../../schema/resolve.ts';
import { describe, hasDatePart } from '../../describe.ts';
import { literal } from '../../filter.ts';
import type { Clause, FlatContext, Pair, WrittenClause } from '../../flat/convention.ts';
import { valuesFor } from '../../operator-table.ts';
import { eq, oneOf } from '../../operators.ts';
import type { Input } from '../../requests/params.ts';
import { inIsoYears, inQuarters, withTransform, withWeekFromSunday } from './date-parts.ts';
import { nameOf } from './names.ts';

const AFFIX = /^(?:or|chain|not)__|__int$/i;
const PARTS = /^(?:(or|chain)__)?(not__)?(.*?)(?:__int)?$/is;
const COLLECTION_LOOKUPS = 'overlap|contained_by|substring|has_key|has_keys|has_any_keys';
const BOUND_SUFFIX = /^(.*[^_])_(?:(min|after)|max|before)$/s;
const TRANSFORMS =
  /__(date|quarter|iso_year|time|week|minute|second|unaccent|lower|upper|length|search|trigram_[a-z]+(?:_[a-z]+)*|\d+(?:_\d+)?)(?=__|$)/g;

/** Most keys have none of those, and one test of this is quicker than three. */
const MAY_BE_SPECIAL = /* @__PURE__ */ (() =>
  new RegExp(`__(?:${COLLECTION_LOOKUPS})$|_(?:min|max|after|before)$|${TRANSFORMS.source}`, 'i'))();
const PYTHON_WORD = /none|^unknown$/i;

function unsupported(lookup: string, { report }: FlatContext): undefined {
  return report.add(new Refusal('unsupported', `The lookup ${quote(lookup)} is not supported here.`));
}

/** A field and its lookup. A field whose name ends as a lookup does comes first. */
function split(key: string, value: Input, context: FlatContext): Clause | undefined {
  const { name, operator } = context.split(key);
  if (operator !== undefined && COLLECTION_LOOKUPS.split('|').includes(operator.toLowerCase())) {
    const whole = nameOf(key, context);
    const field = describe(whole, context);
    if (field?.isOpen && operator === 'contained_by' && /^\s*[[{]/.test(String(value)))
      return unsupported(operator, context);
    if (field && !(field.isOpen && /^has/i.test(operator))) return { name: whole, value };
  }
  // django-filter's range filters, which include both ends.
  const [, stem, lower] = BOUND_SUFFIX.exec(key) ?? [];
  if (stem !== undefined && !describe(nameOf(key, context), context)) {
    const field = nameOf(stem, context);
    if (describe(field, context)) return { name: field, operator: lower ? 'gte' : 'lte', value };
  }
  return { name, operator, value };
}

/** Reads a key that may have a transform other than the parts of a date that are fields here. */
function readLookup(key: string, value: Input, context: FlatContext): Clause | undefined {
  if (!MAY_BE_SPECIAL.test(key)) {
    const { name, operator } = context.split(key);
    return { name, operator, value };
  }
  for (const { 0: whole, 1: transform = '', index } of key.length < 1000 ? key.matchAll(TRANSFORMS) : []) {
    const name = nameOf(key.slice(0, index), context);
    const field = describe(name, context);
    if (!field || field.isRelation || field.type === 'json' || describe(`${name}.${transform}`, context))
      continue;
    if (!hasDatePart(name, 'year', context)) return unsupported(transform, context);
    const clause = split(key.slice(0, index) + key.slice(index + whole.length), value, context);
    if (!clause) return undefined;
    if (transform === 'date') {
      const hasTime = typeof value === 'string' && value.includes(':');
      return hasTime ? context.report.add(invalid(value, 'has a time. Give only a date.')) : clause;
    }
    if (clause.name !== name) return unsupported(transform, context);
    if (transform === 'quarter') return inQuarters(clause, context);
    return (transform === 'iso_year' && inIsoYears(clause)) || unsupported(transform, context);
  }
  return split(key, value, context);
}

/** On a nullable text field, `None` could be either the missing value or that text, so it matches both. */
function withMissingText(clause: Clause, context: FlatContext): Clause {
  const word = clause.operator?.toLowerCase() ?? 'exact';
  const target = resolveName(context.schema, clause.name, false);
  const ref = target instanceof Refusal ? undefined : target.field?.ref;
  if (!ref?.nullable || ref.array || !['exact', 'iexact', 'in'].includes(word)) return clause;
  const given = valuesFor(word === 'in' ? oneOf : eq, clause.value, context) ?? [];
  const hasNone = given.some(({ form, text }) => form === 'untyped' && text === 'None');
  return { ...clause, literals: hasNone ? [...given, literal('null', 'null')] : given };
}

function hasPythonWord(value: Input): boolean {
  if (Array.isArray(value)) return value.some(hasPythonWord);
  return typeof value === 'string' && value.length >= 4 && PYTHON_WORD.test(value);
}

/** Reads the words that Python and its forms use for no value. */
function withPythonWords(clause: Clause, context: FlatContext): Clause {
  const { value, name, operator } = clause;
  if (clause.literals || !hasPythonWord(value)) return clause;
  const field = describe(name, context);
  // A form sends this for a Boolean that was left unset.
  if (value === 'unknown' && (operator === 'isnull' || field?.type === 'boolean'))
    return { ...clause, value: '' };
  if (field?.type === 'text') return withMissingText(clause, context);
  const isAboutKeys = field?.type === 'json' && /^(?:has|contains)/i.test(operator ?? '');
  if (field?.isOpen || isAboutKeys) return clause;
  const asNull = (text: Input): Input =>
    typeof text === 'string' ? text.replace(/(?<=^|,) ?none ?(?=,|$)/gi, 'null') : text;
  return { ...clause, value: Array.isArray(value) ? value.map(asNull) : asNull(value) };
}

export function readClause(key: string, given: Input, context: FlatContext): Clause | undefined {
  const [, group, isNot, rest = key] = (AFFIX.test(key) && PARTS.exec(key)) || [];
  const lookup = readLookup(rest, given, context);
  if (!lookup) return undefined;
  const { name, operator, value, literals } = withWeekFromSunday(
    rest,
    withPythonWords(lookup, context),
    context,
  );
  const join = group?.toLowerCase() === 'or' ? 'any' : 'apart';
  return { name, operator, value, literals, not: !!isNot, join: group ? join : undefined };
}

export function writeClause({ name, operator, text, not, crossesMany }: WrittenClause): Pair {
  const prefix = `${crossesMany ? 'chain__' : ''}${not ? 'not__' : ''}`;
  const key = (path: string): string =>
    `${prefix}${withTransform(path).replaceAll('.', '__')}${operator ? `__${operator}` : ''}`;
  // The printer offers null for a test of existence, but this lookup takes the path's last key.
  const dot = operator === 'has_key' && text === 'null' ? name.lastIndexOf('.') : -1;
  if (dot > 0) return [key(name.slice(0, dot)), name.slice(dot + 1)];
  if (operator !== 'in') return [key(name), text];
  // In quotes, `None` is only text.
  return [
    key(name),
    text.replace(/"(?:[^"\\]|\\.)*"|[^,]+/gs, (item) => (item === 'None' ? '"None"' : item)),
  ];
}
