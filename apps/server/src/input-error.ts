/** A fault in a file or a flag. The command prints its message, with no stack, and exits with 2. */
export class InputError extends Error {
  override readonly name: 'InputError' = 'InputError';
}
