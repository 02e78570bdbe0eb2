import { invalid } from '../../../errors/refusal.ts';
import type { ReadContext } from '../../context.ts';
import { describe } from '../../describe.ts';
import { ExpressionReader } from '../../expressions/reader.ts';
import type { Filter, Literal } from '../../filter.ts';
import { applyOperator, type OperatorTable } from '../../operator-table.ts';
import { not } from '../../operators.ts';

const JOIN = /\|\s*(and|or)\s*\|/iy;
const DATE_ADD = /^<<dateadd:([a-z]+): ?([+-]?\d{1,6})>>$/i;
const UNITS = new Map(
  Object.entries({
    min: 'm',
    hours: 'h',
    days: 'd',
    weeks: 'w',
    months: 'M',
    quarters: 'M',
    year: 'y',
    years: 'y',
  }),
);
const MONTH_FIRST_MIDNIGHT = { dateOrder: 'mdy', instant: true } as const;

/** A macro such as `<<dateadd:days:1>>` as date math. Undefined for an unknown one. */
function dateMathOf(macro: string): string | undefined {
  if (/^<<now>>$/i.test(macro)) return 'now';
  if (/^<<date>>$/i.test(macro)) return 'now/d';
  const [, interval = '', amount] = DATE_ADD.exec(macro) ?? [];
  const unit = UNITS.get(interval.toLowerCase());
  const steps = Number(amount) * (interval.toLowerCase() === 'quarters' ? 3 : 1);
  return unit && `now${steps < 0 ? '' : '+'}${steps}${unit}`;
}

/** `command~field~value`, joined by `|and|` and `|or|`. */
export class CimcloudReader extends ExpressionReader {
  private readonly context: ReadContext;
  private readonly table: OperatorTable;
  private groups = 0;

  constructor(text: string, context: ReadContext, table: OperatorTable) {
    super(text, context.report);
    this.context = context;
    this.table = table;
  }

  private seesJoin(): RegExpExecArray | null {
    JOIN.lastIndex = this.at;
    return JOIN.exec(this.text);
  }

  private takeJoin(word: string): boolean {
    this.peek();
    const join = this.seesJoin();
    return join?.[1]?.toLowerCase() === word && this.advance(join[0].length, 'keyword');
  }

  protected override takeOr(): boolean {
    return this.takeJoin('or');
  }

  protected override takeAnd(): boolean {
    return this.takeJoin('and');
  }

  protected override takeNot(): boolean {
    return false;
  }

  protected override seesStrayOperator(): boolean {
    return this.seesJoin() !== null;
  }

  protected override group(closing: string): Filter {
    this.groups++;
    const filter = super.group(closing);
    this.groups--;
    return filter;
  }

  /** Reads up to a `~`, a join, or the `)` that closes a group. Brackets that open inside the value are part of it. */
  private part(): Literal {
    const start = this.at;
    for (let open = 0; this.at < this.text.length; this.at++) {
      const character = this.text[this.at];
      if (character === '(') open++;
      if (
        character === '~' ||
        (character === '|' && this.seesJoin()) ||
        (character === ')' && open-- <= 0 && this.groups > 0)
      )
        break;
    }
    return {
      text: this.text.slice(start, this.at),
      form: 'untyped',
      start,
      end: this.at,
      dates: MONTH_FIRST_MIDNIGHT,
    };
  }

  protected condition(): Filter {
    const command = this.part();
    const word = command.text.trim().toLowerCase().replace('greather', 'greater');
    const positive =
      this.table.find(word.replace(/not$/, '')) ?? this.refuse(this.table.unknown(word), this.conditionStart);
    if (!this.take('~')) this.expected('"~" and a field');
    const field = this.part();
    const values: Literal[] = [];
    while (this.text[this.at] === '~' && this.advance(1, 'operator')) values.push(this.argument(this.part()));
    const wanted = { nothing: 0, value: 1, flag: 1, pair: 2, list: Math.max(values.length, 1) }[
      positive.takes
    ];
    if (values.length !== wanted)
      this.expected(`${wanted} ${wanted === 1 ? 'value' : 'values'} after the field, with "~" before each`);
    const name = withoutTable(field.text.trim(), this.context);
    return applyOperator(
      word.endsWith('not') ? not(positive) : positive,
      name,
      values,
      this.context,
      name,
      field,
    );
  }

  private argument(value: Literal): Literal {
    const text = value.text.trim();
    if (/^@[+-]?[\d.]/.test(text)) return { ...value, text: text.slice(1), form: 'number' };
    if (!text.startsWith('<<')) return value;
    const math = dateMathOf(text);
    return math
      ? { ...value, text: math, form: 'date' }
      : this.refuse(invalid(text, 'is not <<now>>, <<date>> or <<dateadd:days:1>>.'), value.start ?? 0);
  }
}

/** Drops a table's alias, as in `p.name`, unless it is the name of a field or relation. */
export function withoutTable(name: string, context: ReadContext): string {
  const dot = name.indexOf('.');
  const table = name.slice(0, Math.max(dot, 0));
  // An alias is short. A longer prefix is more likely a mistyped relation, and dropping it would test the wrong field.
  const isAlias =
    table !== '' && (table.length <= 3 || table.toLowerCase() === context.schema.table.toLowerCase());
  return isAlias && !describe(name, context) && !describe(table, context) ? name.slice(dot + 1) : name;
}
