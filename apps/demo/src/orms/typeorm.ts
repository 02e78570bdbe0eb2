import { registerFunctions } from '@wherekit/sql/sqlite';
import { whereSearch } from '@wherekit/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import type { Country, Link } from '../countries/data.ts';
import type { Orm } from './orm.ts';

const country = new EntitySchema<Omit<Country, 'location'> & Country['location']>({
  name: 'countries',
  columns: {
    code: { type: 'text', primary: true },
    name: { type: 'text' },
    officialName: { type: 'text', name: 'official_name' },
    region: { type: 'text' },
    subregion: { type: 'text', nullable: true },
    area: { type: 'real', nullable: true },
    landlocked: { type: 'boolean' },
    independent: { type: 'boolean', nullable: true },
    capitals: { type: 'json' },
    lat: { type: 'real' },
    lon: { type: 'real' },
  },
  relations: {
    languages: { type: 'one-to-many', target: 'languages', inverseSide: 'country' },
    borders: { type: 'one-to-many', target: 'borders', inverseSide: 'country' },
  },
});

const links = ['languages', 'borders'].map(
  (name) =>
    new EntitySchema<Link & { country: Country }>({
      name,
      columns: {
        countryCode: { type: 'text', name: 'country_code', primary: true },
        code: { type: 'text', primary: true },
        name: { type: 'text' },
      },
      relations: {
        country: {
          type: 'many-to-one',
          target: 'countries',
          inverseSide: name,
          joinColumn: { name: 'country_code' },
        },
      },
    }),
);

export function typeormOrm(filename: string): Orm {
  return {
    name: 'TypeORM',
    database: 'SQLite',
    call: "whereSearch(repository.createQueryBuilder('c').select('c.code'), q)",
    async search(query) {
      const source = await new DataSource({
        type: 'better-sqlite3',
        database: filename,
        entities: [country, ...links],
        prepareDatabase: (connection) => registerFunctions(connection),
      }).initialize();
      try {
        const builder = whereSearch(
          source.getRepository(country).createQueryBuilder('c').select('c.code'),
          query,
        );
        const [sql, params] = builder.getQueryAndParameters();
        return { made: { sql, params }, rows: await builder.getMany() };
      } finally {
        await source.destroy();
      }
    },
  };
}
