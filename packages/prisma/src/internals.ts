// Each reach into Prisma's private state.
import type { Row } from './args.ts';

/**
 * A column's value as the database gave it, even if a result extension computes a field of the same name. This changes
 * the row to show the stored value, so make the row's item first.
 */
export function storedValue(row: Row, property: string): unknown {
  // An extended row is a proxy round the plain one, and stops computing a field that is defined on it.
  const isComputed = Object.getOwnPropertyDescriptor(row, property)?.value === undefined && property in row;
  if (isComputed) Object.defineProperty(row, property, {});
  return row[property];
}

interface ModelData {
  readonly dbName: string | null;
  readonly schema?: string | null;
  readonly fields: readonly { readonly name: string; readonly type: string; readonly dbName?: string }[];
}

interface Client {
  readonly _runtimeDataModel: { readonly models: Readonly<Record<string, ModelData>> };
  readonly _engineConfig: { readonly adapter?: { readonly options?: { readonly schema?: string } } };
  $queryRawUnsafe(sql: string, ...values: unknown[]): PromiseLike<Row[]>;
}

/** A model's table, by the database's own names. */
export interface Table {
  readonly schema: string | undefined;
  readonly name: string;
  columnOf(property: string): string;
  /** Runs in the model's transaction, but without the last of its client's extensions. */
  query(sql: string, values: readonly unknown[]): PromiseLike<Row[]>;
}

/** The table that these relation fields lead to from a model such as `prisma.product`. */
export function tableOf(delegate: object, relations: readonly string[]): Table {
  const { $name: root, $parent: client } = delegate as { $name: string; $parent: Client };
  const modelNamed = (name: string): ModelData => client._runtimeDataModel.models[name] as ModelData;
  const fieldOf = (model: string, property: string): ModelData['fields'][number] | undefined =>
    modelNamed(model).fields.find(({ name }) => name === property);
  const model = relations.reduce((owner, property) => fieldOf(owner, property)?.type as string, root);
  return {
    schema: modelNamed(model).schema ?? client._engineConfig.adapter?.options?.schema,
    name: modelNamed(model).dbName ?? model,
    columnOf: (property) => fieldOf(model, property)?.dbName ?? property,
    query: (sql, values) => client.$queryRawUnsafe(sql, ...values),
  };
}

/** The client's public data model says nothing of nullability or lists, so this reads its private copy of the text. */
export function schemaTextOf(client: unknown): string | undefined {
  const text = (client as { _engineConfig?: { inlineSchema?: unknown } } | undefined)?._engineConfig
    ?.inlineSchema;
  return typeof text === 'string' ? text : undefined;
}

/** The name of a model such as `prisma.product`, and the text that declares it. */
export function declarationOf(delegate: object): { name: string; text: string | undefined } {
  const { $name: name = '', $parent: client } = delegate as { $name?: string; $parent?: unknown };
  return { name, text: schemaTextOf(client) };
}
