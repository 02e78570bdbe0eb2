import type { Schema } from '../../../schema/schema.ts';
import type { Completer } from '../../../suggest/completer.ts';
import { fieldOf, type NamedTarget, namesAfter, permits, targetOf } from '../../../suggest/names.ts';
import {
  joiners,
  keyword,
  type Offer,
  type OperatorChoices,
  operatorOffers,
  valueOffers,
} from '../../../suggest/offer.ts';
import type { BracketRole, TypingState } from '../../../suggest/typing-state.ts';
import { ODATA } from './id.ts';

const SIGNS: OperatorChoices = [
  ['eq', 'eq', 'eq '],
  ['eq', 'ne', 'ne '],
  ['gt', 'gt', 'gt '],
  ['gte', 'ge', 'ge '],
  ['lt', 'lt', 'lt '],
  ['lte', 'le', 'le '],
  ['in', 'in', 'in ('],
];
const FUNCTIONS = ['contains', 'startswith', 'endswith'];

const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function nameOffer({ name, target }: NamedTarget, variable: string | undefined, after: string): Offer {
  const label = (variable ? `${variable}.${name}` : name).replace(/_count$/, '$count').replaceAll('.', '/');
  const isRelation = target.relation !== undefined && !target.count;
  return { label, insert: label + (isRelation ? '/' : after), kind: isRelation ? 'relation' : 'field' };
}

function nameOffers(schema: Schema, { path, variable, role }: TypingState, typed: string): Offer[] {
  const dotted = typed.replaceAll('/', '.');
  const inner = variable && dotted.startsWith(`${variable}.`) ? dotted.slice(variable.length + 1) : dotted;
  if (variable && targetOf(schema, path)?.field)
    return [{ label: variable, insert: `${variable} `, kind: 'field' }];
  const names = namesAfter(schema, path, inner)
    .filter(({ name }) => /^[\p{L}\p{N}_.]+$/u.test(name))
    .filter(({ target }) => role !== 'call' || target.relation || permits(target, 'like'));
  const offers = names.map((name) => nameOffer(name, variable, role === 'call' ? ', ' : ' '));
  if (role === 'call' || !names.some(({ target }) => target.count)) return offers;
  const collection = typed.slice(0, dotted.lastIndexOf('.'));
  // Each nested lambda gets a longer variable: x, xx and so on.
  const item = `${variable ?? ''}x`;
  const lambdas = ['any', 'all'].map(
    (word): Offer => ({
      label: `${collection}/${word}`,
      insert: `${collection}/${word}(${item}: `,
      kind: 'operator',
    }),
  );
  return [...lambdas, ...offers];
}

function odataOffers(schema: Schema, state: TypingState, typed: string): Offer[] {
  const { path, role, subject, last } = state;
  const target = targetOf(schema, subject ?? path);
  const isAfterValue = last?.kind === 'value' || last?.kind === 'string';
  if (role === 'values') return isAfterValue ? [] : valueOffers(target, quoted, 'now()');
  if (role === 'call') return last?.text === '(' ? nameOffers(schema, state, typed) : [];
  if (
    role === 'lambda' &&
    (last?.text === '(' || last?.text.trim() === state.variable) &&
    last?.kind !== 'field'
  )
    return [];
  if (subject !== undefined && last?.kind === 'operator') {
    const mayBeNull =
      /^(?:eq|ne)$/i.test(last.text) &&
      permits(target, 'exists') &&
      (target?.relation || fieldOf(target)?.ref.nullable);
    return [...valueOffers(target, quoted, 'now()'), ...(mayBeNull ? [keyword('null', 'null')] : [])];
  }
  if (subject !== undefined) return operatorOffers(target, SIGNS);
  if (isAfterValue || last?.text === ')') return joiners(schema, 'and', 'or');
  const hasText =
    namesAfter(schema, path, '').some((each) => permits(each.target, 'like')) || permits(target, 'like');
  const functions = FUNCTIONS.map((label): Offer => ({ label, insert: `${label}(`, kind: 'operator' }));
  return [...nameOffers(schema, state, typed), ...(hasText ? functions : []), keyword('not')];
}

function bracketRole(_bracket: string, operator: string): BracketRole | undefined {
  if (/^[./](?:any|all)$/.test(operator)) return 'lambda';
  return operator === 'in' ? 'values' : undefined;
}

export const odataCompleter: Completer = {
  id: ODATA,
  nameCharacters: './$',
  bracketRole,
  offers: odataOffers,
};
