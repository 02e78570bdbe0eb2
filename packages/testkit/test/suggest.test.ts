import { safeParse } from '@wherekit/core';
import { suggest, tokenize } from '@wherekit/core/suggest';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { completionsAt, products } from '../../core/test/completions.ts';
import { corpusOf } from '../src/random/inputs.ts';
import { mutateText } from '../src/random/mutations.ts';
import { runs, SEED, TIMEOUT } from '../src/random/runs.ts';
import { SeededRandom } from '../src/random/seeded-random.ts';
import { syntaxNamed } from '../src/syntaxes.ts';

describe.each(['lucene', 'kql', 'odata'])('in %s', (name) => {
  const syntax = syntaxNamed(name);

  function check(text: string) {
    for (let cursor = -1; cursor <= text.length + 1; cursor++) {
      for (const { label, insert, start, end } of suggest(text, cursor, products, { syntax })) {
        // A suggestion may repeat a path or a variable that the user typed, and nothing else that is hidden.
        const added = `${label} ${insert}`.split(/[^\w]/).filter((word) => !text.includes(word));
        if (
          added.some((word) => /secret|rank/i.test(word)) ||
          /secret/i.test(label.split(/[./]/).at(-1) ?? '') ||
          !(start >= 0 && start <= end && end <= text.length)
        )
          expect.fail(`${label} at ${cursor} of ${JSON.stringify(text)}`);
      }
    }
    const bounds = tokenize(text, products, { syntax }).flatMap(({ start, end }) => [start, end]);
    expect([0, ...bounds, text.length]).toEqual([0, ...bounds, text.length].sort((a, b) => a - b));
  }

  test('suggest never throws at any cursor, and never offers what is hidden', { timeout: TIMEOUT }, () => {
    const { texts } = corpusOf(syntax, new SeededRandom(SEED));
    const piece = fc.constantFrom(
      ...'s sec secret secretRelation brand reviews metadata tags status _exists_ any( r: r eq AND or . / : ( ) { [ " \' \\'.split(
        ' ',
      ),
      ' ',
      ' ',
    );
    const mutated = fc.nat().map((seed) => {
      const random = new SeededRandom(seed);
      return mutateText(random.pick(texts), texts, random).slice(0, 80);
    });
    const text = fc.oneof(fc.string({ unit: piece }), mutated, fc.string({ unit: 'binary' }));
    fc.assert(fc.property(text, check), { seed: SEED, numRuns: runs(200) });
  });

  test('what is hidden gives the same suggestions as what does not exist', () => {
    for (const shape of ['%.', '%:', '%:(', '% eq ', '%/', '%/any(r: ', 'brand.%:', 'metadata.%:'])
      for (const hidden of ['secret', 'secretAlias', 'secretPath', 'secretRelation'])
        expect(completionsAt(syntax, shape.replace('%', hidden)).labels).toBe(
          completionsAt(syntax, shape.replace('%', 'absent')).labels,
        );
    expect(completionsAt(syntax, name === 'odata' ? 'brand eq ' : 'brand:').labels).not.toContain('secret');
  });

  test('accepting suggestions only ever leaves the text unfinished, never wrong', () => {
    const random = new SeededRandom(SEED);
    let whole = 0;
    for (let walk = 0; walk < 300; walk++) {
      let text = '';
      for (let step = 0; step < 8; step++) {
        const next = random.pick(suggest(text, text.length, products, { syntax }));
        if (!next) break;
        text =
          text.slice(0, next.start) + next.insert + (next.kind === 'value' || next.insert === '*' ? ' ' : '');
        const result = safeParse(text, products, { syntax });
        if (result.success) whole++;
        else if (next.kind === 'value')
          expect(
            result.error.issues.filter(({ code }) => code !== 'syntax'),
            text,
          ).toEqual([]);
      }
    }
    expect(whole).toBeGreaterThan(50);
  });
});
