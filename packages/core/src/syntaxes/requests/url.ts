const STARTS_AS_PARAMETER = /^\w+[=[]/;
const STARTS_AS_URL = /^(?:\/|[a-z][a-z\d+.-]*:\/\/|[\w./-]*\?)/i;

/** Takes a query string, with or without its `?`, or a whole URL or path. A fragment is dropped. */
export function splitUrl(given: string): { base: string; search: string } {
  if (STARTS_AS_PARAMETER.test(given) && !given.includes('#')) return { base: '', search: given };
  const hash = given.indexOf('#');
  const text = (hash < 0 ? given : given.slice(0, hash)).replace(/^[\s\u200b]+/, '');
  if (!STARTS_AS_URL.test(text)) return { base: '', search: text };
  const mark = text.indexOf('?');
  // A path that starts "//" would make a link to another host.
  const base = (mark < 0 ? text : text.slice(0, mark)).replace(/^[/\\\t\n\r]{2,}/, '/');
  return { base, search: mark < 0 ? '' : text.slice(mark + 1) };
}
