import { escapeLike } from '../../text/like.ts';

export function unescaped(raw: string): string {
  return raw.includes('\\') ? raw.replace(/\\(.)/gs, '$1') : raw;
}

/** Turns each `\u00e9` into its character, which stays escaped. */
export function withCodePoints(raw: string): string {
  if (!raw.includes('\\u')) return raw;
  return raw.replace(/\\(?:u([\da-fA-F]{4})|.)/gs, (whole, hex?: string) =>
    hex ? `\\${String.fromCharCode(Number.parseInt(hex, 16))}` : whole,
  );
}

/** Text with `*`, and perhaps `?`, as a LIKE pattern. A backslash escapes. Undefined where nothing in it is wild. */
export function wildcardPattern(raw: string, questionIsWild: boolean): string | undefined {
  let pattern = '';
  let isWild = false;
  for (let i = 0; i < raw.length; i++) {
    const character = raw[i] as string;
    if (character === '*' || (character === '?' && questionIsWild)) {
      isWild = true;
      pattern += character === '*' ? '%' : '_';
    } else {
      pattern += escapeLike(character === '\\' ? (raw[++i] ?? '\\') : character);
    }
  }
  return isWild ? pattern : undefined;
}
