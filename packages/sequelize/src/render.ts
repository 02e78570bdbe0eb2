import { unsupported } from '@wherekit/core/adapter';
import {
  type Operand,
  type Printer,
  print,
  REGEX_FUNCTION,
  type Source,
  type Sql,
  type Statement,
} from '@wherekit/sql/builder';
import { generatorOf, settingsOf } from './internals.ts';
import { aliasOf, allOf, relatedConditions } from './narrow.ts';
import { hasFunctions } from './sqlite.ts';
import { columnName, type Table, type Target, tableOf } from './target.ts';
import { VALUE_WRITERS } from './values.ts';

/** Writes the tree as text, with Sequelize's names. `table` is the quoted name of the target in the statement. */
export function textOf(node: Sql | Operand, target: Target, table = aliasOf(target.model)): string {
  const generator = generatorOf(target.model);
  const tables = new Map<Source, Table>();
  const tableAt = (source: Source): Table => {
    if (!tables.has(source)) tables.set(source, tableOf(source, target));
    return tables.get(source) as Table;
  };
  const nameOf = ({ alias }: Source): string =>
    alias === undefined ? table : generator.quoteIdentifier(alias);
  const printerWith = (write: (typeof VALUE_WRITERS)['sqlite']): Printer => {
    const printer: Printer = {
      column(column) {
        const name = columnName(tableAt(column.source).model, column);
        return `${nameOf(column.source)}.${generator.quoteIdentifier(name)}`;
      },
      parameter: ({ value }) => write(value),
      subquery({ select, source, where }) {
        const related = tableAt(source);
        const from = `${generator.quoteTable(related.name)} AS ${nameOf(source)}`;
        const conditions = [print(where, printer), ...relatedConditions(related, nameOf(source))];
        return `(SELECT ${print(select, printer)} FROM ${from} WHERE ${allOf(conditions)})`;
      },
    };
    return printer;
  };

  const text = print(node, printerWith(VALUE_WRITERS[target.dialect]));
  const lacksFunction =
    text.includes(REGEX_FUNCTION) && !hasFunctions(settingsOf(target.model).dialectModule);
  // The name may also stand in a user's text, so it is looked for again without the values.
  const blank = (): string => '';
  if (lacksFunction && print(node, printerWith(blank)).includes(REGEX_FUNCTION))
    throw unsupported('A regex, fuzzy or proximity search', 'the sqlite3 driver');
  return text;
}

export function columnsText(columns: Statement['columns'], target: Target): string[] {
  const generator = generatorOf(target.model);
  return columns.map(
    ({ alias, operand }) => `${textOf(operand, target)} AS ${generator.quoteIdentifier(alias)}`,
  );
}

export function orderText(orderBy: NonNullable<Statement['orderBy']>, target: Target): string {
  const terms = orderBy.map(({ by, descending, nulls }) => {
    const value =
      typeof by === 'string' ? generatorOf(target.model).quoteIdentifiers(by) : textOf(by, target);
    return `${value} ${descending ? 'DESC' : 'ASC'}${nulls ? ` NULLS ${nulls.toUpperCase()}` : ''}`;
  });
  return terms.join(', ');
}
