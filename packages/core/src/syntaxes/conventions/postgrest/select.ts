import { quote, Refusal } from '../../../errors/refusal.ts';
import { linkOf } from '../../../query/links.ts';
import { includeName } from '../../../query/per-parent.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { Relation, Schema } from '../../../schema/schema.ts';
import { selectableNames } from '../../../schema/selectable.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import { eachOf, textOf } from '../../requests/values.ts';
import { type Column, type Embed, isEmbed, isLoaded, type Level, startSelect } from './embed.ts';
import { endsInJson, notSupported, postgrestName, targetOf } from './names.ts';

const ALIAS = /^(?:"([^"]*)"|([^":!()]+)):(?!:)/;
const EMBED = /^((?:"[^"]*"|[^"(])+)\((.*)$/s;
const CAST = /::([^":]*)$/;
/** All but `text` are for a JSON path only. */
const CASTS = new Map<string, Column['as']>([
  ['text', 'text'],
  ['int', 'integer'],
  ['int4', 'integer'],
  ['integer', 'integer'],
  ['json', 'json'],
  ['jsonb', 'json'],
]);
/** Every backend spells these as PostgreSQL's cast to text does. */
const PLAIN_AS_TEXT = ['text', 'enum', 'uuid', 'integer', 'bigint', 'boolean'];

/** Splits at the commas that are outside brackets and quotes. */
function itemsOf(text: string, { report }: RequestContext): string[] {
  const items: string[] = [];
  let [start, depth, isQuoted] = [0, 0, false];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at];
    if (character === '"') isQuoted = !isQuoted;
    if (isQuoted && character !== undefined) continue;
    if (character === '(') depth++;
    else if (character === ')') depth--;
    else if (character === undefined || (character === ',' && depth <= 0)) {
      const item = text.slice(start, at).trim();
      if (item !== '') report.limit('conditions', items.push(item));
      start = at + 1;
    }
  }
  return items;
}

/** A relation is named by its own name, or by the field that refers to it. */
function relationNamed(name: string, schema: Schema): Relation | Refusal {
  const target = resolveName(schema, name, false);
  if (target instanceof Refusal) return target;
  if (target.relation && !target.count && target.hops.length === 0) return target.relation;
  const [only, another] = [...schema.relations.values()].filter(({ ref, internal }) => {
    const { from } = linkOf(ref);
    return !internal && !ref.many && from.length === 1 && from[0]?.name === target.field?.ref.name;
  });
  if (only && !another && target.hops.length === 0) return only;
  return new Refusal('operator_not_allowed', `${quote(name)} is not a relation, so it cannot be embedded.`);
}

/** A hint chooses among foreign keys. The schema has chosen already, so a hint must name the same one. */
function isOwnHint(hint: string, relation: Relation, owner: Schema): boolean {
  const { from, to } = linkOf(relation.ref);
  const names = (schema: Schema, fields: typeof from): boolean => {
    const isConstraint = hint.startsWith(`${schema.table}_`) && hint.endsWith('_fkey');
    const name = isConstraint ? hint.slice(schema.table.length + 1, -'_fkey'.length) : hint;
    const target = targetOf(name, schema);
    return target?.hops.length === 0 && fields.some((field) => field.name === target.field?.ref.name);
  };
  return names(owner, from) || names(relation.schema, to);
}

function addColumn(
  written: string,
  alias: string | undefined,
  level: Level,
  context: RequestContext,
  param: string,
): undefined {
  const { request, report } = context;
  const { prefix, copies, schema, members } = level;
  const [castText = '', cast] = CAST.exec(written) ?? [];
  const whole = written.slice(0, written.length - castText.length).trim();
  const steps = whole.split(/->>?/).map((step) => step.replaceAll('"', ''));
  // A path that cannot be selected by itself is taken out of its column, which has to be selectable.
  const isOwnField = selectableNames(schema).includes(
    targetOf(steps.join('.'), schema)?.field?.ref.name ?? '',
  );
  const [name = '', ...path] = isOwnField ? [steps.join('.')] : steps;
  const target = targetOf(name, schema);
  const ref = target?.field?.ref;
  if (name === 'count' && !target) return report.add(notSupported('An aggregate in "select"'));
  const isText = steps.length > 1 && !endsInJson(whole);
  const isPlain = isText || (ref && !ref.array && PLAIN_AS_TEXT.includes(ref.type));
  const castTo = CASTS.get(cast?.trim().toLowerCase() ?? '');
  if (cast !== undefined && !(castTo === 'text' ? isPlain : castTo && isText))
    return report.add(notSupported(`The cast in ${quote(written)}`));
  // A dotted name such as `brand.name` includes its relation, under that relation's name.
  const [first] = target ? [...target.hops, target.relation] : [];
  if ((alias !== undefined || cast !== undefined || path.length > 0) && (name.endsWith('*') || first))
    return report.add(notSupported(quote(written), 'Write a relation as alias:relation(alias:field).'));
  if (path.length > 0 && ref && ref.type !== 'json' && !ref.array)
    return report.add(new Refusal('operator_not_allowed', `${quote(name)} is neither JSON nor an array.`));
  report.limit('conditions', request.fields.push({ value: prefix + name, param, copies }));

  const as = castTo ?? (isText ? 'text' : undefined);
  const lastKey = steps.length > 1 ? steps.findLast((step) => !/^-?\d+$/.test(step)) : undefined;
  const keys =
    name === '*' ? selectableNames(schema) : [first?.ref.name ?? ref?.name ?? name.split('.')[0] ?? ''];
  for (const key of keys) members.push({ key, path, as, alias: alias ?? lastKey ?? key });
}

function addItem(item: string, level: Level, context: RequestContext, param: string): undefined {
  const { report } = context;
  const isSpread = item.startsWith('...');
  const [aliasText = '', quoted, bare] = (isSpread ? undefined : ALIAS.exec(item)) ?? [];
  const alias = quoted ?? bare?.trim();
  const written = item.slice(isSpread ? 3 : aliasText.length).trim();
  const [, head, inside] = EMBED.exec(written) ?? [];
  if (head !== undefined && /(?:^count|\.(?:count|sum|avg|min|max))$/.test(head) && inside?.startsWith(')'))
    return report.add(notSupported('An aggregate in "select"'));
  if (head === undefined && !isSpread) return addColumn(written, alias, level, context, param);
  if (head === undefined || !inside?.endsWith(')'))
    return report.add(new Refusal('syntax', `Expected relation(fields), but found ${quote(item)}.`));

  const [name = '', ...hints] = head.split('!').map((part) => postgrestName(part.trim()));
  const relation = relationNamed(name, level.schema);
  if (relation instanceof Refusal) return report.add(relation);
  const hint = hints.find(
    (each) => each !== 'inner' && each !== 'left' && !isOwnHint(each, relation, level.schema),
  );
  if (hint !== undefined)
    return report.add(notSupported(`The hint ${quote(hint)}`, "The relation's name is enough."));
  report.limit('relations', level.copies.length + 1);

  const copy = level.members.filter(
    (each) => isEmbed(each) && each.relation === relation && isLoaded(each),
  ).length;
  const own = relation.ref.name;
  const embed: Embed = {
    schema: relation.schema,
    members: [],
    prefix: `${level.prefix}${own}.`,
    copies: [...level.copies, copy],
    key: includeName(own, copy),
    alias: alias ?? (targetOf(name, level.schema)?.relation ? own : name),
    relation,
    param,
    isInner: hints.includes('inner'),
    isSpread,
    filters: [],
    pages: [],
    presence: { type: 'and', builtIn: true, filters: [] },
    uses: 0,
    conditions: 0,
  };
  level.members.push(embed);
  for (const inner of itemsOf(inside.slice(0, -1), context)) addItem(inner, embed, context, param);
}

export const readSelect: KeyReader = (input, context, param) => {
  const root = startSelect(context.request, context.schema);
  const text = eachOf(input).map((member) => textOf(member, context.report) ?? '');
  for (const item of itemsOf(text.join(','), context)) addItem(item, root, context, param);
};
