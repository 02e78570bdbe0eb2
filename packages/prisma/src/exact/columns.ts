// A column as the SQL of `@wherekit/sql` expects it, where Prisma stores its values in a way of its own.
import type { FieldRef } from '@wherekit/core/adapter';
import type { PrismaField } from '../schema/data-model.ts';
import type { ModelTable } from './tables.ts';

/** A text of the application's Prisma schema, and never a user's. */
function literal(text: string, { settings }: ModelTable): string {
  const escaped = settings.dialect === 'mysql' ? text.replaceAll('\\', '\\\\') : text;
  return `'${escaped.replaceAll("'", "''")}'`;
}

/** An enum by the names that Prisma gives its values, where `@map` stores others. */
function enumByName(column: string, field: PrismaField, table: ModelTable): string {
  const labels = [...(table.data.enumLabels.get(field.type) ?? [])];
  if (labels.length === 0) return column;
  const cases = labels.map(([name, label]) => `WHEN ${literal(label, table)} THEN ${literal(name, table)}`);
  const nameOf = (value: string): string => {
    const text = table.settings.dialect === 'mysql' ? `CONCAT(${value})` : `CAST(${value} AS text)`;
    return `(CASE ${text} ${cases.join(' ')} ELSE ${text} END)`;
  };
  if (!field.list) return nameOf(column);
  const names = `ARRAY(SELECT ${nameOf('wk_label')} FROM unnest(${column}) AS wk_label)`;
  return `(CASE WHEN ${column} IS NOT NULL THEN ${names} END)`;
}

function formatOf({ type, storage }: Pick<FieldRef, 'type' | 'storage'>): string {
  if (type === 'date') return '%Y-%m-%d';
  if (type === 'time') return '%H:%M:%f';
  return storage === 'sql' ? '%Y-%m-%d %H:%M:%f' : '%Y-%m-%dT%H:%M:%fZ';
}

/** On SQLite, Prisma writes a date, a time and a moment alike: as text that ends in `+00:00`, or as milliseconds. */
function sqliteMoment(column: string, field: PrismaField, { schema }: ModelTable): string {
  const refs = [...schema.key, ...[...schema.fields.values()].map(({ ref }) => ref)];
  const ref = refs.find((each) => !each.derived && each.property === field.name);
  if (!ref || !['date', 'time', 'datetime'].includes(ref.type)) return column;
  if (ref.storage === 'unixms' && ref.type !== 'time') {
    const fromText = `CAST(round((julianday(${column}) - 2440587.5) * 86400000) AS INTEGER)`;
    return `(CASE typeof(${column}) WHEN 'text' THEN COALESCE(${fromText}, ${column}) ELSE ${column} END)`;
  }
  const format = `'${formatOf(ref)}'`;
  const fromNumber = `WHEN typeof(${column}) = 'integer' THEN strftime(${format}, ${column} / 1000.0, 'unixepoch')`;
  // Another writer's microseconds would be rounded away.
  const keepsDigits =
    ref.type === 'date' ? '' : ` WHEN ${column} GLOB '*.[0-9][0-9][0-9][0-9]*' THEN ${column}`;
  return `(CASE ${fromNumber}${keepsDigits} ELSE COALESCE(strftime(${format}, ${column}), ${column}) END)`;
}

/** `column` is quoted and qualified. */
export function storedAs(column: string, field: PrismaField, table: ModelTable): string {
  const isMoment = field.type === 'DateTime' && table.settings.rules.storesDatesAsText;
  return isMoment ? sqliteMoment(column, field, table) : enumByName(column, field, table);
}
