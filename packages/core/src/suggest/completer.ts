import type { Schema } from '../schema/schema.ts';
import type { Offer } from './offer.ts';
import type { BracketRoleFinder, TypingState } from './typing-state.ts';

/** The completions of one syntax. `syntaxes/completers.ts` exports each one. */
export interface Completer {
  /** The `id` in that syntax's convention. */
  readonly id: symbol;
  /** The characters that a name may hold, beside letters, digits and `_`. */
  readonly nameCharacters: string;
  readonly bracketRole?: BracketRoleFinder;
  /** Everything that could stand at the cursor. `suggest` then keeps what matches the `typed` part of the word. */
  offers(schema: Schema, state: TypingState, typed: string): Offer[];
}
