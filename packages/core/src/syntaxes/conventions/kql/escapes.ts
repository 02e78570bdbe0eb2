const CONTROLS: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function characterOf(code: string): string | undefined {
  return code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : CONTROLS[code];
}

/** Reads the text between quotes. A backslash that starts no escape is an ordinary character there. */
export function quotedText(raw: string): string {
  return raw.replace(/\\(u[\da-fA-F]{4}|[nrt\\"“”„])/g, (_, code: string) => characterOf(code) ?? code);
}

/** Outside quotes, turns `\n` and `\u00e9` into their characters, which stay escaped. `\not` is the word. */
export function withCharacters(raw: string): string {
  return raw.replace(
    /\\(?!not\b)(u[\da-fA-F]{4}|.)/gs,
    (_, code: string) => `\\${characterOf(code) ?? code}`,
  );
}
