// A relation's name has no dots, so a nested object that holds a relation is an embedded relation itself.
import type { ModelDescription, ModelRelation } from '@wherekit/core/models';

const NESTED_KEY = 'nested#key';

function inside<Member>(members: ReadonlyMap<string, Member>, prefix: string): [string, Member][] {
  return [...members].flatMap(([name, member]) =>
    name.startsWith(prefix) ? [[name.slice(prefix.length), member]] : [],
  );
}

function describeNested(outer: ModelDescription, head: string): ModelDescription {
  const prefix = `${head}.`;
  const fields = new Map(
    inside(outer.fields, prefix).map(([name, field]) => [
      name,
      { ...field, ...(field.property && { property: field.property.slice(prefix.length) }) },
    ]),
  );
  // An embedded relation names two fields and reads neither, so they need not exist.
  fields.set(NESTED_KEY, { type: 'objectId', sourceType: 'absent', internal: true });

  function moved(property: string, relation: ModelRelation | string): ModelRelation | string {
    if (typeof relation === 'string') return relation;
    const from = String(relation.from);
    if (from.startsWith(prefix)) return { ...relation, property, from: from.slice(prefix.length) };
    const isEmbedded = relation.model.table === `${outer.table}.${prefix}${property}`;
    return isEmbedded
      ? { ...relation, property, from: NESTED_KEY }
      : `links by "${from}", which is outside "${head}"`;
  }

  const relations = new Map(
    inside(outer.relations, prefix).map(([name, read]) => [name, () => moved(name, read())]),
  );
  return withNested({ ...outer, table: `${outer.table}.${head}`, key: [], fields, relations }, NESTED_KEY);
}

/** Adds a relation for each nested object that has one inside. `from` is any field of the model. */
export function withNested(model: ModelDescription, from: string): ModelDescription {
  const relations = new Map(model.relations);
  for (const name of model.relations.keys()) {
    const [head = name] = name.split('.');
    if (relations.has(head)) continue;
    relations.set(head, () => ({
      kind: 'one',
      property: head,
      from,
      to: NESTED_KEY,
      model: describeNested(model, head),
    }));
  }
  return { ...model, relations };
}
