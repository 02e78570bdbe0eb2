import { hopsToFilters } from '../../../schema/named-filters.ts';
import type { Schema } from '../../../schema/schema.ts';
import { describe } from '../../describe.ts';
import { DROPPED, EXISTS, type Filter, negation, term } from '../../filter.ts';
import type { Clause, FlatContext, Pair } from '../../flat/convention.ts';
import type { Input } from '../../requests/params.ts';
import { skipsBlank, textOf } from '../../requests/values.ts';
import { expected, OPERATION, readCondition } from './condition.ts';
import { embedNamed, isEmbed, type Level, selectOf, splitAtEmbed } from './embed.ts';
import { readEmbeddedPage } from './embedded-rows.ts';
import { postgrestName, refusePosition, targetOf } from './names.ts';

const GROUP_KEY = /^(?:(.+?)\.)??(not\.)?(and|or)$/is;
const GROUP_START = /\s*(not\.)?(and|or)\s*\(/iy;
const CONDITION =
  /^(.+?)\.((?:not\.)?(?:eq|neq|gte?|lte?|i?like|i?match|in|is|isdistinct|cs|cd|ov)(?:\((?:any|all)\))?\..*)$/is;

function filterOf(read: Clause | Filter | undefined, context: FlatContext): Filter {
  if (!read) return DROPPED;
  return 'type' in read ? read : context.filterOf(read, context.schema);
}

/** Reads `(a.eq.1,and(b.gt.2,c.lt.3))` in one pass. */
function readGroup(text: string, type: string, level: Level | undefined, context: FlatContext): Filter {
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
      while (/\s/.test(text[at] ?? '')) at++;
      return not ? negation(filter) : filter;
    }
    const written = conditionText();
    const [, name, operation] = CONDITION.exec(written) ?? /^([^.]+)\.(.*)$/s.exec(written) ?? [];
    const clause =
      name && operation
        ? readCondition({ path: name.trim(), text: operation, isInGroup: true, level }, context)
        : expected('field.operator.value', written, report);
    if (level && isEmbed(level)) level.conditions++;
    return filterOf(clause, context);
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

/** Reads a parameter whose key is relative to the context's schema. */
function readAt(
  key: string,
  input: Input,
  level: Level | undefined,
  context: FlatContext,
): Clause | Filter | undefined {
  const [, relation, not, type] = GROUP_KEY.exec(key) ?? [];
  if (input === '' && !type) return { name: postgrestName(key), value: input };
  const text = skipsBlank(input, context) ? undefined : textOf(input, context.report);
  if (text === undefined) return undefined;
  if (!type) {
    // An unknown name is reported rather than its value, so that `unknownFields` and `ignoreParams` can deal with it.
    const name = postgrestName(key);
    const mayNameFilter = text.includes('.') && hopsToFilters(context.schema, name, false);
    const isKnown =
      describe(name, context) || mayNameFilter || embedNamed(name, level) || refusePosition(key);
    return isKnown
      ? readCondition({ path: key, text, isInGroup: false, level }, context)
      : term(name, EXISTS);
  }
  const schema = relation && targetOf(relation, context.schema)?.relation?.schema;
  const group = readGroup(
    text.trim(),
    type,
    relation ? undefined : level,
    schema ? about(schema, context) : context,
  );
  const filter = not ? negation(group) : group;
  return relation ? { type: 'within', name: relation, filter } : filter;
}

function about(schema: Schema, context: FlatContext): FlatContext {
  return { ...context, schema };
}

/** A parameter of an embedded relation is kept with that embed, and is no condition on the request's own rows. */
export function readPostgrest(
  param: string,
  input: Input,
  context: FlatContext,
): Clause | Filter | undefined {
  const root = selectOf(context.request);
  const [level, key] = root ? splitAtEmbed(param, root) : [undefined, param];
  if (!level || !isEmbed(level)) return readAt(key, input, level, context);
  if (readEmbeddedPage(key, input, level, context)) return undefined;
  const inner = about(level.schema, context);
  level.conditions++;
  level.filters.push({ type: 'param', param, filter: filterOf(readAt(key, input, level, inner), inner) });
  return undefined;
}

/** Parameters that are ANDed, as they are written inside a group. */
export function asGroupMember(pairs: readonly Pair[]): string {
  const members = pairs.map(([key, text]) => {
    if (key === 'or') return `or${text}`;
    const [, not = '', operator = '', value = ''] = OPERATION.exec(text) ?? [];
    const isPlain = /^(?:in|cs|cd|ov)$/.test(operator) || /^[\w*%.:-]+$/.test(value);
    return `${key}.${not}${operator}.${isPlain ? value : `"${value.replace(/["\\]/g, '\\$&')}"`}`;
  });
  return members.length === 1 ? members.join() : `and(${members.join(',')})`;
}
