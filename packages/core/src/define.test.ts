import { expect, test } from 'vitest';
import { defineSchema, defineSchemas } from './define.ts';
import type { SchemaDefinition } from './schema/definition.ts';

const id = { id: 'integer' };
const self = { kind: 'one', schema: 'a', from: 'id', to: 'id' };

test.each([
  [{ fields: { id: 'intger' } }, /a\.fields\.id.*Did you mean "integer"/],
  [{ fields: { id: { type: 'text', nulable: true } } }, /a\.fields\.id\.nulable.*"nullable"/],
  [{ fields: { id: { nullable: true } } }, /a\.fields\.id\.type/],
  [{ fields: { status: 'enum' } }, /a\.fields\.status\.values/],
  [{ fields: { id: { type: 'integer', match: 'contains' } } }, /a\.fields\.id\.match/],
  [{ fields: { id: { type: 'integer', operators: ['equals'] } } }, /a\.fields\.id\.operators\[0\]/],
  [{ fields: { $where: 'text' } }, /a\.fields\.\$where/],
  [{ fields: { ...id, uid: { type: 'text', aliases: ['id'] } } }, /"id" is taken/],
  [
    { fields: { data: { type: 'json', open: true, paths: { x: { type: 'text', internal: true } } } } },
    /a\.fields\.data/,
  ],
  [{ fields: id, key: 'uid' }, /a\.key/],
  [{ fields: { x: 'json' }, defaultFields: ['x'] }, /a\.defaultFields.*not text/],
  [{ fields: { x: { type: 'text', internal: true } }, defaultFields: ['x'] }, /a\.defaultFields/],
  [{ fields: id, dialect: 'postgresql' }, /a\.dialect.*"postgres"/],
  [{ fields: id, defaultLimit: 20, maxLimit: 10 }, /a\.defaultLimit/],
  [{ fields: id, scope: 'deleted:false' }, /a\.scope.*"deleted"/],
  [{ fields: id, relations: { b: { ...self, schema: 'b' } } }, /a\.relations\.b\.schema/],
  [{ fields: id, relations: { b: { ...self, to: 'bId' } } }, /a\.relations\.b\.to/],
  [{ fields: id, relations: { b: { ...self, scope: 'id:(' } } }, /a\.relations\.b\.scope/],
  [{ field: id }, /a\.field\b.*"fields"/],
])('a mistake names its key: %j', (definition, message) => {
  const define = () => defineSchema({ name: 'a', ...definition } as SchemaDefinition);
  expect(define).toThrow(TypeError);
  expect(define).toThrow(message);
});

test('a schema survives JSON', () => {
  const { a } = defineSchemas({
    a: { name: 'things', naming: 'snake_case', fields: { id: 'uuid', rawHTMLBody: 'text[]?' } },
  });
  const copy = defineSchema(JSON.parse(JSON.stringify(a)));
  expect(copy.fields).toEqual(a.fields);
  expect(copy.fields.get('rawHTMLBody')?.ref).toMatchObject({
    column: 'raw_html_body',
    array: true,
    nullable: true,
  });
});
