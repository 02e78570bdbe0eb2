import { clauseWriter } from '../print/flat-writer.ts';
import type { FlatConvention, Pair } from '../syntaxes/flat/convention.ts';
import { takesList } from '../syntaxes/operator-table.ts';
import { type Operator, plain } from '../syntaxes/operators.ts';
import type { Syntax } from '../syntaxes/syntax.ts';
import type { Accepts, JsonSchema, OpenApiParameter } from './parameter.ts';
import { sampleOf, type VisibleField } from './visible-fields.ts';

// Describes the filter of a flat or tree convention, with one parameter for each field and operator.

interface ConditionForm {
  readonly pair: Pair;
  readonly meaning: string;
  /** The value's own schema and example, where the parameter holds nothing else. */
  readonly typed: Pick<OpenApiParameter, 'schema' | 'example' | 'explode'> | undefined;
}

function meaningOf(name: string, { label, takes, negated, ignoreCase }: Operator): string {
  const object = {
    value: ' this',
    list: ' these',
    pair: ' these',
    flag: ', or with false the opposite',
    nothing: '',
  }[takes];
  return `${negated ? 'not: ' : ''}\`${name}\` ${label}${object}${ignoreCase ? ', ignoring case' : ''}`;
}

function argumentOf({ field }: VisibleField, operator: Operator): NonNullable<ConditionForm['typed']> {
  const [schema, example] = sampleOf(field);
  if (operator.words)
    return {
      schema: { type: 'string', enum: operator.words },
      example: operator.words.find((word) => word.includes('null')) ?? operator.words[0],
    };
  if (operator.takes === 'flag' || operator.takes === 'nothing')
    return { schema: { type: 'boolean' }, example: true };
  if (!takesList(operator)) {
    const isPattern = field.ref.type === 'enum' && !operator.isEquality;
    return { schema: isPattern ? { type: 'string' } : schema, example };
  }
  const size: JsonSchema = operator.takes === 'pair' ? { minItems: 2, maxItems: 2 } : {};
  const items = operator.takes === 'pair' ? [example, example] : [example];
  return { schema: { type: 'array', items: schema, ...size }, explode: false, example: items };
}

function bracketKey({ keys }: Syntax, name: string, word: string | undefined): string {
  const [first, ...rest] = [...keys.filter.slice(0, 1), name, ...(word === undefined ? [] : [word])];
  return first + rest.map((key) => `[${key}]`).join('');
}

function formsOf(visibleField: VisibleField, syntax: Syntax): ConditionForm[] {
  const { operators, engine, plain: bare = plain } = syntax.convention as FlatConvention;
  const { name, crossesMany } = visibleField;
  const write = clauseWriter(syntax);
  return [[undefined, bare] as const, ...Object.entries(operators)].flatMap(([word, operator]) => {
    const typed = argumentOf(visibleField, operator);
    const values = [typed.example].flat().map(String);
    const text = values.join(',');
    const pair: Pair | undefined =
      engine === 'tree'
        ? [bracketKey(syntax, name, word), text]
        : write({ name, operator: word, values, text, not: false, crossesMany });
    // A key that holds the value, as `price>5` does, cannot be described.
    if (!pair || pair[1] === '') return [];
    return [{ pair, meaning: meaningOf(name, operator), typed: pair[1] === text ? typed : undefined }];
  });
}

export function conditionParameters(
  visibleFields: readonly VisibleField[],
  syntax: Syntax,
  accepts: Accepts,
): OpenApiParameter[] {
  const byKey = new Map<string, [ConditionForm, ...ConditionForm[]]>();
  for (const use of visibleFields.flatMap((visibleField) => formsOf(visibleField, syntax))) {
    const [key, value] = use.pair;
    if (accepts({ [key]: value }))
      byKey.set(key, [...(byKey.get(key) ?? []), use] as [ConditionForm, ...ConditionForm[]]);
  }
  return [...byKey].map(([name, uses]) => {
    const [{ pair, meaning, typed }] = uses;
    if (uses.length === 1 && typed)
      return { name, in: 'query', description: `Rows where ${meaning}.`, ...typed };
    const forms = uses.map((use) => `- \`${use.pair[1]}\`: ${use.meaning}`);
    const description = `Conditions, each in one of these forms:\n\n${forms.join('\n')}`;
    return {
      name,
      in: 'query',
      description,
      schema: { type: 'array', items: { type: 'string' } },
      example: [pair[1]],
    };
  });
}
