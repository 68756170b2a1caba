import { notifyManager } from '@tanstack/react-query'

/** While writes are open, work waits until none has added to it for this many milliseconds, but no longer than the second figure. */
const LULL = 1000
const LONGEST_WAIT = 10_000

/** Lets a burst of writes share their refetches: an item runs for the first of them, and again after the last. */
export class Bursts<Item> {
  readonly #isWriting: () => boolean
  readonly #run: (items: Item[]) => void
  readonly #due = new Set<Item>()
  /** Those that have run while the writes that are open now were. */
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
      // Answers that arrive together are all in by then.
      this.#isScheduled = true
      notifyManager.schedule(() => {
        this.#isScheduled = false
        this.#flush((one) => !this.#hasRun.has(one))
      })
    }
  }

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
