import { type Condition, type Expression, type FieldRef, stepsOf } from '@wherekit/core/adapter';
import { relatedAggregate, relatedCount, relatedValue } from '../relations.ts';
import { columnOf, guardedValue, type Row, subjectOf } from '../subjects.ts';
import { type Fragment, keyword, list, type Operand, type Sql, sql } from '../tree.ts';
import { inZone } from './zones.ts';

type Step<Kind> = Extract<Expression, { kind: Kind }>;

interface Context {
  readonly row: Row;
  readonly whole: Expression;
  /** Writes the scope of related rows. */
  conditionSql(condition: Condition, row: Row): Sql;
}

const operandsOf = (step: Expression, context: Context): [Operand, ...Operand[]] =>
  step.operands.map((operand) => stepSql(operand, context)) as [Operand, ...Operand[]];

/** How a step's dates are stored. `defineSchema` has checked that all are stored alike. */
function storageOf(step: Expression): Pick<FieldRef, 'type' | 'storage' | 'timeZone'> {
  for (const each of stepsOf(step)) {
    if (each.kind === 'stored' && each.type === step.type) return each.field;
    if (each.kind === 'sql' && each.type === step.type) return each.stored;
  }
  return { type: step.type, storage: 'iso' };
}

function arithmeticSql(step: Step<'arithmetic'>, context: Context): Operand {
  const { operator, type, operands } = step;
  const { exact, rounding } = context.row.rules.derived;
  const [left, right] = operandsOf(step, context).map((value, index) => {
    const operand = operands[index] as Expression;
    return type === 'float' || operand.kind === 'arithmetic' ? value : exact(value, operand.type);
  }) as [Operand, Operand];
  if (operator === '/') return sql`(${left} / NULLIF(${right}, 0))`;
  if (rounding && type === 'decimal') return rounding.arithmetic(left, operator, right);
  return sql`(${left} ${keyword(operator)} ${right})`;
}

function convertSql(step: Expression, context: Context): Operand {
  const { spelt, float, fromMillionths } = context.row.rules.derived;
  const [value] = operandsOf(step, context);
  if (step.type === 'text') return spelt(value, storageOf(step.operands[0] as Expression));
  if (step.type === 'float') return float(value);
  return fromMillionths(sql`floor(${value} * 1e6 + 0.5e0)`);
}

function partSql(step: Step<'part'>, context: Context): Operand {
  const { moments } = context.row.rules.derived;
  const stored = storageOf(step.operands[0] as Expression);
  const moment = moments.of(operandsOf(step, context)[0], stored);
  if (stored.type === 'date') return moments.part(moment, step.part);
  return moments.part(inZone(moment, stored.timeZone ?? 'UTC', step.timeZone ?? 'UTC', moments), step.part);
}

function aggregateSql(step: Step<'related'>, context: Context): Fragment {
  const { float, rounding } = context.row.rules.derived;
  const [each] = operandsOf(step, context);
  if (step.result === 'min') return sql`MIN(${each})`;
  if (step.result === 'max') return sql`MAX(${each})`;
  const sum = rounding && step.operands[0]?.type === 'decimal' ? rounding.sum(each) : sql`SUM(${each})`;
  // AVG would round to as many digits as each database likes.
  return step.result === 'sum' ? sql`COALESCE(${sum}, 0)` : sql`${float(sum)} / NULLIF(COUNT(${each}), 0)`;
}

function relatedSql(step: Step<'related'>, context: Context): Operand {
  const { relation, result } = step;
  const where = (related: Row): Sql => context.conditionSql(step.where, related);
  if (result === 'count') return relatedCount(relation, where, context.row);
  if (result === 'value')
    return relatedValue(
      relation,
      where,
      context.row,
      (row) => sql`${operandsOf(step, { ...context, row })[0]}`,
    );
  return relatedAggregate(relation, where, context.row, (row) => aggregateSql(step, { ...context, row }));
}

/** The application's own SQL gets its columns as they are. */
function ownSql({ texts, operands, stored }: Step<'sql'>, context: Context): Operand {
  const { row, whole } = context;
  const values = operands.map((operand) =>
    operand.kind === 'stored' && operand.field.path.length === 0
      ? columnOf(row, operand.field)
      : stepSql(operand, context),
  );
  const parts = texts.flatMap((text, index) => [text, ...values.slice(index, index + 1)]);
  // A comment at its end would run on into our own SQL.
  const end = texts.some((text) => /--|#/.test(text)) ? '\n)' : ')';
  return row.rules.derived.taken({ kind: 'fragment', parts: ['(', ...parts, end] }, stored, whole);
}

function stepSql(step: Expression, context: Context): Operand {
  const { row, whole } = context;
  const rules = row.rules.derived;
  switch (step.kind) {
    case 'stored':
      return rules.taken(guardedValue(subjectOf(row, step.field)), step.field, whole);
    case 'literal':
      // Core has read a number's digits. The sum keeps ORDER BY from taking it for a position.
      return step.type === 'text' ? rules.text(String(step.value)) : keyword(`(0 + ${step.value})`);
    case 'arithmetic':
      return arithmeticSql(step, context);
    case 'convert':
      return convertSql(step, context);
    case 'concat':
      return rules.concat(operandsOf(step, context));
    case 'coalesce':
      return sql`COALESCE(${list(operandsOf(step, context), ', ')}, NULL)`;
    case 'length':
      return rules.length(operandsOf(step, context)[0]);
    case 'part':
      return partSql(step, context);
    case 'related':
      return relatedSql(step, context);
    case 'sql':
      return ownSql(step, context);
  }
}

/** A derived value of a row. It is never a bare column, whose index and type a test might count on. */
export function derivedSql(
  whole: Expression,
  type: FieldRef['type'],
  row: Row,
  conditionSql: Context['conditionSql'],
): Operand {
  const value = stepSql(whole, { row, whole, conditionSql });
  // The field may allow fractions, or more digits, than its expression has.
  const isWidened = type === 'decimal' || (type === 'bigint' && whole.type !== type);
  return isWidened ? row.rules.derived.exact(value, type) : sql`${value}`;
}
