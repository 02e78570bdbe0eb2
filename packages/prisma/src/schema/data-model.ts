// Reads Prisma's schema language into plain data.
import {
  type FieldDeclaration,
  findFirstAttribute,
  findIdBlockAttribute,
  findMapBlockAttribute,
  findMapFieldAttribute,
  findRelationFieldAttribute,
  getModelAttributes,
  type ModelDeclaration,
  parsePrismaSchema,
  readStringArgument,
  type SchemaDeclaration,
  type SourceRange,
} from '@loancrate/prisma-schema-parser';

export interface PrismaField {
  readonly name: string;
  readonly column: string;
  /** A scalar type, an enum, a model or `Unsupported`. */
  readonly type: string;
  /** What follows `@db.`. */
  readonly nativeType: string | undefined;
  readonly list: boolean;
  readonly optional: boolean;
  readonly relation: { readonly name?: string; readonly fields?: string[]; readonly references?: string[] };
}

export interface PrismaModel {
  readonly name: string;
  readonly table: string;
  readonly key: readonly string[];
  readonly fields: readonly PrismaField[];
}

export interface DataModel {
  readonly provider: unknown;
  readonly models: ReadonlyMap<string, PrismaModel>;
  readonly enums: ReadonlyMap<string, readonly string[]>;
}

function fieldOf(declaration: FieldDeclaration): PrismaField {
  const { name, type, attributes = [] } = declaration;
  const base = type.kind === 'typeId' || type.kind === 'unsupported' ? type : type.type;
  return {
    name: name.value,
    column: findMapFieldAttribute(declaration)?.name ?? name.value,
    type: base.kind === 'typeId' ? base.name.value : 'Unsupported',
    // The part before the dot is the datasource's name.
    nativeType: attributes.find(({ path }) => path.value.length === 2)?.path.value[1],
    list: type.kind === 'list',
    optional: type.kind === 'optional',
    relation: findRelationFieldAttribute(declaration) ?? {},
  };
}

function modelOf(declaration: ModelDeclaration): PrismaModel {
  const name = declaration.name.value;
  const fields = declaration.members.filter((member) => member.kind === 'field');
  const having = (attribute: string): FieldDeclaration[] =>
    fields.filter(({ attributes }) => findFirstAttribute(attributes, attribute));
  // A model needs no id if it has a required unique field.
  const [id] = [...having('id'), ...having('unique').filter(({ type }) => type.kind !== 'optional')];
  const table = findMapBlockAttribute(declaration)?.name ?? name;
  const [databaseSchema] = findFirstAttribute(getModelAttributes(declaration), 'schema')?.args ?? [];
  return {
    name,
    table: databaseSchema ? `${readStringArgument(databaseSchema)}.${table}` : table,
    key: findIdBlockAttribute(declaration)?.fields.map((field) => field.name) ?? (id ? [id.name.value] : []),
    fields: fields.filter((field) => !having('ignore').includes(field)).map(fieldOf),
  };
}

function declarationsOf(text: string): SchemaDeclaration[] {
  try {
    return parsePrismaSchema(text.replace(/^\uFEFF/, '')).declarations;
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
  let provider: unknown;
  for (const block of declarationsOf(text)) {
    if (block.kind === 'model' || block.kind === 'view') models.set(block.name.value, modelOf(block));
    if (block.kind === 'enum') {
      const values = block.members.filter((member) => member.kind === 'enumValue');
      enums.set(
        block.name.value,
        values.map(({ name }) => name.value),
      );
    }
    if (block.kind === 'datasource') {
      const setting = block.members
        .filter((member) => member.kind === 'config')
        .find(({ name }) => name.value === 'provider');
      provider = setting?.value.kind === 'literal' ? setting.value.value : undefined;
    }
  }
  return { provider, models, enums };
}
