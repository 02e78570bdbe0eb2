/** A fault in an editor's text, and what to underline. */
export interface Mistake {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

export function parseJson(text: string): { value: unknown } | { mistake: Mistake } {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    const { message } = error as SyntaxError;
    // Not every browser gives the position.
    const start = Math.min(Number(/at position (\d+)/.exec(message)?.[1] ?? text.length), text.length);
    return {
      mistake: { message: `This is not JSON. ${message}`, start, end: Math.min(start + 1, text.length) },
    };
  }
}

const LINE_WIDTH = 56;

/** Indented JSON, in which whatever fits on a line stays on one. */
export function toJson(value: unknown, indent = ''): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => (isList ? '' : `${JSON.stringify(key)}: `) + toJson(member, `${indent}  `));
  const [open, close] = isList ? '[]' : '{}';
  const line = members.join(', ');
  if (indent.length + line.length <= LINE_WIDTH && !line.includes('\n'))
    return isList || line === '' ? `${open}${line}${close}` : `{ ${line} }`;
  return `${open}\n${members.map((member) => `${indent}  ${member}`).join(',\n')}\n${indent}${close}`;
}
