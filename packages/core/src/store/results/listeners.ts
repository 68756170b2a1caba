export type Listener = () => void

/** Collects the listeners that a change concerns, and calls each once when the change is complete. */
export class Listeners {
  /** Goes up with every change. */
  version = 0
  readonly #due = new Set<Listener>()

  add(listener: Listener): void {
    this.#due.add(listener)
  }

  /** Ends a change without calling them. */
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
        errors.push(error) // The other listeners are still called.
      }
    }
    if (errors.length > 0) throw errors[0]
  }
}
