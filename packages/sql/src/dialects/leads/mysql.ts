import {
  ANY_RUN,
  type Condition,
  caseVariants,
  type FieldRef,
  type InCondition,
  isAscii,
  type LikeCondition,
  type LikePart,
  type ScalarCondition,
} from '@wherekit/core/adapter';
import { among, and, keyword, type Operand, or, parameter, type Sql, sql } from '../../tree.ts';
import type { Subject } from '../dialect.ts';
import { readTypeText } from '../native/native-type.ts';
import { plainLike } from '../plain-like.ts';
import { loosened, MOST_LED_VALUES, patternsOf, prefixOf } from './lead.ts';

/** The collations that ignore case and have no language's own rules, such as Turkish `ı` or Czech `ch`. */
const CASELESS = [
  'utf8mb4_0900_ai_ci',
  'utf8mb4_0900_as_ci',
  'utf8mb4_general_ci',
  'utf8mb4_unicode_ci',
  'utf8mb4_unicode_520_ci',
  'utf8mb4_uca1400_ai_ci',
  'utf8mb3_general_ci',
  'utf8mb3_unicode_ci',
  'utf8_general_ci',
  'utf8_unicode_ci',
  'latin1_swedish_ci',
];
const CASELESS_LIST = keyword(CASELESS.map((name) => `'${name}'`).join(', '));

/** Under any other, an index loses the rows where an emoji or a tab follows the prefix of a LIKE. */
const FINDS_EVERY_PREFIX = /^utf8mb4_(?:general|0900_ai|0900_as|unicode_520)_ci$/;

const BEYOND_ASCII = /([^\0-\x7f])/u;
/** Outside the commonest Latin, Greek and Cyrillic letters, older collations lack some case pairs. */
const MAYBE_UNPAIRED = /([^\0-\u017f\u0386-\u03ce\u0400-\u045f])/u;

const MOST_VARIANTS = 16;
const MOST_VARIED_VALUES = 2;

function collationOf({ native }: FieldRef): string | undefined {
  return native === undefined ? undefined : readTypeText(native).collation;
}

/** The part of a prefix by which an index finds every row. A plain character follows it in each of them. */
function safePrefix(prefix: string, collation = ''): string {
  const [plain = ''] = /^[ -~]*/.exec(prefix) ?? [];
  return FINDS_EVERY_PREFIX.test(collation) ? plain : plain.trimEnd().slice(0, -1);
}

/** Each spelling of the first few letters, which a plain index serves under any collation. */
function variantsLead(column: Operand, patterns: readonly LikePart[][]): Sql[] {
  if (patterns.length > MOST_VARIED_VALUES) return [];
  const starts = patterns.flatMap((parts) => caseVariants(safePrefix(prefixOf(parts)), MOST_VARIANTS));
  return starts.includes('') ? [] : [or(starts.map((start) => plainLike(column, [start, ANY_RUN])))];
}

/** The test that one would write by hand on a column that ignores case. */
function caselessLead(
  column: Operand,
  condition: InCondition | LikeCondition,
  collation = '',
): Sql | undefined {
  const unsafe = collation.startsWith('utf8') ? MAYBE_UNPAIRED : BEYOND_ASCII;
  if (condition.kind === 'in' && !unsafe.test(condition.values.join('')))
    return among(
      column,
      condition.values.map((value) => parameter(value)),
    );
  const patterns = patternsOf(condition).map((parts) => {
    const loose = loosened(parts, unsafe, ANY_RUN).map((part) => (typeof part === 'string' ? part : ANY_RUN));
    const prefix = prefixOf(loose);
    if (prefix === '' || FINDS_EVERY_PREFIX.test(collation)) return loose;
    return [safePrefix(prefix), ANY_RUN, ...loose.slice(1)] as LikePart[];
  });
  return or(patterns.map((parts) => plainLike(column, parts)));
}

function leadIgnoringCase(
  { operand, field }: Subject,
  condition: InCondition | LikeCondition,
): Sql | undefined {
  const collation = collationOf(field);
  if (collation !== undefined && CASELESS.includes(collation))
    return caselessLead(operand, condition, collation);
  const leads: Sql[] = [];
  // MariaDB works this out once, and so uses the index. MySQL 8 only saves the slower exact test by it.
  const caseless = collation === undefined && caselessLead(operand, condition);
  if (caseless) leads.push(or([caseless, sql`COLLATION(${operand}) NOT IN (${CASELESS_LIST})`]));
  const keepsCase = /^utf8mb4_(?:0900_)?(?:bin|as_cs)$/.test(collation ?? '');
  if (keepsCase && condition.kind === 'in' && isAscii(condition.values.join('')))
    leads.push(
      among(
        sql`LOWER(${operand})`,
        condition.values.map((value) => parameter(value)),
      ),
    );
  leads.push(...variantsLead(operand, patternsOf(condition)));
  return leads.length > 0 ? and(leads) : undefined;
}

export function mysqlLead(subject: Subject, condition: ScalarCondition): Sql | undefined {
  const { operand, field, native } = subject;
  if (condition.kind !== 'in' && condition.kind !== 'like') return undefined;
  if (condition.kind === 'in' && condition.values.length > MOST_LED_VALUES) return undefined;
  if (operand.kind !== 'column' || field.collation === 'database' || field.type !== 'text') return undefined;
  if (condition.ignoreCase) return native?.isBinary ? undefined : leadIgnoringCase(subject, condition);
  if (condition.kind === 'in') return undefined;
  const collation = collationOf(field);
  if (collation !== undefined && CASELESS.includes(collation))
    return caselessLead(operand, condition, collation);
  const prefix = safePrefix(prefixOf(patternsOf(condition)[0] ?? []));
  return prefix === '' ? undefined : plainLike(operand, [prefix, ANY_RUN]);
}

/** For a multi-valued index, which may have been made on `tags` or on `tags->'$'`. */
export function jsonElementLead(column: Operand, field: FieldRef, where: Condition): Sql | undefined {
  if (where.kind !== 'in' || where.ignoreCase || where.negated || field.path.length > 0) return undefined;
  const isLed = ['text', 'enum', 'uuid', 'objectId', 'integer'].includes(field.type);
  if (!isLed || field.collation === 'database' || where.values.length > MOST_LED_VALUES) return undefined;
  const within = (array: Operand): Sql[] =>
    where.values.map((value) => sql`JSON_CONTAINS(${array}, ${parameter(JSON.stringify(value))})`);
  // MariaDB compares JSON text as it is spelt, so it must also let through each document that has an escape.
  const onlyOnMariadb = sql`(FALSE /*M! OR TRUE */)`;
  const mayBeSpeltOtherwise = and([onlyOnMariadb, sql`LOCATE(_ascii X'5c', ${column}) > 0`]);
  return and([
    or([...within(column), mayBeSpeltOtherwise]),
    or([onlyOnMariadb, ...within(sql`JSON_EXTRACT(${column}, '$')`)]),
  ]);
}
