import type { TypeName } from '../schema/definition.ts';

// What the TypeScript type of a row says of its members. It says less than the ORM knows at run time, so a member may
// have several types, or be both a `field` and a relation (`kind` and `model`).

/** Pairs of a TypeScript type and the field types that an ORM reads as it. */
type Scalars = readonly [value: unknown, types: TypeName];

/** Together these have every operator and every type of value. */
type AnyType = 'text' | 'text[]' | 'bigint' | 'decimal' | 'boolean' | 'datetime' | 'json' | 'geo';

/** A model of which nothing is known. */
export type NoModel = Record<never, never>;

/** A name that the row's type does not explain. */
export type UnknownMember = {
  field: { type: AnyType; selectable: boolean };
  kind: 'one' | 'many';
  model: NoModel;
};

/** Has `undefined` for each part of `Value` that is no scalar. */
type TypesOf<Value, S extends Scalars> = Value extends S[0]
  ? S extends unknown
    ? Value extends S[0]
      ? S[1]
      : never
    : never
  : undefined;

type IsLiteralText<Value> = [Value] extends [string]
  ? NoModel extends Record<Value, true>
    ? false
    : true
  : false;

type ScalarField<Value, S extends Scalars, Suffix extends string> =
  IsLiteralText<Value> extends true
    ? { type: `enum${Suffix}`; values: readonly `${Value & string}`[] }
    : { type: `${NonNullable<TypesOf<Value, S>>}${Suffix}` };

type ElementOf<Value> = Value extends readonly (infer Element)[] ? Element : undefined;

/** The field for a scalar or an array of scalars, and `never` for anything else. */
type SimpleField<Value, S extends Scalars> =
  undefined extends TypesOf<Value, S>
    ? undefined extends TypesOf<Exclude<ElementOf<Value>, null>, S>
      ? never
      : ScalarField<NonNullable<ElementOf<Value>>, S, '[]'>
    : ScalarField<Value, S, ''>;

type Nullability<Value> = { nullable: [Extract<Value, null | undefined>] extends [never] ? false : true };
type OrJson<Field> = [Field] extends [never] ? { type: 'json' } : Field;

type Column<Value, S extends Scalars> = unknown extends Value
  ? { field: { type: AnyType; nullable: true } }
  : { field: OrJson<SimpleField<NonNullable<Value>, S>> & Nullability<Value> };

/**
 * The model of a row whose members are all columns.
 *
 * @internal
 */
export type ColumnsOf<Row, S extends Scalars> = { [K in keyof Row & string]: Column<Row[K], S> };

type KindOf<Value> = Value extends readonly unknown[] ? 'many' : 'one';
type RowIn<Value> = Value extends readonly (infer Row)[] ? NonNullable<Row> : Value;
type HasKey<Row> = string extends keyof Row
  ? false
  : [keyof Row & ('id' | '_id')] extends [never]
    ? false
    : true;

/** An object with a key is a related row. One without may also be JSON, or be embedded as fields with dotted names. */
type ObjectMember<Value, S extends Scalars, Row = RowIn<NonNullable<Value>>> = {
  kind: KindOf<NonNullable<Value>>;
  model: MembersOf<Row, S>;
} & (HasKey<Row> extends true
  ? unknown
  : { field: { type: 'json' | 'geo'; selectable: boolean } & Nullability<Value> });

type Member<Value, S extends Scalars> = unknown extends Value
  ? Column<Value, S>
  : [SimpleField<NonNullable<Value>, S>] extends [never]
    ? [TypesOf<RowIn<NonNullable<Value>>, S>] extends [undefined]
      ? ObjectMember<Value, S>
      : UnknownMember
    : Column<Value, S> & IfReference<NonNullable<Value>, S>;

/** An ObjectId is a relation if its path has a `ref`, which its type does not show. */
type IfReference<Value, S extends Scalars> = [TypesOf<RowIn<Value>, S>] extends ['objectId']
  ? { field: { selectable: boolean }; kind: KindOf<Value>; model: NoModel }
  : unknown;

/** MongoDB's `_id` goes by the name `id` too. */
type KeyOf<Row, S extends Scalars> = '_id' extends keyof Row
  ? Record<'_id' | Exclude<'id', keyof Row>, Column<NonNullable<Row['_id']>, S>>
  : unknown;

/**
 * The model of a row that holds its related rows.
 *
 * @internal
 */
export type MembersOf<Row, S extends Scalars> = {
  [K in Exclude<keyof Row & string, '_id'>]: Member<Awaited<Row[K]>, S>;
} & KeyOf<Row, S>;
