import { combinationsOf } from '../query/combinations.ts';
import type {
  Condition,
  ElementCondition,
  FieldRef,
  GroupCondition,
  RelatedCondition,
  RelationRef,
} from '../query/condition.ts';
import { ALWAYS, isAlways, NEVER, negate, related } from '../query/logic.ts';
import type { Schema } from '../schema/schema.ts';
import { isSame } from './same.ts';
import { listOf, otherSideOf, restatements, type Subject, subjectsOf } from './subject.ts';
import type { Leaf, Writer } from './writer.ts';

/** Where a condition is being written. */
interface Place {
  readonly hops: readonly RelationRef[];
  /** How many of the hops an enclosing group has named. */
  readonly named: number;
  readonly depth: number;
  /** The path crosses a to-many relation outside any group, so each leaf finds its own row: only OR is safe. */
  readonly isLoose: boolean;
  /** The array that leaves are about. `inLambda` is where a group keeps them on one element. */
  readonly array?: { readonly field: FieldRef; readonly inLambda: boolean };
}

const TOP: Place = { hops: [], named: 0, depth: 0, isLoose: false };

function dotted(hops: readonly RelationRef[], ...names: string[]): string {
  return [...hops.map((hop) => hop.name), ...names].join('.');
}

function through(hops: readonly RelationRef[], condition: Condition): Condition {
  return hops.reduceRight((where, hop) => related(hop, where), condition);
}

/** Whether a condition, written field by field after a to-one relation, would hold where that is absent. */
function holdsOfNothing(condition: Condition): boolean {
  if (condition.kind === 'constant') return condition.value;
  if (!('conditions' in condition)) return condition.negated;
  const holding = condition.conditions.filter(holdsOfNothing).length;
  return (
    holding >=
    (condition.kind === 'atLeast'
      ? condition.count
      : condition.kind === 'or'
        ? 1
        : condition.conditions.length)
  );
}

/** Says a condition with a writer. */
export class Speaker<Out> {
  /** The first thing that could not be said. */
  failure: Condition | undefined = undefined;
  private readonly writer: Writer<Out>;
  private readonly readBack: (written: string | object) => Condition | undefined;

  constructor(writer: Writer<Out>, readBack: (written: string | object) => Condition | undefined) {
    this.writer = writer;
    this.readBack = readBack;
  }

  sayFilter(condition: Condition, { key: [key] }: Schema): Out | undefined {
    if (condition.kind !== 'constant') return this.say(condition, TOP);
    if (condition.value || this.writer.never || !key)
      return condition.value ? this.writer.always : this.writer.never;
    const subject = { name: key.name, type: key.type, isCollection: false };
    return (
      this.spell({ ...subject, shape: { kind: 'exists' } }, ALWAYS, true, TOP) ??
      this.spell({ ...subject, shape: { kind: 'in', values: [], ignoreCase: false } }, NEVER, false, TOP)
    );
  }

  private say(condition: Condition, place: Place): Out | undefined {
    const out = this.attempt(condition, place);
    this.failure = out === undefined ? (this.failure ?? condition) : undefined;
    return out;
  }

  private attempt(condition: Condition, place: Place): Out | undefined {
    switch (condition.kind) {
      case 'constant':
        return undefined;
      case 'and':
      case 'or':
        return (
          this.sayAsList(condition, place) ??
          this.joined(condition.kind, condition.conditions, (member) => this.say(member, place), place)
        );
      case 'atLeast': {
        const members =
          this.writer.atLeast &&
          !place.isLoose &&
          this.all(condition.conditions, (member) => this.say(member, place));
        const expanded = members ? undefined : combinationsOf(condition);
        return members
          ? this.writer.atLeast?.(condition.count, members)
          : expanded && this.say(expanded, place);
      }
      case 'related':
        return isAlways(condition.where) ? this.sayLeaf(condition, place) : this.sayRelated(condition, place);
      case 'element':
        return this.sayElement(condition, place);
      default:
        return this.sayLeaf(condition, place);
    }
  }

  private all<T>(members: readonly T[], say: (member: T) => Out | undefined): Out[] | undefined {
    const outs: Out[] = [];
    for (const member of members) {
      const out = say(member);
      if (out === undefined) return undefined;
      outs.push(out);
    }
    return outs;
  }

  private joined<T>(
    kind: 'and' | 'or',
    members: readonly T[],
    say: (member: T) => Out | undefined,
    place: Place,
  ): Out | undefined {
    const outs = kind === 'and' && place.isLoose ? undefined : this.all(members, say);
    return outs && (outs.length === 1 ? outs[0] : this.writer[kind](outs));
  }

  private negation(inner: Out | undefined, place: Place): Out | undefined {
    return inner === undefined || place.isLoose ? undefined : this.writer.not?.(inner);
  }

  private sayAsList(group: GroupCondition, place: Place): Out | undefined {
    const negated = group.kind === 'and';
    const positive = (negated ? negate(group) : group) as GroupCondition;
    const list = place.array ? undefined : listOf(positive.conditions);
    return (
      list &&
      (this.spell(list, positive, negated, place) ??
        (negated ? this.negation(this.spell(list, positive, false, place), place) : undefined))
    );
  }

  private sayRelated(condition: RelatedCondition, place: Place): Out | undefined {
    const { relation, where, negated } = condition;
    const hops = [...place.hops, relation];
    if (!relation.many) {
      const inner = (): Out | undefined => this.say(negated ? negate(where) : where, { ...place, hops });
      if (!holdsOfNothing(where)) return inner();
      const presence = (): Out | undefined => this.sayLeaf({ ...condition, where: ALWAYS }, place);
      return this.joined(negated ? 'or' : 'and', [presence, inner], (say) => say(), place);
    }
    const dottedOut = this.writer.hasLambdas ? undefined : this.say(where, { ...place, hops, isLoose: true });
    const grouped = (): Out | undefined => {
      const inner =
        this.writer.within &&
        this.say(where, { hops, named: hops.length, depth: place.depth + 1, isLoose: false });
      return (
        inner &&
        this.writer.within?.(dotted(hops.slice(place.named)), inner, {
          depth: place.depth,
          path: dotted(hops),
        })
      );
    };
    const positive = dottedOut ?? grouped();
    return negated ? this.negation(positive, place) : positive;
  }

  private sayElement({ field, where, negated }: ElementCondition, place: Place): Out | undefined {
    if (!this.writer.hasLambdas) {
      // "Some element is a or b" splits into two leaves. No other group does.
      const members = where.kind === 'or' ? where.conditions : [where];
      if (members.some((member) => !('negated' in member) || member.negated)) return undefined;
      const inner = { ...place, array: { field, inLambda: false } };
      return this.joined(
        negated && members.length > 1 ? 'and' : 'or',
        members,
        (member) => this.sayLeaf(negated ? negate(member) : member, inner),
        place,
      );
    }
    const inner = this.say(where, { ...place, depth: place.depth + 1, array: { field, inLambda: true } });
    const at = { depth: place.depth, path: dotted(place.hops, field.name) };
    const positive =
      inner && this.writer.within?.(dotted(place.hops.slice(place.named), field.name), inner, at);
    return negated ? this.negation(positive, place) : positive;
  }

  private sayLeaf(condition: Condition, place: Place): Out | undefined {
    const negated = 'negated' in condition && condition.negated;
    const positive = negated ? negate(condition) : condition;
    const spelled = (asNegative: boolean): Out | undefined =>
      subjectsOf(positive).reduce(
        (out: Out | undefined, subject) => out ?? this.spell(subject, positive, asNegative, place),
        undefined,
      );
    const direct =
      (negated && place.array?.inLambda ? undefined : spelled(negated)) ??
      (negated ? this.negation(spelled(false), place) : undefined);
    if (direct !== undefined) return direct;

    const isOwnElement = place.array?.inLambda === false;
    for (const restated of restatements(positive, isOwnElement)) {
      const said = negated ? negate(restated) : restated;
      // Not through `say`, which would put a list together again.
      const out =
        said.kind === 'and' || said.kind === 'or'
          ? this.joined(said.kind, said.conditions, (member) => this.sayLeaf(member, place), place)
          : this.sayLeaf(said, place);
      if (out !== undefined) return out;
    }
    const other = negated && !place.array ? otherSideOf(positive) : undefined;
    const [subject] = subjectsOf(positive);
    if (!other || !subject) return undefined;
    const mayBeMissing = !isAlways(other.presence) || place.hops.at(-1)?.many === false;
    const missing = (): Out | undefined =>
      this.spell({ ...subject, shape: { kind: 'exists' } }, other.presence, true, place);
    return this.joined(
      'or',
      [(): Out | undefined => this.sayLeaf(other.side, place), ...(mayBeMissing ? [missing] : [])],
      (say) => say(),
      place,
    );
  }

  /** The first spelling that reads back as this very condition. */
  private spell(
    { name, type, shape, isCollection }: Subject,
    positive: Condition,
    negated: boolean,
    place: Place,
  ): Out | undefined {
    const { hops, array } = place;
    const own: Condition = array
      ? { kind: 'element', field: array.field, negated: false, where: positive }
      : positive;
    const split = hops.findLastIndex((hop) => hop.many) + 1;
    const inner = through(hops.slice(split), own);
    const expected = through(hops.slice(0, split), negated ? negate(inner) : inner);

    const leafFrom = (from: readonly RelationRef[]): Leaf => ({
      shape: shape.kind === 'compare' ? { ...shape, other: dotted(from, shape.other) } : shape,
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
      .findIndex((out) => out !== undefined && isSame(this.readBack(this.writer.finish(out)), expected));
    if (index < 0) return undefined;
    return this.writer.spellings({
      ...leafFrom(hops.slice(place.named)),
      depth: place.depth,
      ...(array?.inLambda && { name: '' }),
    })[index];
  }
}
