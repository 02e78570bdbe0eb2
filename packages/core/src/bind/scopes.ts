import { QueryError } from '../errors/query-error.ts';
import { Report } from '../errors/report.ts';
import type { Condition, Expression, FieldRef, RelationRef } from '../query/condition.ts';
import { derivedRef, hasDerived, inTimeZone } from '../query/derived.ts';
import { isFullText } from '../query/full-text.ts';
import { ALWAYS, allOf, anyOf, atLeast, isNever, NEVER, negate } from '../query/logic.ts';
import type { Relation, Schema } from '../schema/schema.ts';
import { readDefaultFilter } from '../syntaxes/default.ts';
import type { Filter } from '../syntaxes/filter.ts';
import { bind } from './bind.ts';
import { Binding, type DateOptions } from './binding.ts';
import { withOtherFields } from './full-text.ts';
import { hasLooseText, spelledOut } from './loose-text.ts';
import { onWholeDate } from './years.ts';

/** A filter of the application's own: Lucene text, or a built filter. */
export type Scope = string | Filter;

export interface ScopeOptions extends DateOptions {
  /** Filters by schema name. Each applies to that schema's rows wherever they are reached. */
  readonly scopes?: Readonly<Record<string, Scope>> | undefined;
}

// The application writes its scopes, and may list every account that a user can see.
const UNBOUNDED = { expressionLength: Infinity, conditions: Infinity, values: Infinity };

/** A faulty scope is the programmer's mistake. It is no `QueryError`, whose text would reach the user. */
export function bindScope(
  scope: Scope,
  schema: Schema,
  { now, timeZone, dateOrder }: DateOptions,
  key: string,
): Condition {
  const options = { now, timeZone, dateOrder, limits: UNBOUNDED };
  try {
    const binding = new Binding(schema, options, true);
    const filter = typeof scope === 'string' ? readDefaultFilter(scope, new Report(options)) : scope;
    const condition = bind(filter, binding);
    binding.report.throwIfAny();
    return condition;
  } catch (error) {
    throw error instanceof QueryError ? new TypeError(`Invalid scope at ${key}: ${error.message}`) : error;
  }
}

/** The scopes of one call. */
export class Scopes {
  private readonly options: ScopeOptions;
  private readonly isEmpty: boolean;
  /** A scope that reaches its own rows again does not apply to them a second time. */
  private readonly entered: (Schema | Relation)[] = [];
  private own: Map<Schema | Relation, Condition> | undefined = undefined;

  constructor(schema: Schema, options: ScopeOptions) {
    this.options = options;
    this.isEmpty = !schema.hasScopes && !options.scopes;
    if (options.scopes) checkScopes(options.scopes, schema);
  }

  /** Adds the scope of the schema's rows to a condition, and the scopes of all the related rows that it reaches. */
  atRoot(schema: Schema, condition: Condition): Condition {
    return this.isEmpty
      ? this.inside(schema, condition)
      : allOf([this.scopeOf(schema, schema), this.inside(schema, condition)]);
  }

  /** The same for a relation's rows, with the relation's own scope too. */
  across(relation: Relation, condition: Condition = ALWAYS): Condition {
    if (this.isEmpty) return this.inside(relation.schema, condition);
    return allOf([this.scopeOf(relation, relation.schema), this.atRoot(relation.schema, condition)]);
  }

  /** Adds the scopes of the related rows that a condition reaches, but not that of the row it starts from. */
  inside(schema: Schema, condition: Condition): Condition {
    if (this.isEmpty && !hasDerived(condition) && !hasLooseText(condition)) return condition;
    if ('conditions' in condition) {
      const members = condition.conditions.map((member) => this.inside(schema, member));
      if (condition.kind === 'atLeast') return atLeast(condition.count, members);
      return condition.kind === 'and' ? allOf(members) : anyOf(members);
    }
    if (condition.kind === 'constant') return condition;
    if (isFullText(condition) && condition.otherwise) return this.inside(schema, withOtherFields(condition));
    if (!('relation' in condition)) {
      const test = hasDerived(condition) ? this.derivedTest(schema, condition) : condition;
      return hasLooseText(test) ? spelledOut(test) : test;
    }
    const where = this.across(relationOf(schema, condition.relation), condition.where);
    if (!isNever(where)) return { ...condition, where };
    // The scopes leave no related row, so only a count that allows zero can hold.
    const withNoRows = condition.kind === 'count' && condition.min === 0 ? ALWAYS : NEVER;
    return condition.negated ? negate(withNoRows) : withNoRows;
  }

  /** A derived value as this call sees it: in its time zone, and with the scopes of the related rows that it reads. */
  field(schema: Schema, ref: FieldRef): FieldRef {
    const visit = (step: Expression, owner: Schema): Expression => {
      if (step.kind !== 'related')
        return { ...step, operands: step.operands.map((each) => visit(each, owner)) };
      const relation = relationOf(owner, step.relation);
      const operands = step.operands.map((each) => visit(each, relation.schema));
      return { ...step, operands, where: this.across(relation, step.where) };
    };
    return ref.derived ? inTimeZone(derivedRef(ref, visit(ref.derived, schema)), this.options.timeZone) : ref;
  }

  /** The user's filter names a derived value. Adapters get the simplest test that means the same. */
  private derivedTest(schema: Schema, condition: Extract<Condition, { field: FieldRef }>): Condition {
    const field = this.field(schema, condition.field);
    if (condition.kind === 'compare')
      return { ...condition, field, other: this.field(schema, condition.other) };
    return onWholeDate({ ...condition, field });
  }

  private scopeOf(owner: Schema | Relation, schema: Schema): Condition {
    if (this.entered.includes(owner)) return ALWAYS;
    this.own ??= new Map();
    const own = this.own.get(owner) ?? this.bound(owner, schema);
    this.own.set(owner, own);
    this.entered.push(owner);
    try {
      return this.inside(schema, own);
    } finally {
      this.entered.pop();
    }
  }

  private bound(owner: Schema | Relation, schema: Schema): Condition {
    const { scopes = {} } = this.options;
    const fromOptions = Object.hasOwn(scopes, schema.name) ? scopes[schema.name] : undefined;
    const given = 'ref' in owner ? [owner.scope] : [owner.definition.scope, fromOptions];
    return allOf(
      given.map((scope) =>
        scope === undefined ? ALWAYS : bindScope(scope, schema, this.options, `scopes.${schema.name}`),
      ),
    );
  }
}

function relationOf(schema: Schema, { name }: RelationRef): Relation {
  const relation = schema.relations.get(name);
  if (!relation) throw new TypeError(`"${schema.name}" has no relation "${name}".`);
  return relation;
}

/** A mistyped name throws, because skipping that scope would show one tenant another's rows. */
function checkScopes(scopes: Readonly<Record<string, Scope>>, { group }: Schema): void {
  const names = Object.entries(group).map(([key, definition]) => definition.name ?? key);
  for (const [name, scope] of Object.entries(scopes)) {
    if (!names.includes(name))
      throw new TypeError(`scopes.${name} names no schema. Use one of: ${names.join(', ')}.`);
    if (typeof scope !== 'string' && typeof scope?.type !== 'string') {
      throw new TypeError(`scopes.${name} must be Lucene text or a built filter.`);
    }
  }
}
