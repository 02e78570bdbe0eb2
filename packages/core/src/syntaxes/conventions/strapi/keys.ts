import { invalid, quote, Refusal } from '../../../errors/refusal.ts';
import { EVERYTHING, EXISTS, phrase, term } from '../../filter.ts';
import { applyOperator } from '../../operator-table.ts';
import { eq } from '../../operators.ts';
import type { KeyReader, SyntaxOptions } from '../../requests/keys.ts';
import { type Input, Params } from '../../requests/params.ts';
import { searchReader } from '../../requests/roles.ts';
import { booleanOf, eachOf, literalsOf, membersOf, namesOf, textOf } from '../../requests/values.ts';
import type { Convention } from '../../syntax.ts';

/**
 * The fields behind Strapi's locales and drafts.
 *
 * @example
 * ```ts
 * strapi({ locale: 'language', publishedAt: 'publishedAt' });
 * ```
 */
export interface StrapiOptions extends SyntaxOptions {
  /** The field that the key `locale` filters by. */
  readonly locale?: string;
  /** The field that is missing on a draft. With it, only published rows are returned unless drafts are asked for. */
  readonly publishedAt?: string;
  readonly allowDrafts?: boolean;
}

/** `populate=a,b`, `populate=*`, or an object with `fields` and `populate` for each relation. */
export const readPopulate: KeyReader = (input, { request, report }, param) => {
  const add = (given: Input, prefix: string): void => {
    if (!(given instanceof Params) || membersOf(given)) {
      for (const name of namesOf(given, report)) request.include.push({ value: prefix + name, param });
      return;
    }
    for (const [name, settings] of given.entries) {
      if (!(settings instanceof Params) && settings !== '*' && !booleanOf(settings, report)) continue;
      report.limit('conditions', request.include.push({ value: prefix + name, param }));
      for (const [key, value] of settings instanceof Params ? settings.entries : []) {
        if (key === 'populate') add(value, `${prefix}${name}.`);
        else if (key !== 'fields')
          report.add(new Refusal('unsupported', `${quote(key)} is not supported inside "populate".`));
        else
          for (const field of namesOf(value, report))
            request.fields.push({ value: `${prefix}${name}.${field}`, param });
      }
    }
  };
  add(input, '');
};

/** `_q` is one phrase. */
export const readSearch: KeyReader = /* @__PURE__ */ searchReader((text) =>
  text.trim() === '' ? EVERYTHING : phrase(text),
);

export function publicationKeys({
  locale,
  publishedAt,
  allowDrafts,
}: StrapiOptions): Pick<Convention, 'otherKeys' | 'finish'> {
  const readLocale: KeyReader = (input, context, param) => {
    const filter = applyOperator(eq, locale, literalsOf(eachOf(input), context.report), context);
    if (input !== 'all' && input !== '*') context.request.filters.push({ type: 'param', param, filter });
  };
  const state =
    (published: string, drafts: string): KeyReader =>
    (input, { request, report }) => {
      const word = textOf(input, report)?.trim().toLowerCase();
      if (word === undefined || word === published) return;
      if (word !== drafts) report.add(invalid(word, `is neither ${published} nor ${drafts}.`));
      else if (allowDrafts) request.withDrafts = true;
      else report.add(new Refusal('operator_not_allowed', 'Drafts cannot be listed here.'));
    };
  return {
    otherKeys: {
      ...(locale && { locale: readLocale }),
      ...(publishedAt && { publicationState: state('live', 'preview'), status: state('published', 'draft') }),
    },
    finish({ request, implied }) {
      if (publishedAt && !request.withDrafts) implied.push(term(publishedAt, EXISTS));
    },
  };
}
