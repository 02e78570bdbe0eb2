import { expect, test } from 'vitest';
import { parse, safeParse } from '../parse.ts';
import { schemaFromDescription } from './from-description.ts';

function model(table, types, relations = {}) {
  const fields = Object.entries(types).map(([name, type]) => [
    name,
    { type, sourceType: 'blob', column: name },
  ]);
  const modelOf = (name) => ({ posts, users })[name];
  return {
    table,
    key: ['id'],
    fields: new Map(fields),
    relations: new Map(Object.entries(relations)),
    modelOf,
  };
}

const users = model('users', { id: 'integer', name: 'text', tenant: 'integer' });
const posts = model(
  'posts',
  { id: 'integer', title: 'text', userId: 'integer', data: 'json', image: undefined },
  { user: () => ({ kind: 'one', from: 'userId', to: 'id', model: users }) },
);

const accepts = (schema, ...names) => names.filter((name) => safeParse(`${name}:*`, schema).success);

test('only what is listed can be named, while keys and links come along', () => {
  const schema = schemaFromDescription(posts, { fields: ['title', 'user.name'], maxLimit: 7 });
  const names = ['id', 'title', 'userId', 'data', 'user', 'user.id', 'user.name', 'user.tenant'];
  expect(accepts(schema, ...names)).toEqual(['title', 'user', 'user.name']);
  expect([schema.name, schema.key[0].name, schema.maxLimit]).toEqual(['posts', 'id', 7]);
});

test('an internal override serves scopes, and exposes no relation on its way', () => {
  const overrides = { 'user.tenant': { internal: true } };
  const schema = schemaFromDescription(posts, { fields: ['title'], overrides });
  expect(accepts(schema, 'user', 'user.tenant')).toEqual([]);
  expect(parse('', schema, { scopes: { posts: 'user.tenant:1' } }).where.kind).toBe('related');
});

test('an override adds a computed field, and filters may name what is internal', () => {
  const schema = schemaFromDescription(
    { ...posts, dialect: 'sqlite' },
    {
      fields: ['title', 'size', 'loud', 'seen', 'user.name'],
      overrides: {
        title: { type: 'text', computed: "concat(id, ':', user.name)", ignoreAccents: true },
        size: { type: 'integer', computed: 'length(title)' },
        loud: { type: 'text', sql: 'upper({title})' },
        at: { type: 'datetime', column: 'at', storage: 'sql', internal: true },
        seen: { type: 'datetime', computed: 'at' },
      },
      filters: { first: 'id:1' },
      related: { users: { filters: { ann: 'name:ann' } } },
    },
  );
  expect(accepts(schema, 'title', 'size', 'loud', 'seen', 'at', 'id')).toEqual([
    'title',
    'size',
    'loud',
    'seen',
  ]);
  expect(schema.fields.get('seen').ref.storage).toBe('sql');
  expect(parse('is:first user.is:ann', schema).where).toEqual(
    parse('', schema, { scopes: { posts: 'id:1 user.name:ann' } }).where,
  );
  const untyped = { fields: ['size'], overrides: { size: { computed: 'id' } } };
  expect(() => schemaFromDescription(posts, untyped)).toThrow(
    'overrides.size: a computed field needs a "type"',
  );
});

test('a related schema takes settings of its own', () => {
  const related = { users: { defaultFields: ['name'], scope: 'name:*' } };
  const schema = schemaFromDescription(posts, { fields: ['user.name'], related });
  expect(schema.relations.get('user').schema.definition).toMatchObject(related.users);
});

test('an override renames, and adds', () => {
  const schema = schemaFromDescription(posts, {
    fields: ['heading', 'slug', 'owner.name'],
    overrides: {
      heading: { property: 'title' },
      slug: { type: 'text', column: 'url_slug' },
      owner: { kind: 'one', schema: 'users', from: 'userId', to: 'id' },
    },
  });
  expect(accepts(schema, 'title', 'heading', 'slug', 'owner.name', 'user')).toEqual([
    'heading',
    'slug',
    'owner.name',
  ]);
  expect(schema.fields.get('heading').ref).toMatchObject({
    type: 'text',
    column: 'title',
    property: 'title',
  });
});

test.each([
  [{ fields: ['titel'] }, /fields\.titel.*Did you mean "title"/],
  [{ fields: ['user.nme'] }, /fields\.user\.nme.*Did you mean "name"/],
  [{ fields: ['usr.name'] }, /has no "usr\.name"/],
  [{ fields: ['image'] }, /no type fits "image", which is blob/],
  [{ fields: ['data.color'] }, /"paths" in overrides/],
  [{ fields: ['titel'], overrides: { titel: 'text' } }, /has no "titel"/],
  [{ fields: [], overrides: { title: { aliases: ['t'] } } }, /overrides\.title.*mark it internal/],
  [{ fields: ['title'], overrides: { title: { alias: 't' } } }, /title\.alias/],
  [{ fields: ['x'], overrides: { x: { schema: 'nobody' } } }, /no table "nobody"/],
  [{ fields: ['x'], overrides: { x: { schema: 'users' } } }, /needs "kind"/],
  [{ fields: ['at'], overrides: { at: { type: 'geo', columns: { lat: 'y', lon: 'x' } } } }, /no column "y"/],
  [{ fields: [], relations: {} }, /add them in "overrides"/],
  [{ fields: ['user'], related: { user: {} } }, /related.*Did you mean "users"/],
  [{ fields: [], defaultFeilds: [] }, /defaultFields/],
  [{}, /fields: it must be a list/],
])('%j is a TypeError', (choice, message) => {
  expect(() => schemaFromDescription(posts, choice)).toThrow(TypeError);
  expect(() => schemaFromDescription(posts, choice)).toThrow(message);
});
