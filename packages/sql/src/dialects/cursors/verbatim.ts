import { asValue, type FieldRef } from '@wherekit/core/adapter';

/**
 * A sort value that a cursor carries as it is, as no field type has a form for it: `infinity`, say. The text comes back
 * from the user, so it is checked again before it is compared.
 */
export type Verbatim = readonly [text: string];

const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** The text, if a cursor can hold it as a value of this type with nothing lost. */
export function valueOrVerbatim(text: string, type: FieldRef['type']): string | Verbatim {
  const isCut = type === 'date' && !ISO_DATE.test(text);
  return isCut || asValue(text, type) === undefined ? [text] : text;
}

/** Text without the mark that we put in front of it. MySQL gives the text of a binary column as bytes. */
export function unmarked(stored: unknown): string {
  return (stored instanceof Uint8Array ? new TextDecoder().decode(stored) : String(stored)).slice(1);
}
