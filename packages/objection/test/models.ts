import type { Schema } from '@wherekit/core';
import { linkOf } from '@wherekit/core/adapter';
import type { Knex } from 'knex';
import { Model, type RelationMapping, snakeCaseMappers } from 'objection';

function mappingsOf(schema: Schema, modelOf: (schema: Schema) => typeof Model) {
  const named = (table: string, columns: readonly string[]) => columns.map((column) => `${table}.${column}`);
  return [...schema.relations.values()].map(({ ref, schema: related }): [string, RelationMapping<Model>] => {
    const { from, to, through } = linkOf(ref);
    const direct = ref.many ? Model.HasManyRelation : Model.BelongsToOneRelation;
    const join = {
      from: named(
        schema.table,
        from.map(({ column }) => column),
      ),
      to: named(
        related.table,
        to.map(({ column }) => column),
      ),
      ...(through && {
        through: { from: named(through.table, through.from), to: named(through.table, through.to) },
      }),
    };
    return [
      ref.property,
      { relation: through ? Model.ManyToManyRelation : direct, modelClass: modelOf(related), join },
    ];
  });
}

/** Makes for each schema the model that an application would have written. */
export function modelsOn(knex: Knex): (schema: Schema) => typeof Model {
  const known = new WeakMap<Schema, typeof Model>();
  return function modelOf(schema) {
    const model =
      known.get(schema) ??
      class extends Model {
        static override tableName = schema.table;
        static override idColumn = schema.key.map(({ column }) => column);
        static override columnNameMappers = snakeCaseMappers();
        static override relationMappings = () => Object.fromEntries(mappingsOf(schema, modelOf));
      };
    model.knex(knex);
    known.set(schema, model);
    return model;
  };
}
