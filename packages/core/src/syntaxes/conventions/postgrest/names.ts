import { quote, Refusal } from '../../../errors/refusal.ts';
import { resolveName } from '../../../schema/resolve.ts';
import type { Schema, Target } from '../../../schema/schema.ts';

/** `metadata->sale->>price` is `metadata.sale.price`. */
export function postgrestName(text: string): string {
  return text.replace(/->>?/g, '.').replaceAll('"', '');
}

/** Undefined for a name that users cannot see. */
export function targetOf(name: string, schema: Schema): Target | undefined {
  const target = resolveName(schema, name, false);
  return target instanceof Refusal ? undefined : target;
}

export function notSupported(feature: string, advice = ''): Refusal {
  return new Refusal('unsupported', `${feature} is not supported.${advice && ` ${advice}`}`);
}

/** `a->0` is a position in an array. An open JSON path would take it for the key "0". */
export function refusePosition(written: string): Refusal | undefined {
  return /->>?-?\d+(?:$|->|\.)/.test(written)
    ? notSupported(`A position in an array, as in ${quote(written)},`)
    : undefined;
}

/** Whether the path ends in `->`, which gives JSON, and not in `->>`, which gives text. */
export function endsInJson(written: string): boolean {
  const at = written.lastIndexOf('->');
  return at >= 0 && written[at + 2] !== '>';
}
