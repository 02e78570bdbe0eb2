import { type Json, type Tree, underKey } from '../../../print/tree-writers.ts';
import type { LeafToWrite, Printer } from '../../../print/writer.ts';
import { likeParts } from '../../../text/like.ts';
import { kindOf } from './column.ts';
import { AG_GRID } from './id.ts';

const TEXT_TYPES = ['contains', 'notContains', 'startsWith', 'endsWith', 'equals', 'notEqual'];

/** Each may say the leaf. The reader decides which does. */
function conditionsFor({ predicate, negated, type: fieldType }: LeafToWrite): Tree[] {
  const kind = kindOf(fieldType);
  const filterType = kind === 'boolean' ? 'text' : kind;
  const withValue = (type: string, filter: Json): Tree => ({ filterType, type, filter });
  switch (predicate.kind) {
    case 'exists': {
      // On text, `blank` takes in whitespace too.
      const withNoValue = { filterType, type: negated ? 'notEqual' : 'equals' };
      return [{ filterType, type: negated ? 'blank' : 'notBlank' }, withNoValue];
    }
    case 'in': {
      const [only, ...others] = predicate.values;
      const set = { filterType: 'set', ...(negated && { type: 'isNoneOf' }), values: predicate.values };
      if (only === undefined || only === null || others.length > 0) return [set];
      if (typeof only === 'boolean') return [{ filterType, type: String(only) }, set];
      return [withValue(negated ? 'notEqual' : 'equals', only), set];
    }
    case 'range': {
      const { lower, upper } = predicate;
      if (lower && upper) return [{ ...withValue('inRange', lower.value), filterTo: upper.value }];
      const bound = lower ?? upper;
      const type = `${lower ? 'greater' : 'less'}Than${bound?.inclusive ? 'OrEqual' : ''}`;
      return bound ? [withValue(type, bound.value)] : [];
    }
    case 'like': {
      const text = likeParts(predicate.pattern).find((part) => typeof part === 'string');
      return text === undefined ? [] : TEXT_TYPES.map((type) => withValue(type, text));
    }
    case 'regex':
      return [{ filterType, type: negated ? 'blank' : 'notBlank' }];
    default:
      return [];
  }
}

/** An advanced filter's set names its option, where a column's does not. */
function asAdvanced(condition: Tree, colId: string): Tree {
  return { ...(condition.filterType === 'set' && { type: 'isAnyOf' }), ...condition, colId };
}

function asColumnModel({ colId: _colId, ...model }: Tree): Tree {
  const { type, filter, filterTo, ...rest } = model;
  if (type === 'isAnyOf') return rest;
  if (model.filterType !== 'date' || filter === undefined) return model;
  return { ...rest, type: type as string, dateFrom: filter, ...(filterTo && { dateTo: filterTo }) };
}

/** A model for each column, which the free grid takes too. Anything more needs the advanced filter. */
function simplest(tree: Tree): Tree {
  const members = tree.type === 'AND' ? (tree.conditions as Tree[]) : [tree];
  const fitsColumns =
    members.every(({ colId, type }) => colId !== undefined && type !== 'isNoneOf') &&
    new Set(members.map(({ colId }) => colId)).size === members.length;
  return fitsColumns ? Object.fromEntries(members.map((each) => [each.colId, asColumnModel(each)])) : tree;
}

const join = (type: string, conditions: readonly Tree[]): Tree => ({ filterType: 'join', type, conditions });

export const agGridPrinter: Printer = {
  id: AG_GRID,
  writerFor: (syntax) => ({
    spellings: (leaf) => conditionsFor(leaf).map((condition) => asAdvanced(condition, leaf.name)),
    and: (members) => join('AND', members as Tree[]),
    or: (members) => join('OR', members as Tree[]),
    always: join('AND', []),
    finish: (tree) => underKey(syntax, simplest(tree as Tree)),
  }),
};
