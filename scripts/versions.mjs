// The versions that `npm run test:versions` runs. A test holds each peer range to them.

/** For each peer: its backends in the shared tests, and its own test files. */
export const ADAPTERS = {
  knex: { backends: ['knex'], tests: ['packages/knex/test'] },
  kysely: { backends: ['kysely'], tests: ['packages/kysely/test'] },
  typeorm: { backends: ['typeorm'], tests: ['packages/typeorm/test'] },
  mongoose: { backends: ['mongoose'], tests: ['packages/mongoose/test'] },
  '@prisma/client': { backends: ['prisma'], tests: ['packages/prisma/test'] },
  '@nestjs/common': { backends: [], tests: ['packages/nestjs', 'recipes/test/nestjs'] },
  '@nestjs/swagger': { backends: [], tests: [] },
  rxjs: { backends: [], tests: [] },
};

/** A version with `^` is the newest of that series. The workspace's own lockfile has the newest series. */
export const ROUNDS = [];

/** The packages that must have the same version as this one. */
export function companionsOf(name, version) {
  const same = (...names) => Object.fromEntries(names.map((each) => [each, version]));
  if (name === '@nestjs/common')
    return same('@nestjs/core', '@nestjs/platform-express', '@nestjs/platform-fastify');
  if (name === '@prisma/client')
    return same('prisma', '@prisma/adapter-pg', '@prisma/adapter-mariadb', '@prisma/adapter-better-sqlite3');
  return {};
}
