// Where the documents of a schema are: in a collection of their own, or inside those of another.
import type { Schema } from '@wherekit/core';
import type { FieldRef, RelationRef } from '@wherekit/core/adapter';
import { declaredLayout, type Layout } from './layout.ts';
import { type ModelLayout, modelLayout } from './model-layout.ts';
import { type AnyModel, relatedModel } from './related-model.ts';
import type { MongoOptions } from './where.ts';

export interface Site {
  readonly schema: Schema;
  readonly collection: string;
  /** The path of embedded documents, with its last dot. */
  readonly prefix: string;
  readonly layout: Layout | ModelLayout;
}

function modelSite(schema: Schema, model: AnyModel): Site {
  return { schema, collection: model.collection.collectionName, prefix: '', layout: modelLayout(model) };
}

export function rootSite(schema: Schema, options: MongoOptions): Site {
  if (options.model) return modelSite(schema, options.model as AnyModel);
  return { schema, collection: schema.table, prefix: '', layout: declaredLayout(options) };
}

export function siteOf(relation: RelationRef, site: Site): Site {
  const { layout, prefix } = site;
  const schema = site.schema.relations.get(relation.name)?.schema ?? site.schema;
  const inner = layout.embedded(relation);
  if (inner) return { ...site, schema, prefix: `${prefix}${relation.property}.`, layout: inner };
  return 'model' in layout ? modelSite(schema, relatedModel(relation, layout)) : rootSite(schema, {});
}

/** The site of a field, given its name with the relations that lead to it. */
export function siteByName(name: string, field: FieldRef, root: Site): Site {
  return name
    .slice(0, -field.name.length)
    .split('.')
    .reduce((site, step) => {
      const relation = site.schema.relations.get(step);
      return relation ? siteOf(relation.ref, site) : site;
    }, root);
}

export function pathAt({ layout, prefix }: Site, field: FieldRef): string {
  return prefix + layout.storedField({ ...field, type: 'json' }).path;
}
