// The `delay` option: a write shows at once, and is held back for a while, so that the user can undo it or type on.
//
// Writes with the same key share one wait, which each of them starts again. With `delay: 400`, a letter every 120 ms is
// saved 400 ms after the last one, or after 4 seconds if the typing never pauses.
//
// A hidden page may be closed with no further event. So hiding or leaving the page ends every wait.

import { LONGEST_TIMER } from '../queries/retry'

/** A shared wait ends after this many delays in all. */
const MOST_DELAYS = 10
const PAGE_EVENTS = ['visibilitychange', 'pagehide']

type Timer = ReturnType<typeof setTimeout>

/** The wait of one or more writes. */
export interface Wait {
  /** `'leaving'` if the page ended it, so that its requests have to outlive the page. */
  state: 'running' | 'over' | 'leaving'
}

interface RunningWait extends Wait {
  readonly listeners: (() => void)[]
  readonly deadline: Timer
  timer?: Timer
}

export class Delays {
  readonly #running = new Map<unknown, RunningWait>()

  /** Starts the wait with this key, or starts it again. `onEnd` is called when it ends, and not if it is over from the start. */
  start(key: unknown, delay: number, onEnd: () => void): Wait {
    if (isHidden()) return { state: 'leaving' }
    const endAfter = (time: number): Timer =>
      setTimeout(() => this.#end(key, 'over'), Math.min(time, LONGEST_TIMER))
    const wait = this.#running.get(key) ?? {
      state: 'running',
      listeners: [],
      deadline: endAfter(delay * MOST_DELAYS),
    }
    clearTimeout(wait.timer)
    wait.timer = endAfter(delay)
    wait.listeners.push(onEnd)
    this.#running.set(key, wait)
    for (const name of PAGE_EVENTS) globalThis.addEventListener?.(name, this.#onPageEvent, true)
    return wait
  }

  readonly #onPageEvent = ({ type }: Event): void => {
    if (type === 'pagehide' || isHidden()) for (const key of this.#running.keys()) this.#end(key, 'leaving')
  }

  #end(key: unknown, state: Wait['state']): void {
    const wait = this.#running.get(key)!
    this.#running.delete(key)
    clearTimeout(wait.timer)
    clearTimeout(wait.deadline)
    if (this.#running.size === 0)
      for (const name of PAGE_EVENTS) globalThis.removeEventListener?.(name, this.#onPageEvent, true)
    wait.state = state
    for (const listener of wait.listeners) listener()
  }
}

function isHidden(): boolean {
  return globalThis.document?.visibilityState === 'hidden'
}
