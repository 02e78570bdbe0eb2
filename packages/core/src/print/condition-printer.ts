import { combinationsOf } from '../query/combinations.ts';
import type {
  Condition,
  ElementCondition,
  FieldRef,
  FullTextCondition,
  GroupCondition,
  RelatedCondition,
  RelationRef,
} from '../query/condition.ts';
import { isFullText } from '../query/full-text.ts';
import { ALWAYS, isAlways, NEVER, negate, related } from '../query/logic.ts';
import type { Schema } from '../schema/schema.ts';
import {
  asOneList,
  type FieldPredicate,
  fieldPredicatesOf,
  oppositeRangeOf,
  restatements,
} from './field-predicates.ts';
import { isSameCondition } from './same-condition.ts';
import type { LeafToWrite, Writer } from './writer.ts';

/** The relations and groups that lead to the condition being written. */
interface Route {
  readonly hops: readonly RelationRef[];
  /** How many of the hops are already named by an enclosing group, and so are left out of a field's name. */
  readonly named: number;
  readonly depth: number;
  /** Each condition on this path may match a different related row. That is the same under OR, but not under AND. */
  readonly mayMatchDifferentRows: boolean;
  /** The array whose elements are being tested. Inside a lambda, all conditions test the same element. */
  readonly array?: { readonly field: FieldRef; readonly inLambda: boolean };
}

const TOP: Route = { hops: [], named: 0, depth: 0, mayMatchDifferentRows: false };

function dotted(hops: readonly RelationRef[], ...names: string[]): string {
  return [...hops.map((hop) => hop.name), ...names].join('.');
}

function through(hops: readonly RelationRef[], condition: Condition): Condition {
  return hops.reduceRight((where, hop) => related(hop, where), condition);
}

/** Whether a condition on a to-one relation's fields is true of a row that has no related row. */
function holdsWithoutRelatedRow(condition: Condition): boolean {
  if (condition.kind === 'constant') return condition.value;
  if (!('conditions' in condition)) return condition.negated;
  const holding = condition.conditions.filter(holdsWithoutRelatedRow).length;
  if (condition.kind === 'atLeast') return holding >= condition.count;
  return condition.kind === 'or' ? holding > 0 : holding === condition.conditions.length;
}

/**
 * Walks a condition, and writes each part with a syntax's writer. Undefined means that the syntax cannot express it.
 */
export class ConditionPrinter<Out> {
  /** The first condition that could not be written, for the error message. */
  failure: Condition | undefined = undefined;
  private readonly writer: Writer<Out>;
  private readonly readBack: (written: string | object) => Condition | undefined;

  constructor(writer: Writer<Out>, readBack: (written: string | object) => Condition | undefined) {
    this.writer = writer;
    this.readBack = readBack;
  }

  printFilter(condition: Condition, { key: [key] }: Schema): Out | undefined {
    if (condition.kind !== 'constant') return this.print(condition, TOP);
    if (condition.value || this.writer.never || !key)
      return condition.value ? this.writer.always : this.writer.never;
    const fieldPredicate = { name: key.name, type: key.type, isCollection: false };
    return (
      this.firstValidSpelling({ ...fieldPredicate, predicate: { kind: 'exists' } }, ALWAYS, true, TOP) ??
      this.firstValidSpelling(
        { ...fieldPredicate, predicate: { kind: 'in', values: [], ignoreCase: false } },
        NEVER,
        false,
        TOP,
      )
    );
  }

  private print(condition: Condition, route: Route): Out | undefined {
    const out = this.attempt(condition, route);
    this.failure = out === undefined ? (this.failure ?? condition) : undefined;
    return out;
  }

  private attempt(condition: Condition, route: Route): Out | undefined {
    switch (condition.kind) {
      case 'constant':
        return undefined;
      case 'and':
      case 'or':
        return (
          this.printAsList(condition, route) ??
          this.joined(condition.kind, condition.conditions, (member) => this.print(member, route), route)
        );
      case 'atLeast': {
        const members =
          this.writer.atLeast &&
          !route.mayMatchDifferentRows &&
          this.all(condition.conditions, (member) => this.print(member, route));
        const expanded = members ? undefined : combinationsOf(condition);
        return members
          ? this.writer.atLeast?.(condition.count, members)
          : expanded && this.print(expanded, route);
      }
      case 'related':
        return isAlways(condition.where)
          ? this.printLeaf(condition, route)
          : this.printRelated(condition, route);
      case 'element':
        return this.printElement(condition, route);
      default:
        return isFullText(condition) ? this.printPhrases(condition, route) : this.printLeaf(condition, route);
    }
  }

  private printPhrases({ phrases, negated }: FullTextCondition, route: Route): Out | undefined {
    // Words are looked for in the rows that the enclosing group names.
    if (route.named < route.hops.length) return undefined;
    const all = this.joined('and', phrases, (text) => this.writer.phrase?.(text), route);
    return negated ? this.negation(all, route) : all;
  }

  private all<T>(members: readonly T[], print: (member: T) => Out | undefined): Out[] | undefined {
    const outs: Out[] = [];
    for (const member of members) {
      const out = print(member);
      if (out === undefined) return undefined;
      outs.push(out);
    }
    return outs;
  }

  private joined<T>(
    kind: 'and' | 'or',
    members: readonly T[],
    print: (member: T) => Out | undefined,
    route: Route,
  ): Out | undefined {
    const outs = kind === 'and' && route.mayMatchDifferentRows ? undefined : this.all(members, print);
    return outs && (outs.length === 1 ? outs[0] : this.writer[kind](outs));
  }

  private negation(inner: Out | undefined, route: Route): Out | undefined {
    return inner === undefined || route.mayMatchDifferentRows ? undefined : this.writer.not?.(inner);
  }

  private printAsList(group: GroupCondition, route: Route): Out | undefined {
    const negated = group.kind === 'and';
    const positive = (negated ? negate(group) : group) as GroupCondition;
    const list = route.array ? undefined : asOneList(positive.conditions);
    return (
      list &&
      (this.firstValidSpelling(list, positive, negated, route) ??
        (negated ? this.negation(this.firstValidSpelling(list, positive, false, route), route) : undefined))
    );
  }

  private printRelated(condition: RelatedCondition, route: Route): Out | undefined {
    const { relation, where, negated } = condition;
    const hops = [...route.hops, relation];
    if (!relation.many) {
      const inner = (): Out | undefined => this.print(negated ? negate(where) : where, { ...route, hops });
      if (!holdsWithoutRelatedRow(where)) return inner();
      const presence = (): Out | undefined => this.printLeaf({ ...condition, where: ALWAYS }, route);
      return this.joined(negated ? 'or' : 'and', [presence, inner], (print) => print(), route);
    }
    const dottedOut = this.writer.hasLambdas
      ? undefined
      : this.print(where, { ...route, hops, mayMatchDifferentRows: true });
    const grouped = (): Out | undefined => {
      const inner =
        this.writer.within &&
        this.print(where, { hops, named: hops.length, depth: route.depth + 1, mayMatchDifferentRows: false });
      return (
        inner &&
        this.writer.within?.(dotted(hops.slice(route.named)), inner, {
          depth: route.depth,
          path: dotted(hops),
        })
      );
    };
    const positive = dottedOut ?? grouped();
    return negated ? this.negation(positive, route) : positive;
  }

  private printElement({ field, where, negated }: ElementCondition, route: Route): Out | undefined {
    if (!this.writer.hasLambdas) {
      // "Some element is a or b" splits into two leaves. No other group does.
      const members = where.kind === 'or' ? where.conditions : [where];
      if (members.some((member) => !('negated' in member) || member.negated)) return undefined;
      const inner = { ...route, array: { field, inLambda: false } };
      return this.joined(
        negated && members.length > 1 ? 'and' : 'or',
        members,
        (member) => this.printLeaf(negated ? negate(member) : member, inner),
        route,
      );
    }
    const inner = this.print(where, { ...route, depth: route.depth + 1, array: { field, inLambda: true } });
    const at = { depth: route.depth, path: dotted(route.hops, field.name) };
    const positive =
      inner && this.writer.within?.(dotted(route.hops.slice(route.named), field.name), inner, at);
    return negated ? this.negation(positive, route) : positive;
  }

  private printLeaf(condition: Condition, route: Route): Out | undefined {
    const negated = 'negated' in condition && condition.negated;
    const positive = negated ? negate(condition) : condition;
    const spelled = (asNegative: boolean): Out | undefined =>
      fieldPredicatesOf(positive).reduce(
        (out: Out | undefined, fieldPredicate) =>
          out ?? this.firstValidSpelling(fieldPredicate, positive, asNegative, route),
        undefined,
      );
    const direct =
      (negated && route.array?.inLambda ? undefined : spelled(negated)) ??
      (negated ? this.negation(spelled(false), route) : undefined);
    if (direct !== undefined) return direct;

    const isOwnElement = route.array?.inLambda === false;
    for (const restated of restatements(positive, isOwnElement)) {
      const wanted = negated ? negate(restated) : restated;
      // This calls `printLeaf`, because `print` would merge the members back into one list.
      const out =
        wanted.kind === 'and' || wanted.kind === 'or'
          ? this.joined(wanted.kind, wanted.conditions, (member) => this.printLeaf(member, route), route)
          : this.printLeaf(wanted, route);
      if (out !== undefined) return out;
    }
    const other = negated && !route.array ? oppositeRangeOf(positive) : undefined;
    const [fieldPredicate] = fieldPredicatesOf(positive);
    if (!other || !fieldPredicate) return undefined;
    const mayBeMissing = !isAlways(other.presence) || route.hops.at(-1)?.many === false;
    const missing = (): Out | undefined =>
      this.firstValidSpelling(
        { ...fieldPredicate, predicate: { kind: 'exists' } },
        other.presence,
        true,
        route,
      );
    return this.joined(
      'or',
      [(): Out | undefined => this.printLeaf(other.side, route), ...(mayBeMissing ? [missing] : [])],
      (print) => print(),
      route,
    );
  }

  /** The first of the writer's spellings that the syntax reads back as exactly this condition. */
  private firstValidSpelling(
    { name, type, predicate, isCollection }: FieldPredicate,
    positive: Condition,
    negated: boolean,
    route: Route,
  ): Out | undefined {
    const { hops, array } = route;
    const own: Condition = array
      ? { kind: 'element', field: array.field, negated: false, where: positive }
      : positive;
    const split = hops.findLastIndex((hop) => hop.many) + 1;
    const inner = through(hops.slice(split), own);
    const expected = through(hops.slice(0, split), negated ? negate(inner) : inner);

    const leafFrom = (from: readonly RelationRef[]): LeafToWrite => ({
      predicate:
        predicate.kind === 'compare' ? { ...predicate, other: dotted(from, predicate.other) } : predicate,
      negated,
      name: dotted(from, name),
      path: dotted(hops, name),
      type,
      depth: 0,
      crossesMany: split > 0,
      isCollection,
    });
    const index = this.writer
      .spellings(leafFrom(hops))
      .findIndex(
        (out) => out !== undefined && isSameCondition(this.readBack(this.writer.finish(out)), expected),
      );
    if (index < 0) return undefined;
    return this.writer.spellings({
      ...leafFrom(hops.slice(route.named)),
      depth: route.depth,
      ...(array?.inLambda && { name: '' }),
    })[index];
  }
}
