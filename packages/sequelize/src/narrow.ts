import type { IncludeOptions } from 'sequelize';
import {
  type AnyModel,
  generatorOf,
  type Resolved,
  resolveScope,
  selectText,
  sequelizeOf,
  whereText,
  withColumnNames,
} from './internals.ts';
import type { Table } from './target.ts';

// The application's own conditions, as SQL to which ours are added.

/** Raw SQL may hold an OR, so each condition gets brackets. */
export function allOf(conditions: readonly string[]): string {
  const given = conditions.filter((text) => text !== '' && text !== '1 = 1');
  return given.length > 1 ? given.map((text) => `(${text})`).join(' AND ') : (given[0] ?? '1 = 1');
}

export function aliasOf(model: AnyModel): string {
  return generatorOf(model).quoteIdentifier(model.name);
}

/** The includes that Sequelize joins, and does not read with a statement of their own. */
export function joinedIncludes({ include = [] }: Pick<Resolved, 'include'>): IncludeOptions[] {
  return include.filter(({ separate }) => !separate);
}

/** The columns of the primary key. `table` is quoted. */
export function keyColumns(model: AnyModel, table: string): string[] {
  const attributes = model.getAttributes();
  if (model.primaryKeyAttributes.length === 0)
    throw new TypeError(`A search beside an include needs a primary key. Give ${model.name} one.`);
  return model.primaryKeyAttributes.map(
    (name) => `${table}.${generatorOf(model).quoteIdentifier(attributes[name]?.field ?? name)}`,
  );
}

/** Holds of the rows of `table` that a find would give, however often its joins repeat them. */
export function foundBy(model: AnyModel, resolved: Resolved, table: string): string {
  if (joinedIncludes(resolved).length === 0) return whereText(resolved.where, table, model);
  const { where = {}, include } = resolved;
  const attributes = [sequelizeOf(model).literal(keyColumns(model, aliasOf(model)).join(', '))];
  const options = { model, where, include, attributes, includeIgnoreAttributes: false, subQuery: false };
  return `(${keyColumns(model, table).join(', ')}) IN (${selectText(model, options)})`;
}

export function associationScope({ model, scope }: Table, table: string): string {
  return model && scope ? whereText(withColumnNames(scope, model), table, model) : '';
}

/** What Sequelize asks of a related row: its model's scope, its association's, and that it is not deleted. */
export function relatedConditions(related: Table, table: string): string[] {
  const { model, paranoid } = related;
  return model
    ? [foundBy(model, resolveScope(model, paranoid), table), associationScope(related, table)]
    : [];
}
