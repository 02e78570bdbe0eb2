// The versions that `npm run test:versions` runs. A test holds each peer range to them.

/** For each peer: its backends in the shared tests, and its own test files. */
export const ADAPTERS = {
  knex: { backends: ['knex'], tests: ['packages/knex/test'] },
  kysely: { backends: ['kysely'], tests: ['packages/kysely/test'] },
  'drizzle-orm': { backends: ['drizzle'], tests: ['packages/drizzle/test'] },
  sequelize: { backends: ['sequelize'], tests: ['packages/sequelize/test'] },
  objection: { backends: ['objection'], tests: ['packages/objection/test'] },
  typeorm: { backends: ['typeorm'], tests: ['packages/typeorm/test'] },
  mongoose: { backends: ['mongoose'], tests: ['packages/mongoose/test'] },
  '@prisma/client': { backends: ['prisma', 'prisma-exact'], tests: ['packages/prisma/test'] },
  '@nestjs/common': { backends: [], tests: ['packages/nestjs', 'recipes/test/nestjs'] },
  '@nestjs/swagger': { backends: [], tests: [] },
  rxjs: { backends: [], tests: [] },
};

const nest = (common, swagger) => ({ '@nestjs/common': common, '@nestjs/swagger': swagger });

/** A version with `^` is the newest of that series. The workspace's own lockfile has the newest series. */
export const ROUNDS = [
  {
    versions: {
      knex: '2.5.0',
      kysely: '0.28.0',
      'drizzle-orm': '0.44.0',
      sequelize: '6.29.0',
      objection: '3.1.0',
      typeorm: '0.3.27',
      mongoose: '8.22.0',
      '@prisma/client': '6.16.0',
      ...nest('10.0.0', '7.0.0'),
      rxjs: '7.1.0',
    },
    variables: { PRISMA_ENGINE: 'rust' },
  },
  {
    versions: {
      knex: '^2.5.0',
      kysely: '^0.28.0',
      'drizzle-orm': '^0.44.0',
      objection: '^3.1.0',
      typeorm: '^0.3.27',
      mongoose: '^8.22.0',
      '@prisma/client': '^6.16.0',
      ...nest('^10.0.0', '^7.0.0'),
    },
  },
  {
    versions: {
      knex: '3.0.1',
      kysely: '0.29.0',
      'drizzle-orm': '0.45.0',
      typeorm: '1.1.0',
      mongoose: '9.0.0',
      ...nest('11.0.0', '11.0.0'),
    },
  },
  // Prisma's tests of JSON changed in 7.2, 7.5 and 7.8. A short round runs only the conformance suite on its backends.
  { versions: { '@prisma/client': '7.0.0' }, isShort: true },
  { versions: { '@prisma/client': '7.4.0', ...nest('^10.0.0', '8.0.0') }, isShort: true },
  { versions: { '@prisma/client': '7.6.0', ...nest('^10.0.0', '^8.0.0') }, isShort: true },
  { versions: { '@prisma/client': '7.8.0', ...nest('12.0.0', '12.0.0') }, isShort: true },
  { versions: { objection: '4.4.3', ...nest('^12.0.0', '^12.0.0') } },
];

/** The packages that must have the same version as this one. */
export function companionsOf(name, version) {
  const same = (...names) => Object.fromEntries(names.map((each) => [each, version]));
  if (name === '@nestjs/common') {
    // The package for Fastify has no 12.0.0.
    const fastify = version === '12.0.0' ? '12.0.1' : version;
    return { ...same('@nestjs/core', '@nestjs/platform-express'), '@nestjs/platform-fastify': fastify };
  }
  if (name !== '@prisma/client') return {};
  // A driver adapter skips some releases.
  const series = version.startsWith('^') ? version : `~${version}`;
  // The MariaDB adapter of 6.16 cannot read a JSON column.
  const near = /^\^?6\./.test(version) ? '^6.19.0' : series;
  const drivers = ['pg', 'mariadb', 'better-sqlite3'].map((driver) => [`@prisma/adapter-${driver}`, near]);
  return { ...same('prisma'), ...Object.fromEntries(drivers) };
}
