// Other projects' test inputs. They are not ours to copy, so they are read in place, where that folder exists.
import { existsSync, readFileSync } from 'node:fs';
import { defineSchemas, type Schema, type Syntax, safeParse, safeParseRequest } from '@wherekit/core';
import { type Filter, lucene, odata, rsql } from '@wherekit/core/syntaxes';
import { applySearch } from '@wherekit/memory';
import { describe, expect, test } from 'vitest';

const FOLDER = new URL('../../../../shared/outside/', import.meta.url);
const isPresent = existsSync(FOLDER);
if (!isPresent) console.warn('Skipping the outside inputs: ../shared/outside is absent.');

interface OutsideCase<Expected = unknown> {
  readonly input: string;
  readonly valid: boolean;
  readonly rule?: string;
  readonly expected?: Expected;
}

function casesOf<Expected>(file: string): OutsideCase<Expected>[] {
  return JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8')).cases;
}

/** Counts the cases by outcome, for the log. */
function tally(file: string, outcomes: readonly string[]): void {
  const counts = [...new Set(outcomes)].map(
    (name) => `${outcomes.filter((each) => each === name).length} ${name}`,
  );
  console.info(`${file}: ${counts.join(', ')}`);
}

const text = 'text?';
const schemasWith = (Size: 'float' | 'boolean') =>
  defineSchemas({
    things: {
      defaultFields: ['Name'],
      features: { regex: true, fuzzy: true, proximity: true },
      fields: {
        id: 'integer',
        Name: text,
        Street: text,
        CompanyName: text,
        style: text,
        Price: 'float',
        Rating: 'integer',
        Size,
        Completed: 'boolean',
        ReleaseDate: 'date',
        Sizes: 'integer[]',
        supplierId: 'integer',
        Address: { type: 'json', paths: { Street: 'text' } },
        lambda: { type: 'json', paths: { Name: 'text' } },
      },
      relations: {
        Supplier: { kind: 'one', schema: 'parts', from: 'supplierId', to: 'id' },
        Products: { kind: 'many', schema: 'parts', from: 'id', to: 'thingId' },
        Addresses: { kind: 'many', schema: 'parts', from: 'id', to: 'thingId' },
      },
    },
    parts: { fields: { id: 'integer', thingId: 'integer', Name: text } },
  });
const { things } = schemasWith('float');

/** The tree that a syntax reads, before any name is checked. Undefined where it cannot read the text. */
function treeOf(input: string, syntax: Syntax, schema: Schema = things): Filter | undefined {
  let tree: Filter | undefined;
  const readFilter: Syntax['readFilter'] = (...given) => {
    tree = syntax.readFilter(...given);
    return tree;
  };
  safeParse(input, schema, { syntax: { ...syntax, readFilter } });
  return tree;
}

describe.skipIf(!isPresent)('inputs in ../shared/outside (skipped where it is absent)', () => {
  test('Lucene: the valid ones are read, and the others are not', () => {
    const cases = casesOf('lucene-bripkens.json');
    const faults = cases.filter(({ input, valid }) => {
      const result = safeParse(input, things);
      return valid === (!result.success && result.error.issues.some(({ code }) => code === 'syntax'));
    });
    expect(faults.map(({ input }) => input)).toEqual([]);
    expect(treeOf('roam~0.8', lucene())).toMatchObject({ test: { op: 'fuzzy', distance: 2 } });
    tally(
      'lucene-bripkens.json',
      cases.map(({ valid }) => (valid ? 'read' : 'invalid and refused')),
    );
  });

  test('RSQL: the valid ones give the same structure, and the others an error', () => {
    type Node = { and: Node[] } | { or: Node[] } | { field: string; op: string; value: string | string[] };
    const SIGNS: Record<string, string> = { '=lt=': '<', '=le=': '<=', '=gt=': '>', '=ge=': '>=' };
    const theirs = (node: Node): unknown => {
      if ('and' in node) return { and: node.and.map(theirs) };
      if ('or' in node) return { or: node.or.map(theirs) };
      return [node.field, SIGNS[node.op] ?? node.op, [node.value].flat()];
    };
    const ours = (filter: Filter | undefined): unknown => {
      if (filter?.type === 'and' || filter?.type === 'or') return { [filter.type]: filter.filters.map(ours) };
      if (filter?.type !== 'term') return filter;
      const { name, test: asked, negated } = filter;
      if (asked.op === 'like') return [name, negated ? '!=' : '==', [asked.value.text.replaceAll('%', '*')]];
      if (asked.op === 'eq' || asked.op === 'in') {
        const signs = asked.op === 'eq' ? ['==', '!='] : ['=in=', '=out='];
        return [name, signs[Number(negated)], asked.values.map((value) => value.text)];
      }
      if (asked.op !== 'range') return filter;
      const isInclusive = asked.lower ? asked.includeLower : asked.includeUpper;
      const sign = (asked.lower ? '>' : '<') + (isInclusive ? '=' : '');
      return [name, sign, [(asked.lower ?? asked.upper)?.text]];
    };

    const outcomes = casesOf<Node>('rsql-piotr-oles.json').map(({ input, valid, expected }) => {
      const tree = treeOf(input, rsql());
      if (input.trim() === '') {
        expect.soft(ours(tree), input).toEqual({ and: [] });
        return 'empty and accepted';
      }
      if (!valid || !expected) {
        expect.soft(tree, input).toBeUndefined();
        return 'invalid and refused';
      }
      if (input.includes('=all=')) {
        expect
          .soft(safeParse(input, things, { syntax: rsql() }))
          .toMatchObject({ error: { issues: [{ code: 'unknown_operator' }] } });
        return 'with a custom operator, refused';
      }
      expect.soft(ours(tree), input).toEqual(theirs(expected));
      return 'with the same structure';
    });
    tally('rsql-piotr-oles.json', outcomes);
  });

  test('OData: a valid one is read rightly or is unsupported', () => {
    const rows = [
      {
        id: 1,
        Name: 'Milk',
        Street: 'Hugo',
        CompanyName: 'Alfreds Futterkiste',
        style: 'Yellow',
        Price: 2,
        Rating: 1,
        Size: 4,
        Completed: true,
        ReleaseDate: '2013-05-24',
        Sizes: [1],
        Address: { Street: 'Elm' },
        lambda: { Name: 'Milk' },
        Supplier: { Name: 'Tea' },
        Products: [{}],
        Addresses: [],
      },
      {
        id: 2,
        Name: 'Cheese',
        Street: 'Elm',
        CompanyName: 'Futterkiste AG',
        style: 'Red',
        Price: 1,
        Rating: 1,
        Size: 5,
        Completed: false,
        ReleaseDate: '2013-05-25',
        Sizes: [],
        Address: { Street: 'Hugo' },
        lambda: { Name: 'Milk' },
        Supplier: { Name: 'Milk' },
        Products: [],
        Addresses: [{}],
      },
      {
        id: 3,
        Name: 'Tea',
        Street: 'Elm',
        CompanyName: 'Other',
        style: 'Red',
        Price: 3,
        Rating: 1,
        Size: 5,
        Completed: false,
        ReleaseDate: '2013-05-23',
        Sizes: [],
        Address: {},
        lambda: {},
        Supplier: { Name: 'Futterkiste' },
        Products: [],
        Addresses: [],
      },
    ];
    // The file says only what is valid. These are the ids that each input which we read must give, in the file's
    // order. They are model-labelled.
    const meant =
      `1 2 1 231 132 231 123 123 1 - 1 1 1 2 23 123 3 13 2 12 - 123 1 2 1 12 23 12 12 123 1 - 1 1 1 2 3 123 2
      213 213 213 213 213 1 1`.split(/\s+/);
    const found: string[] = [];
    const cases = casesOf('odata-abnf.json').filter(({ rule }) =>
      /^(?:filter|boolCommonExpr|orderby)$/i.test(rule ?? ''),
    );
    const outcomes = cases.map(({ input, valid, rule }) => {
      // The grammar has no types, and uses this one name with two.
      const isFlag = /^Size eq true/.test(input);
      const request = /^bool/.test(rule ?? '') ? `$filter=${input}` : input;
      const result = safeParseRequest(request, isFlag ? schemasWith('boolean').things : things, {
        syntax: odata(),
      });
      if (!valid) {
        // We accept spaces round a filter.
        expect.soft(result.success, input).toBe(/^\$filter= /.test(input));
        return result.success ? 'invalid and accepted' : 'invalid and refused';
      }
      if (!result.success) {
        expect
          .soft(
            result.error.issues.filter(({ code }) => code !== 'unsupported'),
            input,
          )
          .toEqual([]);
        return 'unsupported';
      }
      const given = rows.map((row) => ({ ...row, Size: isFlag ? row.Size === 4 : row.Size }));
      found.push(
        applySearch(given, result.query)
          .map(({ id }) => id)
          .join('') || '-',
      );
      expect.soft(found.at(-1), input).toBe(meant[found.length - 1]);
      return 'read';
    });
    expect(found).toHaveLength(meant.length);
    tally('odata-abnf.json', outcomes);
  });
});
