// Reads Prisma's schema language into plain data.
import {
  type FieldDeclaration,
  findFirstAttribute,
  findMapBlockAttribute,
  findMapFieldAttribute,
  findRelationFieldAttribute,
  getModelAttributes,
  type ModelDeclaration,
  parsePrismaSchema,
  readStringArgument,
  type SchemaArgument,
  type SchemaDeclaration,
  type SourceRange,
} from '@loancrate/prisma-schema-parser';
import { readableText } from './source-text.ts';

export interface PrismaField {
  readonly name: string;
  readonly column: string;
  /** A scalar type, an enum, a model or `Unsupported`. */
  readonly type: string;
  /** What follows `@db.`. */
  readonly nativeType: string | undefined;
  /** The numbers in that attribute's brackets. */
  readonly nativeSize: readonly unknown[];
  readonly list: boolean;
  readonly optional: boolean;
  readonly relation: { readonly name?: string; readonly fields?: string[]; readonly references?: string[] };
}

export interface PrismaModel {
  readonly name: string;
  readonly table: string;
  readonly isView: boolean;
  readonly key: readonly string[];
  readonly fields: readonly PrismaField[];
}

export interface DataModel {
  readonly provider: unknown;
  readonly relationMode: unknown;
  readonly models: ReadonlyMap<string, PrismaModel>;
  readonly enums: ReadonlyMap<string, readonly string[]>;
  /** For each enum, the values that the database spells in another way, with that spelling. */
  readonly enumLabels: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

function fieldOf(declaration: FieldDeclaration): PrismaField {
  const { name, type, attributes = [] } = declaration;
  const base = type.kind === 'typeId' || type.kind === 'unsupported' ? type : type.type;
  // The part before the dot is the datasource's name.
  const native = attributes.find(({ path }) => path.value.length === 2);
  return {
    name: name.value,
    column: findMapFieldAttribute(declaration)?.name ?? name.value,
    type: base.kind === 'typeId' ? base.name.value : 'Unsupported',
    nativeType: native?.path.value[1],
    nativeSize: (native?.args ?? []).flatMap((size) => (size.kind === 'literal' ? [size.value] : [])),
    list: type.kind === 'list',
    optional: type.kind === 'optional',
    relation: findRelationFieldAttribute(declaration) ?? {},
  };
}

function namedArgument(args: readonly SchemaArgument[] = [], name: string): SchemaArgument | undefined {
  return args.find((each) => each.kind === 'namedArgument' && each.name.value === name);
}

/** The fields of a list such as `[a, b(sort: Desc)]`. */
function namesIn(argument: SchemaArgument): string[] {
  if (argument.kind === 'namedArgument') return namesIn(argument.expression);
  if (argument.kind === 'array') return argument.items.flatMap(namesIn);
  if (argument.kind === 'functionCall') return namesIn(argument.path);
  return argument.kind === 'path' ? [argument.value.join('.')] : [];
}

/** The id, and then each set of unique fields. A partial index is unique only among some rows, so it is left out. */
function uniqueSetsOf(declaration: ModelDeclaration): string[][] {
  const fields = declaration.members.filter((member) => member.kind === 'field');
  return ['id', 'unique'].flatMap((attribute) => {
    const isWhole = ({ path, args }: { path: { value: string[] }; args?: SchemaArgument[] }): boolean =>
      path.value.join('.') === attribute && !namedArgument(args, 'where');
    const singles = fields
      .filter(({ attributes }) => attributes?.some(isWhole))
      .map(({ name }) => [name.value]);
    const lists = getModelAttributes(declaration)
      .filter(isWhole)
      .flatMap(({ args }) => namedArgument(args, 'fields') ?? args?.[0] ?? [])
      .map(namesIn);
    return [...singles, ...lists];
  });
}

/** The first unique set that is never null, and that a cursor can hold. */
function keyOf(declaration: ModelDeclaration, fields: readonly PrismaField[]): string[] {
  const hasOnly = (test: (field: PrismaField) => boolean) => (names: string[]) =>
    names.every((name) => fields.some((field) => field.name === name && test(field)));
  const required = uniqueSetsOf(declaration).filter(hasOnly(({ optional, list }) => !optional && !list));
  return required.find(hasOnly(({ type }) => !['Bytes', 'Json', 'Unsupported'].includes(type))) ?? [];
}

function modelOf(declaration: ModelDeclaration): PrismaModel {
  const name = declaration.name.value;
  const fields = declaration.members
    .filter((member) => member.kind === 'field')
    .filter(({ attributes }) => !findFirstAttribute(attributes, 'ignore'))
    .map(fieldOf);
  const table = findMapBlockAttribute(declaration)?.name ?? name;
  const [databaseSchema] = findFirstAttribute(getModelAttributes(declaration), 'schema')?.args ?? [];
  return {
    name,
    table: databaseSchema ? `${readStringArgument(databaseSchema)}.${table}` : table,
    isView: declaration.kind === 'view',
    key: keyOf(declaration, fields),
    fields,
  };
}

function declarationsOf(text: string): SchemaDeclaration[] {
  try {
    return parsePrismaSchema(readableText(text)).declarations;
  } catch (cause) {
    const { message, location } = cause as Error & { location?: SourceRange };
    throw new TypeError(
      `schemaFromPrisma cannot read the schema at line ${location?.start.line}: ${message}`,
      { cause },
    );
  }
}

export function readDataModel(text: string): DataModel {
  const models = new Map<string, PrismaModel>();
  const enums = new Map<string, string[]>();
  const enumLabels = new Map<string, Map<string, string>>();
  const settings = new Map<string, unknown>();
  for (const block of declarationsOf(text)) {
    if (block.kind === 'model' || block.kind === 'view') models.set(block.name.value, modelOf(block));
    if (block.kind === 'enum') {
      const values = block.members.filter((member) => member.kind === 'enumValue');
      enums.set(
        block.name.value,
        values.map(({ name }) => name.value),
      );
      const labels = values.flatMap(({ name, attributes }): [string, string][] => {
        const [label] = findFirstAttribute(attributes, 'map')?.args ?? [];
        return label ? [[name.value, readStringArgument(label)]] : [];
      });
      enumLabels.set(block.name.value, new Map(labels));
    }
    if (block.kind === 'datasource') {
      for (const member of block.members) {
        if (member.kind === 'config' && member.value.kind === 'literal')
          settings.set(member.name.value, member.value.value);
      }
    }
  }
  return {
    provider: settings.get('provider'),
    relationMode: settings.get('relationMode'),
    models,
    enums,
    enumLabels,
  };
}

/** The field of the related model that leads back. */
export function oppositeOf(
  field: PrismaField,
  model: PrismaModel,
  related: PrismaModel,
): PrismaField | undefined {
  return related.fields.find(
    (each) => each !== field && each.type === model.name && each.relation.name === field.relation.name,
  );
}
