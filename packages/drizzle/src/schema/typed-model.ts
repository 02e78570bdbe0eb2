import type { ColumnsOf } from '@wherekit/core/models';
import type { Many, Relation, Relations } from 'drizzle-orm';

// What the types of a Drizzle table say of the schema that is read from it.

/** A column's mode decides its TypeScript type, so one of those may stand for several of ours. */
type Scalars =
  | [string, 'text' | 'uuid' | 'decimal' | 'bigint' | 'date' | 'datetime' | 'time']
  | [number, 'integer' | 'float' | 'decimal' | 'bigint']
  | [bigint, 'decimal' | 'bigint']
  | [boolean, 'boolean']
  | [Date, 'date' | 'datetime'];

/** The columns whose type leaves no doubt. */
interface ExactTypes {
  PgText: 'text';
  PgVarchar: 'text';
  PgChar: 'text';
  PgUUID: 'uuid';
  PgInteger: 'integer';
  PgSmallInt: 'integer';
  PgSerial: 'integer';
  PgSmallSerial: 'integer';
  PgBigInt53: 'bigint';
  PgBigInt64: 'bigint';
  PgBigSerial53: 'bigint';
  PgBigSerial64: 'bigint';
  PgReal: 'float';
  PgDoublePrecision: 'float';
  PgNumeric: 'decimal';
  PgNumericNumber: 'decimal';
  PgDate: 'date';
  PgDateString: 'date';
  PgTimestamp: 'datetime';
  PgTimestampString: 'datetime';
  PgJson: 'json';
  PgJsonb: 'json';
  MySqlText: 'text';
  MySqlVarChar: 'text';
  MySqlChar: 'text';
  MySqlSmallInt: 'integer';
  MySqlMediumInt: 'integer';
  MySqlSerial: 'decimal';
  MySqlFloat: 'float';
  MySqlDouble: 'float';
  MySqlDecimal: 'decimal';
  MySqlDecimalNumber: 'decimal';
  MySqlDate: 'date';
  MySqlDateString: 'date';
  MySqlDateTime: 'datetime';
  MySqlDateTimeString: 'datetime';
  MySqlTimestamp: 'datetime';
  MySqlTimestampString: 'datetime';
  MySqlJson: 'json';
  SQLiteText: 'text';
  SQLiteInteger: 'integer';
  SQLiteReal: 'float';
  SQLiteNumeric: 'decimal';
  SQLiteNumericNumber: 'decimal';
  SQLiteTimestamp: 'datetime';
  SQLiteTextJson: 'json';
}

type RowOf<Source> = Source extends { $inferSelect: infer Row } ? Row : Record<string, unknown>;

type HasValues<Values> = Values extends readonly (infer Value)[]
  ? string extends Value
    ? false
    : true
  : false;

/** `Guessed` is the member that the type of the column's values implies. */
type Exact<Column, Guessed> = Column extends {
  _: { columnType: infer Kind extends keyof ExactTypes; enumValues: infer Values; notNull: infer NotNull };
}
  ? HasValues<Values> extends true
    ? Guessed
    : { field: { type: ExactTypes[Kind]; nullable: NotNull extends true ? false : true } }
  : Guessed;

type FieldsOf<Source, Guessed = ColumnsOf<RowOf<Source>, Scalars>> = {
  [Key in keyof Guessed]: Key extends keyof Source ? Exact<Source[Key], Guessed[Key]> : Guessed[Key];
};

type NameOf<Source> = Source extends { _: { name: infer Name extends string } } ? Name : never;

type TableNamed<Declared, Name> = Extract<Declared[keyof Declared], { _: { brand: 'Table'; name: Name } }>;

type RelationsAmong<Each, Name extends string> = Each extends Relations<Name, infer Config> ? Config : never;

type RelationsOf<Config, Declared> = [Config] extends [never]
  ? unknown
  : {
      [Key in keyof Config]: Config[Key] extends Relation<infer Name>
        ? {
            kind: Config[Key] extends Many<Name> ? 'many' : 'one';
            model: ModelOf<TableNamed<Declared, Name>, Declared>;
          }
        : never;
    };

/** A foreign key is in no type, so only `relations()` gives a related field an exact one. */
export type ModelOf<Source, Declared> = FieldsOf<Source> &
  RelationsOf<RelationsAmong<Declared[keyof Declared], NameOf<Source>>, Declared>;
