/** Why `phantom verify` has no verdict. `output` is the end of what a command of the user's printed. */
export class CannotRun extends Error {
  constructor(
    message: string,
    readonly output: string[] = [],
  ) {
    super(message);
  }
}
