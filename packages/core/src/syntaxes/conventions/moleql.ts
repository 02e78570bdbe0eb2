import { invalid, Refusal } from '../../errors/refusal.ts';
import type { Report } from '../../errors/report.ts';
import { type Filter, type Literal, literal, typedLiteral } from '../filter.ts';
import type { Clause, FlatContext } from '../flat/convention.ts';
import { flatSyntax } from '../flat/flat-syntax.ts';
import { eq, gt, gte, ignoringCase, lt, lte, not, oneOf, regex } from '../operators.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import type { Input } from '../requests/params.ts';
import { splitList } from '../requests/values.ts';
import type { Syntax } from '../syntax.ts';

type Caster = (text: string) => string | number | boolean | bigint | Date | null;
type Casters = ReadonlyMap<string, (text: string) => Literal>;

/**
 * The options of `moleql`.
 *
 * @example
 * ```ts
 * const syntax = moleql({ casters: { lower: (value) => value.toLowerCase() } });
 * parseRequest('category=lower(BOOKS)', products, { syntax });
 * ```
 */
export interface MoleqlOptions extends SyntaxOptions {
  /** Functions that a value may be wrapped in, beside `str`, `int`, `float` and `bool`. One that throws refuses the value. */
  readonly casters?: Readonly<Record<string, Caster>>;
}

function castersOf(own: MoleqlOptions['casters'] = {}): Casters {
  const typed =
    (form: Literal['form']) =>
    (text: string): Literal =>
      literal(text, form);
  const wrapped = Object.entries(own).map(
    ([name, cast]) => [name.toLowerCase(), (text: string): Literal => typedLiteral(cast(text))] as const,
  );
  return new Map([
    ['str', typed('string')],
    ['int', typed('number')],
    ['float', typed('number')],
    ['bool', typed('boolean')],
    ...wrapped,
  ]);
}

function cast(value: Literal, casters: Casters, report: Report): Literal | undefined {
  const [, name = '', inner = ''] = /^(\w+)\((.*)\)$/s.exec(value.text) ?? [];
  try {
    return (value.form === 'untyped' && casters.get(name.toLowerCase())?.(inner)) || value;
  } catch {
    return report.add(invalid(inner, `is not a value that ${name}() takes.`));
  }
}

const [BANG, LESS, EQUALS, GREATER] = [33, 60, 61, 62];

function signAt(key: string): number {
  for (let at = 0; at < key.length; at++) {
    const code = key.charCodeAt(at);
    if (code === BANG || code === LESS || code === EQUALS || code === GREATER) return at;
  }
  return -1;
}

/**
 * Finds the operator in a parameter. `stock>=5` arrives as the key `stock>` with the value `5`. `price<100`, or a
 * comparison that a client encoded, arrives whole as the key.
 */
function comparisonOf(key: string, value: Input): Clause {
  const at = signAt(key);
  if (at <= 0) return { name: key, operator: undefined, value };
  const name = key.slice(0, at);
  const sign = key[at];
  if (at === key.length - 1 && sign !== '=') return { name, operator: `${sign}=`, value };
  const hasEquals = sign !== '=' && key[at + 1] === '=';
  if (typeof value !== 'string' || (sign === '!' && !hasEquals))
    return { name: key, operator: undefined, value };
  const rest = key.slice(at + (hasEquals ? 2 : 1));
  const written = hasEquals ? `${sign}=` : sign;
  const operator = written === '=' ? undefined : written;
  return { name, operator, value: value === '' ? rest : `${rest}=${value}` };
}

function read(
  key: string,
  given: Input,
  casters: Casters,
  { report }: FlatContext,
): Clause | Filter | undefined {
  const clause = comparisonOf(key, given);
  const { name, operator: sign = '=', value: text } = clause;
  if (typeof text !== 'string' || (text[text.length - 1] !== ')' && text[0] !== '/')) return clause;
  const isEquality = sign === '=' || sign === '!=';
  const [, source, flags] = (isEquality && text[0] === '/' && /^\/(.*)\/([a-z]*)$/s.exec(text)) || [];
  if (source !== undefined && flags && flags !== 'i') {
    return report.add(
      new Refusal('unsupported', 'The only flag for a regular expression is "i". Put plain text in str().'),
    );
  }
  if (source !== undefined)
    return { name, operator: `${sign}/${flags}`, value: text, literals: [literal(source)] };
  const list = isEquality && /^in\(/i.test(text);
  const literals: Literal[] = [];
  for (const value of list ? splitList(text.slice(3, -1), report) : [literal(text)]) {
    const result = value.text[value.text.length - 1] === ')' ? cast(value, casters, report) : value;
    if (result) literals.push(result);
  }
  if (literals.length === 0 && !list) return undefined;
  return { name, operator: list ? `${sign}in` : clause.operator, value: text, literals };
}

/** `form` is the end of the operator's name: `in` for a list, `/` or `/i` for a regex, or none. */
function writtenValue(text: string, form: string | undefined): string {
  if (form === 'in') return `in(${text})`;
  return form ? `/${text}${form}` : text;
}

/**
 * MoleQL's comparisons as parameters: `age>30&status=in(a,b)`.
 *
 * @example
 * ```ts
 * parseRequest('stock>2&name=/^la/i&sort=-price', products, { syntax: moleql() });
 * ```
 */
export function moleql(options: MoleqlOptions = {}): Syntax {
  const casters = castersOf(options.casters);
  return flatSyntax(
    {
      name: 'moleql',

      operators: {
        '!=': not(eq),
        '>': gt,
        '>=': gte,
        '<': lt,
        '<=': lte,
        '=in': oneOf,
        '!=in': not(oneOf),
        '=/': regex,
        '=/i': ignoringCase(regex),
        '!=/': not(regex),
        '!=/i': not(ignoringCase(regex)),
      },
      read: (key, value, context) => read(key, value, casters, context),
      write({ name, operator = '=', text, not: isNot }) {
        if (isNot) return undefined;
        const [, sign = '', form] = /^(.*?)(in|\/i?)?$/.exec(operator) ?? [];
        const written = name + sign + writtenValue(text, form);
        const equals = written.indexOf('=');
        return equals < 0 ? [written, ''] : [written.slice(0, equals), written.slice(equals + 1)];
      },
      keys: { search: 'text', sort: 'sort', offset: 'skip', limit: 'limit', fields: 'fields' },
      unlimited: 0,
    },
    options,
  );
}
