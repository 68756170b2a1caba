export type Listener = () => void

/** Calls listeners once a change is whole, each once. */
export class Listeners {
  /** Goes up with every change. */
  version = 0
  readonly #due = new Set<Listener>()

  add(listener: Listener): void {
    this.#due.add(listener)
  }

  /** Ends a change that nobody is to hear of. */
  skip(): void {
    this.version++
    this.#due.clear()
  }

  flush(): void {
    this.version++
    // A set also visits what is added while it is walked, so a listener may write to the store.
    const errors: unknown[] = []
    for (const listener of this.#due) {
      this.#due.delete(listener)
      try {
        listener()
      } catch (error) {
        errors.push(error) // The others are still told.
      }
    }
    if (errors.length > 0) throw errors[0]
  }
}
