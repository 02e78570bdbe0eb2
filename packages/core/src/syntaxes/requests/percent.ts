const STRAY_PERCENT = /%(?![\da-f]{2})/i;
const ONE_CHARACTER =
  /%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}/gi;

function decodedOrUndefined(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}

/**
 * Decodes a part of a query string. Undefined where its escapes are not UTF-8. A stray `%` shows that the text was
 * never encoded (`%caf%`, `100% cotton`), and then what does not decode stays as it is.
 */
export function percentDecoded(raw: string): string | undefined {
  const text = raw.includes('+') ? raw.replaceAll('+', ' ') : raw;
  if (!text.includes('%')) return text;
  if (!STRAY_PERCENT.test(text)) return decodedOrUndefined(text);
  return text.replace(ONE_CHARACTER, (escapes) => decodedOrUndefined(escapes) ?? escapes);
}

/** Escapes what a query string needs escaped, and leaves it readable. */
export function percentEncoded(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replace(
    /%(?:24|2C|2F|3A|40)/g,
    decodeURIComponent,
  );
}
