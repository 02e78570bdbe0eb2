import { nearest } from '../../errors/nearest.ts';
import { quote, Refusal } from '../../errors/refusal.ts';
import type { HeaderReader, ListRequest, ReadContext } from '../context.ts';
import { joined } from '../filter.ts';
import type { Convention, IdentifiedConvention, Syntax } from '../syntax.ts';
import { paramsFromText } from './input.ts';
import type { Engine, KeyNames, KeyReader, RequestContext, Role, SyntaxOptions } from './keys.ts';
import { type Input, type Param, Params } from './params.ts';
import { roleReaders } from './roles.ts';
import { splitUrl } from './url.ts';
import { refuseValue } from './values.ts';

const ROLES: readonly Role[] = [
  'facets',
  'filter',
  'search',
  'sort',
  'limit',
  'offset',
  'page',
  'cursor',
  'fields',
  'include',
  'count',
];

interface Key {
  readonly name: string;
  readonly role: Role | undefined;
  readonly read: KeyReader | null;
  /** The key has its default name, so a field with that name wins over it. */
  readonly isStandard: boolean;
}

/** A name's first letter, in either case, and its length, as a number below 1,024. */
function fingerprintOf(name: string): number {
  return ((name.charCodeAt(0) & 31) << 5) | (name.length & 31);
}

function isFilterRole(role: Role | undefined): boolean {
  return role === 'filter' || role === 'search';
}

/** The standard key for facets exists only where the schema lists them. */
function isOffered({ role, isStandard }: Key, { definition }: ReadContext['schema']): boolean {
  return role !== 'facets' || !isStandard || definition.facets !== undefined;
}

function keyNamesOf(convention: Convention, { keys: renamed = {} }: SyntaxOptions): KeyNames {
  const unknown = Object.keys(renamed).find((role) => !ROLES.includes(role as Role));
  if (unknown !== undefined) throw new TypeError(`keys.${unknown} is not one of: ${ROLES.join(', ')}.`);
  const given = { ...convention.keys, ...renamed };
  const taken = [...Object.values(given).flat(), ...Object.keys(convention.otherKeys ?? {})];
  const namesFor = (role: Role): string[] => {
    const names = given[role] ?? (isFilterRole(role) || taken.includes(role) ? false : role);
    return names === false ? [] : [names].flat();
  };
  return Object.fromEntries(ROLES.map((role) => [role, namesFor(role)])) as Record<Role, string[]>;
}

/** Makes a syntax of a convention and of the engine that reads its filters. */
export function requestSyntax(
  convention: IdentifiedConvention,
  engine: Engine,
  options: SyntaxOptions = {},
): Syntax {
  const names = keyNamesOf(convention, options);
  const readers = roleReaders(convention, engine);
  const keys: Key[] = [
    ...ROLES.flatMap((role) => {
      const isStandard = (options.keys?.[role] ?? convention.keys[role]) === undefined;
      return names[role].map((name) => ({ name, role, read: readers[role], isStandard }));
    }),
    ...Object.entries(convention.otherKeys ?? {}).map(([name, read]) => ({
      name,
      role: undefined,
      read,
      isStandard: false,
    })),
  ];
  const byName = new Map(keys.map((key) => [key.name.toLowerCase(), key]));
  // Most parameters are fields and not keys. A fingerprint rules them out faster than a look-up in the Map.
  const fingerprints = new Uint8Array(1024);
  for (const { name } of keys) fingerprints[fingerprintOf(name)] = 1;
  const headers = Object.entries(convention.headers ?? {}) as [Role, string][];
  const groups = new Set(
    keys.filter(({ name }) => name.includes('[')).map(({ name }) => name.split('[')[0]?.toLowerCase()),
  );

  function keyFor(name: string, { schema }: ReadContext): Key | undefined {
    const key = fingerprints[fingerprintOf(name)]
      ? (byName.get(name) ?? byName.get(name.toLowerCase()))
      : undefined;
    if (!key || !isOffered(key, schema)) return undefined;
    const yields = engine.readRest && (key.isStandard || key.name !== name);
    return yields && schema.names.public.findExact(name) ? undefined : key;
  }

  function refuseKey(name: string, { schema, report }: ReadContext): void {
    const close = nearest(
      name,
      keys.filter((key) => isOffered(key, schema)).map((key) => key.name),
    );
    report.param = name;
    report.add(new Refusal('unknown_field', `Unknown parameter ${quote(name)}.`, close));
  }

  function readRequest(
    params: Params,
    header: HeaderReader,
    { schema, report, requireFilter, implied }: ReadContext,
  ): ListRequest {
    const request: ListRequest = { filters: [], sort: [], fields: [], include: [] };
    const refuse = (message: string): undefined => refuseValue(message, report);
    const context: RequestContext = { schema, report, requireFilter, implied, request, params, refuse };
    const seen: (Role | undefined)[] = [];
    const read = ({ role, read: reader }: Pick<Key, 'role' | 'read'>, input: Input, param: string): void => {
      if ((input === '' || input === null) && !isFilterRole(role)) return;
      report.param = param;
      if (
        seen.includes(role) &&
        (role === 'limit' || role === 'offset' || role === 'page' || role === 'cursor')
      ) {
        refuseValue(`The ${role} is given twice. Leave one out.`, report);
      }
      if (!seen.includes(role)) seen.push(role);
      reader?.(input, context, param);
    };

    const rest: Param[] = [];
    for (const param of params.entries) {
      const { 0: name, 1: input } = param;
      const key = keyFor(name, context);
      if (key) {
        read(key, input, name);
      } else if (input instanceof Params && groups.has(name.toLowerCase())) {
        for (const [inner, value] of input.entries) {
          const innerKey = byName.get(`${name}[${inner}]`.toLowerCase());
          if (innerKey) read(innerKey, value, `${name}[${inner}]`);
          else refuseKey(`${name}[${inner}]`, context);
        }
      } else if (engine.readRest) {
        rest.push(param);
      } else {
        refuseKey(name, context);
      }
    }
    for (const [role, name] of headers) {
      // A link can carry only parameters, so one of those overrides the header.
      const isReplaced =
        seen.includes(role) || (role === 'offset' && (seen.includes('page') || seen.includes('cursor')));
      if (!isReplaced) read({ role, read: readers[role] }, header(name.toLowerCase()) ?? '', name);
    }
    report.param = undefined;
    if (rest.length > 0 && engine.readRest) request.filters.push(engine.readRest(rest, context));
    convention.finish?.(context, header);
    report.param = undefined;
    return request;
  }

  return {
    name: convention.name,
    convention,
    keys: names,
    readRequest,
    readFilter(text, context) {
      if (engine.readText) return engine.readText(text, context);
      const params = paramsFromText(splitUrl(text).search, [], context.report);
      const { filters, sort, fields, include, facets, limit, offset, page, cursor, after } = readRequest(
        params,
        () => undefined,
        context,
      );
      if (
        sort.length + fields.length + include.length > 0 ||
        (limit ?? offset ?? page ?? cursor ?? after ?? facets) !== undefined
      ) {
        context.report.add(
          new Refusal('unsupported', 'Only a filter can be given here, with no sort, page or fields.'),
        );
      }
      return joined('and', filters);
    },
  };
}
