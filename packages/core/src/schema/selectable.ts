import type { Schema } from './schema.ts';

/** The top-level fields that users may see. */
export function selectableNames({ fields }: Schema): string[] {
  return [...fields]
    .filter(([, field]) => field.selectable && field.ref.path.length === 0)
    .map(([name]) => name);
}
