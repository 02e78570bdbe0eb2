// Prisma takes a few things that its parser in JavaScript does not. None of them says anything of a field.

const STRING = String.raw`"(?:[^"\\\n]|\\.)*"`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, 'g');
// The condition of a partial index is an object, which may hold objects such as `{ not: null }`.
const INNER_OBJECT = String.raw`\{(?:${STRING}|[^"{}])*\}`;
const STRING_OR_CONDITION = new RegExp(
  String.raw`${STRING}|\bwhere\s*:\s*\{(?:${STRING}|${INNER_OBJECT}|[^"{}])*\}`,
  'g',
);

/** The schema with no comments, and with each index's condition as `true`. An error still names the right line. */
export function readableText(text: string): string {
  const lineBreaks = (part: string): string => part.replace(/[^\n]/g, '');
  return text
    .replace(/^\uFEFF/, '')
    .replace(STRING_OR_COMMENT, (part) => (part.startsWith('"') ? part : ` ${lineBreaks(part)}`))
    .replace(STRING_OR_CONDITION, (part) => (part.startsWith('"') ? part : 'where: true'));
}
