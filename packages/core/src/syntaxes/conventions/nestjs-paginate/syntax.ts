import { nearest } from '../../../errors/nearest.ts';
import { quote, Refusal } from '../../../errors/refusal.ts';
import { readExpression } from '../../expressions/reader.ts';
import { type Filter, joined } from '../../filter.ts';
import type { FlatConvention, Pair, WrittenClause } from '../../flat/convention.ts';
import { OperatorTable } from '../../operator-table.ts';
import { eq, not, type Operator } from '../../operators.ts';
import type { RequestContext, SyntaxOptions } from '../../requests/keys.ts';
import type { Input, Param } from '../../requests/params.ts';
import { requestSyntax } from '../../requests/request-syntax.ts';
import { eachOf, membersOf, skipsBlank, textOf } from '../../requests/values.ts';
import type { Syntax } from '../../syntax.ts';
import { joinColumns } from './groups.ts';
import {
  addSearch,
  keyNamesOf,
  readSelect,
  readSort,
  readWithDeleted,
  searchedColumns,
  selectKey,
} from './keys.ts';
import { paginateOperators } from './operators.ts';
import { PaginateReader } from './reader.ts';
import { type Echo, respond } from './response.ts';
import { readStatement, type Statement } from './statement.ts';

const PREFIX = 'filter.';
const OFTEN_NEGATED = ['$eq', '$in', '$null', '$ilike'];

function write({ name, operator, values, not: isNot, crossesMany }: WrittenClause): Pair {
  const negation = crossesMany ? '$none' : '$not';
  const value = operator?.endsWith('$null') ? [] : [values.join(',')];
  return [PREFIX + name, [...(isNot ? [negation] : []), ...(operator ? [operator] : []), ...value].join(':')];
}

/** A parameter as a part of a filter expression. */
function asTerm([key, value]: Pair): string {
  if (!key.startsWith(PREFIX)) return `(${value})`;
  const quoted = (text: string): string =>
    /[\s()'"]/.test(text) ? `"${text.replace(/["\\]/g, '\\$&')}"` : text;
  return `${quoted(key.slice(PREFIX.length))}=${quoted(value)}`;
}

/** A parameter's value as the response repeats it. */
function echoed(input: Input): unknown {
  const text = (member: Input): string => (typeof member === 'object' ? '' : String(member));
  return membersOf(input)?.map(text) ?? text(input);
}

/**
 * The query parameters of `nestjs-paginate`: those of version 15, and the `$or:` and `$and:` of version 12.
 *
 * @example
 * ```ts
 * parseRequest('filter.price=$btw:10,500&sortBy=price:DESC&page=2', products, { syntax: nestjsPaginate() });
 * ```
 */
export function nestjsPaginate(options: SyntaxOptions = {}): Syntax {
  const operators = paginateOperators();
  const table = new OperatorTable(operators);

  function readKey(input: Input, context: RequestContext): Filter {
    const { report } = context;
    const texts = eachOf(input).map((member) =>
      skipsBlank(member, context) ? '' : (textOf(member, report) ?? ''),
    );
    return joined(
      'and',
      texts.map((given) => readExpression(given, report, (text) => new PaginateReader(text, context, table))),
    );
  }

  function refuseParam(param: string, { schema, report }: RequestContext): void {
    const close = schema.names.public.findExact(param)
      ? PREFIX + param
      : nearest(
          param,
          [...Object.values(syntax.keys).flat(), 'searchBy'].filter((key) => key !== 'facets'),
        );
    report.add(new Refusal('unknown_field', `Unknown parameter ${quote(param)}.`, close));
  }

  function readRest(params: readonly Param[], context: RequestContext): Filter {
    const { report } = context;
    const columns: Statement[][] = [];
    let count = 0;
    for (const [param, input] of params) {
      report.param = param;
      if (!param.startsWith(PREFIX)) {
        refuseParam(param, context);
        continue;
      }
      const members = eachOf(input);
      // An empty list has no statements, and must not pass for no filter.
      if (members.length === 0) context.refuse('Expected a value, but found an empty list.');
      count += members.length;
      report.limit('conditions', count);
      const statements = members.flatMap((member) => {
        const text = member === null ? '$null' : textOf(member, report);
        return text === undefined
          ? []
          : (readStatement(param.slice(PREFIX.length), text, table, context) ?? []);
      });
      columns.push(statements);
    }
    return joinColumns(columns, context);
  }

  function finish(context: RequestContext): void {
    const { request, params } = context;
    const searchBy = searchedColumns(context);
    addSearch(searchKeys, searchBy, context);
    const echo: Echo = {
      sortFields: new Set(request.sort.map(({ value }) => value.name)).size,
      searchBy,
      select: request.fields.map(({ value }) => value),
      filter: params.entries
        .filter(([key]) => key.startsWith(PREFIX))
        .map(([key, input]) => [key.slice(PREFIX.length), echoed(input)]),
      cursor: request.cursor?.value,
    };
    request.answer = () => echo;
    selectKey(context);
  }

  // Printers and API descriptions take this for a flat table, though its parameters depend too much on each other
  // for the flat engine to read them.
  const convention: FlatConvention = {
    name: 'nestjsPaginate',
    engine: 'flat',
    plain: eq,
    operators: {
      ...operators,
      ...Object.fromEntries(OFTEN_NEGATED.map((word) => [`$not:${word}`, not(operators[word] as Operator)])),
    },
    write,
    writeAny(members) {
      const [key] = syntax.keys.filter;
      const text = members.map((pairs) => pairs.map(asTerm).join(' AND ')).join(' OR ');
      return key === undefined ? undefined : [[key, text]];
    },
    // The standard keys are named too, as no field is a parameter here that could take their place.
    keys: {
      search: 'search',
      sort: 'sortBy',
      fields: 'select',
      limit: 'limit',
      page: 'page',
      offset: 'offset',
      cursor: 'cursor',
      include: 'include',
      count: 'count',
    },
    // `finish` reads `search` and `searchBy` together.
    roles: { search: () => undefined, fields: readSelect },
    otherKeys: { searchBy: null, withDeleted: readWithDeleted },
    describeKeys: ({ defaultFields }) => [
      ...syntax.keys.filter.slice(0, 1).map((name) => ({
        name,
        description: 'Conditions such as `column=$eq:value`, joined by AND, OR, NOT and brackets.',
      })),
      ...(defaultFields.length > 0
        ? [{ name: 'searchBy', description: 'The fields to search, with commas.' }]
        : []),
    ],
    sortOf: readSort,
    writeSort: ({ name, descending, nulls }, key) =>
      nulls ? undefined : [key, `${name}:${descending ? 'DESC' : 'ASC'}`],
    alwaysSelected: keyNamesOf,
    unlimited: -1,
    counts: true,
    finish,
    respond,
  };
  const syntax = requestSyntax(
    convention,
    { readKey, readRest },
    { keys: { filter: 'filter', ...options.keys } },
  );
  const searchKeys = syntax.keys.search.map((key) => key.toLowerCase());
  return syntax;
}
