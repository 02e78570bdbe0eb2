import type { ModelDescription, ModelField, ModelRelation } from '@wherekit/core/models';
import type { Connection, Schema } from 'mongoose';
import { baseSchemaOf, variantsOf } from '../discriminators.ts';
import { withNested } from './nested.ts';
import { elementOf, fieldOf, isArray, isPoint, scalarOf } from './paths.ts';
import { sourceOf, withVariants } from './variants.ts';

/** What is read of a Mongoose model. */
export interface DescribedModel {
  readonly modelName: string;
  readonly schema: Schema;
  readonly db: Connection;
  readonly collection: { readonly collectionName: string };
}

interface Virtual {
  readonly options?: Partial<
    Record<'ref' | 'localField' | 'foreignField' | 'justOne' | 'match' | 'count', unknown>
  >;
}

/** `id` is Mongoose's name for `_id`, unless the schema has a path of that name. */
function keyName(schema: Schema): string {
  return schema.path('id') ? '_id' : 'id';
}

function refOf(schema: Schema, property: string): unknown {
  const path = schema.path(property);
  return path && (path.options.ref ?? elementOf(path).options.ref);
}

/**
 * The name of the field that holds a link's key. If the path's own name belongs to a relation or an array, it is
 * `path#key`.
 */
function linkName(schema: Schema, property: string): string {
  if (property === '_id') return keyName(schema);
  const path = schema.path(property);
  return path && (isArray(path) || refOf(schema, property)) ? `${property}#key` : property;
}

function fieldsOf(schema: Schema): Map<string, ModelField> {
  const fields = new Map<string, ModelField>();
  schema.eachPath((property, path) => {
    if (property.includes('$')) return;
    fields.set(property, fieldOf(property, path));
    const link = linkName(schema, property);
    if (link === property) return;
    fields.set(link, { ...scalarOf(property, path), ...(property !== '_id' && { internal: true }) });
  });
  for (const name of [...fields.keys()]) {
    const property = name.slice(0, Math.max(0, name.lastIndexOf('.')));
    if (!property || fields.has(property)) continue;
    const type = isPoint(schema, `${property}.`) ? 'geo' : undefined;
    fields.set(property, { type, sourceType: 'an object with paths of its own', property, nullable: true });
  }
  // An embedded relation names two fields and reads neither, so they need not exist.
  if (!schema.path('_id'))
    fields.set(keyName(schema), { type: 'objectId', sourceType: 'absent', internal: true });
  return fields;
}

function modelAt(ref: unknown, connection: Connection | undefined): DescribedModel | string {
  if (typeof ref === 'function' && 'modelName' in ref) return ref as unknown as DescribedModel;
  if (typeof ref !== 'string') return 'has a "ref" that depends on the document';
  if (!connection) return `refers to "${ref}" by name, which needs the model in place of its schema`;
  return (
    connection.models[ref] ?? `refers to the model "${ref}", which is not defined on this connection yet`
  );
}

export function describeModel({ schema, collection, db }: DescribedModel): ModelDescription {
  return describeSchema(schema, collection.collectionName, db);
}

/** A collection has one search schema however it is reached, and its other documents lack a discriminator's paths. */
function describeRelated(model: DescribedModel): ModelDescription {
  const own = describeModel(model);
  const base = baseSchemaOf(model);
  const isShared = (name: string, { property = name }: ModelField): boolean => !base || !!base.path(property);
  const fields = new Map(
    [...own.fields].map(([name, field]) => [
      name,
      isShared(name, field) ? field : { ...field, nullable: true },
    ]),
  );
  const related = { ...own, fields };
  sourceOf.set(related, `${model.db.name}.${model.modelName}`);
  return related;
}

export function describeSchema(schema: Schema, table: string, connection?: Connection): ModelDescription {
  const variants = variantsOf(schema).map((variant) => describePaths(variant, table, connection));
  return withNested(withVariants(describePaths(schema, table, connection), variants), keyName(schema));
}

function describePaths(schema: Schema, table: string, connection: Connection | undefined): ModelDescription {
  const fields = fieldsOf(schema);
  const relations = new Map<string, () => ModelRelation | string>();

  function addReference(property: string, local: string, foreign: string, ref: unknown, rest: object): void {
    relations.set(property, () => {
      const related = modelAt(ref, connection);
      if (typeof related === 'string') return related;
      const [from, to] = [linkName(schema, local), linkName(related.schema, foreign)];
      return { kind: 'many', property, from, to, model: describeRelated(related), ...rest };
    });
  }

  schema.eachPath((property, path) => {
    const kind = isArray(path) ? 'many' : 'one';
    const inner = path.schema;
    const ref = refOf(schema, property);
    if (inner && fields.get(property)?.type !== 'geo') {
      relations.set(property, () => {
        const model = describeSchema(inner, `${table}.${property}`, connection);
        return { kind, property, from: keyName(schema), to: keyName(inner), model };
      });
    } else if (ref) addReference(property, property, '_id', ref, { kind, holdsKey: true });
  });
  for (const [property, { options = {} }] of Object.entries(schema.virtuals as Record<string, Virtual>)) {
    const { ref, localField, foreignField, justOne, match, count } = options;
    if (!ref || count) continue;
    if (typeof localField === 'string' && typeof foreignField === 'string') {
      addReference(property, localField, foreignField, ref, {
        kind: justOne ? 'one' : 'many',
        needsScope: !!match,
      });
    } else relations.set(property, () => 'does not link one fixed path to another');
  }

  return {
    table,
    key: schema.path('_id') ? [keyName(schema)] : [],
    fields,
    relations,
    modelOf(name) {
      const model = Object.values(connection?.models ?? {}).find(
        (each) => each.collection.collectionName === name && !each.baseModelName,
      );
      return model && describeModel(model);
    },
  };
}
