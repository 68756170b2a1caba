// One try at sending a write. A page can be closed at any moment, and the next page has to know whether the server may
// have the write. So `sent: 1` is stored before the request leaves, and `sent: 0` again if the response proves that
// nothing was applied, as a 422 or a 429 does. After a lost response or a 502 it stays 1, and `resend.ts` takes over.
//
// A try may take several requests: the reads that an edit needs, an adapter's own, or a second one after a 401.

import { JsonApiError, NetworkError, SideloadError, type OutgoingRequest } from '@sideload/core'
import type { sendWrite, SendResult } from '@sideload/core/internal'
import { unknownOutcome } from './errors'
import { addRequest, startKey } from './idempotency'
import type { StoredKey, StoredWrite } from './records'
import { isIdempotent, mayBeAppliedAfter, sendOnce } from './resend'

type SendOptions = Parameters<typeof sendWrite>[2]

export interface AttemptParts {
  /** As it was before this try. */
  readonly record: StoredWrite
  readonly idempotencyHeader: string | undefined
  /** Resolves once it is stored. */
  readonly markSent: (sent: 0 | 1, key?: StoredKey) => Promise<void>
}

export class Attempt {
  /** Whether a request that writes is in flight, or may have been applied. */
  mayHaveArrived = false
  /** Whether the server may have had its last request before, under the same idempotency key. */
  isRepeat = false
  readonly #parts: AttemptParts
  /** Set by its first request that writes. */
  #key: StoredKey | undefined
  /** Whether the current request writes, and is not a read that the write needs. */
  #isWriting = false
  /** Whether any response so far leaves open that the write was applied. */
  #mayBeApplied = false
  #isMarkedSent = false
  #markingUnsent: Promise<unknown> | undefined
  #stopReason: SideloadError | undefined

  constructor(parts: AttemptParts) {
    this.#parts = parts
  }

  /** Lets no further request go. One that waits for `onUnauthorized` would get the token of whoever signs in next. */
  stop(reason: SideloadError): void {
    this.#stopReason = reason
    if (!this.mayHaveArrived) this.#markUnsent()
  }

  async send(...[connection, plan, transport, cached]: Parameters<typeof sendWrite>): Promise<SendResult> {
    const options: SendOptions = {
      ...transport,
      headers: (request) => this.#headersFor(request, transport.headers),
      beforeSend: () => {
        if (this.#stopReason) throw this.#stopReason
        transport.beforeSend?.()
        this.mayHaveArrived ||= this.#isWriting
      },
      afterSend: (response) => {
        if (!this.#isWriting) return
        this.#mayBeApplied ||= mayBeAppliedAfter(response)
        this.mayHaveArrived = this.#mayBeApplied
        if (!this.mayHaveArrived) this.#markUnsent()
      },
    }
    try {
      return await sendOnce(this.#parts.record, connection, plan, options, cached)
    } catch (error) {
      const isRefusedWith200 = error instanceof JsonApiError && error.status < 300
      if (!this.mayHaveArrived || isRefusedWith200) this.#markUnsent()
      await this.#markingUnsent
      if (error instanceof SideloadError || this.mayHaveArrived) throw error
      // The app's `headers` function threw. It may need the network for a token, so this is retried like a lost request.
      throw new NetworkError(`The write could not be sent (${String(error)})`, { cause: error })
    }
  }

  /** Also stores `sent: 1`, as this is the last await before a request. Reads and the app's `headers` may fail before it. */
  async #headersFor(
    request: OutgoingRequest,
    given: SendOptions['headers'],
  ): Promise<Record<string, string | null | undefined>> {
    const { record, idempotencyHeader, markSent } = this.#parts
    const values = (typeof given === 'function' ? await given(request) : given) ?? {}
    const own = Symbol.iterator in values ? Object.fromEntries(values) : values
    if (this.#stopReason) throw this.#stopReason
    this.#isWriting = request.method !== 'GET' || record.plan.action?.method === 'GET'
    if (!this.#isWriting) return own

    const keyHeader = idempotencyHeader && { [idempotencyHeader]: this.#keyFor(request) }
    this.#isMarkedSent = true
    await markSent(1, this.#key)
    return { ...keyHeader, ...own }
  }

  /** @throws if the write may have been applied under one key, and would now go under another. */
  #keyFor(request: OutgoingRequest): string {
    const { record } = this.#parts
    const { key, value, isKnown } = addRequest(this.#key ?? startKey(record), request)
    const hasChanged = !this.#key && !isKnown && key.requests.length > 1
    if (hasChanged && record.sent && !isIdempotent(record.plan))
      throw unknownOutcome(record.plan, new SideloadError('its request has changed since its key was sent'))
    // Earlier releases stored no fingerprints.
    this.isRepeat = record.sent === 1 && (isKnown || !record.key)
    this.#key = key
    return value
  }

  /** A `sent: 1` from an earlier try stays. */
  #markUnsent(): void {
    if (this.#isMarkedSent && !this.#parts.record.sent)
      this.#markingUnsent = this.#parts.markSent(0).catch(() => {})
    this.#isMarkedSent = false
  }
}
