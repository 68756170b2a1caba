import { NetworkError, type SideloadError } from '@sideload/core'
import { sendWrite, type Replacement, type Sent, type Stamp } from '@sideload/core/internal'
import { mayPass, runAfter } from '../queries/retry'
import type { Caller, Keeper } from '../writes/plan'
import type { Write } from '../writes/write'
import type { StoredWrite } from './records'
import { isUnauthorized, leavesDoubt, mayRepeat } from './rules'
import { sendAgain } from './send-again'

/** How a delivery ended. One that another write took along has no answer of its own. */
export interface Ending {
  readonly state: Write['state']
  readonly error: unknown
  readonly answer: Sent | undefined
  readonly replacements: readonly Replacement[]
  readonly isWithdrawn: boolean
}

/** What a delivery needs of its entry and the outbox. */
export interface DeliveryParts {
  readonly idempotencyHeader: string | undefined
  readonly record: () => StoredWrite
  /** Whether this tab may send it now. */
  readonly maySend: () => boolean
  /** Throws if it needs something that cannot be had. */
  readonly checkNeeds: () => void
  /** Resolves once the storage says so. */
  readonly markSent: (sent: 0 | 1) => Promise<void>
  readonly backoff: (failures: number, error: SideloadError) => number
  /** Hears of a failure after which it waits. */
  readonly onSetback: (error: SideloadError) => void
  readonly onEnd: (ending: Ending) => void
}

/** Steers one write from the outbox to the server. Where another tab sends it, it waits for that tab's answer. */
export class Delivery implements Keeper {
  readonly startedAt: Stamp
  readonly write: Write
  readonly #parts: DeliveryParts
  #answer: Sent | undefined
  #backoff: { readonly timer: ReturnType<typeof setTimeout>; readonly isForNetwork: boolean } | undefined
  #withdrawal: SideloadError | undefined
  #wake: (() => void) | undefined

  constructor(parts: DeliveryParts, start: (steering: Pick<Caller, 'keeper' | 'retryIn'>) => Write) {
    this.#parts = parts
    this.startedAt = parts.record().at
    this.write = start({ keeper: this, retryIn: (failures, error) => this.#retryIn(failures, error) })
  }

  get hasAnswer(): boolean {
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
  relay(answer: Sent): void {
    this.#answer = answer
    this.wake()
  }

  /** Takes it back, now or when the request that is on its way has failed. Its caller is given `reason`. */
  withdraw(reason: SideloadError, isAtOnce = !this.write.isSent): void {
    this.#withdrawal = reason
    if (isAtOnce) this.write.cancel()
    this.wake('always')
  }

  async hold(): Promise<boolean> {
    if (this.#withdrawal && this.write.state === 'waiting') this.write.cancel()
    if (this.#withdrawal && this.write.state === 'cancelled') throw this.#withdrawal
    if (this.write.state !== 'waiting' || this.#answer) return false
    // TanStack takes a page to be online when it loads, and a create that is sent in vain has an unknown outcome.
    const isOffline =
      globalThis.navigator?.onLine === false && this.#parts.record().plan.networkMode !== 'always'
    if (this.#parts.maySend() && !this.#backoff && !isOffline) return false
    await new Promise<void>((resolve) => (this.#wake = resolve))
    return true
  }

  readonly send: typeof sendWrite = async (connection, plan, transport, cached) => {
    if (this.#answer) return this.#answer
    const { idempotencyHeader, record, checkNeeds, markSent } = this.#parts
    const { id, sent: wasSent, plan: own } = record()
    checkNeeds()
    // What is coalesced may have more in it at the next try, which the server must not take for a repeat.
    const key = idempotencyHeader !== undefined && !own.coalesce ? idempotencyHeader : undefined
    const given = transport.headers
    // An adapter may send a refused write again in another form, which needs a key of its own.
    const forms = new Set<string>()

    // It is marked at the last moment, as reads and the app's own `headers` may come first, and may fail.
    const headers: typeof given = async (request) => {
      const values = typeof given === 'function' ? await given(request) : given
      if (request.method === 'GET' && !plan.action) return values
      await markSent(1)
      const entries = values && Symbol.iterator in values ? Object.fromEntries(values) : values
      const { size } = forms.add(`${request.method} ${request.url} ${request.body}`)
      return { ...(key && { [key]: size > 1 ? `${id}-${size}` : id }), ...entries }
    }
    // An adapter may go on to other requests once the server has taken the write, and those may fail.
    let isTaken = false
    const onAnswer: typeof transport.onAnswer = (response) => {
      isTaken ||= response.status < 300
      transport.onAnswer?.(response)
    }
    try {
      const sending = { ...transport, headers, onAnswer }
      return (this.#answer = await (wasSent ? sendAgain : sendWrite)(connection, plan, sending, cached))
    } catch (error) {
      if (!wasSent && record().sent && !isTaken && !leavesDoubt(error)) await markSent(0).catch(() => {})
      throw error
    }
  }

  onEnd(error: unknown, replacements: readonly Replacement[]): void {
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
    if (!(mayPass(error) || isUnauthorized(error)) || !mayRepeat(record(), idempotencyHeader))
      return undefined
    if (mayPass(error)) {
      const timer = runAfter(this.#parts.backoff(failures, error), () => this.wake('always'))
      this.#backoff = { timer, isForNetwork: error instanceof NetworkError }
    }
    this.#parts.onSetback(error)
    return 0
  }
}
