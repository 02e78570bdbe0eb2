import type { Report } from '../../errors/report.ts';
import { takesList } from '../operator-table.ts';
import type { Operator } from '../operators.ts';
import { type Input, Params } from '../requests/params.ts';
import { membersOf, refuseValue } from '../requests/values.ts';

interface KeyedValue {
  readonly keys: readonly string[];
  readonly value: Input;
}

/**
 * The members of an OR that has no numbers, as `$or[][a]=1&$or[][b]=2`: each condition is one. That cannot tell
 * "a, or b, or c" from "a and b, or c", so it is refused unless the convention says which it is.
 */
export function alternativesOf(
  input: Input,
  isUnambiguous: boolean,
  operatorFor: (key: string) => Operator | undefined,
  report: Report,
): Input[] | undefined {
  const leaves: KeyedValue[] = [];
  function collect(value: Input, keys: readonly string[]): void {
    const members = membersOf(value);
    const operator = operatorFor(keys.at(-1) ?? '');
    if (value instanceof Params && !members && value.size > 0) {
      for (const [key, inner] of value.entries) collect(inner, [...keys, key]);
    } else {
      const isRepeat = members && operator && (isUnambiguous || !takesList(operator));
      for (const each of isRepeat ? members : [value])
        report.limit('values', leaves.push({ keys, value: each }));
    }
  }
  collect(input, []);
  const paths = new Set(leaves.map(({ keys }) => keys.join('\0')));
  if (!isUnambiguous && leaves.length > 2 && paths.size > 1) {
    return refuseValue(
      'These alternatives could be grouped in several ways. Number them: [0], [1] and so on.',
      report,
    );
  }
  return leaves.map(({ keys, value }) =>
    keys.reduceRight((inner: Input, key) => new Params([[key, inner]]), value),
  );
}
