import { quote, Refusal } from '../../../errors/refusal.ts';
import type { Report } from '../../../errors/report.ts';
import { hopsToFilters } from '../../../schema/named-filters.ts';
import { describe } from '../../describe.ts';
import { DROPPED, EXISTS, type Filter, literal, negation, term } from '../../filter.ts';
import type { Clause, FlatContext, Pair } from '../../flat/convention.ts';
import type { Input } from '../../requests/params.ts';
import { skipsBlank, splitList, textOf } from '../../requests/values.ts';

const GROUP_KEY = /^(?:(.+?)\.)??(not\.)?(and|or)$/is;
const OPERATION = /^(not\.)?([a-z]+(?:\(\w+\))?)\.(.*)$/is;
const GROUP_START = /\s*(not\.)?(and|or)\(/iy;
const CONDITION = /^(.+?)\.((?:not\.)?(?:eq|neq|gte?|lte?|i?like|i?match|in|is|isdistinct|cs|ov)\..*)$/is;

/** `metadata->sale->>price` is `metadata.sale.price`. */
export function postgrestName(text: string): string {
  return text.replace(/->>?/g, '.').replaceAll('"', '');
}

function expected(what: string, found: string, report: Report): undefined {
  return report.add(new Refusal('syntax', `Expected ${what}, but found ${quote(found)}.`));
}

/** Inside a group, a value that holds a comma or a bracket is in double quotes. */
function clauseOf(name: string, text: string, isInGroup: boolean, report: Report): Clause | undefined {
  const [, not, operator, value] = OPERATION.exec(text) ?? [];
  if (operator === undefined || value === undefined)
    return expected('operator.value, as in eq.5', text, report);
  const clause = { name: postgrestName(name), operator, value, negated: !!not };
  if (/^(?:in|cs|ov)$/i.test(operator)) {
    const [, inParens, inBraces] = /^\((.*)\)$|^\{(.*)\}$/s.exec(value.trim()) ?? [];
    const items = inParens ?? inBraces;
    return items === undefined
      ? expected('a list in brackets', value, report)
      : { ...clause, literals: splitList(items, report) };
  }
  const quoted = isInGroup && /^"((?:[^"\\]|\\.)*)"$/s.exec(value);
  return {
    ...clause,
    literals: [quoted ? literal(quoted[1]?.replace(/\\(.)/gs, '$1') ?? '', 'string') : literal(value)],
  };
}

/** Reads `(a.eq.1,and(b.gt.2,c.lt.3))` in one pass. */
function readGroup(text: string, type: string, context: FlatContext): Filter {
  const { report } = context;
  let at = 0;

  function conditionText(): string {
    const start = at;
    for (let open = 0, isQuoted = false; at < text.length; at++) {
      const character = text[at] as string;
      if (isQuoted) {
        if (character === '\\') at++;
        isQuoted = character !== '"';
      } else if (character === '"') isQuoted = /[.,({]/.test(text[at - 1] ?? '');
      else if (character === '(' || character === '{') open++;
      else if (open > 0 && (character === ')' || character === '}')) open--;
      else if (open === 0 && (character === ',' || character === ')')) break;
    }
    return text.slice(start, at).trim();
  }

  function member(depth: number): Filter {
    GROUP_START.lastIndex = at;
    const [opening, not, inner] = GROUP_START.exec(text) ?? [];
    if (opening && inner) {
      at += opening.length;
      const filter = members(inner, depth + 1);
      return not ? negation(filter) : filter;
    }
    const written = conditionText();
    const [, name, operation] = CONDITION.exec(written) ?? /^([^.]+)\.(.*)$/s.exec(written) ?? [];
    const clause =
      name && operation
        ? clauseOf(name, operation, true, report)
        : expected('field.operator.value', written, report);
    return clause ? context.filterOf(clause) : DROPPED;
  }

  function members(word: string, depth: number): Filter {
    report.limit('depth', depth);
    const filters = [member(depth)];
    while (text[at] === ',') {
      at++;
      filters.push(member(depth));
    }
    if (text[at++] !== ')') expected('")"', text.slice(at - 1), report);
    return { type: word.toLowerCase() === 'or' ? 'or' : 'and', filters };
  }

  if (text[at++] !== '(') return expected('conditions in brackets', text, report) ?? DROPPED;
  const filter = members(type, 1);
  return at < text.length ? (expected('the end', text.slice(at), report) ?? DROPPED) : filter;
}

export function readPostgrest(key: string, input: Input, context: FlatContext): Clause | Filter | undefined {
  const [, relation, not, type] = GROUP_KEY.exec(key) ?? [];
  if (input === '' && !type) return { name: postgrestName(key), value: input };
  const text = skipsBlank(input, context) ? undefined : textOf(input, context.report);
  if (text === undefined) return undefined;
  if (!type) {
    // An unknown name is reported rather than its value, so that `unknownFields` and `ignoreParams` can deal with it.
    const name = postgrestName(key);
    const mayNameFilter = text.includes('.') && hopsToFilters(context.schema, name, false);
    return describe(name, context) || mayNameFilter
      ? clauseOf(key, text, false, context.report)
      : term(name, EXISTS);
  }
  const group = readGroup(text.trim(), type, context);
  const filter = not ? negation(group) : group;
  return relation ? { type: 'within', name: relation, filter } : filter;
}

/** Parameters that are ANDed, as they are written inside a group. */
export function asGroupMember(pairs: readonly Pair[]): string {
  const members = pairs.map(([key, text]) => {
    if (key === 'or') return `or${text}`;
    const [, not = '', operator = '', value = ''] = OPERATION.exec(text) ?? [];
    const isPlain = /^(?:in|cs|ov)$/.test(operator) || /^[\w*%.:-]+$/.test(value);
    return `${key}.${not}${operator}.${isPlain ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
  });
  return members.length === 1 ? members.join() : `and(${members.join(',')})`;
}
