import type { PageOptions, Query } from '@wherekit/core';
import {
  allOf,
  type Condition,
  type Projection,
  planPage,
  planProjection,
  totalSort,
  unsupported,
  withPerParent,
} from '@wherekit/core/adapter';
import { type OwnArgs, otherArgs, type Row, relationArgs, whereOf } from './args.ts';
import { type PrismaOptions, type Settings, settingsFor } from './context.ts';
import { isComputed } from './derived/fields.ts';
import { withStoredSort } from './derived/sorts.ts';
import { selectionOf } from './items.ts';
import { afterValues, fieldKeys, isPrismaEnum, plainComparer } from './keyset.ts';
import { pageArgs } from './levels.ts';
import { refuseArguments } from './members.ts';
import { isAlways, isRequired, orderByOf, withOrphansInPlace, withoutUnorderedTies } from './sort.ts';
import type { PrismaWhere } from './where.ts';

/**
 * Arguments that fit every model's `findMany`. The `select` among them is left out of the type, so that rows keep theirs.
 *
 * @example
 * ```ts
 * const args: PrismaArgs = toPrismaArgs(query);
 * ```
 */
export type PrismaArgs = { where: PrismaWhere; orderBy?: object[]; skip?: number; take?: number };

/**
 * The options of `toPrismaArgs`.
 *
 * @example
 * ```ts
 * toPrismaArgs(query, { args: { where: { tenantId } }, include: true });
 * ```
 */
export interface PrismaArgsOptions<Args> extends PrismaOptions, Pick<PageOptions, 'include'> {
  /** Your own arguments to `findMany`. Their `where` is ANDed with the filter. */
  readonly args?: Args;
}

/**
 * The query's filter, sort, page and fields as arguments to `findMany`.
 *
 * @example
 * ```ts
 * const rows = await prisma.product.findMany(toPrismaArgs(parseRequest('sort=-price&limit=10', products)));
 * ```
 */
export function toPrismaArgs<Args extends object = Record<never, never>>(
  given: Query,
  options: PrismaArgsOptions<Args> = {},
): Omit<Args, keyof PrismaArgs> & PrismaArgs {
  const settings = settingsFor(given, options, 'toPrismaArgs');
  const query = withStoredSort(given, settings);
  const own: OwnArgs = options.args ?? {};
  const { schema, limit, offset, cursor, fields } = query;
  const isOrdered = query.sort.length > 0 || limit !== undefined;
  const asked = isOrdered ? withoutUnorderedTies(totalSort(query.sort, schema), query, settings.rules) : [];
  const sort = asked.map((key) => withOrphansInPlace(key, schema, settings.rules));
  if (cursor && !isDistinctByKey(own, query)) refuseArguments(own, 'toPrismaArgs cannot follow a cursor');
  const projection = planProjection(withPerParent(query), { include: options.include === true });
  const selects = limit !== undefined || fields !== undefined || projection.includes.length > 0;
  const { select: _select, include: _include, omit: _omit, ...unselected } = own;
  const keptWithoutPage = selects ? unselected : own;
  const args = {
    ...(limit === undefined ? keptWithoutPage : otherArgs(own)),
    ...(sort.length > 0 && { orderBy: orderByOf(sort, schema, settings.rules, { where: query.where }) }),
    where: whereOf(
      cursor ? allOf([query.where, pastCursor(query, settings)]) : query.where,
      query,
      settings,
      own.where,
    ),
    // With a negative `take`, Prisma reads from the end, and returns the rows in order.
    ...(limit !== undefined && { skip: offset, take: cursor?.direction === 'before' ? -limit : limit }),
    ...(selects && {
      select: withIncludes(selectionOf(projection, settings, own).select, projection, settings, own),
    }),
  };
  return args as Omit<Args, keyof PrismaArgs> & PrismaArgs;
}

/**
 * A `distinct` that has the whole key drops no row, so it is safe with a cursor. With any other, a later page could
 * show a duplicate of a row from an earlier page.
 */
function isDistinctByKey({ distinct }: OwnArgs, { schema }: Query): boolean {
  return schema.key.every(({ property }) => [distinct].flat().includes(property));
}

function pastCursor(query: Query, settings: Settings): Condition {
  const { sort, after = [] } = planPage(query);
  const compare = plainComparer(settings);
  const keys = sort
    .slice(0, after.length)
    .map((key) => withOrphansInPlace(key, query.schema, settings.rules));
  return afterValues(fieldKeys(keys, settings), after, (key, operator, value) => {
    // Only the database knows the order of an enum.
    if (isPrismaEnum(key, query.schema.name, settings))
      throw unsupported(`A cursor in a sort by the enum "${key.name}"`, 'toPrismaArgs');
    return compare(key, operator, value);
  });
}

function withIncludes(
  select: Row,
  { includes, fields, query: { schema, fields: asked } }: Projection,
  settings: Settings,
  args: OwnArgs,
): Row {
  // A `select` names columns, and those that a value is made of may be internal.
  const computed = asked && fields.find(isComputed);
  if (computed) throw unsupported(`Selecting the computed field "${computed.name}"`, 'toPrismaArgs');
  const all = { ...select };
  for (const include of includes) {
    const { name, relation, query, projection } = include;
    const own = relationArgs(args, include);
    const refuse = (why: string): Error => unsupported(`Including "${name}", ${why},`, 'toPrismaArgs');
    const hasScope = !isAlways(query.where);
    if (Object.hasOwn(all, relation.property))
      throw refuse(`when "${relation.property}" is selected already`);
    if (settings.through?.[`${schema.name}.${relation.name}`]) throw refuse('which has a join model');
    if (hasScope && isRequired(relation, schema)) throw refuse('a required relation with a scope');
    all[relation.property] = {
      select: withIncludes(
        selectionOf(projection, settings, { omit: own.omit }).select,
        projection,
        settings,
        own,
      ),
      ...((hasScope || own.where) && { where: whereOf(query.where, query, settings, own.where) }),
      ...(relation.many && {
        orderBy: orderByOf(withStoredSort(query, settings).sort, query.schema, settings.rules),
      }),
      ...pageArgs(include),
    };
  }
  return all;
}
