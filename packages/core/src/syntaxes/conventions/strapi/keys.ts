import { invalid, Refusal } from '../../../errors/refusal.ts';
import { EVERYTHING, EXISTS, phrase, term } from '../../filter.ts';
import { applyOperator } from '../../operator-table.ts';
import { eq } from '../../operators.ts';
import type { KeyReader, SyntaxOptions } from '../../requests/keys.ts';
import { searchReader } from '../../requests/roles.ts';
import { eachOf, literalsOf, textOf } from '../../requests/values.ts';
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
