// Every statement for a page is sent from here, so that each has the application's other arguments.
import { otherArgs, type Row } from './args.ts';
import type { Where } from './filter.ts';
import { HARMLESS } from './members.ts';
import { type PageSource, selectFields } from './source.ts';

const KEYS_PER_READ = 10_000;

export function findRows({ model, own }: PageSource, args: Row): PromiseLike<Row[]> {
  return model.findMany({ ...otherArgs(own), ...args });
}

function extensionArgs({ own }: PageSource): [name: string, value: unknown][] {
  return Object.entries(otherArgs(own)).filter(
    ([name, value]) => value !== undefined && !HARMLESS.includes(name),
  );
}

export async function groupRows(source: PageSource, args: Row): Promise<Row[]> {
  const forExtensions = extensionArgs(source);
  try {
    return await source.model.groupBy({ ...Object.fromEntries(forExtensions), ...args });
  } catch (error) {
    const [name] = forExtensions[0] ?? [];
    if (name === undefined || (error as Error).name !== 'PrismaClientValidationError') throw error;
    // Without the extension's arguments, a facet could count rows that it hides.
    throw new TypeError(
      `Facets need groupBy, which does not take the argument "${name}". Handle it in your extension.`,
      { cause: error },
    );
  }
}

export async function countRows(source: PageSource, where: Where): Promise<number> {
  const forExtensions = extensionArgs(source);
  try {
    return await source.model.count({ ...Object.fromEntries(forExtensions), where });
  } catch (error) {
    if (forExtensions.length === 0 || (error as Error).name !== 'PrismaClientValidationError') throw error;
    // The extension supports only `findMany`. A count without its arguments could include rows that it hides.
    return countByKeys(source, where);
  }
}

async function countByKeys(source: PageSource, where: Where): Promise<number> {
  const { key } = source.query.schema;
  const orderBy = key.map(({ property }) => ({ [property]: 'asc' }));
  const args = { where, orderBy, take: KEYS_PER_READ, ...(key.length > 0 && { select: selectFields(key) }) };
  for (let skip = 0; ; skip += KEYS_PER_READ) {
    const { length } = await findRows(source, { ...args, skip });
    if (length < KEYS_PER_READ) return skip + length;
  }
}
