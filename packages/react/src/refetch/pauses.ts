import { retryAfterOf, runAfter } from '../queries/retry'

interface Pause {
  /** What was held back, to be done when it ends. */
  resume?: () => void
}

/** Keeps the library's own refetches of a query waiting until the server's `Retry-After` has passed. */
export class Pauses<Query extends object> {
  readonly #pauses = new WeakMap<Query, Pause>()

  /** Call it with the error of each failed request. */
  start(query: Query, error: unknown): void {
    const wait = retryAfterOf(error)
    if (!wait) return
    const pause = { ...this.#pauses.get(query) }
    this.#pauses.set(query, pause)
    runAfter(wait, () => {
      if (this.#pauses.get(query) !== pause) return
      this.#pauses.delete(query)
      pause.resume?.()
    })
  }

  /** Whether the query has to wait. If so, `resume` is called when it no longer does. */
  holds(query: Query, resume: () => void): boolean {
    const pause = this.#pauses.get(query)
    if (pause) pause.resume = resume
    return pause !== undefined
  }
}
