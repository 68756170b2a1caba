/** A fault in what the user gave. Its message is shown with no stack trace. */
export class Failure extends Error {
  constructor(place: string, cause: string) {
    super(`${place}: ${cause}`)
  }
}

/** An input with nothing in it, which fails a run only if no other input has anything. */
export class EmptyInput extends Failure {}
