import { nextStamp, type Stamp } from '@sideload/core/internal'

interface Waiter {
  readonly since: Stamp
  readonly resolve: () => void
}

/** Lets `cache.invalidate` wait for a refetch that cannot be sent yet. */
export class RefetchPromises<Query> {
  readonly #waiters = new Map<Query, Waiter[]>()

  wait(query: Query): Promise<void> {
    return new Promise((resolve) => {
      this.#waiters.set(query, [...(this.#waiters.get(query) ?? []), { since: nextStamp(), resolve }])
    })
  }

  /** Resolves the promises that were made before a request was sent, or by default all of them. */
  resolve(query: Query, sentAt: Stamp = Infinity): void {
    const waiters = this.#waiters.get(query) ?? []
    const later = waiters.filter(({ since }) => since > sentAt)
    if (later.length > 0) this.#waiters.set(query, later)
    else this.#waiters.delete(query)
    for (const { since, resolve } of waiters) if (since <= sentAt) resolve()
  }
}
