// Prisma cannot select an expression. So the fields that a computed value is made of are read, and it is worked out here.
import type { Schema } from '@wherekit/core';
import {
  type Expression,
  type FieldRef,
  type Included,
  type Loaded,
  linkOf,
  makeItem,
} from '@wherekit/core/adapter';
import type { Row } from '../args.ts';
import type { Settings } from '../context.ts';
import { storedValue } from '../internals.ts';
import { type Level, type Step as LevelStep, stepOf } from '../levels.ts';
import { finishPlainItems } from '../plain-items.ts';
import { selectFields } from '../source.ts';
import { type ComputedField, fieldOf, notHeld, type Step } from './fields.ts';
import { aggregateValue, type Result, stepValue } from './values.ts';

/** Reads related rows as it does for an include. */
export interface RelatedReader {
  fetch(
    roots: readonly Row[],
    include: Included,
    parents: readonly Row[],
    before: readonly Included[],
  ): Promise<Loaded<Row>[][]>;
  count(level: Level, step: LevelStep, parents: readonly Row[]): Promise<number[]>;
}

interface Work {
  /** The field that users know, which is the only one that an error may name. */
  readonly field: FieldRef;
  readonly level: Level;
  readonly reader: RelatedReader;
}

const queryAt = ({ path, source }: Level): Included['query'] => (path.at(-1) ?? source).query;

/** The steps by which a value reads its own row. */
function leavesOf(step: Expression): Step<'stored' | 'sql' | 'related'>[] {
  if (step.kind === 'stored' || step.kind === 'sql' || step.kind === 'related') return [step];
  return step.operands.flatMap(leavesOf);
}

function inputsOf(step: Expression, field: FieldRef, schema: Schema, settings: Settings): FieldRef[] {
  return leavesOf(step).flatMap((leaf) => {
    const held = leaf.kind === 'related' ? [] : fieldOf(leaf, schema.name, settings);
    if (held) return held;
    throw notHeld(field);
  });
}

/** The fields to select for a value: its inputs, and those by which its row and its related rows are found again. */
function columnsOf(step: Expression, field: FieldRef, schema: Schema, settings: Settings): FieldRef[] {
  const links = leavesOf(step).flatMap((leaf) => (leaf.kind === 'related' ? linkOf(leaf.relation).from : []));
  return [...inputsOf(step, field, schema, settings), ...links, ...schema.key];
}

export function selectInputs(fields: readonly ComputedField[], schema: Schema, settings: Settings): Row {
  return selectFields(fields.flatMap((field) => columnsOf(field.derived, field, schema, settings)));
}

/** A value of another type than its path's is missing. */
function inJson(document: unknown, { path, type }: FieldRef): Result {
  const isHolder = (owner: unknown, key: string): owner is Row =>
    typeof owner === 'object' && owner !== null && !Array.isArray(owner) && Object.hasOwn(owner, key);
  const value = path.reduce((owner, key) => (isHolder(owner, key) ? owner[key] : undefined), document);
  const isNumber = ['integer', 'bigint', 'decimal', 'float'].includes(type);
  const other = type === 'boolean' ? 'boolean' : 'string';
  return typeof value === (isNumber ? 'number' : other) ? (value as Result) : null;
}

/** The rows with the plain values of these fields. They are those that are stored, as a filter would test them. */
async function withInputs(
  rows: readonly Row[],
  inputs: readonly FieldRef[],
  level: Level,
): Promise<Loaded<Row>[]> {
  const columns = inputs.filter(({ path }) => path.length === 0);
  const fields = [...new Map(columns.map((field) => [field.name, field])).values()];
  const projection = { query: queryAt(level), fields, includes: [], isPlain: true };
  const loaded = rows.map((row) => ({
    row,
    item: makeItem(projection, ({ property }) => storedValue(row, property)),
  }));
  await finishPlainItems(loaded, projection, level);
  return loaded;
}

async function relatedValues(step: Step<'related'>, rows: readonly Row[], work: Work): Promise<Result[]> {
  const { field, level, reader } = work;
  const {
    relation,
    where,
    operands: [operand],
  } = step;
  const { source, roots, path } = level;
  const owner = queryAt(level);
  const schema = owner.schema.relations.get(relation.name)?.schema as Schema;
  const query = { ...owner, schema, where, sort: [], fields: [], include: [] };
  const fields = operand ? columnsOf(operand, field, schema, source.settings) : schema.key;
  const projection = {
    query,
    fields: fields.length > 0 ? fields : linkOf(relation).to,
    includes: [],
    isPlain: false,
  };
  const include = stepOf({ name: field.name, relation, query, projection }, path.at(-1), source);
  // A pair may stand twice in a join model, so its rows have to be read.
  if (!operand && relation.many && !include.farSide) return reader.count(level, include, rows);

  const families = await reader.fetch(roots, include, rows, path);
  const children = families.flat().map(({ row }) => row);
  const inner = { ...level, path: [...path, include] };
  const inputs = operand ? inputsOf(operand, field, schema, source.settings) : [];
  const values = operand
    ? await valuesOf(operand, await withInputs(children, inputs, inner), { ...work, level: inner })
    : [];
  const valueOfChild = new Map(children.map((row, index) => [row, values[index] ?? null]));
  return families.map((family) =>
    aggregateValue(
      step,
      family.map(({ row }) => valueOfChild.get(row) ?? null),
    ),
  );
}

/** The step's value for each of the rows. */
async function valuesOf(step: Expression, loaded: readonly Loaded<Row>[], work: Work): Promise<Result[]> {
  if (loaded.length === 0) return [];
  if (step.kind === 'related')
    return relatedValues(
      step,
      loaded.map(({ row }) => row),
      work,
    );
  if (step.kind === 'stored' || step.kind === 'sql') {
    const field = step.kind === 'sql' ? step.stored : step.field;
    return loaded.map(({ row, item }) =>
      field.path.length > 0 ? inJson(storedValue(row, field.property), field) : (item[field.name] as Result),
    );
  }
  const operands: Result[][] = [];
  for (const operand of step.operands) operands.push(await valuesOf(operand, loaded, work));
  return loaded.map((_, index) =>
    stepValue(
      step,
      operands.map((values) => values[index] ?? null),
    ),
  );
}

/** Gives the items their computed fields. Their rows must have been read with `selectInputs`. */
export async function computeFields(
  loaded: readonly Loaded<Row>[],
  fields: readonly ComputedField[],
  level: Level,
  reader: RelatedReader,
): Promise<void> {
  if (fields.length === 0) return;
  const { schema } = queryAt(level);
  const inputs = fields.flatMap((field) => inputsOf(field.derived, field, schema, level.source.settings));
  const rows = await withInputs(
    loaded.map(({ row }) => row),
    inputs,
    level,
  );
  for (const field of fields) {
    const values = await valuesOf(field.derived, rows, { field, level, reader });
    for (const [index, { item }] of loaded.entries())
      Object.assign(
        item,
        makeItem({ fields: [field], isPlain: true }, () => values[index]),
      );
  }
}
