import type { ModelField } from '@wherekit/core/models';
import type { ForeignKey, Table } from './tables.ts';

type Names = readonly string[];

/**
 * A table, as far as its keys go.
 *
 * @internal
 */
export interface LinkedTable extends Omit<Table, 'columns'> {
  readonly columns: readonly { readonly name: string }[];
}

/**
 * The primary key, or else the shortest unique one whose columns are never NULL and can be sorted.
 *
 * @internal
 */
export function keyAmong(
  { primaryKey, uniqueKeys }: LinkedTable,
  fieldNamed: (column: string) => ModelField | undefined,
): Names {
  if (primaryKey.length > 0) return primaryKey;
  const isUsable = (name: string | null): name is string => {
    const field = name === null ? undefined : fieldNamed(name);
    const type = field && !field.nullable ? field.type : undefined;
    return type !== undefined && type !== 'json' && !type.endsWith(']');
  };
  const usable = uniqueKeys.flatMap((key) => (key.every(isUsable) ? [key] : []));
  return usable.sort((a, b) => a.length - b.length)[0] ?? [];
}

/**
 * A relation that foreign keys imply, in the database's own names.
 *
 * @internal
 */
export interface Link {
  readonly kind: 'one' | 'many';
  readonly schema: string;
  readonly from: Names;
  readonly to: Names;
  readonly through?: { readonly table: string; readonly from: Names; readonly to: Names };
  readonly isEnforced?: boolean;
  /** Its usual name. If a column or another link has that name too, only `longName` can be used. */
  readonly shortName: string;
  readonly longName: string;
}

const ID_SUFFIX = /(?<=.)(_id|_ID|Id)$/;

/** The columns that tell a key from others. One that has the same name in both tables, such as a tenant's, does not. */
function tellingColumns({ columns, referred }: ForeignKey): Names {
  const telling = columns.filter((column, index) => column !== referred[index]);
  return telling.length > 0 ? telling : columns;
}

function stemOf(key: ForeignKey): string {
  return tellingColumns(key)
    .map((column) => column.replace(ID_SUFFIX, ''))
    .join('_');
}

function unqualified(table: string): string {
  return table.slice(table.lastIndexOf('.') + 1);
}

/** Whether a unique key has only columns of `allowed`, and all of `needed`. */
function hasUniqueKey({ uniqueKeys }: LinkedTable, allowed: Names, needed: Names = []): boolean {
  return uniqueKeys.some(
    (key) =>
      key.every((column) => column !== null && allowed.includes(column)) &&
      needed.every((column) => key.includes(column)),
  );
}

/**
 * Whether this is a join table. Either the two foreign keys are unique together, or its only other column is its
 * primary key. The keys may share columns, such as a tenant's, but each needs one of its own.
 */
function joins(table: LinkedTable, near: ForeignKey, far: ForeignKey): boolean {
  const shared = near.columns.filter((column) => far.columns.includes(column));
  if (shared.length === near.columns.length || shared.length === far.columns.length) return false;
  const unshared = (columns: Names): Names => columns.filter((column) => !shared.includes(column));
  const both = [...near.columns, ...far.columns];
  const own = unshared(table.primaryKey).length === 1 ? [...both, ...table.primaryKey] : both;
  return hasUniqueKey(table, both, unshared(both)) || table.columns.every(({ name }) => own.includes(name));
}

function linksFrom(other: LinkedTable, near: ForeignKey): Link[] {
  const name = unqualified(other.name);
  const back: Link = {
    kind: hasUniqueKey(other, near.columns) ? 'one' : 'many',
    schema: other.name,
    from: near.referred,
    to: near.columns,
    shortName: name,
    longName: `${name}_by_${stemOf(near)}`,
  };
  const onward = other.foreignKeys
    .filter((far) => joins(other, near, far))
    .map(
      (far): Link => ({
        kind: 'many',
        schema: far.target,
        from: near.referred,
        to: far.referred,
        through: { table: other.name, from: near.columns, to: far.columns },
        shortName: unqualified(far.target),
        longName: `${name}_to_${stemOf(far)}`,
      }),
    );
  return [back, ...onward];
}

function ownLink(key: ForeignKey): Link {
  const telling = tellingColumns(key);
  const isNamedByColumn =
    key.columns.length === 1 || (telling.length === 1 && ID_SUFFIX.test(telling.join()));
  return {
    kind: 'one',
    schema: key.target,
    from: key.columns,
    to: key.referred,
    isEnforced: key.isEnforced,
    shortName: isNamedByColumn ? stemOf(key) : unqualified(key.target),
    longName: `${stemOf(key)}_to_${unqualified(key.target)}`,
  };
}

function isComposite({ from, to }: Link): boolean {
  return from.length > 1 || to.length > 1;
}

/**
 * A table's relations: by its own foreign keys, by those that refer to it, and on through join tables. A name with
 * several links is ambiguous.
 *
 * @internal
 */
export function linksByName(
  table: LinkedTable,
  tables: ReadonlyMap<string, LinkedTable>,
): Map<string, Link[]> {
  const own = table.foreignKeys.map(ownLink);
  const others = [...tables.values()].flatMap((other) =>
    other.foreignKeys.filter(({ target }) => target === table.name).flatMap((key) => linksFrom(other, key)),
  );
  const links = [...own, ...others];
  const byName = new Map<string, Link[]>();
  const claim = (claimants: readonly Link[], nameOf: (link: Link) => string): void => {
    for (const name of claimants.map(nameOf).filter((each) => !byName.has(each)))
      byName.set(
        name,
        claimants.filter((link) => nameOf(link) === name),
      );
  };
  // The first claim to a name wins, so a composite key never takes one from a key of one column.
  const [single, composite] = [links.filter((link) => !isComposite(link)), links.filter(isComposite)];
  for (const link of single) {
    byName.set(
      link.shortName,
      single.filter(({ shortName }) => shortName === link.shortName),
    );
    byName.set(link.longName, [link]);
  }
  claim(composite, ({ shortName }) => shortName);
  claim(composite, ({ longName }) => longName);
  claim(own.filter(isComposite), ({ schema }) => unqualified(schema));
  return byName;
}
