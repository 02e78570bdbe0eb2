import { quote, Refusal } from '../../../errors/refusal.ts';
import type { IncludedRows, ReadContext } from '../../context.ts';
import { type ExpressionReader, readExpression } from '../../expressions/reader.ts';
import { addIncludedRows } from '../../requests/included.ts';
import type { KeyReader, RequestContext } from '../../requests/keys.ts';
import { eachOf, namesOf, textOf, wholeNumberOf } from '../../requests/values.ts';
import { dotted, orderOf, searchFor } from './keys.ts';

const ROW_OPTIONS = ['filter', 'search', 'orderby', 'top', 'skip'];

/** Splits at each separator that is outside brackets and quotes. */
function partsOf(text: string, separator: string, { report }: ReadContext): string[] {
  const parts: string[] = [];
  let [start, depth, quoteMark] = [0, 0, ''];
  for (let at = 0; at <= text.length; at++) {
    const character = text[at];
    if (character === undefined || (character === separator && depth <= 0 && !quoteMark)) {
      const part = text.slice(start, at).trim();
      if (part !== '') report.limit('conditions', parts.push(part));
      start = at + 1;
    } else if (quoteMark) {
      if (character === quoteMark) quoteMark = '';
    } else if (character === "'" || character === '"') {
      quoteMark = character;
    } else if (character === '(' || character === ')') {
      depth += character === '(' ? 1 : -1;
    }
  }
  return parts;
}

/** Reads `brand($select=name;$expand=products),reviews($filter=rating eq 5;$top=3)`. */
export function expandReader(readerFor: (text: string, context: ReadContext) => ExpressionReader): KeyReader {
  function rowsOf(option: string, value: string, context: RequestContext): Omit<IncludedRows, 'name'> {
    const { report } = context;
    if (option === 'filter')
      return { filter: readExpression(value, report, (repaired) => readerFor(repaired, context)) };
    if (option === 'search') return { filter: searchFor(value, report) };
    if (option === 'orderby') return { sort: orderOf(value, report) };
    const number = wholeNumberOf(value, 0, report);
    return option === 'top' ? { limit: number } : { offset: number };
  }

  return (input, context, param) => {
    const { request, report } = context;
    const add = (text: string, prefix: string, depth: number): void => {
      report.limit('relations', depth);
      for (const item of partsOf(text, ',', context)) {
        const [, path = item, options = ''] = /^([^(]+)\((.*)\)$/s.exec(item) ?? [];
        const name = prefix + dotted(path.trim());
        report.limit('conditions', request.include.push({ value: name, param }));
        for (const option of partsOf(options, ';', context)) addOption(option, name, depth);
      }
    };
    const addOption = (option: string, name: string, depth: number): void => {
      const [, key = option, value] = /^\$?(\w+)=(.*)$/s.exec(option) ?? [];
      const word = value === undefined ? '' : key.toLowerCase();
      const text = value ?? '';
      if (word === 'expand') {
        add(text, `${name}.`, depth + 1);
      } else if (word === 'select') {
        for (const field of namesOf(text, report))
          request.fields.push({ value: `${name}.${dotted(field)}`, param });
      } else if (ROW_OPTIONS.includes(word)) {
        addIncludedRows(name, context, param, (inner) => rowsOf(word, text, inner));
      } else {
        report.add(new Refusal('unsupported', `${quote(key)} is not supported inside $expand.`));
      }
    };
    for (const member of eachOf(input)) add(textOf(member, report) ?? '', '', 1);
  };
}
