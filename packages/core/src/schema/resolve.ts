import { nearest } from '../errors/nearest.ts';
import { quote, Refusal } from '../errors/refusal.ts';
import { partField } from './date-parts.ts';
import type { NameTable } from './names.ts';
import type { Field, Relation, Schema, Target } from './schema.ts';

// A user's key becomes part of a JSON path or a MongoDB path, so it may hold only characters that mean nothing there.
const OPEN_KEY = /^[\p{L}\p{M}\p{N}_ -]{1,128}$/u;
// MariaDB cannot read JSON that is nested deeper than this.
const MOST_SEGMENTS = 30;

/** Finds what a dotted name stands for. Only a trusted caller, such as a scope, sees internal fields. */
export function resolveName(schema: Schema, name: string, trusted: boolean): Target | Refusal {
  return tableOf(schema, trusted).findExact(name) ?? resolveSegments(schema, name, trusted);
}

function tableOf(schema: Schema, trusted: boolean): NameTable<Target> {
  return trusted ? schema.names.all : schema.names.public;
}

function resolveSegments(root: Schema, name: string, trusted: boolean): Target | Refusal {
  const unknown = (suggestion?: string): Refusal =>
    new Refusal('unknown_field', `Unknown field ${quote(name)}.`, suggestion);
  const segments = name.split('.', MOST_SEGMENTS + 1);
  if (segments.length > MOST_SEGMENTS)
    return new Refusal('limit_exceeded', `A name can have at most ${MOST_SEGMENTS} parts.`);
  if (name.length > 1000) return unknown();
  const count = segments.length > 1 && segments.at(-1)?.toLowerCase() === '_count';
  if (count) segments.pop();

  const hops: Relation[] = [];
  let table = tableOf(root, trusted);
  for (;;) {
    const [found, length] = longestMatch(table, segments);
    const rest = segments.slice(length);
    if (found?.relation && rest.length > 0) {
      hops.push(found.relation);
      table = tableOf(found.relation.schema, trusted);
      segments.splice(0, length);
      continue;
    }
    const part = found?.field && rest.length === 1 ? partField(found.field, rest[0] as string) : undefined;
    const field = rest.length > 0 ? (part ?? openPath(table, segments, trusted)) : found?.field;
    const relation = found?.relation;
    if (field || relation) {
      const countable = relation ? relation.ref.many : field?.ref.array || field?.ref.open;
      return count && !countable ? unknown() : { hops, field, relation, count };
    }
    const close = closeName(table, segments);
    return unknown(
      close && [...hops.map((hop) => hop.ref.name), close, ...(count ? ['_count'] : [])].join('.'),
    );
  }
}

function longestMatch(table: NameTable<Target>, segments: readonly string[]): [Target | undefined, number] {
  for (let length = segments.length; length > 0; length--) {
    const found = table.find(segments.slice(0, length).join('.'));
    // A dotted field that leads no further must not hide a relation whose name it starts with.
    const leadsOn = found?.relation || found?.field?.open || found?.field?.openToScopes;
    const endsInPart =
      found?.field && length === segments.length - 1 && partField(found.field, segments.at(-1) ?? '');
    if (found && (leadsOn || endsInPart || length === segments.length)) return [found, length];
  }
  return [undefined, 0];
}

function openPath(
  table: NameTable<Target>,
  segments: readonly string[],
  trusted: boolean,
): Field | undefined {
  for (let length = segments.length - 1; length > 0; length--) {
    const parent = table.find(segments.slice(0, length).join('.'))?.field;
    const keys = segments.slice(length);
    if (!parent || !(trusted ? parent.openToScopes : parent.open)) continue;
    if (!keys.every((key) => OPEN_KEY.test(key))) return undefined;
    const name = [parent.ref.name, ...keys].join('.');
    const ref = { ...parent.ref, name, nullable: true, path: [...parent.ref.path, ...keys], open: true };
    return { ...parent, ref, aliases: [], sortable: false, selectable: false };
  }
  return undefined;
}

function closeName(table: NameTable<Target>, segments: readonly string[]): string | undefined {
  const whole = nearest(segments.join('.'), table.exact.keys());
  if (whole !== undefined || segments.length === 1) return whole;
  const relations = [...table.exact].filter(([, target]) => target.relation).map(([name]) => name);
  const head = nearest(segments[0] ?? '', relations);
  const inner = head && table.find(head)?.relation?.schema.names.public;
  const tail = inner && closeName(inner, segments.slice(1));
  return tail ? `${head}.${tail}` : undefined;
}
