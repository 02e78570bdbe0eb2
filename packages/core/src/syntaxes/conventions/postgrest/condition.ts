// One `field=operator.value`.
import { quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { DROPPED, type Filter, type Literal, literal, negation } from '../../filter.ts';
import type { Clause, FlatContext } from '../../flat/convention.ts';
import { refuse, type Use } from '../../operators.ts';
import { splitList } from '../../requests/values.ts';
import { canHold, containsJson, jsonIn, jsonLiteral, sameElements } from './collections.ts';
import { embedNamed, type Level } from './embed.ts';
import { endsInJson, notSupported, postgrestName, refusePosition, targetOf } from './names.ts';

export const OPERATION = /^(not\.)?([a-z]+(?:\(\w+\))?)\.(.*)$/is;
const EQUALITY = /^(?:eq|neq|isdistinct)$/;
const COMPARISON = /^(?:eq|neq|isdistinct|gte?|lte?)$/;
const IN_BRACES = /^\{(.*)\}$/s;

/** A condition as it was written, with the rows that it is about. */
export interface Written {
  readonly path: string;
  readonly text: string;
  readonly isInGroup: boolean;
  readonly level: Level | undefined;
}

export function expected(what: string, found: string, report: Report): undefined {
  return report.add(new Refusal('syntax', `Expected ${what}, but found ${quote(found)}.`));
}

function refuseOperator(operator: string, value: string): Refusal | undefined {
  if (/^(?:pl|ph|w)?fts(?:\(|$)/.test(operator))
    return notSupported(`The full-text operator ${quote(operator)}`, 'Use ilike.');
  const isRange = /^(?:cs|cd|ov)$/.test(operator) && /^(?:\[.*[\])]|\(.*\])$/s.test(value);
  return isRange || /^(?:sl|sr|nxl|nxr|adj)$/.test(operator)
    ? notSupported('An operator on ranges')
    : undefined;
}

/** After `->`, a value is JSON: `"5"` is text, and `5` a number. What is not JSON is read as after `->>`. */
function asJson(clause: Clause, literals: readonly Literal[], use: Use): Clause | Filter {
  const read: Literal[] = [];
  for (const given of literals) {
    const value = jsonIn(given.text);
    if (typeof value === 'object')
      return refuse(notSupported('Comparing with a JSON object, array or null'), use);
    // The digits are kept as they were written.
    read.push(
      typeof value === 'number' ? literal(given.text.trim(), 'number') : (jsonLiteral(value, use) ?? given),
    );
  }
  const held = read.filter((value) => canHold(clause.name, value, use.context.schema));
  if (held.length === read.length) return { ...clause, literals: read };
  const { operator = '' } = clause;
  if (operator !== 'in' && !EQUALITY.test(operator))
    return refuse(notSupported('Ordering JSON values of different types'), use);
  return { ...clause, operator: 'in', literals: held, negated: use.negated };
}

function listClause(clause: Clause, value: string, path: string, use: Use): Clause | Filter | undefined {
  const { report, schema } = use.context;
  const [, inParens, inBraces] = /^\((.*)\)$|^\{(.*)\}$/s.exec(value.trim()) ?? [];
  const items = inParens ?? inBraces;
  if (items === undefined) return expected('a list in brackets', value, report);
  const isIn = clause.operator === 'in';
  // In `in.(a, b,)` the space and the empty text are values, as they are to a client that joins its values.
  const isExact = isIn && inParens !== undefined && targetOf(clause.name, schema)?.field?.ref.type === 'text';
  const literals = splitList(isExact ? items.trimStart() : items, report, undefined, isExact);
  return isIn && endsInJson(path) ? asJson(clause, literals, use) : { ...clause, literals };
}

/** Inside a group, a value that holds a comma or a bracket is in double quotes. */
export function readCondition(
  { path, text, isInGroup, level }: Written,
  context: FlatContext,
): Clause | Filter | undefined {
  const { report, schema } = context;
  const [, not, written, given] = OPERATION.exec(text) ?? [];
  if (written === undefined || given === undefined)
    return expected('operator.value, as in eq.5', text, report);
  const operator = written.toLowerCase();
  const name = postgrestName(path);
  const value = operator === 'is' ? given.replace(/^unknown$/i, 'null') : given;

  const embed = operator === 'is' && /^(?:not_)?null$/i.test(value) && embedNamed(name, level);
  if (embed) {
    embed.uses++;
    return /^null$/i.test(value) === !not ? negation(embed.presence) : embed.presence;
  }

  const negated = !!not !== (operator === 'neq' || operator === 'isdistinct');
  const use: Use = { name, path: name, negated, ignoreCase: false, context };
  const isContaining = operator === 'cs' || operator === 'cd';
  const json = isContaining && /^\s*(?:\[|\{\s*["}])/.test(value) ? jsonIn(value) : undefined;
  const isBraced = IN_BRACES.test(value);
  const ref = json || isBraced ? targetOf(name, schema)?.field?.ref : undefined;
  const isJson = ref !== undefined && (ref.type === 'json' || (ref.path.length > 0 && value !== '{}'));
  // On an open path, `{}` is an empty list.
  if (json && isJson && !(ref.open && value === '{}'))
    return operator === 'cs' ? containsJson(json, use) : refuse(notSupported('Being contained in JSON'), use);
  const refusal = refusePosition(path) ?? refuseOperator(operator, value);
  if (refusal) return report.add(refusal) ?? DROPPED;

  const clause = { name, operator: written.toLowerCase() === 'in' ? 'in' : written, value, negated: !!not };
  if (isContaining || operator === 'in' || operator === 'ov') return listClause(clause, value, path, use);
  const quoted = isInGroup && /^"((?:[^"\\]|\\.)*)"$/s.exec(value);
  const literals = [quoted ? literal(quoted[1]?.replace(/\\(.)/gs, '$1') ?? '', 'string') : literal(value)];
  if (!COMPARISON.test(operator)) return { ...clause, literals };
  if (endsInJson(path)) return asJson({ ...clause, operator }, literals, use);
  if (ref?.path.length !== 0) return { ...clause, literals };
  if (ref.array && EQUALITY.test(operator)) return sameElements(splitList(value.slice(1, -1), report), use);
  if (ref.array) return refuse(notSupported('Ordering whole arrays'), use);
  return ref.type === 'json'
    ? refuse(notSupported('Comparing whole JSON values', 'Use cs, or compare a path.'), use)
    : { ...clause, literals };
}
