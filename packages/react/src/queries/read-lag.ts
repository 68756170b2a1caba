import { stampToTime, type Stamp } from '@sideload/core/internal'
import { runAfter } from './retry'

/** How many milliseconds are left until a read will show what was written at `stamp`. */
export function lagLeft(readLag: number, stamp: Stamp): number {
  return readLag && Math.max(0, stampToTime(stamp) + readLag + 1 - Date.now())
}

/** Keeps a refetch waiting until reads have caught up. Later writes do not put it off, and get a refetch of their own. */
export class LagWaits<Query extends object> {
  readonly #readLag: number
  readonly #waits = new WeakMap<Query, 'running' | 'over'>()

  constructor(readLag: number) {
    this.#readLag = readLag
  }

  /** Whether the query has to wait for what happened at `stamp`. If so, `resume` is called when it no longer does. */
  holds(query: Query, stamp: Stamp, resume: () => void): boolean {
    const wait = this.#waits.get(query)
    if (wait === 'running') return true
    const left = lagLeft(this.#readLag, stamp)
    if (this.#waits.delete(query) || left === 0) return false
    this.#waits.set(query, 'running')
    runAfter(left, () => {
      this.#waits.set(query, 'over')
      resume()
    })
    return true
  }
}
