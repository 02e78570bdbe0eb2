// What `schema.prisma` says beyond the query's schema. A read only gets better for knowing it, so all of it may be absent.
import { declarationOf, type Table, tableOf } from './internals.ts';
import { type DataModel, type PrismaField, type PrismaModel, readDataModel } from './schema/data-model.ts';

const dataModels = new Map<string, DataModel | undefined>();

export function dataModelOf(text: string): DataModel | undefined {
  if (!dataModels.has(text)) {
    try {
      dataModels.set(text, readDataModel(text));
    } catch {
      // A later Prisma may have syntax that the parser lacks, which must not cost the page.
      dataModels.set(text, undefined);
    }
  }
  return dataModels.get(text);
}

interface DeclaredField {
  readonly data: DataModel;
  readonly owner: PrismaModel;
  readonly field: PrismaField;
}

/** The field at the end of a path from a model such as `prisma.product`. All before it are relations. */
export function declaredField(delegate: object, path: readonly string[]): DeclaredField | undefined {
  const { text, name } = declarationOf(delegate);
  const data = text === undefined ? undefined : dataModelOf(text);
  let found: DeclaredField | undefined;
  for (const property of path) {
    const owner = data?.models.get(found?.field.type ?? name);
    const field = owner?.fields.find((each) => each.name === property);
    if (!data || !owner || !field) return undefined;
    found = { data, owner, field };
  }
  return found;
}

/** The table that these relation fields lead to. Some clients of Prisma 6 leave `@@schema` out of their own data model. */
export function declaredTable(delegate: object, relations: readonly string[]): Table {
  const table = tableOf(delegate, relations);
  const { text, name } = declarationOf(delegate);
  const model = relations.length === 0 ? name : declaredField(delegate, relations)?.field.type;
  const qualified = text === undefined ? undefined : dataModelOf(text)?.models.get(model ?? '')?.table;
  if (!qualified?.endsWith(`.${table.name}`)) return table;
  return { ...table, schema: qualified.slice(0, -table.name.length - 1) };
}
