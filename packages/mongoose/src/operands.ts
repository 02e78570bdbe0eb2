// Stored values as aggregation expressions, with the tests that they have their field's type.
import { type FieldRef, type RelatedCondition, shownName, unsupported } from '@wherekit/core/adapter';
import { dateAsText } from './date-text.ts';
import { type Layout, type ModelStorage, parentsOf, typeAlias } from './layout.ts';

export type Expression = object | boolean;

/** The document that an expression is about. */
export interface ExpressionContext {
  readonly layout: Layout;
  /** What its paths start with: `$`, `$brand.` or `$$item.`. */
  readonly prefix: string;
}

/** The element of the innermost array. No condition looks outside its own element. */
export const ITEM = '$$item';

export const all = (tests: Expression[]): Expression =>
  tests.length === 1 ? (tests[0] as Expression) : { $and: tests };

export function hasType(value: unknown, alias: string): Expression {
  return alias === 'number' ? { $isNumber: value } : { $eq: [{ $type: value }, alias] };
}

export interface Operand {
  readonly path: string;
  readonly value: string | object;
  readonly storage: ModelStorage;
  /** Tests that each parent on its path is an object, and not an array. */
  readonly reachable: Expression[];
}

export function operandOf(field: FieldRef, { layout, prefix }: ExpressionContext): Operand {
  const stored = layout.storedField(field);
  const path = field.element ? ITEM : prefix + stored.path;
  const parents = field.element ? [] : parentsOf(field, stored);
  return {
    path,
    value: stored.mayBeDate && (field.element || !field.array) ? dateAsText(path, field.type) : path,
    storage: stored.storage,
    reachable: parents.map((parent) => hasType(prefix + parent, 'object')),
  };
}

export function presence({ value, storage, reachable }: Operand): Expression[] {
  return [...reachable, hasType(value, typeAlias(storage))];
}

export function arrayAt(value: string | object, reachable: Expression[] = []): Expression {
  return { $cond: [all([...reachable, hasType(value, 'array')]), value, []] };
}

/** A stored field's value, or null where it is missing or of another type. */
export function storedOrNull(field: FieldRef, context: ExpressionContext): Expression {
  const operand = operandOf(field, context);
  return { $cond: [all(presence(operand)), operand.value, null] };
}

/** The layout of an embedded relation. A reference has to be resolved before a filter is compiled. */
export function embeddedLayout({ relation }: Pick<RelatedCondition, 'relation'>, layout: Layout): Layout {
  const inner = layout.embedded(relation);
  if (inner) return inner;
  throw unsupported(`the relation "${shownName(relation)}", whose documents are not embedded,`, 'toMongo');
}
