import { nearest } from '../../errors/nearest.ts';
import { Refusal } from '../../errors/refusal.ts';
import type { Aggregate, Expression, FieldRef } from '../../query/condition.ts';
import { derivedRef, stepsOf } from '../../query/derived.ts';
import { throwInvalidSchema } from '../checks.ts';
import { expressionOf } from '../date-parts.ts';
import type { FieldOptions } from '../definition.ts';
import { resolveName } from '../resolve.ts';
import type { Field, Relation, Schema, Target } from '../schema.ts';
import { type Fail, readComputed, type Written } from './reader.ts';
import { arithmeticStep, asDeclared, functionStep, literalStep, relatedStep } from './steps.ts';

const AGGREGATES: readonly string[] = ['count', 'sum', 'avg', 'min', 'max'];
const FUNCTIONS: readonly string[] = ['concat', 'coalesce', 'length', ...AGGREGATES];

// A computed field is written out in each one that names it, which could double their size at every step.
const MOST_STEPS = 200;

/** Quoted text is skipped, so that an array such as `'{a}'` names no field. */
const PLACEHOLDER = /'[^']*'|\{([^{}]*)\}/g;

interface Context {
  readonly schema: Schema;
  readonly fail: Fail;
  /** Links a field, if it is derived and has not been linked yet. */
  link(field: Field, schema: Schema): void;
}

function targetOf(name: string, context: Context): Target {
  const resolve = (each: string): Target => {
    const target = resolveName(context.schema, each, true);
    if (!(target instanceof Refusal)) return target;
    return context.fail(target.message + (target.suggestion ? ` Did you mean "${target.suggestion}"?` : ''));
  };
  // A date part is made from its date, which must be linked first.
  const { hops, field } = resolve(name);
  const owner = hops.at(-1)?.schema ?? context.schema;
  const declared = field && owner.fields.get(field.ref.name.replace(/\._[a-z]+$/, ''));
  if (declared) context.link(declared, owner);
  return resolve(name);
}

function valueOfField({ field, count }: Target, name: string, fail: Fail): Expression {
  const ref = count ? undefined : field?.ref;
  const isTemporalPath = ref?.path.length && /date|time/.test(ref.type);
  if (!ref || ref.array || ref.type === 'json' || ref.type === 'geo' || isTemporalPath)
    return fail(`"${name}" is not a field with one number, text or date of its own.`);
  return expressionOf(ref);
}

function throughToOne(hops: readonly Relation[], value: Expression, fail: Fail): Expression {
  return hops.reduceRight((inner, { ref }) => relatedStep('value', ref, inner, fail), value);
}

/** Over several to-many relations, it is the sum of the sums, or the least of the least. */
function aggregateOf(result: Aggregate, [only, another]: readonly Written[], context: Context): Expression {
  const { fail } = context;
  const usage = `${result} takes ${result === 'count' ? 'a relation' : 'a field of a to-many relation'}.`;
  if (only?.kind !== 'name' || another) return fail(usage);
  const target = targetOf(only.text, context);
  const { hops, relation } = target;
  const many = hops.filter(({ ref }) => ref.many).length;
  if (result === 'count' ? !relation : many === 0) return fail(usage);
  if (result === 'avg' && many > 1) return fail('avg can cross only one to-many relation.');
  const outer = result === 'count' ? 'sum' : result;
  const whole = hops.reduceRight(
    (inner, { ref }) => relatedStep(ref.many ? outer : 'value', ref, inner, fail),
    result === 'count' && relation
      ? relatedStep(result, relation.ref, undefined, fail)
      : valueOfField(target, only.text, fail),
  );
  const needsZero = outer === 'sum' && whole.nullable;
  return needsZero ? functionStep('coalesce', [whole, literalStep('number', '0', fail)], fail) : whole;
}

function checked(written: Written, context: Context): Expression {
  const { fail } = context;
  if (written.kind === 'arithmetic' || written.kind === 'call') {
    if (written.kind === 'call' && AGGREGATES.includes(written.name))
      return aggregateOf(written.name as Aggregate, written.operands, context);
    const operands = written.operands.map((operand) => checked(operand, context));
    if (written.kind === 'arithmetic') return arithmeticStep(written.operator, operands, fail);
    if (FUNCTIONS.includes(written.name)) return functionStep(written.name, operands, fail);
    const close = nearest(written.name, FUNCTIONS);
    return fail(
      `there is no function "${written.name}". ${close ? `Did you mean "${close}"?` : `Use ${FUNCTIONS.join(', ')}.`}`,
    );
  }
  if (written.kind !== 'name') return literalStep(written.kind, written.text, fail);
  const target = targetOf(written.text, context);
  if (target.hops.some(({ ref }) => ref.many))
    fail(`a row can have many of "${written.text}". Put it in sum, avg, min or max.`);
  return throughToOne(target.hops, valueOfField(target, written.text, fail), fail);
}

function ownSql(text: string, stored: FieldRef, { property }: FieldOptions, context: Context): Expression {
  if (text.trim() === '') context.fail('it is empty.');
  // A driver would bind a user's value there, even inside quotes.
  if (/\?|\$\d/.test(text)) context.fail('it cannot hold ? or $1, which drivers read as parameters.');
  const texts: string[] = [];
  const operands: Expression[] = [];
  let end = 0;
  for (const { 0: whole, 1: name, index } of text.matchAll(PLACEHOLDER)) {
    if (name === undefined) continue;
    const { hops, field, count } = targetOf(name, context);
    const isColumn = field && hops.length === 0 && !count && field.ref.type !== 'geo' && !field.ref.array;
    const own = field?.ref.array && !count && hops.length === 0 && field.ref.path.length === 0;
    operands.push(isColumn || own ? expressionOf(field.ref) : checked({ kind: 'name', text: name }, context));
    texts.push(text.slice(end, index));
    end = index + whole.length;
  }
  const { type, nullable } = stored;
  const statesProperty = property !== undefined;
  return {
    kind: 'sql',
    texts: [...texts, text.slice(end)],
    operands,
    type,
    nullable,
    stored,
    statesProperty,
  };
}

/** The dates that may become the result. They are passed on as they are stored, so all must be stored alike. */
function datesIn(step: Expression): FieldRef[] {
  if (step.type !== 'date' && step.type !== 'datetime') return [];
  if (step.kind === 'stored') return [step.field];
  return step.kind === 'sql' ? [step.stored] : step.operands.flatMap(datesIn);
}

function linkedRef(ref: FieldRef, options: FieldOptions, context: Context): FieldRef {
  const { fail } = context;
  const expression =
    options.sql === undefined
      ? asDeclared(checked(readComputed(options.computed ?? '', fail), context), ref.type, fail)
      : ownSql(options.sql, ref, options, context);
  const steps = stepsOf(expression);
  if (steps.length > MOST_STEPS)
    fail(`it has over ${MOST_STEPS} steps, with those of the fields that it names.`);
  if (expression.nullable && !ref.nullable)
    fail(`it can be missing, so the field's type must be "${ref.type}?".`);
  for (const [first, ...others] of steps.map(datesIn)) {
    const other = others.find((each) => each.storage !== first?.storage || each.timeZone !== first.timeZone);
    if (other) fail(`"${first?.name}" and "${other.name}" must have the same storage and timeZone.`);
  }
  const [{ storage, timeZone } = ref] = datesIn(expression);
  return derivedRef({ ...ref, storage, ...(timeZone && { timeZone }) }, expression);
}

/** Gives each computed field of a group its checked expression. The relations must be in place. */
export function linkComputed(schemas: ReadonlyMap<string, Schema>): void {
  const keys = new Map([...schemas].map(([key, schema]) => [schema, key]));
  const open = new Set<Field>();
  function link(field: Field, schema: Schema): void {
    const { ref } = field;
    const options = ref.path.length === 0 ? schema.definition.fields[ref.name] : undefined;
    if (ref.derived || typeof options !== 'object' || (options.computed ?? options.sql) === undefined) return;
    const key = `${keys.get(schema)}.fields.${ref.name}.${options.sql === undefined ? 'computed' : 'sql'}`;
    const fail: Fail = (message) => throwInvalidSchema(key, message);
    if (open.has(field))
      fail(`it depends on itself, through ${[...open].map((each) => each.ref.name).join(', ')}.`);
    if (open.size > MOST_STEPS) fail('it depends on too many other computed fields.');
    open.add(field);
    Object.assign(field, { ref: linkedRef(ref, options, { schema, fail, link }) });
    open.delete(field);
  }
  for (const schema of schemas.values()) for (const field of schema.fields.values()) link(field, schema);
}
