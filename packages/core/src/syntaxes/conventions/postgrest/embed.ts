import { looseName } from '../../../schema/names.ts';
import type { Relation, Schema } from '../../../schema/schema.ts';
import type { Given, IncludedRows, ListRequest } from '../../context.ts';
import type { Filter } from '../../filter.ts';

/** A value that `select` names. */
export interface Column {
  /** Its name in an item, and in the response. */
  readonly key: string;
  readonly alias: string;
  /** The keys and positions that lead to it inside that value. */
  readonly path: readonly string[];
  /** What a cast, or `->>`, makes of it. */
  readonly as: 'text' | 'integer' | 'json' | undefined;
}

/** The rows of the request itself, or those of an embedded relation. */
export interface Level {
  readonly schema: Schema;
  /** What `select` names of them, in order. */
  readonly members: (Column | Embed)[];
  /** The relations that lead to them, each followed by a dot. */
  readonly prefix: string;
  readonly copies: readonly number[];
}

/** A relation in `select`, as in `top:reviews!inner(id)`, with what the other parameters say of it. */
export interface Embed extends Level, Pick<Column, 'key' | 'alias'> {
  readonly relation: Relation;
  readonly param: string;
  readonly isInner: boolean;
  /** `...brand(name)` puts its columns into the parent. */
  readonly isSpread: boolean;
  readonly filters: Filter[];
  /** Its orders, limit and offset. */
  readonly pages: Given<Omit<IncludedRows, 'name'>>[];
  /** The parent has one of its rows. It is filled in once all parameters are read. */
  readonly presence: { readonly type: 'and'; readonly builtIn: true; readonly filters: Filter[] };
  /** How often `presence` is tested, and how many conditions it has of its own. */
  uses: number;
  conditions: number;
}

const SELECTS = new WeakMap<ListRequest, Level>();

/** What the request's `select` says. Undefined where it has none. */
export function selectOf(request: ListRequest): Level | undefined {
  return SELECTS.get(request);
}

export function startSelect(request: ListRequest, schema: Schema): Level {
  const root = SELECTS.get(request) ?? { schema, members: [], prefix: '', copies: [] };
  SELECTS.set(request, root);
  return root;
}

export function isEmbed(member: Column | Level): member is Embed {
  return 'relation' in member;
}

/** An embed that selects nothing, as `reviews()` does, is there only to be tested. */
export function isLoaded({ members }: Level): boolean {
  return members.some((member) => !isEmbed(member) || isLoaded(member));
}

/** Finds an embed by its alias, or else by its relation's name. */
export function embedNamed(name: string, level: Level | undefined): Embed | undefined {
  const embeds = level?.members.filter(isEmbed) ?? [];
  return (
    embeds.find(({ alias }) => alias === name) ??
    embeds.find(({ relation }) => relation === level?.schema.names.public.find(name)?.relation)
  );
}

/** The innermost embed that a parameter's key starts with, and the rest of that key. */
export function splitAtEmbed(key: string, level: Level): [level: Level, rest: string] {
  const dot = key.indexOf('.');
  const rest = key.slice(dot + 1);
  // `_count` is about the parent.
  const embed =
    dot > 0 &&
    !(rest.startsWith('_') && looseName(rest) === 'count') &&
    embedNamed(key.slice(0, dot).replaceAll('"', ''), level);
  return embed ? splitAtEmbed(rest, embed) : [level, key];
}
