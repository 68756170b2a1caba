import { NetworkError, type SideloadError } from '@sideload/core'
import type { sendWrite, SendResult, Stamp } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'
import { isTransient, runAfter } from '../queries/retry'
import type { Caller, WriteHooks } from '../writes/plan'
import type { Write } from '../writes/write'
import { Attempt } from './attempt'
import type { StoredWrite } from './records'
import { isUnauthorized, mayRepeat, UnmetNeedError } from './rules'
import type { Author, VersionReplacement } from '../writes/versions'

/** How a delivery ended. One that another write took along has no answer of its own. */
export interface DeliveryEnd {
  readonly state: Write['state']
  readonly error: unknown
  readonly answer: SendResult | undefined
  readonly replacements: readonly VersionReplacement[]
  readonly isWithdrawn: boolean
}

/** What a delivery needs of its entry and the outbox. */
export interface DeliveryParts {
  readonly idempotencyHeader: string | undefined
  readonly startedAt: Stamp
  readonly author: Author | undefined
  readonly record: () => StoredWrite
  /** Whether this tab may send it now. */
  readonly maySend: () => boolean
  /** The failed create that it needs, if any. */
  readonly failedNeed: () => StoredWrite | undefined
  /** Resolves once the storage says so. */
  readonly markSent: (sent: 0 | 1) => Promise<void>
  readonly backoff: (failures: number, error: SideloadError) => number
  /** Hears of a failure after which it waits. */
  readonly onRetry: (error: SideloadError) => void
  readonly onEnd: (ending: DeliveryEnd) => void
}

/** Steers one write from the outbox to the server. Where another tab sends it, it waits for that tab's answer. */
export class Delivery implements WriteHooks {
  readonly startedAt: Stamp
  readonly author: Author | undefined
  readonly write: Write
  isRelayed = false
  readonly #parts: DeliveryParts
  #attempt: Attempt | undefined
  #answer: SendResult | undefined
  #backoff: { readonly timer: ReturnType<typeof setTimeout>; readonly isForNetwork: boolean } | undefined
  #withdrawal: SideloadError | undefined
  #wake: (() => void) | undefined

  constructor(parts: DeliveryParts, start: (steering: Pick<Caller, 'hooks' | 'retryIn'>) => Write) {
    this.#parts = parts
    this.startedAt = parts.startedAt
    this.author = parts.author
    this.write = start({ hooks: this, retryIn: (failures, error) => this.#retryIn(failures, error) })
  }

  get hasResponse(): boolean {
    return this.#answer !== undefined
  }

  /** Has it look again whether it may go. */
  wake(endsBackoff?: 'always' | 'forNetwork'): void {
    if (endsBackoff === 'always' || (endsBackoff && this.#backoff?.isForNetwork)) {
      clearTimeout(this.#backoff?.timer)
      this.#backoff = undefined
    }
    this.#wake?.()
  }

  /** Ends it with the answer that another tab got. */
  relay(answer: SendResult): void {
    this.#answer = answer
    this.isRelayed = true
    this.wake()
  }

  /** Takes it back, now or when the request that is on its way has failed. Its caller is given `reason`. */
  withdraw(reason: SideloadError, isAtOnce = false): void {
    this.#withdrawal = reason
    this.#attempt?.stop(reason)
    const mayHaveArrived = this.#attempt?.mayHaveArrived ?? this.write.isSent
    if (isAtOnce || !mayHaveArrived) this.write.cancel()
    this.wake('always')
  }

  async hold(): Promise<boolean> {
    if (this.#withdrawal && this.write.state === 'waiting') this.write.cancel()
    if (this.#withdrawal && this.write.state === 'cancelled') throw this.#withdrawal
    if (this.write.state !== 'waiting' || this.#answer) return false
    const { networkMode } = this.#parts.record().plan
    // TanStack takes a page to be online when it loads, and a create that is sent in vain has an unknown outcome.
    const isOffline =
      (networkMode !== 'always' && globalThis.navigator?.onLine === false) ||
      (networkMode === 'online' && !onlineManager.isOnline())
    if (this.#parts.maySend() && !this.#backoff && !isOffline) return false
    await new Promise<void>((resolve) => (this.#wake = resolve))
    return true
  }

  mayCoalesce(): boolean {
    return !this.#withdrawal && !this.#parts.failedNeed()
  }

  readonly send: typeof sendWrite = async (...given) => {
    if (this.#answer) return this.#answer
    const { idempotencyHeader, record, failedNeed, markSent } = this.#parts
    const needed = failedNeed()
    if (needed) throw new UnmetNeedError(record(), needed)
    this.#attempt = new Attempt({ record: record(), idempotencyHeader, markSent })
    try {
      return (this.#answer = await this.#attempt.send(...given))
    } finally {
      this.#attempt = undefined
    }
  }

  onEnd(error: unknown, replacements: readonly VersionReplacement[]): void {
    this.wake('always')
    this.#parts.onEnd({
      state: this.write.state,
      error,
      answer: this.#answer,
      replacements,
      isWithdrawn: this.#withdrawal !== undefined,
    })
  }

  /** The waiting itself is done in `hold`, where it can be cut short. */
  #retryIn(failures: number, error: SideloadError): number | undefined {
    const { record, idempotencyHeader } = this.#parts
    if (!(isTransient(error) || isUnauthorized(error)) || !mayRepeat(record(), idempotencyHeader))
      return undefined
    if (isTransient(error) && !this.#withdrawal) {
      const timer = runAfter(this.#parts.backoff(failures, error), () => this.wake('always'))
      this.#backoff = { timer, isForNetwork: error instanceof NetworkError }
    }
    this.#parts.onRetry(error)
    return 0
  }
}
