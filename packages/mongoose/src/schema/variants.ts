// A base model also has the paths of its discriminators, which its other documents lack.
import type { ModelDescription, ModelField, ModelRelation } from '@wherekit/core/models';

type RelationReader = () => ModelRelation | string;

const asText = (type: ModelField['type']): string | undefined => type?.replace('enum', 'text');

function commonField(first: ModelField, second: ModelField): ModelField {
  const { values: _values, ...shared } = { ...first, ...second };
  if (asText(first.type) !== asText(second.type)) {
    const sourceType = `${first.sourceType} in one discriminator and ${second.sourceType} in another`;
    return { ...shared, type: undefined, sourceType };
  }
  if (!first.values || !second.values) return { ...shared, type: asText(first.type) as ModelField['type'] };
  return { ...shared, values: [...new Set([...first.values, ...second.values])] };
}

function commonRelation(first: RelationReader, second: RelationReader): RelationReader {
  return () => {
    const [a, b] = [first(), second()];
    if (typeof a === 'string') return a;
    if (typeof b === 'string') return b;
    const linkOf = ({ kind, from, to, model }: ModelRelation): string =>
      JSON.stringify([kind, from, to, model.table, sourceOf.get(model)]);
    if (linkOf(a) !== linkOf(b)) return 'leads to different models in different discriminators';
    return { ...a, needsScope: !!(a.needsScope || b.needsScope), model: withVariants(a.model, [b.model]) };
  };
}

/** The name of the model that each description was read from, as several models may share one collection. */
export const sourceOf = new WeakMap<ModelDescription, string | undefined>();

export function withVariants(
  base: ModelDescription,
  variants: readonly ModelDescription[],
): ModelDescription {
  const fields = new Map(base.fields);
  const relations = new Map(base.relations);
  for (const variant of variants) {
    for (const [name, field] of variant.fields) {
      if (base.fields.has(name)) continue;
      const known = fields.get(name);
      fields.set(name, { ...(known ? commonField(known, field) : field), nullable: true });
    }
    for (const [name, read] of variant.relations) {
      if (base.relations.has(name)) continue;
      const known = relations.get(name);
      relations.set(name, known ? commonRelation(known, read) : read);
    }
  }
  const all = { ...base, fields, relations };
  sourceOf.set(all, sourceOf.get(base));
  return all;
}
