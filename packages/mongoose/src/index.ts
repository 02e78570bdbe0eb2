export { adviseIndexes } from './advise-indexes.ts';
export { paginate } from './paginate.ts';
export { searchPlugin } from './plugin.ts';
export { schemaFromModel } from './schema/from-model.ts';
export { type SearchPluginOptions, searchSchemaOf } from './settings.ts';
export { type MongoFilter, type MongoOptions, toMongo } from './where.ts';
