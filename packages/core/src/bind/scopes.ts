import type { Condition, Expression, FieldRef, RelationRef } from '../query/condition.ts';
import { derivedRef, hasDerived, inTimeZone } from '../query/derived.ts';
import { isFullText } from '../query/full-text.ts';
import { ALWAYS, allOf, anyOf, atLeast, isNever, NEVER, negate } from '../query/logic.ts';
import { isNamedFilter, withoutNamedFilters } from '../query/named-filters.ts';
import type { Relation, Schema } from '../schema/schema.ts';
import { bind } from './bind.ts';
import type { DateOptions, NamedFilterOptions, Scope } from './binding.ts';
import { withOtherFields } from './full-text.ts';
import { hasLooseText, spelledOut } from './loose-text.ts';
import { bindTrusted, checkTrusted, trustedBinding } from './trusted.ts';
import { onWholeDate } from './years.ts';

export interface ScopeOptions extends DateOptions, NamedFilterOptions {
  /** Filters by schema name. Each applies to that schema's rows wherever they are reached. */
  readonly scopes?: Readonly<Record<string, Scope>> | undefined;
}

/** A scope may name the schema's filters. With `options.filters`, it may name those too, on the schema `filterOwner`. */
export function bindScope(
  scope: Scope,
  schema: Schema,
  options: DateOptions & NamedFilterOptions,
  key: string,
  filterOwner = schema.name,
): Condition {
  const binding = trustedBinding(schema, options);
  binding.filterOwner = filterOwner;
  return bindTrusted(scope, binding, bind, `scope at ${key}`);
}

/** The scopes of one call. */
export class Scopes {
  private readonly options: ScopeOptions;
  private readonly root: Schema;
  private readonly isEmpty: boolean;
  /** A scope that reaches its own rows again does not apply to them a second time. */
  private readonly entered: (Schema | Relation)[] = [];
  private own: Map<Schema | Relation, Condition> | undefined = undefined;

  constructor(schema: Schema, options: ScopeOptions) {
    this.options = options;
    this.root = schema;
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
    if (isNamedFilter(condition)) return this.inside(schema, withoutNamedFilters(condition));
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
    const bound = (scope: Scope | undefined, options: ScopeOptions): Condition =>
      scope === undefined
        ? ALWAYS
        : bindScope(scope, schema, options, `scopes.${schema.name}`, this.root.name);
    // A filter of the call cannot take the place of one that the schema's own scope names.
    const forSchema = this.options.filters ? { ...this.options, filters: undefined } : this.options;
    if ('ref' in owner) return bound(owner.scope, forSchema);
    return allOf([bound(owner.definition.scope, forSchema), bound(fromOptions, this.options)]);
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
    checkTrusted(scope, `scopes.${name}`);
  }
}
