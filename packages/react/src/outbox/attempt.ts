import { JsonApiError, NetworkError, SideloadError, type OutgoingRequest } from '@sideload/core'
import { sendWrite, type SendResult } from '@sideload/core/internal'
import type { StoredWrite } from './records'
import { mayBeAppliedAfter } from './rules'
import { resend } from './resend'

type Transport = Parameters<typeof sendWrite>[2]

export interface AttemptParts {
  readonly record: StoredWrite
  readonly idempotencyHeader: string | undefined
  /** Resolves once the storage says so. */
  readonly markSent: (sent: 0 | 1) => Promise<void>
}

/** One try at a write, in however many requests. While the server may have it, the storage says that it was sent. */
export class Attempt {
  /** Whether a request that writes is on its way, or may have been applied. */
  mayHaveArrived = false
  readonly #parts: AttemptParts
  /** An adapter may send a refused write again in another form, which needs a key of its own. */
  readonly #forms = new Set<string>()
  #isWriting = false
  #mayBeApplied = false
  #isMarked = false
  #unmarking: Promise<unknown> | undefined
  #refusal: SideloadError | undefined

  constructor(parts: AttemptParts) {
    this.#parts = parts
  }

  /** Lets no further request go. One may be waiting for `onUnauthorized`, and so for whoever signs in next. */
  stop(reason: SideloadError): void {
    this.#refusal = reason
    if (!this.mayHaveArrived) this.#unmark()
  }

  async send(...[connection, plan, transport, cached]: Parameters<typeof sendWrite>): Promise<SendResult> {
    const steering: Transport = {
      headers: (request) => this.#headersFor(request, transport.headers),
      beforeSend: () => {
        if (this.#refusal) throw this.#refusal
        transport.beforeSend?.()
        this.mayHaveArrived ||= this.#isWriting
      },
      afterSend: (response) => {
        if (!this.#isWriting) return
        this.mayHaveArrived = this.#mayBeApplied ||= mayBeAppliedAfter(response)
        if (!this.mayHaveArrived) this.#unmark()
      },
    }
    try {
      const send = this.#parts.record.sent ? resend : sendWrite
      return await send(connection, plan, { ...transport, ...steering }, cached)
    } catch (error) {
      // Some servers refuse under the status 200.
      if (!this.mayHaveArrived || (error instanceof JsonApiError && error.status < 300)) this.#unmark()
      await this.#unmarking
      if (error instanceof SideloadError || this.mayHaveArrived) throw error
      // The app's `headers` may need the network too, for a token.
      throw new NetworkError(`The write could not be sent (${String(error)})`, { cause: error })
    }
  }

  /** The mark is made here, at the last moment, as reads and the app's own `headers` may come first, and may fail. */
  async #headersFor(
    request: OutgoingRequest,
    given: Transport['headers'],
  ): Promise<Record<string, string | null | undefined>> {
    const { record, idempotencyHeader, markSent } = this.#parts
    const values = (typeof given === 'function' ? await given(request) : given) ?? {}
    const own = Symbol.iterator in values ? Object.fromEntries(values) : values
    if (this.#refusal) throw this.#refusal
    this.#isWriting = request.method !== 'GET' || record.plan.action?.method === 'GET'
    if (!this.#isWriting) return own

    this.#isMarked = true
    await markSent(1)
    const { size } = this.#forms.add(`${request.method} ${request.url} ${request.body}`)
    // What is coalesced may have more in it at the next try, which the server must not take for a repeat.
    if (idempotencyHeader === undefined || record.plan.coalesce) return own
    return { [idempotencyHeader]: size > 1 ? `${record.id}-${size}` : record.id, ...own }
  }

  #unmark(): void {
    if (this.#isMarked && !this.#parts.record.sent) this.#unmarking = this.#parts.markSent(0).catch(() => {})
    this.#isMarked = false
  }
}
