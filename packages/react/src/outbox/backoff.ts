import { runAfter } from '../queries/retry'

/** A wait that can be cut short. */
export class Backoff {
  readonly #onEnd: () => void
  #timer: ReturnType<typeof setTimeout> | undefined
  #endsAt = 0
  #isForNetwork = false

  constructor(onEnd: () => void) {
    this.#onEnd = onEnd
  }

  get isRunning(): boolean {
    return this.#timer !== undefined
  }

  /** If it is running, this can only make it longer. */
  start(delay: number, { isForNetwork = false } = {}): void {
    this.#isForNetwork = isForNetwork && (this.#isForNetwork || !this.isRunning)
    const endsAt = Date.now() + delay
    if (this.isRunning && endsAt <= this.#endsAt) return
    this.cancel()
    this.#endsAt = endsAt
    this.#timer = runAfter(delay, () => this.end())
  }

  /** Ends the wait after a network failure, but not the one after a 429 or a 5xx. */
  onOnline(): void {
    if (this.isRunning && this.#isForNetwork) this.end()
  }

  end(): void {
    this.cancel()
    this.#onEnd()
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }
}
