import { Refusal } from '../../../errors/refusal.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { ReadContext } from '../../context.ts';
import { describe } from '../../describe.ts';
import type { RequestContext } from '../../requests/keys.ts';
import { withDatePart } from './date-parts.ts';

const PRIMARY_KEY = /^(?:(.+)\.)?pk$/s;
const LENGTH = /^(.+)\.len$/s;

/** `pk` and `brand.pk` as the key's own name. A composite key has no one name. */
function withKeyName(name: string, context: ReadContext): string | undefined {
  const match = PRIMARY_KEY.exec(name);
  if (!match) return undefined;
  const [, path] = match;
  const target = path === undefined ? undefined : resolveName(context.schema, path, false);
  if (target instanceof Refusal) return undefined;
  const owner = target ? target.relation?.schema : context.schema;
  const [key = target?.relation?.lookup?.ref, another] = owner?.key ?? [];
  return key && !another ? name.slice(0, -'pk'.length) + key.name : undefined;
}

function withLength(name: string, context: ReadContext): string | undefined {
  const [, array] = LENGTH.exec(name) ?? [];
  return array !== undefined && describe(array, context)?.isArray ? `${array}._count` : undefined;
}

/** Django's own words in a dotted name, as ours. A field or a JSON path of that name comes first. */
function withOwnWords(name: string, context: ReadContext): string {
  if (!name.endsWith('pk') && !name.endsWith('.len')) return withDatePart(name, context);
  const own = describe(name, context) ? undefined : (withKeyName(name, context) ?? withLength(name, context));
  // An internal key stays unnamed.
  return own !== undefined && describe(own, context) ? own : name;
}

export function nameOf(text: string, context: ReadContext): string {
  return text.includes('__') || text === 'pk' ? withOwnWords(text.replaceAll('__', '.'), context) : text;
}

function sortNameOf(name: string, context: ReadContext): string {
  if (name === '?') return '_random';
  // No sort starts the week on Sunday, so `week_day` is left to be refused as an unknown name.
  if (/\.week_day$/i.test(name)) return name;
  return withOwnWords(name, context);
}

export function resolveSortNames(context: RequestContext): void {
  const { sort } = context.request;
  for (const [index, { value, param }] of sort.entries()) {
    const name = sortNameOf(value.name, context);
    if (name !== value.name) sort[index] = { value: { ...value, name }, param };
  }
}
