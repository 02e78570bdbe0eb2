import type { Dialect } from '@wherekit/core';
import { type ModelDescription, type ModelField, type ModelRelation, oneOrAll } from '@wherekit/core/models';
import { RULES } from '../dialects/rules.ts';
import { type DataModel, oppositeOf, type PrismaField, type PrismaModel } from './data-model.ts';
import { nativeOf } from './native-names.ts';

/** Field types by Prisma's type. A key of two words also has the native type, and is tried first. */
const TYPES = new Map<string, ModelField['type']>([
  ['String', 'text'],
  ['String Uuid', 'uuid'],
  ['Int', 'integer'],
  ['BigInt', 'bigint'],
  ['Float', 'float'],
  ['Decimal', 'decimal'],
  ['Boolean', 'boolean'],
  ['DateTime', 'datetime'],
  ['DateTime Date', 'date'],
  ['DateTime Time', 'time'],
  ['Json', 'json'],
  ['DateTime Timetz', 'time'],
]);

function fieldOf(field: PrismaField, { enums }: DataModel, dialect: Dialect | undefined): ModelField {
  const { column, type, nativeType, list, optional } = field;
  const values = enums.get(type);
  const exact = `${type} ${nativeType}`;
  const typeKey = TYPES.has(exact) ? exact : type;
  const scalar = values ? 'enum' : TYPES.get(typeKey);
  const array = scalar === undefined || scalar === 'json' ? undefined : (`${scalar}[]` as ModelField['type']);
  const isNativeEnum = values !== undefined && !list && dialect !== undefined && RULES[dialect].hasEnums;
  const native = isNativeEnum ? 'enum' : scalar && nativeOf(field, dialect);
  return {
    type: list ? array : scalar,
    sourceType: `${type}${list ? '[]' : ''}${nativeType ? ` @db.${nativeType}` : ''}`,
    column,
    // A list cannot be optional, but its column is NULL where a row was created without it.
    nullable: optional || list,
    storage: 'iso',
    ...(values && { values }),
    ...(native && { native }),
  };
}

type Link = Pick<ModelRelation, 'from' | 'to' | 'through'>;

function linkOf(field: PrismaField, model: PrismaModel, related: PrismaModel): Link | undefined {
  const opposite = oppositeOf(field, model, related);
  const owner = field.relation.fields ? field : opposite;
  if (owner?.relation.fields) {
    const { fields, references = [] } = owner.relation;
    if (fields.length === 0 || fields.length !== references.length) return undefined;
    const [foreign, referred] = [oneOrAll(fields), oneOrAll(references)];
    return owner === field ? { from: foreign, to: referred } : { from: referred, to: foreign };
  }
  const [[from], [to]] = [model.key, related.key];
  if (!opposite || !from || !to) return undefined;
  // In an implicit join table, column A refers to the model whose name sorts first. If a model is related to itself,
  // the fields' names decide.
  const isA = model === related ? field.name < opposite.name : model.name < related.name;
  const table = `_${field.relation.name ?? [model.name, related.name].sort().join('To')}`;
  return { from, to, through: { table, from: isA ? 'A' : 'B', to: isA ? 'B' : 'A' } };
}

export function describe(
  model: PrismaModel,
  data: DataModel,
  dialect: Dialect | undefined,
): ModelDescription {
  const fields = new Map<string, ModelField>();
  const relations = new Map<string, () => ModelRelation | string>();
  for (const field of model.fields) {
    const related = data.models.get(field.type);
    if (!related) fields.set(field.name, fieldOf(field, data, dialect));
    else {
      const mayHaveOrphans = data.relationMode === 'prisma' || model.isView || related.isView;
      relations.set(field.name, () => {
        const link = linkOf(field, model, related);
        if (!link) return 'does not say which fields link it';
        return {
          ...link,
          kind: field.list ? 'many' : 'one',
          model: describe(related, data, dialect),
          ...(mayHaveOrphans && field.relation.fields && { enforced: false }),
        };
      });
    }
  }
  return {
    table: model.table,
    dialect,
    key: model.key,
    fields,
    relations,
    modelOf(table) {
      const other = [...data.models.values()].find((each) => each.table === table);
      return other && describe(other, data, dialect);
    },
  };
}
