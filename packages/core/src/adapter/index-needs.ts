import type { Condition, FieldRef, RelationRef } from '../query/condition.ts';
import { isFullText } from '../query/full-text.ts';
import { isQuery, isSchema } from '../query/guards.ts';
import type { Query } from '../query/query.ts';
import type { Operator } from '../schema/definition.ts';
import { isIndexed } from '../schema/full-text.ts';
import type { Field, Schema } from '../schema/schema.ts';
import { likeParts } from '../text/like.ts';

/**
 * The indexes that serve a query or a schema, and what no index can.
 *
 * @example
 * ```ts
 * const migration = ({ statements }: IndexAdvice) => statements.join(';\n');
 * ```
 */
export interface IndexAdvice {
  readonly statements: readonly string[];
  /** `name` is the field or the sort, as a request would write it. */
  readonly unserved: readonly { readonly name: string; readonly reason: string }[];
}

/**
 * A test of a field, or of each element where it is an array. `pattern` is a regex, a fuzzy or a proximity search.
 *
 * @internal
 */
export interface FieldNeed {
  /** With the relations that lead to it: `brand.name`. */
  readonly name: string;
  readonly schema: Schema;
  readonly field: FieldRef;
  readonly test: 'equality' | 'range' | 'missing' | 'prefix' | 'substring' | 'pattern' | 'near';
  readonly ignoreCase: boolean;
  /** Every row of the query has one value here, so the field can stand before the sort's in an index. */
  readonly isFixed: boolean;
}

/**
 * What a query or a schema asks of indexes, in no database's terms.
 *
 * @internal
 */
export interface IndexNeeds {
  readonly schema: Schema;
  readonly fields: FieldNeed[];
  /** Each relation that is followed, with the schema that it starts from. */
  readonly links: { readonly schema: Schema; readonly relation: RelationRef }[];
  /** The schemas whose full-text index is searched. */
  readonly fullText: Set<Schema>;
  /** For a schema, the fields that may be sorted by. A query has its own `sort`. */
  readonly sortable: FieldRef[];
  readonly unserved: IndexAdvice['unserved'][number][];
}

interface Position {
  readonly schema: Schema;
  /** The relations so far, each with a dot after it. */
  readonly path: string;
  /** Every row of the query meets the condition here. */
  readonly isRequired: boolean;
  /** Inside an array's condition, the array. */
  readonly array?: FieldRef;
}

const REASONS = {
  negated: 'An index cannot find the rows that fail a test.',
  atLeast: 'The conditions of a group are counted for each row.',
  compare: 'Two fields are compared for each row.',
  derived: 'The value is worked out for each row.',
  bit: 'A bit is tested for each row.',
  length: "An array's elements are counted for each row.",
  count: 'Related rows are counted for each row.',
};

function follow(relation: RelationRef, { schema, path }: Position, needs: IndexNeeds): Position {
  needs.links.push({ schema, relation });
  const related = schema.relations.get(relation.name)?.schema ?? schema;
  return { schema: related, path: `${path}${relation.name}.`, isRequired: false };
}

function addCondition(condition: Condition, position: Position, needs: IndexNeeds): void {
  const { schema, path, isRequired, array } = position;
  const giveUp = (name: string, cause: keyof typeof REASONS): void =>
    void needs.unserved.push({ name: path + name, reason: REASONS[cause] });
  if (condition.kind === 'constant') return;
  // Unlike other indexes, it must be there for a negated search too.
  if (isFullText(condition)) return void needs.fullText.add(schema);
  if ('conditions' in condition) {
    const found = condition.kind === 'atLeast' ? { ...needs, fields: [] } : needs;
    const inner = { ...position, isRequired: isRequired && condition.kind === 'and' };
    for (const member of condition.conditions) addCondition(member, inner, found);
    if (found !== needs)
      needs.unserved.push(...found.fields.map(({ name }) => ({ name, reason: REASONS.atLeast })));
    return;
  }
  if ('relation' in condition) {
    if (condition.kind === 'count') giveUp(`${condition.relation.name}._count`, 'count');
    else if (condition.negated) giveUp(condition.relation.name, 'negated');
    const related = follow(condition.relation, position, needs);
    if (condition.kind === 'related' && !condition.negated) addCondition(condition.where, related, needs);
    else addCondition(condition.where, related, { ...needs, fields: [], links: [], unserved: [] });
    return;
  }
  const field = array ?? condition.field;
  const { kind, negated } = condition;
  if (field.derived) giveUp(field.name, 'derived');
  else if (kind === 'compare' || kind === 'bit' || kind === 'length') giveUp(field.name, kind);
  else if (negated && kind !== 'exists') giveUp(field.name, 'negated');
  else if (condition.kind === 'element')
    addCondition(condition.where, { ...position, isRequired: false, array: field }, needs);
  else {
    const ignoreCase = 'ignoreCase' in condition && condition.ignoreCase;
    const hasOneValue = condition.kind === 'in' ? condition.values.length === 1 && !ignoreCase : negated;
    const isFixed = isRequired && hasOneValue;
    needs.fields.push({
      name: path + field.name,
      schema,
      field,
      test: testOf(condition),
      ignoreCase,
      isFixed,
    });
  }
}

function testOf(condition: Condition): FieldNeed['test'] {
  switch (condition.kind) {
    case 'in':
      return 'equality';
    case 'exists':
      return condition.negated ? 'missing' : 'range';
    case 'range':
    case 'near':
      return condition.kind;
    case 'like':
      return typeof likeParts(condition.pattern)[0] === 'string' ? 'prefix' : 'substring';
    default:
      return 'pattern';
  }
}

/** The test that a value with no operator asks for, or else the first other one that the field allows. */
function usualTest({ ref, operators, contains }: Field): FieldNeed['test'] | undefined {
  const allows = (...some: Operator[]): boolean => some.some((each) => operators?.includes(each) ?? true);
  if (ref.type === 'json' || ref.derived) return undefined;
  if (ref.type === 'geo') return allows('near') ? 'near' : undefined;
  if (ref.ignoreAccents && ref.type === 'text') return allows('eq', 'in', 'like') ? 'pattern' : undefined;
  if (contains && allows('like')) return 'substring';
  if (allows('eq', 'in')) return 'equality';
  if (allows('lt', 'lte', 'gt', 'gte')) return 'range';
  return allows('like') ? 'substring' : undefined;
}

function addSchema(root: Schema, needs: IndexNeeds): void {
  const add = (
    name: string,
    schema: Schema,
    field: FieldRef,
    test: FieldNeed['test'],
    ignoreCase: boolean,
  ): void => void needs.fields.push({ name, schema, field, test, ignoreCase, isFixed: false });
  const positions = new Map([[root, { schema: root, path: '', isRequired: false }]]);
  for (const position of positions.values()) {
    const { schema, path } = position;
    if (schema.fullText) needs.fullText.add(schema);
    for (const [name, field] of schema.fields) {
      const test = field.internal ? undefined : usualTest(field);
      if (test) add(path + name, schema, field.ref, test, field.ignoreCase || field.contains);
    }
    for (const relation of schema.relations.values()) {
      const related = follow(relation.ref, position, needs);
      if (!relation.internal && !positions.has(related.schema)) positions.set(related.schema, related);
    }
  }
  for (const { hops, field } of root.defaultFields.filter((each) => !(root.fullText && isIndexed(each)))) {
    const name = [...hops, field].map((step) => step?.ref.name).join('.');
    if (!field || field.ref.derived || field.ref.type === 'enum' || field.ref.type === 'json') continue;
    const isText = field.ref.type === 'text';
    const test = field.ref.ignoreAccents ? 'pattern' : 'substring';
    add(name, hops.at(-1)?.schema ?? root, field.ref, isText ? test : 'equality', isText);
  }
  for (const { ref, sortable, internal } of root.fields.values())
    if (sortable && !internal && !ref.derived && !ref.array && ref.type !== 'json' && ref.type !== 'geo')
      needs.sortable.push(ref);
}

/**
 * The tests and sorts of a query, or the usual ones of a schema, that an index could serve.
 *
 * @internal
 */
export function indexNeeds(source: Query | Schema): IndexNeeds {
  if (!isQuery(source) && !isSchema(source)) throw new TypeError('adviseIndexes takes a query or a schema.');
  const schema = isQuery(source) ? source.schema : source;
  const needs: IndexNeeds = {
    schema,
    fields: [],
    links: [],
    fullText: new Set(),
    sortable: [],
    unserved: [],
  };
  if (!isQuery(source)) {
    addSchema(source, needs);
    return needs;
  }
  const root: Position = { schema, path: '', isRequired: true };
  addCondition(source.where, root, needs);
  for (const key of source.sort) {
    const end = key.via.reduce((position, { relation }) => follow(relation, position, needs), root);
    if (key.kind === 'count') follow(key.relation, end, needs);
  }
  const addIncludes = ({ include }: Query, position: Position): void => {
    for (const each of include)
      addIncludes(each.perParent ?? each.query, follow(each.relation, position, needs));
  };
  addIncludes(source, root);
  return needs;
}
