import type { ReadContext } from '../../context.ts';
import { describe } from '../../describe.ts';
import { withoutKeyword } from '../../expressions/keywords.ts';

/** Our name for a field of the DSL, where `_id` is the key and `name.keyword` is `name`. */
export function fieldNamed(name: string, context: ReadContext): string {
  const [key, another] = context.schema.key;
  if (name === '_id' && key && !another && !describe(name, context) && describe(key.name, context))
    return key.name;
  return withoutKeyword(name, context);
}

/** Whether a search looks for words inside the field. Any other field is a keyword, and is matched whole. */
export function holdsProse(name: string | undefined, context: ReadContext): boolean {
  return name === undefined || describe(name, context)?.isProse === true;
}
