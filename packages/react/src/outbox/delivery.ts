// The outbox's side of one `Write`, for as long as that waits or is being sent. Through `WriteHooks` it holds the write
// until it is stored and this tab may send it, makes an `Attempt` for each try, and waits out the backoff between tries.
//
// Another tab's write has a delivery here too, so that it shows and keeps its place in the queue. That one is held until
// the other tab relays its response, or closes and leaves the write to this tab.

import { NetworkError, type SideloadError } from '@sideload/core'
import type { Connection, sendWrite, SendResult, Stamp } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'
import { isTransient, runAfter } from '../queries/retry'
import type { Caller, WriteHooks } from '../writes/plan'
import type { Write } from '../writes/write'
import { Attempt } from './attempt'
import type { StoredWrite } from './records'
import { UnmetNeedError } from './errors'
import { isRetryable, isSafeToSend } from './resend'
import type { Author, VersionReplacement } from '../writes/versions'

export interface DeliveryEnd {
  readonly state: Write['state']
  readonly error: unknown
  /** A write that was coalesced into another's request has none. */
  readonly response: SendResult | undefined
  readonly replacements: readonly VersionReplacement[]
  /** The outbox itself gave it up, with `withdraw`. */
  readonly isWithdrawn: boolean
}

/** What a delivery needs of its entry and the outbox. */
export interface DeliveryParts {
  readonly connection: Connection
  readonly idempotencyHeader: string | undefined
  readonly startedAt: Stamp
  readonly author: Author | undefined
  readonly record: () => StoredWrite
  /** Whether this tab may send it now. */
  readonly maySend: () => boolean
  /** The failed create of a resource that it refers to, if any. */
  readonly failedNeed: () => StoredWrite | undefined
  /** Resolves once it is stored. */
  readonly markSent: (sent: 0 | 1) => Promise<void>
  readonly backoff: (failures: number, error: SideloadError) => number
  /** Called with a failure after which it will be tried again. */
  readonly onRetry: (error: SideloadError) => void
  readonly onEnd: (end: DeliveryEnd) => void
}

export class Delivery implements WriteHooks {
  readonly startedAt: Stamp
  readonly author: Author | undefined
  readonly write: Write
  isRelayed = false
  readonly #parts: DeliveryParts
  #attempt: Attempt | undefined
  #response: SendResult | undefined
  #backoff: { readonly timer: ReturnType<typeof setTimeout>; readonly isForNetwork: boolean } | undefined
  #withdrawReason: SideloadError | undefined
  #endHold: (() => void) | undefined

  constructor(parts: DeliveryParts, start: (overrides: Pick<Caller, 'hooks' | 'retryIn'>) => Write) {
    this.#parts = parts
    this.startedAt = parts.startedAt
    this.author = parts.author
    this.write = start({ hooks: this, retryIn: (failures, error) => this.#retryIn(failures, error) })
  }

  get hasResponse(): boolean {
    return this.#response !== undefined
  }

  /** Has a held write check again whether it may be sent. */
  wake(): void {
    this.#endHold?.()
  }

  endBackoff(): void {
    clearTimeout(this.#backoff?.timer)
    this.#backoff = undefined
    this.wake()
  }

  /** Ends the backoff after a network failure, but not the one after a 429 or a 5xx. */
  onOnline(): void {
    if (this.#backoff?.isForNetwork) this.endBackoff()
    else this.wake()
  }

  /** Confirms the write with the response that another tab got. */
  relay(response: SendResult): void {
    this.#response = response
    this.isRelayed = true
    this.wake()
  }

  /** Rolls the write back, and rejects it with `reason`. A request in flight gets to finish first, unless `isForced`. */
  withdraw(reason: SideloadError, { isForced = false } = {}): void {
    this.#withdrawReason = reason
    this.#attempt?.stop(reason)
    const mayHaveArrived = this.#attempt?.mayHaveArrived ?? this.write.isSent
    if (isForced || !mayHaveArrived) this.write.cancel()
    this.endBackoff()
  }

  async hold(): Promise<boolean> {
    if (this.#withdrawReason && this.write.state === 'waiting') this.write.cancel()
    if (this.#withdrawReason && this.write.state === 'cancelled') throw this.#withdrawReason
    if (this.write.state !== 'waiting' || this.#response) return false
    const { networkMode } = this.#parts.record().plan
    // TanStack assumes that a page is online when it loads, so the browser is asked too. A create that is sent while
    // offline has an unknown outcome, and would go to `failed`.
    const isOffline =
      (networkMode !== 'always' && globalThis.navigator?.onLine === false) ||
      (networkMode === 'online' && !onlineManager.isOnline())
    if (this.#parts.maySend() && !this.#backoff && !isOffline) return false
    await new Promise<void>((resolve) => {
      this.#endHold = resolve
    })
    return true
  }

  mayCoalesce(): boolean {
    return !this.#withdrawReason && !this.#parts.failedNeed()
  }

  readonly send: typeof sendWrite = async (...given) => {
    if (this.#response) return this.#response
    const { idempotencyHeader, record, failedNeed, markSent } = this.#parts
    const needed = failedNeed()
    if (needed) throw new UnmetNeedError(record(), needed)
    this.#attempt = new Attempt({ record: record(), idempotencyHeader, markSent })
    try {
      this.#response = await this.#attempt.send(...given)
      return this.#response
    } finally {
      this.#attempt = undefined
    }
  }

  onEnd(error: unknown, replacements: readonly VersionReplacement[]): void {
    this.endBackoff()
    this.#parts.onEnd({
      state: this.write.state,
      error,
      response: this.#response,
      replacements,
      isWithdrawn: this.#withdrawReason !== undefined,
    })
  }

  /** Returns 0 for a retry, and waits out the backoff in `hold`, where `entry.retry()` or the network can cut it short. */
  #retryIn(failures: number, error: SideloadError): number | undefined {
    const { connection, record, idempotencyHeader } = this.#parts
    if (!isRetryable(error, connection) || !isSafeToSend(record(), idempotencyHeader)) return undefined
    // A 401 has no backoff. It pauses the whole outbox.
    if (isTransient(error) && !this.#withdrawReason) {
      const timer = runAfter(this.#parts.backoff(failures, error), () => this.endBackoff())
      this.#backoff = { timer, isForNetwork: error instanceof NetworkError }
    }
    this.#parts.onRetry(error)
    return 0
  }
}
