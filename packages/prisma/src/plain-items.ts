import { type FieldRef, fromColumnZone, type Loaded, type Projection } from '@wherekit/core/adapter';
import type { Row } from './args.ts';
import { heldField, isComputed } from './derived/fields.ts';
import type { DialectRules } from './dialects/dialect.ts';
import { nativeTypeOf } from './dialects/native-type.ts';
import type { Level } from './levels.ts';
import { restoreLostValues } from './lost-values.ts';
import { shortestSingle } from './singles.ts';
import { withoutPadding } from './text/padding.ts';

/** Turns what Prisma read into the values that plain items have on every backend. */
export async function finishPlainItems(
  loaded: readonly Loaded<Row>[],
  whole: Projection,
  level: Level,
): Promise<void> {
  if (!whole.isPlain) return;
  const { schema } = whole.query;
  const held = whole.fields.filter((field) => !isComputed(field));
  const projection = {
    ...whole,
    fields: held.map((field) => heldField(field, schema.name, level.source.settings)),
  };
  await restoreLostValues(loaded, projection, level);
  for (const field of projection.fields) {
    const convert = converterFor(field, level.source.settings.rules);
    if (!convert) continue;
    const shown = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(shown);
      return value === null ? null : convert(value);
    };
    for (const { item } of loaded) item[field.name] = shown(item[field.name]);
  }
}

export function converterFor(
  field: FieldRef,
  rules: DialectRules,
): ((value: unknown) => unknown) | undefined {
  const { timeZone } = field;
  const native = nativeTypeOf(field, rules);
  // A value that no filter could name is in the item as its text, and stays as it is.
  if (timeZone)
    return (value) => (/^\d{4}-.*Z$/.test(String(value)) ? fromColumnZone(String(value), timeZone) : value);
  if (native?.isSingle) return (value) => (typeof value === 'number' ? shortestSingle(value) : value);
  if (native?.padding) return (value) => (typeof value === 'string' ? withoutPadding(value) : value);
  return undefined;
}
