/** An error that the server reports to the driver, with MongoDB's code for it. */
export class Refusal extends Error {
  readonly code: number;

  constructor(message: string, code = 2) {
    super(message);
    this.code = code;
  }
}
