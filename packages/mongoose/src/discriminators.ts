import type { Connection, Schema } from 'mongoose';

/** The schemas of a schema's discriminators. Each has the base's paths and its own. */
export function variantsOf(schema: Schema): Schema[] {
  return Object.values(schema.discriminators ?? {});
}

/** The schema of the model that a discriminator was made from. */
export function baseSchemaOf(model: {
  readonly db: Connection;
  readonly baseModelName?: string | undefined;
}): Schema | undefined {
  return model.baseModelName === undefined ? undefined : model.db.models[model.baseModelName]?.schema;
}
