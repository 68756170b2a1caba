// The outbox's side of one `Write`, for as long as that waits or is being sent. Through `WriteHooks` it holds the write
// until it is stored and the `Backlog` admits it, makes an `Attempt` for each try, and waits out the backoff between tries.
//
// Another tab's write has a delivery here too, so that it shows and keeps its place in the queue. That one is held until
// the other tab relays its response, or closes and leaves the write to this tab.

import { JsonApiError, NetworkError, SideloadError } from '@sideload/core'
import type { Connection, sendWrite, SendResult, Stamp } from '@sideload/core/internal'
import { onlineManager } from '@tanstack/react-query'
import { isTransient, retryWrite } from '../queries/retry'
import type { Caller, WriteHooks } from '../writes/plan'
import type { Write } from '../writes/write'
import type { WriteQueue } from '../writes/write-queue'
import { Attempt } from './attempt'
import type { Backlog, Member } from './backlog'
import { Backoff } from './backoff'
import type { StoredKey, StoredWrite } from './records'
import { isUnauthorized, TakenOverError, UnmetNeedError } from './errors'
import { isRetryable, isSafeToSend, isServerError } from './resend'
import type { Author, VersionReplacement } from '../writes/versions'

/** How many times a write is tried again after a 5xx, if it has no `retry`, and after a 409 for its key. */
const RETRIES = 10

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
  readonly entry: { readonly record: StoredWrite; readonly isOurs: boolean; readonly isBeingStored?: boolean }
  readonly isByThisTab: boolean
  readonly backlog: Backlog
  readonly queue: Pick<WriteQueue<Write>, 'aheadOf'>
  /** The failed create of a resource that it refers to, if any. */
  readonly failedNeed: () => StoredWrite | undefined
  /** Resolves once it is stored. */
  readonly markSent: (sent: 0 | 1, key?: StoredKey) => Promise<void>
  readonly retry: Caller['retry']
  readonly backoff: (failures: number, error: SideloadError) => number
  /** Pauses the outbox in every tab, for so many milliseconds or else until the user has signed in again. */
  readonly pause: (delay?: number) => void
  /** After the page was frozen: resolves once it is known which tab is in charge of the write. */
  readonly reopening: () => Promise<void> | undefined
  /** Called with a failure after which it will be tried again. */
  readonly onRetry: (error: SideloadError, serverErrors: number) => void
  readonly onReady: WriteHooks['onReady']
  readonly onEnd: (end: DeliveryEnd) => void
}

export class Delivery implements WriteHooks, Member {
  readonly startedAt: Stamp
  readonly author: Author | undefined
  readonly onReady: WriteHooks['onReady']
  readonly write: Write
  readonly backoff = new Backoff(() => this.wake())
  isRelayed = false
  readonly #parts: DeliveryParts
  #attempt: Attempt | undefined
  #response: SendResult | undefined
  #wasTried = false
  #wasRepeat = false
  #serverErrors: number
  #keyConflicts = 0
  #withdrawReason: SideloadError | undefined
  #endHold: (() => void) | undefined

  constructor(parts: DeliveryParts, start: (overrides: Pick<Caller, 'hooks' | 'retryIn'>) => Write) {
    this.#parts = parts
    this.startedAt = parts.startedAt
    this.author = parts.author
    this.onReady = parts.onReady
    this.#serverErrors = parts.entry.record.serverErrors ?? 0
    this.write = start({ hooks: this, retryIn: (failures, error) => this.#retryIn(failures, error) })
  }

  get record(): StoredWrite {
    return this.#parts.entry.record
  }

  get isOurs(): boolean {
    return this.#parts.entry.isOurs
  }

  get isSending(): boolean {
    return this.write.state === 'sending'
  }

  get isBlocked(): boolean {
    const { write, backoff } = this
    const isReady = write.result !== undefined && !write.isDelayed && !backoff.isRunning
    return !isReady || this.#waitsForNetwork() || this.#parts.queue.aheadOf(write).length > 0
  }

  get hasResponse(): boolean {
    return this.#response !== undefined
  }

  /** Has a held write check again whether it may be sent. */
  wake(): void {
    this.#endHold?.()
  }

  /** Confirms the write with the response that another tab got. */
  relay(response: SendResult): void {
    this.#response = response
    // A tab that was frozen gets the responses to its own writes this way too.
    this.isRelayed = !this.#parts.isByThisTab
    this.wake()
  }

  /** Rolls the write back, and rejects it with `reason`. A request in flight gets to finish first, unless `isForced`. */
  withdraw(reason: SideloadError, { isForced = false } = {}): void {
    this.#withdrawReason = reason
    this.#attempt?.stop(reason)
    const mayHaveArrived = this.#attempt?.mayHaveArrived ?? this.write.isSent
    if (isForced || !mayHaveArrived) this.write.cancel()
    this.backoff.end()
  }

  hold(): Promise<void> | undefined {
    if (this.#withdrawReason && this.write.state === 'waiting') this.write.cancel()
    if (this.#withdrawReason && this.write.state === 'cancelled') throw this.#withdrawReason
    if (this.write.state !== 'waiting' || this.#response) return undefined
    const { entry, backlog } = this.#parts
    if (entry.isOurs && !entry.isBeingStored && backlog.admits(this)) return undefined
    return new Promise((resolve) => {
      this.#endHold = resolve
    })
  }

  mayCoalesce(first: WriteHooks | undefined): boolean {
    if (!(first instanceof Delivery) || this.#withdrawReason || this.#parts.failedNeed()) return false
    // A request that may have arrived is sent again with the same updates in it, or it would lose its key.
    const mayGrow = this.#parts.idempotencyHeader === undefined
    const isAlike = first.record.sent === this.record.sent || (mayGrow && !this.record.sent)
    // Where another tab has taken over, it decides what is merged.
    return isAlike && [first, this].every((one) => one.isOurs && !one.hasResponse)
  }

  readonly send: typeof sendWrite = async (...given) => {
    if (this.#response) return this.#response
    const { idempotencyHeader, backlog, failedNeed, markSent } = this.#parts
    const needed = failedNeed()
    if (needed) throw new UnmetNeedError(this.record, needed)
    if (!isSafeToSend(this.record, idempotencyHeader))
      throw new SideloadError('its idempotency key is more than 24 hours old')
    const coalesced = this.write.coalescing.coalesced.map(({ caller }) => caller.hooks as Delivery)
    this.#attempt = new Attempt({
      record: this.record,
      idempotencyHeader,
      markSent: async (sent, key) => {
        await this.#checkInCharge()
        await Promise.all([...coalesced.map((one) => one.#parts.markSent(sent)), markSent(sent, key)])
        await this.#checkInCharge()
      },
    })
    try {
      this.#response = await this.#attempt.send(...given).finally(() => this.#checkInCharge())
      backlog.onResponse()
      return this.#response
    } finally {
      this.#wasRepeat = this.#attempt.isRepeat
      this.#attempt = undefined
    }
  }

  onEnd(error: unknown, replacements: readonly VersionReplacement[]): void {
    this.backoff.end()
    this.#parts.onEnd({
      state: this.write.state,
      error,
      response: this.#response,
      replacements,
      isWithdrawn: this.#withdrawReason !== undefined,
    })
  }

  /**
   * TanStack assumes that a page is online when it loads, so the browser is asked too. A create that is sent while
   * offline has an unknown outcome, and would go to `failed`.
   */
  #waitsForNetwork(): boolean {
    const { networkMode } = this.record.plan
    if (networkMode === 'always') return false
    const asksTanStack = networkMode === 'online' || this.#wasTried
    return globalThis.navigator?.onLine === false || (asksTanStack && !onlineManager.isOnline())
  }

  /** @throws if the page was frozen, and another tab has taken the write over. This try then counts for nothing. */
  async #checkInCharge(): Promise<void> {
    const { reopening } = this.#parts
    while (reopening()) await reopening()
    if (!this.isOurs) throw new TakenOverError('Another tab has taken this write over')
  }

  /** Returns 0 for a retry, and waits out the backoff in `hold`, where `entry.retry()` or the network can cut it short. */
  #retryIn(failures: number, error: SideloadError): number | undefined {
    this.#wasTried = true
    if (error instanceof TakenOverError) return 0
    const { idempotencyHeader, backlog, backoff, pause, onRetry } = this.#parts
    const refusal = error instanceof JsonApiError ? error : undefined
    const asksForPause = isTransient(error) && (refusal?.status === 429 || refusal?.retryAfter !== undefined)
    if (refusal) backlog.onResponse()
    else if (failures === 0) backlog.onUnanswered((count) => backoff(count, error))
    if (asksForPause) pause(backoff(failures, error))

    if (!this.#triesAgainAfter(error) || !isSafeToSend(this.record, idempotencyHeader)) return undefined
    if (isUnauthorized(error, this.#parts.connection)) pause()
    else if (!asksForPause && !this.#withdrawReason)
      this.backoff.start(backoff(failures, error), { isForNetwork: error instanceof NetworkError })
    backlog.advance()
    onRetry(error, this.#serverErrors)
    return 0
  }

  #triesAgainAfter(error: SideloadError): boolean {
    // A 409 for a repeated key says that the first request is still running. It may also be that request's own
    // result, replayed, so the asking has an end. One that names a field is a refusal.
    const isConflict = error instanceof JsonApiError && error.status === 409
    if (isConflict && this.#wasRepeat && Object.keys(error.fieldErrors).length === 0)
      return this.#keyConflicts++ < RETRIES
    if (!isServerError(error)) return isRetryable(error, this.#parts.connection)
    return retryWrite(this.#parts.retry ?? RETRIES, 0)(this.#serverErrors++, error) !== undefined
  }
}
