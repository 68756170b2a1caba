/** A fault in what the user gave. Its message is shown with no stack trace. */
export class Failure extends Error {
  constructor(place: string, cause: string) {
    super(`${place}: ${cause}`)
  }
}
