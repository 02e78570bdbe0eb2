import { quote, Refusal } from '../../../errors/refusal.ts';
import { describe } from '../../describe.ts';
import { joined, phrase } from '../../filter.ts';
import type { KeyReader, RequestContext, SyntaxOptions } from '../../requests/keys.ts';
import type { Input } from '../../requests/params.ts';
import { searchReader } from '../../requests/roles.ts';
import { textOf, wholeNumberOf } from '../../requests/values.ts';

// The keys of Django REST framework.

const PHRASE = /"((?:[^"\\]|\\.)*)"(?=[\s,]|$)|'((?:[^'\\]|\\.)*)'(?=[\s,]|$)/sy;
const WORD = /[^\s\u200b,]+/y;

/** Spaces and commas separate the terms, and quotes keep a phrase whole. */
function termsOf(text: string): string[] {
  const terms: string[] = [];
  for (let at = 0; at < text.length; ) {
    PHRASE.lastIndex = WORD.lastIndex = at;
    const quoted = PHRASE.exec(text);
    const [whole] = quoted ?? WORD.exec(text) ?? [''];
    const term = quoted ? (quoted[1] ?? quoted[2] ?? '').replace(/\\(["'\\])/g, '$1') : whole;
    if (term !== '') terms.push(term);
    at += whole.length || 1;
  }
  return terms;
}

export const readSearch: KeyReader = /* @__PURE__ */ searchReader((text) =>
  joined('and', termsOf(text).map(phrase)),
);

export function writeSearch(term: string): string {
  return /[\s,]|^["']/.test(term) ? `"${term.replace(/["\\]/g, '\\$&')}"` : term;
}

export const readPage: KeyReader = (input, { request, report }, param) => {
  const value =
    input === 'last'
      ? report.add(new Refusal('unsupported', 'The page "last" is not supported. Give its number.'))
      : wholeNumberOf(input, 1, report);
  if (value !== undefined) request.page = { value, param };
};

function readFormat(input: Input, { report }: RequestContext): void {
  const format = textOf(input, report);
  if (format && format !== 'json' && format !== 'api')
    report.add(new Refusal('unsupported', `The format ${quote(format)} is not supported. Use json.`));
}

function readLimit(input: Input, { request, report, refuse }: RequestContext): void {
  if (input === '' || input === null) return;
  if (request.limit !== undefined) refuse('The limit is given twice. Leave one out.');
  const limit = wholeNumberOf(input, 0, report);
  // A limit of 0 asks for the usual size.
  if (limit) request.limit = limit;
  // Links then go by offset, as a client that sends `limit` expects.
  if (!request.page && !request.cursor) request.offset ??= { value: 0, param: 'limit' };
}

/** Reads `format` and `limit`, unless a field has that name. False for any other parameter. */
export function readRestFrameworkKey(
  key: string,
  input: Input,
  context: RequestContext,
  options: SyntaxOptions | undefined,
): boolean {
  const isLimit = key === 'limit' && options?.keys?.limit === undefined;
  if ((!isLimit && key !== 'format') || describe(key, context)) return false;
  (isLimit ? readLimit : readFormat)(input, context);
  return true;
}
