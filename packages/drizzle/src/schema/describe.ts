import type { Dialect } from '@wherekit/core';
import { type ModelDescription, type ModelRelation, oneOrAll } from '@wherekit/core/models';
import { keyAmong, type Link, type LinkedTable, linksByName } from '@wherekit/sql/introspection';
import {
  type Column,
  createTableRelationsHelpers,
  extractTablesRelationalConfig,
  getTableUniqueName,
  is,
  normalizeRelation,
  One,
  type Relation,
  Table,
  View,
} from 'drizzle-orm';
import { columnsIn, type Origin } from '../columns.ts';
import { namesOf } from '../internals.ts';
import { columnName, fieldOf } from './fields.ts';
import { keysOf, linkedTable, referredTables } from './tables.ts';

type Source = Table | View;

/** All the tables that one can lead to, as models. */
export class Models {
  private readonly root: Source;
  private readonly dialect: Dialect;
  private readonly naming: string | undefined;
  private readonly relational: ReturnType<typeof extractTablesRelationalConfig>;
  /** By the name that the application exports each under, or else by its own. */
  private readonly sources = new Map<string, Source>();
  private readonly linked = new Map<string, LinkedTable>();

  constructor(root: Source, dialect: Dialect, declared: Record<string, unknown>, naming: string | undefined) {
    this.root = root;
    this.dialect = dialect;
    this.naming = naming;
    this.relational = extractTablesRelationalConfig(declared, createTableRelationsHelpers);
    for (const [name, value] of Object.entries(declared))
      if (is(value, Table) || is(value, View)) this.nameOf(value, name);
    this.nameOf(root);
    // Iterating a Map visits what is added meanwhile.
    for (const [name, source] of this.sources) {
      for (const table of referredTables(source, dialect)) this.nameOf(table);
      this.linked.set(
        name,
        linkedTable(source, dialect, (each) => this.nameOf(each)),
      );
    }
  }

  /** Adds the table, unless it is there already. */
  private nameOf(source: Source, name = this.pathOf(source)): string {
    const path = this.pathOf(source);
    const known = [...this.sources].find(([, each]) => this.pathOf(each) === path)?.[0];
    if (known !== undefined) return known;
    const free = this.sources.has(name) ? `${name}_${this.sources.size}` : name;
    this.sources.set(free, source);
    return free;
  }

  /** A table beside the root has no database schema in its name, so that it follows the root into each tenant's. */
  private pathOf(source: Source): string {
    const { table, databaseSchema } = namesOf(source);
    if (databaseSchema === namesOf(this.root).databaseSchema) return table;
    if (databaseSchema !== undefined) return `${databaseSchema}.${table}`;
    return this.dialect === 'postgres' ? `public.${table}` : table;
  }

  origin(): Origin {
    const tables = new Map([...this.sources.values()].map((source) => [this.pathOf(source), source]));
    const home = namesOf(this.root).databaseSchema;
    const inDefault = [...tables].filter(([, each]) => home !== undefined && !namesOf(each).databaseSchema);
    return { tables, inDefault: new Set(inDefault.map(([path]) => path)) };
  }

  describe(source: Source): ModelDescription {
    const { dialect, naming } = this;
    const table = this.linkedOf(source);
    const fields = new Map(
      [...columnsIn(source).byKey].map(([key, declared]) => [key, fieldOf(key, declared, dialect, naming)]),
    );
    const relations = new Map<string, () => ModelRelation | string>();
    for (const [name, links] of linksByName(table, this.linked))
      relations.set(name, () =>
        links.length > 1
          ? `could be ${links.map(({ longName }) => `"${longName}"`).join(' or ')}`
          : this.relationOf(links[0] as Link),
      );
    for (const [name, relation] of this.declaredRelations(source))
      relations.set(name, () => this.declaredRelation(relation, source));
    for (const name of fields.keys()) relations.delete(name);
    return {
      table: this.pathOf(source),
      dialect,
      key: keyAmong(table, (name) => fields.get(name)),
      fields,
      relations,
      modelOf: (name) => {
        const other = this.origin().tables.get(name) ?? this.sources.get(name);
        return other && this.describe(other as Source);
      },
    };
  }

  /** `relations()` may lead to a table that nothing else names. */
  private linkedOf(source: Source): LinkedTable {
    const name = this.nameOf(source);
    return this.linked.get(name) ?? linkedTable(source, this.dialect, (each) => this.nameOf(each));
  }

  private relationOf({
    kind,
    schema,
    from,
    to,
    through,
    isEnforced,
  }: Omit<Link, 'shortName' | 'longName'>): ModelRelation {
    const junction = through && (this.sources.get(through.table) as Source);
    const columnsAt = (keys: readonly string[]): string | readonly string[] =>
      oneOrAll(
        keys.map((key) => columnName(columnsIn(junction as Source).byKey.get(key) as Column, this.naming)),
      );
    return {
      kind,
      from: oneOrAll(from),
      to: oneOrAll(to),
      ...(junction && {
        through: { table: this.pathOf(junction), from: columnsAt(through.from), to: columnsAt(through.to) },
      }),
      ...(isEnforced && { enforced: true }),
      model: this.describe(this.sources.get(schema) as Source),
    };
  }

  private declaredRelations(source: Source): [string, Relation][] {
    const { tables, tableNamesMap } = this.relational;
    const name = is(source, Table) ? tableNamesMap[getTableUniqueName(source)] : undefined;
    return Object.entries((name !== undefined && tables[name]?.relations) || {});
  }

  private declaredRelation(relation: Relation, source: Source): ModelRelation | string {
    const { tables, tableNamesMap } = this.relational;
    let link: ReturnType<typeof normalizeRelation>;
    try {
      link = normalizeRelation(tables, tableNamesMap, relation);
    } catch (error) {
      return `is not complete in relations(): ${(error as Error).message}`;
    }
    const schema = this.nameOf(relation.referencedTable);
    const [from, to] = [keysOf(source, link.fields), keysOf(relation.referencedTable, link.references)];
    const isEnforced = this.linkedOf(source).foreignKeys.some(
      (key) =>
        key.isEnforced &&
        JSON.stringify([key.target, key.columns, key.referred]) === JSON.stringify([schema, from, to]),
    );
    const isOne = is(relation, One);
    return this.relationOf({
      kind: isOne ? 'one' : 'many',
      schema,
      from,
      to,
      isEnforced: isOne && isEnforced,
    });
  }
}
