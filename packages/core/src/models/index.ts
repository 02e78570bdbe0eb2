export type { ModelChoice } from './choice.ts';
export type { ModelDescription, ModelField, ModelRelation } from './description.ts';
export { oneOrAll } from './description.ts';
export { schemaFromDescription } from './from-description.ts';
export { restrictSchema } from './restrict.ts';
export { pathsFromSamples, type SampledPaths } from './samples.ts';
export type { ChosenSchema, ExactChoice } from './typed-choice.ts';
export type { ColumnsOf, MembersOf } from './typed-model.ts';
