import type { Query, Schema } from '@wherekit/core';
import { type Condition, combinationsOf, isFullText, withoutNamedFilters } from '@wherekit/core/adapter';
import { elementFilter, lengthFilter } from './arrays.ts';
import { columnFilter } from './columns.ts';
import { compareFilter } from './compare.ts';
import { type Context, type PrismaOptions, refusal, settingsFor } from './context.ts';
import { derivedFilter, isDerivedTest } from './derived/tests.ts';
import { and, type Filter, membersOf, or, type Where } from './filter.ts';
import { jsonFilter } from './json.ts';
import { asExistence, relationFilter } from './relations.ts';
import { checkSize, patternCounter } from './size.ts';

/**
 * A where object that fits every model. Its one key lets it be spread beside conditions of your own.
 *
 * @example
 * ```ts
 * const where: PrismaWhere = toPrisma(query);
 * await prisma.product.count({ where: { tenantId, ...where } });
 * ```
 */
export type PrismaWhere = { AND: object[] };

/**
 * The query's filter as a Prisma where object.
 * Throws a `QueryError` with the code `unsupported` where no such object selects the right rows.
 *
 * @example
 * ```ts
 * const query = parse('category:electronics AND price:[100 TO 500]', products);
 * await prisma.product.findMany({ where: toPrisma(query) });
 * ```
 */
export function toPrisma(query: Query, options: PrismaOptions = {}): PrismaWhere {
  const settings = settingsFor(query, options, 'toPrisma');
  const { rules } = settings;
  const context = { ...settings, schema: query.schema.name, countPattern: patternCounter(rules) };
  const filter = filterOf(withoutNamedFilters(query.where), context);
  if (filter === true) return { AND: [] };
  const where = { AND: [...membersOf('AND', filter || noRows(query.schema))] };
  checkSize(where, rules);
  return where;
}

function filterOf(condition: Condition, context: Context): Filter {
  const { rules } = context;
  if (isFullText(condition)) throw refusal('Full-text search', rules);
  if (isDerivedTest(condition)) return derivedFilter(condition, context, filterOf);
  if (context.isExact?.(condition, context.schema) === false) throw refusal('This test, exactly,', rules);
  switch (condition.kind) {
    case 'constant':
      return condition.value;
    case 'and':
      return and(condition.conditions.map((member) => filterOf(member, context)));
    case 'or':
      return or(condition.conditions.map((member) => filterOf(member, context)));
    case 'atLeast': {
      const combinations = combinationsOf(condition);
      if (combinations) return filterOf(combinations, context);
      throw refusal(
        `Matching at least ${condition.count} of ${condition.conditions.length} conditions`,
        rules,
      );
    }
    case 'in':
    case 'range':
    case 'exists':
    case 'like':
    case 'regex':
    case 'fuzzy':
      return condition.field.path.length > 0 || condition.field.type === 'json'
        ? jsonFilter(condition, context)
        : columnFilter(condition, context);
    case 'compare':
      return compareFilter(condition, context);
    case 'element':
      return elementFilter(condition, rules);
    case 'length':
      return lengthFilter(condition, rules);
    case 'related':
      return relationFilter(condition, context, filterOf);
    case 'count':
      return filterOf(asExistence(condition, rules), context);
    case 'proximity':
      throw refusal('Proximity search', rules);
    case 'bit':
      throw refusal('Testing a bit', rules);
    case 'near':
      throw refusal('Searching by distance', rules);
  }
}

// Prisma has no constant false: `{ OR: [] }` inside a group matches every row.
function noRows({ name, key, fields }: Schema): Where {
  const stored = [...fields.values()].flatMap(({ ref }) => (ref.derived ? [] : ref));
  for (const { type, array, path, property } of [...key, ...stored]) {
    if (array || path.length > 0 || type === 'json' || type === 'geo') continue;
    if (type === 'boolean') return { AND: [{ [property]: true }, { [property]: false }] };
    return { [property]: { in: [] } };
  }
  throw new TypeError(`toPrisma needs a key or a scalar field in the schema "${name}".`);
}
