// What the parameters of an embedded relation do to its rows, and to its parents.
import { quote } from '../../../errors/refusal.ts';
import type { SortTerm } from '../../context.ts';
import { EVERYTHING, EXISTS, type Filter, joined, literal, NOTHING, range, term } from '../../filter.ts';
import type { RequestContext } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { wholeNumberOf } from '../../requests/values.ts';
import { type Embed, embedNamed, isEmbed, isLoaded, type Level } from './embed.ts';
import { orderOf } from './keys.ts';
import { notSupported } from './names.ts';

/** Reads `reviews.order`, `reviews.limit` or `reviews.offset`. False for any other key. */
export function readEmbeddedPage(
  key: string,
  input: Input,
  embed: Embed,
  { report }: RequestContext,
): boolean {
  if (key !== 'order' && key !== 'limit' && key !== 'offset') return false;
  if (input === '') return true;
  const value =
    key === 'order' ? { sort: orderOf(input, report) } : { [key]: wholeNumberOf(input, 0, report) };
  embed.pages.push({ value, param: report.param ?? key });
  return true;
}

/** `order=maker(name)` may go through aliases. */
function withoutAliases(sort: SortTerm, level: Level, context: RequestContext): SortTerm {
  const dot = sort.name.indexOf('.');
  const embed = dot > 0 ? embedNamed(sort.name.slice(0, dot), level) : undefined;
  if (!embed) return sort;
  // PostgREST would sort a parent whose row was filtered out as if it had none.
  if (embed.filters.length > 0 && !embed.isInner && !embed.relation.ref.many)
    context.report.add(
      notSupported(`An order by the filtered ${quote(embed.alias)}`, 'Embed it with !inner.'),
    );
  const inner = withoutAliases({ ...sort, name: sort.name.slice(dot + 1) }, embed, context);
  return { ...inner, name: `${embed.relation.ref.name}.${inner.name}` };
}

function inGroup({ relation, filters }: Embed): Filter {
  return { type: 'within', name: relation.ref.name, filter: { type: 'and', builtIn: true, filters } };
}

/** The parent has a row that meets all of the embed's conditions, and is on its page. */
function presenceOf(embed: Embed, { report }: RequestContext): Filter[] {
  const { relation, filters, pages } = embed;
  const { name, many } = relation.ref;
  const skip = pages.find(({ value }) => value.offset);
  if (pages.some(({ value }) => value.limit === 0) || (skip && !many)) return [inGroup(embed), NOTHING];
  if (skip && filters.length === 0)
    return [term(`${name}._count`, range(literal(String(skip.value.offset)), undefined, false))];
  if (skip) {
    report.param = skip.param;
    report.add(
      notSupported(`An offset on the filtered ${quote(embed.alias)}, where it decides the parents too,`),
    );
  }
  if (filters.length === 0) return [term(name, EXISTS)];
  // A group on a to-one relation also holds where there is no row, and a group of blanks is left out.
  return many
    ? [inGroup({ ...embed, filters: [...filters, EVERYTHING] })]
    : [term(name, EXISTS), inGroup(embed)];
}

/** Passes each embed's conditions to its include, and to `outer`, its parent's. It returns how many those then hold. */
function finishLevel(level: Level, outer: Filter[], context: RequestContext): number {
  const { request, report } = context;
  let total = 0;
  for (const embed of level.members.filter(isEmbed)) {
    const { param, filters, copies } = embed;
    const size = embed.conditions + finishLevel(embed, filters, context);
    const uses = embed.uses + Number(embed.isInner);
    report.param = param;
    // Each use repeats the embed's conditions, so nested uses multiply.
    if (uses > 1) report.limit('conditions', uses * size);
    total += Math.max(uses, 1) * size;
    if (uses > 0) embed.presence.filters.push(...presenceOf(embed, context));
    if (embed.isInner) outer.push({ type: 'param', param, filter: embed.presence });
    if (!isLoaded(embed)) {
      // Its conditions change no row, but their names are still checked.
      if (uses === 0 && filters.length > 0) outer.push({ type: 'optional', filter: inGroup(embed) });
      continue;
    }
    const own = filters.length > 0 ? [{ value: { filter: joined('and', filters) }, param }] : [];
    for (const given of [...own, ...embed.pages]) {
      report.param = given.param;
      const sort =
        'sort' in given.value
          ? given.value.sort?.map((each) => withoutAliases(each, embed, context))
          : undefined;
      request.includedRows ??= [];
      request.includedRows.push({
        value: { ...given.value, sort, name: embed.prefix.slice(0, -1) },
        param: given.param,
        copies,
      });
    }
  }
  return total;
}

export function finishEmbeds(root: Level, context: RequestContext): void {
  const { request, report } = context;
  finishLevel(root, request.filters, context);
  for (const [index, { value, param }] of request.sort.entries()) {
    report.param = param;
    request.sort[index] = { value: withoutAliases(value, root, context), param };
  }
}
