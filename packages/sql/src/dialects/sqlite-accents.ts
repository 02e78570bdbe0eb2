// Equality and patterns that ignore accents or apostrophes, with GLOB, so that they need no registered function.
import {
  ANY_RUN,
  type InCondition,
  type LikeCondition,
  type LikePart,
  ONE_CHARACTER,
  spellingsOf,
} from '@wherekit/core/adapter';
import { type Fragment, keyword, type Operand, parameter, type Sql, sql } from '../tree.ts';
import { patternsOf } from './leads/lead.ts';

/** Matches a text that has a combining accent, U+0300 to U+036F. */
const HAS_MARK = keyword("('*[' || char(768, 45, 879) || ']*')");

/** GLOB cannot skip them, so they are taken out, one kind at a time. Most texts have none. */
function withoutMarks(text: Operand): Fragment {
  const next = sql`SELECT replace(wk_rest, char(wk_code), ''), wk_code + 1 FROM wk_plain WHERE wk_code <= 879 AND wk_rest GLOB ${HAS_MARK}`;
  const steps = sql`WITH RECURSIVE wk_plain(wk_rest, wk_code) AS (SELECT ${text}, 768 UNION ALL ${next})`;
  const stripped = sql`(${steps} SELECT wk_rest FROM wk_plain ORDER BY wk_code DESC LIMIT 1)`;
  const isAscii = sql`length(${text}) = length(CAST(${text} AS BLOB))`;
  return sql`CASE WHEN ${isAscii} OR ${text} NOT GLOB ${HAS_MARK} THEN ${text} ELSE ${stripped} END`;
}

function globOf(parts: readonly LikePart[], condition: InCondition | LikeCondition): string {
  const write = (character: string): string => {
    const spellings = spellingsOf(character, condition);
    return spellings.length > 1 || '*?['.includes(character) ? `[${spellings.join('')}]` : spellings.join('');
  };
  const written = parts.map((part) => {
    if (part === ANY_RUN) return '*';
    return part === ONE_CHARACTER ? '?' : [...part].map(write).join('');
  });
  return written.join('');
}

export function looseMatch(operand: Operand, condition: InCondition | LikeCondition): Sql {
  const text = condition.field.ignoreAccents ? withoutMarks(operand) : operand;
  const globs = patternsOf(condition).map((parts) => globOf(parts, condition));
  if (globs.length === 1) return sql`${text} GLOB ${parameter(globs.join(''))}`;
  const patterns = sql`json_each(${parameter(JSON.stringify(globs))}) AS wk_pattern`;
  return sql`EXISTS (SELECT 1 FROM (SELECT ${text} AS plain) AS wk_text, ${patterns} WHERE wk_text.plain GLOB wk_pattern.value)`;
}
