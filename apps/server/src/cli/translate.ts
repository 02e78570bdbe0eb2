import { InputError } from '../input-error.ts';
import { translate, UnknownChoice } from '../translate/translate.ts';
import { queryIn, readArguments } from './arguments.ts';
import { withCarets } from './bad-query.ts';

/** Prints the service's JSON answer, or for a syntax the text alone. */
export function translateCommand(args: string[]): void {
  const { flags, positionals, schema, options } = readArguments(args, ['to']);
  const [text] = positionals;
  const database = flags.to;
  if (!schema || database === undefined) throw new InputError('translate needs --schema and --to.');
  if (text === undefined || positionals.length > 1)
    throw new InputError('translate needs one query, in quotes.');
  try {
    const { body } = withCarets(text, () =>
      translate(schema, { database, query: queryIn(text, options) }, options),
    );
    console.log('query' in body ? body.query : JSON.stringify(body, undefined, 2));
  } catch (error) {
    throw error instanceof UnknownChoice ? new InputError(`--to: ${error.message}`) : error;
  }
}
