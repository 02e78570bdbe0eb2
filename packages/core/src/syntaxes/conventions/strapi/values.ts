import { Refusal } from '../../../errors/refusal.ts';
import { readBoolean } from '../../../values/scalars.ts';
import { describe } from '../../describe.ts';
import { type Filter, literal } from '../../filter.ts';
import { applyOperator, takesList, valuesFor } from '../../operator-table.ts';
import type { Operator } from '../../operators.ts';
import type { Input } from '../../requests/params.ts';
import { eachOf, literalsOf, membersOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';

/** The value of `$null` or `$notNull`: true, unless it is blank or says false. */
function flagOf(value: Input): boolean {
  if (typeof value !== 'string') return Boolean(value);
  const flag = readBoolean(value);
  return flag instanceof Refusal ? value !== '' && value !== 'f' : flag;
}

function isLetter(value: Input): boolean {
  return value === 't' || value === 'f';
}

/** Reads the values that Strapi reads differently from the other trees. */
export function readValue(
  operator: Operator,
  value: Input,
  name: string | undefined,
  branch: Branch,
): Filter | undefined {
  const { context, path } = branch;
  if (operator.takes === 'flag') {
    if (value === '' && context.requireFilter) return undefined;
    return applyOperator(operator, name, [literal(String(flagOf(value)))], context, path);
  }
  const members = membersOf(value);
  const isOneList = takesList(operator) || (operator.isEquality && !operator.negated);
  // Any other operator holds if it does for one of the values, even a negative one.
  if (members?.length && !isOneList) {
    context.report.limit('values', members.length);
    const filters = members.map(
      (member) =>
        (typeof member === 'string' && readValue(operator, member, name, branch)) ||
        applyOperator(operator, name, valuesFor(operator, member, context), context, path),
    );
    return { type: 'or', filters };
  }
  if ((members ? members.some(isLetter) : isLetter(value)) && describe(path, context)?.type === 'boolean') {
    const flags = eachOf(value).map((member) => (isLetter(member) ? member === 't' : member));
    return applyOperator(operator, name, literalsOf(flags, context.report), context, path);
  }
  // Commas still split a list of any other type, as `qs` can write one that way.
  if (operator.takes === 'list' && typeof value === 'string' && value !== '') {
    const field = describe(path, context);
    if (field?.type === 'text' || field?.isOpen)
      return applyOperator(operator, name, [literal(value)], context, path);
  }
  return undefined;
}
