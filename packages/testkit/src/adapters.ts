import type { Adapter } from './backend.ts';

/** Every adapter, in the order of the report. Memory is first, as the others are compared with it. */
export async function loadAdapters(): Promise<Adapter[]> {
  const modules = await Promise.all([
    import('../../memory/test/adapter.ts'),
    import('../../sql/test/adapter.ts'),
    import('../../knex/test/adapter.ts'),
    import('../../kysely/test/adapter.ts'),
    import('../../typeorm/test/adapter.ts'),
    import('../../prisma/test/adapter.ts'),
    import('../../mongoose/test/adapter.ts'),
  ]);
  return modules.map(({ adapter }) => adapter);
}
