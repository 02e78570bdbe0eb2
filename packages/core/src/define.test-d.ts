import { expectTypeOf, test } from 'vitest';
import { defineSchema, defineSchemas } from './define.ts';

test('a schema is typed from its definition, with no "as const"', () => {
  const schema = defineSchema({
    name: 'a',
    fields: { id: 'integer', title: 'text?' },
    defaultFields: ['title'],
  });
  expectTypeOf(schema.definition.fields.title).toEqualTypeOf<'text?'>();
});

test('a wrong name or type does not compile', () => {
  // @ts-expect-error
  defineSchema({ name: 'a', fields: { id: 'integer', title: 'text' }, defaultFields: ['titel'] });
  // @ts-expect-error
  defineSchema({ name: 'a', fields: { id: 'integer' }, key: 'uid' });
  // @ts-expect-error
  defineSchema({ name: 'a', fields: { id: 'int' } });
  // @ts-expect-error
  defineSchema({ name: 'a', fields: { id: { type: 'integer', nulable: true } } });
  defineSchemas({
    // @ts-expect-error
    a: { fields: { id: 'integer' }, defaultFields: ['title'] },
    b: { fields: { title: 'text' } },
  });
});

test('a default field may be a JSON path, or lie beyond a relation', () => {
  const { a } = defineSchemas({
    a: {
      fields: { id: 'integer', data: { type: 'json', paths: { note: 'text' } } },
      relations: { b: { kind: 'one', schema: 'b', from: 'id', to: 'id' } },
      defaultFields: ['data.note', 'b.title'],
    },
    b: { fields: { id: 'integer', title: 'text' } },
  });
  expectTypeOf(a.group.b.fields.title).toEqualTypeOf<'text'>();
});
