import { freeText } from '../filter.ts';
import type { SyntaxOptions } from '../requests/keys.ts';
import { requestSyntax } from '../requests/request-syntax.ts';
import { isDescending } from '../requests/sorts.ts';
import type { Syntax } from '../syntax.ts';

/**
 * Sihl's index queries: free text, and a direction for the key.
 *
 * @example
 * ```ts
 * parseRequest('filter=laptop&sort=desc&limit=3', products, { syntax: sihl() });
 * ```
 */
export function sihl(options?: SyntaxOptions): Syntax {
  return requestSyntax(
    {
      name: 'sihl',
      keys: { search: 'filter', sort: 'sort', limit: 'limit', offset: 'offset' },
      roles: {
        sort(input, { request, report }, param) {
          request.sort.push({ value: { name: '_key', descending: isDescending(input, report) }, param });
        },
      },
      writeSort({ name, descending }, key) {
        if (name !== '_key') return undefined;
        return [key, descending ? 'desc' : 'asc'];
      },
    },
    {
      readText: (text, { report }) => {
        report.limit('expressionLength', text.length);
        return freeText(text);
      },
    },
    options,
  );
}
