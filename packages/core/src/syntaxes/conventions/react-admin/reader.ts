import { describe } from '../../describe.ts';
import { DROPPED, EVERYTHING, type Filter, freeText, joined } from '../../filter.ts';
import { splitKey } from '../../flat/split-key.ts';
import { applyOperator, blank, type OperatorTable, takesList, valuesFor } from '../../operator-table.ts';
import { eq, hasAll, type Operator, oneOf } from '../../operators.ts';
import { type Input, Params } from '../../requests/params.ts';
import { eachOf, literalsOf, membersOf, skipsBlank, textOf } from '../../requests/values.ts';
import type { Branch } from '../../trees/branch.ts';

/** Any one of the words is enough. */
function readSearch(input: Input, branch: Branch): Filter {
  const report = branch.here();
  const text = skipsBlank(input, branch.context) ? '' : (textOf(input, report) ?? '');
  report.limit('expressionLength', text.length);
  const words = freeText(text);
  if (words.type !== 'and') return words;
  return words.filters.length > 0 ? { type: 'or', filters: words.filters, builtIn: true } : EVERYTHING;
}

/** With no suffix, a list means any of its values. An array or a to-many relation must have them all. */
function plainOperator(value: Input, { path, context }: Branch): Operator {
  const members = membersOf(value);
  if (!members) return eq;
  const field = describe(path, context);
  const isCollection = field?.isArray || (field?.isRelation && field.hasMany);
  return isCollection ? hasAll : oneOf;
}

function readEntry(key: string, value: Input, branch: Branch, table: OperatorTable): Filter {
  const { context, path } = branch;
  if (key === 'q' && path === '') return readSearch(value, branch);
  // A form's input with the source "brand.name" gives { brand: { name } }.
  if (value instanceof Params && !membersOf(value)) {
    if (value.size === 0) return blank(key);
    return { type: 'within', name: key, filter: readFilter(value, branch.inField(key).nested(), table) };
  }
  const prefix = path === '' ? '' : `${path}.`;
  const split = splitKey(prefix + key, '_', table, context, (text) => text);
  const isSplit = split.operator !== undefined && split.name.length > prefix.length;
  const name = isSplit ? split.name.slice(prefix.length) : key;
  const field = branch.inField(name);
  const report = branch.here();
  const operator = isSplit ? table.find(split.operator ?? '') : plainOperator(value, field);
  if (!operator) return report.add(table.unknown(split.operator ?? '')) ?? DROPPED;
  // Lists are JSON here, so a comma in a text is only a comma.
  const values = takesList(operator)
    ? literalsOf(eachOf(value), report)
    : valuesFor(operator, value, context);
  return applyOperator(operator, name, values, context, field.path);
}

/** Reads an object of fields, each with an optional suffix. All must hold. */
export function readFilter(filter: Params, branch: Branch, table: OperatorTable): Filter {
  return joined(
    'and',
    filter.entries.map(([key, value]) => {
      const inner = branch.at(key);
      return inner.tagged(readEntry(key, value, inner, table));
    }),
  );
}
