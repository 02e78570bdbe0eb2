export { type SearchPluginOptions, searchPlugin } from './plugin.ts';
export { type MongoFilter, type MongoOptions, toMongo } from './where.ts';
export { schemaFromModel } from './schema/from-model.ts';
