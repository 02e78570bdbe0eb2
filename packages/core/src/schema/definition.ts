export const SCALAR_TYPES = [
  'text',
  'integer',
  'bigint',
  'float',
  'decimal',
  'boolean',
  'date',
  'datetime',
  'time',
  'uuid',
  'objectId',
  'enum',
] as const;

export const OPERATORS = [
  'eq',
  'in',
  'lt',
  'lte',
  'gt',
  'gte',
  'exists',
  'like',
  'regex',
  'fuzzy',
  'proximity',
  'bit',
  'near',
] as const;

export const DIALECTS = ['postgres', 'mysql', 'sqlite'] as const;
export const DATE_STORAGES = ['iso', 'sql', 'unixms', 'unix'] as const;

export type ScalarType = (typeof SCALAR_TYPES)[number];
export type FieldType = ScalarType | 'json' | 'geo';
export type Operator = (typeof OPERATORS)[number];
/**
 * The SQL database to write for. MariaDB is `'mysql'`.
 *
 * @example
 * ```ts
 * defineSchema({ name: 'notes', dialect: 'sqlite', fields: { id: 'integer' } });
 * ```
 */
export type Dialect = (typeof DIALECTS)[number];
export type DateStorage = (typeof DATE_STORAGES)[number];

/** A type by name: `'text'`, nullable `'text?'`, array `'text[]'`, or both `'text[]?'`. */
export type TypeName = FieldType | `${FieldType}?` | `${ScalarType}[]` | `${ScalarType}[]?`;

/**
 * Where a field is stored, and what users may do with it.
 *
 * @example
 * ```ts
 * const name: FieldOptions = { type: 'text', column: 'product_name', aliases: ['title'], sortable: false };
 * ```
 */
export interface FieldOptions {
  readonly type: TypeName;
  /** Whether the value can be missing. NOT returns those rows only if this is set. */
  readonly nullable?: boolean;
  /** Works the value out from other fields: `'price - cost'`, `"concat(sku, ' ', name)"`, `'avg(reviews.rating)'`. */
  readonly computed?: string;
  /** The application's own SQL for the value, with `{field}` for a column. Other backends read `property`, or refuse. */
  readonly sql?: string;
  /** The SQL column. */
  readonly column?: string;
  /** The property in Prisma, TypeORM, Mongoose and plain objects. */
  readonly property?: string;
  readonly aliases?: readonly string[];
  /** What users may do with the field. `[]` leaves it sortable only. */
  readonly operators?: readonly Operator[];
  readonly sortable?: boolean;
  readonly selectable?: boolean;
  /** Visible to scopes, and to nothing that a user sends. */
  readonly internal?: boolean;
  readonly ignoreCase?: boolean;
  /** Every text operator ignores accents and case. */
  readonly ignoreAccents?: boolean;
  /** With `'contains'`, a value given with no operator matches as a substring. */
  readonly match?: 'exact' | 'contains';
  /** Sorts an enum by its `values`, or text by its folded form. Filters are not affected. */
  readonly order?: 'values' | 'ignoreCase';
  /** On PostgreSQL: the column's index is declared `NULLS FIRST`, or `DESC NULLS LAST`. It changes no result. */
  readonly indexNulls?: 'first';
  /** How SQLite holds a date. */
  readonly storage?: DateStorage;
  /** The column's own type, as SQL writes it: `char(5)`, `inet`, `text collate gbk_bin`. Some need other SQL. */
  readonly native?: string;
  /** The zone whose local time a `datetime` column holds, where it has no zone of its own. Default: UTC. */
  readonly timeZone?: string;
  /** Maps a user's raw value before it is read as the field's type. */
  readonly transform?: (raw: string) => string | number | boolean | bigint | Date | null;
  /** The values of an `enum`, in order. */
  readonly values?: readonly string[];
  /** The known paths of a `json` field, with dots between their keys. */
  readonly paths?: Readonly<Record<string, FieldDefinition>>;
  /** Whether a `json` field allows paths beyond `paths`. With `'internal'`, only scopes may name those. */
  readonly open?: boolean | 'internal';
  /** The SQL columns of a `geo` field. */
  readonly columns?: { readonly lat: string; readonly lon: string };
}

/**
 * A field's options, or its type alone. After a type, `[]` makes an array and `?` allows a missing value.
 *
 * @example
 * ```ts
 * const fields: Record<string, FieldDefinition> = { tags: 'text[]', weight: { type: 'float?', column: 'kg' } };
 * ```
 */
export type FieldDefinition = TypeName | FieldOptions;

/**
 * A link to another schema of the same `defineSchemas` call.
 *
 * @example
 * ```ts
 * const reviews: RelationDefinition = { kind: 'many', schema: 'reviews', from: 'id', to: 'productId' };
 * ```
 */
export interface RelationDefinition {
  readonly kind: 'one' | 'many';
  /** The name of the related schema. */
  readonly schema: string;
  /** The field or fields of this schema that link the rows. */
  readonly from: string | readonly string[];
  /** The field or fields of the related schema that link the rows, in the same order. */
  readonly to: string | readonly string[];
  /** The join table of a many-to-many relation, with its columns for `from` and for `to`. */
  readonly through?: {
    readonly table: string;
    readonly from: string | readonly string[];
    readonly to: string | readonly string[];
  };
  readonly property?: string;
  readonly aliases?: readonly string[];
  /** The related field that the relation on its own stands for. Default: the related key. */
  readonly lookup?: string;
  /** Lucene text that always applies to the related rows. */
  readonly scope?: string;
  /** Scopes may cross it, and nothing that a user sends. */
  readonly internal?: boolean;
  /**
   * Whether a foreign key to a unique key ensures the related row, and every reader can see it. With `true`, a SQL sort
   * joins the table. With `false`, Prisma allows for a missing row.
   */
  readonly enforced?: boolean;
}

export interface Features {
  readonly regex?: boolean;
  readonly fuzzy?: boolean;
  readonly proximity?: boolean;
  /** `false` forbids OR. */
  readonly or?: boolean;
}

/**
 * What `defineSchema` takes: plain data, apart from a field's `transform`.
 *
 * @example
 * ```ts
 * const definition = { name: 'notes', fields: { id: 'integer', body: 'text' } } as const satisfies SchemaDefinition;
 * const notes = defineSchema(definition);
 * ```
 */
export interface SchemaDefinition {
  readonly name?: string;
  readonly table?: string;
  /** The unique field or fields. Default `id`. `[]` declares a table with no key, which cannot be paged by cursor. */
  readonly key?: string | readonly string[];
  readonly naming?: 'snake_case';
  readonly defaultFields?: readonly string[];
  /** Bare words and phrases use the database's own full-text index. */
  readonly fullText?: { readonly language: string; readonly column?: string; readonly table?: string };
  /** The fields whose values a request may have counted. */
  readonly facets?: readonly string[];
  /** Lucene text by name. A user writes `is:cheap` for the one named `cheap`, unless it is `internal`. */
  readonly filters?: Readonly<
    Record<string, string | { readonly filter: string; readonly internal?: boolean }>
  >;
  readonly features?: Features;
  /** Lucene text that always applies, wherever these rows are reached. */
  readonly scope?: string;
  readonly dialect?: Dialect;
  readonly collation?: 'exact' | 'database';
  readonly defaultSort?: string | readonly string[];
  readonly defaultLimit?: number;
  readonly maxLimit?: number;
  readonly fields: Readonly<Record<string, FieldDefinition>>;
  readonly relations?: Readonly<Record<string, RelationDefinition>>;
}
