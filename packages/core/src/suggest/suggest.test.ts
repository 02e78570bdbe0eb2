import { expect, test } from 'vitest';
import { completionsAt, expectCompletions } from '../../test/completions.ts';
import { odata, rsql } from '../syntaxes/index.ts';

test('a syntax with no completer has no completions', () => {
  expectCompletions(rsql(), 'pri', '', undefined);
});

test('a copy of a syntax, or one with other keys, has the same completions', () => {
  for (const syntax of [{ ...odata() }, odata({ keys: { filter: 'where' } })])
    expect(completionsAt(syntax, 'price ').labels).toBe('eq ne gt ge lt le in');
});

test('a copy with another name has none', () => {
  expect(completionsAt({ ...odata(), name: 'house' }, 'price ').labels).toBe('');
});
