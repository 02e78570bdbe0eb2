import { type CompareCondition, type FieldRef, shownName } from '@wherekit/core/adapter';
import { orMissing } from './columns.ts';
import { type Context, referenceTo, refusal } from './context.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import { type Filter, not } from './filter.ts';

export function compareFilter(
  { field, other, operator, negated }: CompareCondition,
  context: Context,
): Filter {
  const feature = `Comparing "${shownName(field)}" with "${shownName(other)}"`;
  const reference = referenceTo(other.property, feature, context);
  const isUnordered = field.type === 'boolean' || field.type === 'enum';
  const isSameType =
    field.type === other.type && prismaTypeOf(field, context) === prismaTypeOf(other, context);
  // The database compares such a type only with itself, if at all.
  const [special, otherSpecial] = [field, other].map((each) => {
    const native = nativeTypeOf(each, context.rules);
    return native?.isValid || native?.isOpaque ? native : undefined;
  });
  if (special !== otherSpecial || special?.isOpaque || field.timeZone !== other.timeZone)
    throw refusal(feature, context.rules);
  if (!isSameType || (isUnordered && operator !== 'eq')) throw refusal(feature, context.rules);
  const filter = { [field.property]: { [operator === 'eq' ? 'equals' : operator]: reference } };
  return negated ? orMissing(not(filter), field, other) : filter;
}

function prismaTypeOf(field: FieldRef, context: Context): unknown {
  return (referenceTo(field.property, `Comparing "${shownName(field)}"`, context) as { typeName?: string })
    .typeName;
}
