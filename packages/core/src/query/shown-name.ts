/**
 * A field's or relation's name for a refusal, which users read. A named filter, a computed field or a scope may have
 * brought in an internal one.
 *
 * @internal
 */
export function shownName({ name, internal }: { readonly name: string; readonly internal?: true }): string {
  return internal ? '(internal)' : name;
}
