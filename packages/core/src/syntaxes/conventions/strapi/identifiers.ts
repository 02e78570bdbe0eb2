import { Refusal } from '../../../errors/refusal.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { Schema } from '../../../schema/schema.ts';
import { selectableNames } from '../../../schema/selectable.ts';
import type { Given } from '../../context.ts';
import type { RequestContext } from '../../requests/keys.ts';

/** Strapi returns `id` and `documentId` whichever fields are chosen. */
export function identifiersOf(schema: Schema): string[] {
  const selectable = selectableNames(schema);
  const names = new Set([...schema.key.map(({ name }) => name), 'documentId']);
  return [...names].filter((name) => selectable.includes(name));
}

/** Adds them to each choice of fields, of the main rows or of a relation's. */
export function selectIdentifiers({ request: { fields }, schema }: RequestContext): void {
  if (fields.length === 0) return;
  const chosen = new Set<string>();
  const wanted = new Map<string, Given<string>>();
  for (const { value, param } of fields) {
    const target = resolveName(schema, value, false);
    if (target instanceof Refusal || !target.field) continue;
    const prefix = target.hops.map((hop) => `${hop.ref.name}.`).join('');
    chosen.add(prefix + target.field.ref.name);
    for (const name of identifiersOf(target.hops.at(-1)?.schema ?? schema))
      wanted.set(prefix + name, { value: prefix + name, param });
  }
  fields.unshift(...[...wanted.values()].filter(({ value }) => !chosen.has(value)));
}
