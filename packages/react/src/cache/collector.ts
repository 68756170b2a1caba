import type { Store } from '@sideload/core/internal'
import { runAfter } from '../queries/retry'

/** Lets a burst of changes share one run. */
const DELAY = 100

type Timer = ReturnType<typeof setTimeout> | undefined
type Retention = Parameters<Store['collect']>[0]

/** Has the store free what nothing needs: soon after a change, and when something expires. */
export class Collector {
  readonly #store: Pick<Store, 'collect'>
  readonly #retention: () => Retention
  #soon: Timer
  #expiry: Timer

  constructor(store: Pick<Store, 'collect'>, retention: () => Retention) {
    this.#store = store
    this.#retention = retention
  }

  schedule(): void {
    this.#soon ??= runAfter(DELAY, () => this.run())
  }

  run(): void {
    clearTimeout(this.#soon)
    this.#soon = undefined
    const wait = this.#store.collect(this.#retention())
    clearTimeout(this.#expiry)
    this.#expiry = wait < Infinity ? runAfter(wait, () => this.run()) : undefined
  }
}
