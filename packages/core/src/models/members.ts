// Finds one field or relation of a model, with the user's override laid over it.
import { nearest } from '../errors/nearest.ts';
import { throwInvalidSchema } from '../schema/checks.ts';
import type { DateStorage, FieldOptions } from '../schema/definition.ts';
import type { OverrideOptions } from './choice.ts';
import type { ModelDescription, ModelField, ModelRelation } from './description.ts';

function lacking(model: ModelDescription, name: string, at: string): never {
  const parent = name.split('.')[0] as string;
  if (model.fields.get(parent)?.type === 'json') {
    throwInvalidSchema(at, `"${parent}" is JSON. List it alone, and give its "paths" in overrides.`);
  }
  const fields = [...model.fields].filter(([, field]) => !field.internal).map(([each]) => each);
  const names = [...new Set([...fields, ...model.relations.keys()])];
  const close = nearest(name, names) ?? nearest(parent, names);
  const hint = close ? `Did you mean "${close}"?` : `It has: ${names.join(', ')}.`;
  return throwInvalidSchema(at, `"${model.table}" has no "${name}". ${hint}`);
}

export function isRelation(model: ModelDescription, name: string, override: OverrideOptions): boolean {
  if (override.type !== undefined || name.includes('.')) return false;
  return override.schema !== undefined || model.relations.has(override.property ?? name);
}

function withoutEnforced({ enforced: _enforced, ...relation }: ModelRelation): ModelRelation {
  return relation;
}

export function relationOf(
  model: ModelDescription,
  name: string,
  { schema, ...override }: OverrideOptions,
  at: string,
): ModelRelation {
  const found = model.relations.get(override.property ?? name)?.();
  // A foreign key says nothing of another link.
  const isRelinked = (schema ?? override.from ?? override.to ?? override.through) !== undefined;
  const known = typeof found === 'object' && found.enforced && isRelinked ? withoutEnforced(found) : found;
  if (schema !== undefined) {
    const related =
      model.modelOf(schema) ?? throwInvalidSchema(`${at}.schema`, `there is no table "${schema}".`);
    const relation = { ...(typeof known === 'object' && known), ...override, model: related };
    if (relation.kind && relation.from && relation.to) return relation as ModelRelation;
    return throwInvalidSchema(at, 'a new relation needs "kind", "schema", "from" and "to".');
  }
  if (known === undefined) return lacking(model, name, at);
  if (typeof known === 'string') return throwInvalidSchema(at, `the relation "${name}" ${known}.`);
  if (known.needsScope && override.scope === undefined) {
    throwInvalidSchema(
      at,
      `the model filters the rows of "${name}". Give that filter as its "scope" in overrides.`,
    );
  }
  return { ...known, ...override };
}

function overColumn({ fields }: ModelDescription, column: string | undefined): ModelField | undefined {
  return column === undefined ? undefined : [...fields.values()].find((field) => field.column === column);
}

function sourceField(
  model: ModelDescription,
  name: string,
  { type, property, column, columns, computed, sql }: OverrideOptions,
  at: string,
): ModelField {
  // A derived value takes nothing from a column of the same name.
  if ((computed ?? sql) !== undefined)
    return {
      type: type ?? throwInvalidSchema(at, 'a computed field needs a "type".'),
      sourceType: 'computed',
    };
  if (columns) {
    const parts = [columns.lat, columns.lon].map(
      (each) =>
        overColumn(model, each) ?? throwInvalidSchema(at, `"${model.table}" has no column "${each}".`),
    );
    return { type: 'geo', sourceType: 'geo', nullable: parts.some((part) => part.nullable) };
  }
  const known = overColumn(model, column) ?? model.fields.get(property ?? name);
  if (known) return known;
  // A field that the model lacks is accepted only with a type and a column or property. So a mistyped name is still
  // refused.
  if (type === undefined || (property ?? column) === undefined) lacking(model, property ?? name, at);
  return { type, sourceType: type };
}

/** A SQL database can give any column as text. */
function adviceFor(native: string | undefined): string {
  if (native === undefined) return '';
  if (native === 'binary(16)') return ": 'uuid' if it holds one";
  return native.endsWith(']') ? ": 'text[]' reads each element as text" : ": 'text' reads it as text";
}

export function fieldOf(
  model: ModelDescription,
  name: string,
  override: OverrideOptions,
  dateStorage: DateStorage | undefined,
  at: string,
): FieldOptions {
  const { sourceType, values, storage, conversion, ...known } = sourceField(model, name, override, at);
  const type =
    override.type ??
    known.type ??
    throwInvalidSchema(
      at,
      `no type fits "${name}", which is ${sourceType}. Leave it out, or give it a type in overrides${adviceFor(known.native)}.`,
    );
  // The native type `enum` says that the column itself sorts by `values`.
  const isReordered =
    known.native === 'enum' &&
    override.order === 'values' &&
    JSON.stringify(override.values ?? values) !== JSON.stringify(values);
  const field: FieldOptions = {
    ...known,
    ...(!override.transform && conversion),
    ...(type.startsWith('enum') && { values }),
    ...(isReordered && { native: 'enum(in another order)' }),
    ...override,
    type,
  };
  if (!type.startsWith('date') || model.dialect !== 'sqlite' || field.computed !== undefined) return field;
  return {
    ...field,
    storage:
      field.storage ??
      dateStorage ??
      storage ??
      throwInvalidSchema(
        at,
        `SQLite does not say how "${name}" is stored. Set dateStorage to "iso", "sql" or "unixms".`,
      ),
  };
}
