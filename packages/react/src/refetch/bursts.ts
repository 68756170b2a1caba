// Lets a burst of writes share their refetches. Fifty deletes from one list refetch it twice: after the first response,
// so that the user sees something soon, and after the last. If the writes pause or go on for long, it also refetches
// between.

import { notifyManager } from '@tanstack/react-query'

/** While writes are open, an item that has run already waits until nothing was added for this many milliseconds. */
const LULL = 1000
/** After this long, further additions no longer put it off. */
const LONGEST_WAIT = 10_000

/**
 * Calls `run` with the items that were added: at once for the first time in a burst, and otherwise in a lull or at its
 * end.
 */
export class Bursts<Item> {
  readonly #isWriting: () => boolean
  readonly #run: (items: Item[]) => void
  readonly #due = new Set<Item>()
  /** The items that have run during this burst. */
  readonly #hasRun = new Set<Item>()
  #timer: ReturnType<typeof setTimeout> | undefined
  #heldSince = 0
  #isScheduled = false

  constructor(isWriting: () => boolean, run: (items: Item[]) => void) {
    this.#isWriting = isWriting
    this.#run = run
  }

  has(item: Item): boolean {
    return this.#due.has(item)
  }

  /** It runs at the next `release` that finds no write open, if not before. With `waitsForLull`, it skips its first run. */
  add(item: Item, { waitsForLull = false } = {}): void {
    this.#due.add(item)
    if (!this.#isWriting()) return
    if (waitsForLull) this.#hasRun.add(item)
    if (this.#hasRun.has(item)) {
      if (this.#timer === undefined) this.#heldSince = Date.now()
      else if (Date.now() - this.#heldSince > LONGEST_WAIT) return
      clearTimeout(this.#timer)
      this.#timer = setTimeout(() => this.#flush(() => true), LULL)
    } else if (!this.#isScheduled) {
      // Responses that arrive in the same task are all in by then.
      this.#isScheduled = true
      notifyManager.schedule(() => {
        this.#isScheduled = false
        this.#flush((one) => !this.#hasRun.has(one))
      })
    }
  }

  /** Ends the burst if no write is open, and runs all that is waiting. */
  release(): void {
    if (this.#isWriting()) return
    this.#flush(() => true)
    this.#hasRun.clear()
  }

  #flush(isReady: (item: Item) => boolean): void {
    const items = [...this.#due].filter(isReady)
    for (const item of items) {
      this.#due.delete(item)
      this.#hasRun.add(item)
    }
    if (this.#due.size === 0) {
      clearTimeout(this.#timer)
      this.#timer = undefined
    }
    if (items.length > 0) this.#run(items)
  }
}
