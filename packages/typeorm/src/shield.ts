import { type Builder, withColumnNames } from './internals.ts';

const QUOTED_OR_WORD = /'[^']*'|"[^"]*"|`[^`]*`|(?<=^|[\s=(])(?<word>\w[^\s=(),'"`]*)(?=$|[\s=),])/g;

/**
 * In a write, TypeORM replaces every bare word that is also a property's name, such as the type in `CAST(a AS text)`.
 * An empty comment after the word hides it from TypeORM, and means nothing to the database.
 */
export function shieldWords(text: string, builder: Builder): string {
  if (withColumnNames(builder, text) === text) return text;
  const replaced = new Map<string, boolean>();
  const shielded = text.replace(QUOTED_OR_WORD, (match: string, word: string | undefined) => {
    if (word === undefined) return match;
    if (!replaced.has(word)) replaced.set(word, withColumnNames(builder, word) !== word);
    return replaced.get(word) ? `${word}/**/` : word;
  });
  if (withColumnNames(builder, shielded) === shielded) return shielded;
  throw new TypeError(
    "TypeORM would replace a property's name inside a quoted name of this search. Select the keys first, and write by those.",
  );
}
