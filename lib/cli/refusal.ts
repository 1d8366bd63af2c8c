/** A failure that the user can mend. It is printed as one sentence, with no stack trace. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly exitCode = 2,
  ) {
    super(message);
  }
}
