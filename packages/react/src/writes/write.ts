import {
  DocumentError,
  JsonApiError,
  NetworkError,
  SideloadError,
  type Identifier,
  type LooseResource,
} from '@sideload/core'
import {
  keyOf,
  nextStamp,
  orderOf,
  sendWrite,
  toList,
  treeOf,
  type Connection,
  type Effect,
  type Read,
  type RequestOptions,
  type Stamp,
  type Store,
  type WritePlan,
} from '@sideload/core/internal'
import { isMissing } from '../queries/retry'
import type { Queued, WriteQueue } from './write-queue'

/** A write as plain JSON: what to send, and how it shows and waits. */
export interface Plan extends WritePlan {
  readonly optimistic: boolean
  readonly invalidate: boolean
  readonly networkMode: 'online' | 'always' | 'offlineFirst'
  readonly scope?: string | undefined
}

/** What a write has from its caller that is not plain data, and is never stored. */
export interface Caller extends Pick<RequestOptions, 'headers' | 'context'> {
  readonly connection: Connection
  readonly input: unknown
  /** How many milliseconds to wait before another try, or `undefined` to give up. */
  readonly retryIn?: (failures: number, error: SideloadError) => number | undefined
  /** Hears of each failure of a write that is, or was, tried again. */
  readonly onFailure?: (failureCount: number, error: unknown) => void
}

export interface WriteParts {
  readonly store: Pick<
    Store,
    'begin' | 'resolve' | 'identify' | 'wholeLinkage' | 'catchUp' | 'settle' | 'abandon' | 'doubt' | 'peek'
  >
  readonly queue: WriteQueue<Write>
  /** When the app last called each type stale. */
  readonly invalidatedAt: ReadonlyMap<string, Stamp>
  /** Hears of each write that ends, with what it may have done to the cached reads. */
  readonly onEnd: (
    effects: ReadonlyMap<Read, Effect>,
    cause: { startedAt: Stamp; refetches: boolean },
  ) => void
}

/**
 * One write, from showing it to settling it. It belongs to the cache, so it ends well after its component is gone.
 *
 * ```text
 * waiting → sending → confirmed
 *    ↑ retry ┘    └→ failed         Until then, `cancel` leads to cancelled, and `fail` to failed.
 * ```
 */
export class Write implements Queued {
  state: 'waiting' | 'sending' | 'confirmed' | 'failed' | 'cancelled' = 'waiting'
  readonly startedAt: Stamp
  readonly input: unknown
  readonly needs: readonly string[]
  readonly gives: readonly string[]
  readonly #parts: WriteParts
  readonly #plan: Plan
  readonly #caller: Caller
  readonly #pending: ReturnType<Store['begin']>

  /** Shows the write, and takes its place in the queue. */
  constructor(parts: WriteParts, plan: Plan, caller: Caller) {
    const { operations, variant, optimistic, scope, path, params } = plan
    this.#parts = parts
    this.#plan = plan
    this.#caller = caller
    this.#pending = parts.store.begin(operations, variant, optimistic)
    this.startedAt = this.#pending.startedAt
    this.input = caller.input
    ;({ needs: this.needs, gives: this.gives } = orderOf(caller.connection.model, operations, [path, params]))
    const lanes = operations.map(({ resource }) => this.#laneOf(resource))
    parts.queue.add(this, scope === undefined ? lanes : [...lanes, `scope ${scope}`])
  }

  /** Waits its turn, sends, and tries again as its caller says. When it rejects, the write has been taken back. */
  async run(): Promise<(LooseResource | undefined)[]> {
    const { networkMode } = this.#plan
    const { retryIn, onFailure } = this.#caller
    for (let failures = 0; ; failures++) {
      try {
        await this.#parts.queue.turn(
          this,
          networkMode === 'online' || (networkMode === 'offlineFirst' && failures > 0),
        )
        return await this.#send()
      } catch (error) {
        const cause = this.state === 'sending' && causeThatMayPass(error)
        const delay = cause ? this.#orFail(() => retryIn?.(failures, cause)) : undefined
        if (delay !== undefined || failures > 0) onFailure?.(failures + 1, error)
        if (delay === undefined) {
          this.fail(error)
          throw error
        }
        this.state = 'waiting'
        await new Promise((resolve) => setTimeout(resolve, delay))
      }
    }
  }

  /** Takes back this write's own change, and lets the next one go. */
  fail(error: unknown): void {
    if (this.state !== 'waiting' && this.state !== 'sending') return
    this.state = 'failed'
    const effects = this.#parts.store.abandon(this.#pending)
    // The server said yes in words that cannot be read, or its answer was lost. Either way the write may have happened.
    const isTaken = error instanceof DocumentError
    this.#end(isTaken || error instanceof NetworkError ? effects : new Map(), isTaken)

    // Or something that it names is gone.
    const { operations, variant, invalidate } = this.#plan
    if (invalidate && (isTaken || isMissing(error)))
      this.#parts.store.doubt(
        operations.flatMap(({ resource }) => [
          resource,
          ...Object.values(resource.relationships ?? {}).flatMap((one) => toList(one?.data)),
        ]),
        variant,
      )
  }

  /** For logging out: it is not sent any more, and an answer that is on its way changes nothing. */
  cancel(): void {
    this.state = 'cancelled'
    this.#parts.store.abandon(this.#pending)
    this.#parts.queue.remove(this)
  }

  async #send(): Promise<(LooseResource | undefined)[]> {
    const { store, invalidatedAt } = this.#parts
    const { connection, headers, context } = this.#caller
    const { type, variant, operations, include, expand } = this.#plan
    const beforeSend = (): void => {
      if (this.state === 'cancelled') throw notSent()
    }
    beforeSend()
    this.state = 'sending'

    const sentAt = nextStamp()
    const answer = await sendWrite(
      connection,
      { ...this.#plan, operations: store.resolve(operations) },
      { headers, context, beforeSend, realId: (id) => store.identify({ type: '', id }).id },
      {
        whole: (owner, key) =>
          store.wholeLinkage(
            { type: owner.type, id: owner.id, variant },
            key,
            invalidatedAt.get(owner.type) ?? 0,
          ),
        catchUp: (owner, key, linkage) =>
          store.catchUp({ type: owner.type, id: owner.id, variant }, key, linkage, sentAt),
      },
    )
    if (this.state !== 'sending') return [...answer.written] // A late answer must not refill the next user's cache.

    this.state = 'confirmed'
    const lanes = operations.map(({ resource }) => this.#laneOf(resource))
    let effects: ReadonlyMap<Read, Effect> = new Map()
    try {
      effects = store.settle(this.#pending, answer, sentAt, this.#plan.invalidate)
    } finally {
      this.#end(
        effects,
        true,
        operations.map(({ resource }, index) => [lanes[index]!, this.#laneOf(resource)]),
      )
    }
    const tree = treeOf(connection.model, undefined, type === undefined ? {} : { include, expand })
    return answer.written.map(
      (one) => one && (store.peek({ type: one.type, id: one.id, variant }, tree) ?? one),
    )
  }

  #end(effects: ReadonlyMap<Read, Effect>, refetches: boolean, renamed?: [string, string][]): void {
    this.#parts.queue.remove(this, renamed)
    this.#parts.onEnd(effects, { startedAt: this.startedAt, refetches: refetches && this.#plan.invalidate })
  }

  #laneOf(resource: Identifier): string {
    return keyOf(this.#parts.store.identify(resource))
  }

  /** The app's own functions may throw, which must not leave the write showing. */
  #orFail<Result>(call: () => Result): Result {
    try {
      return call()
    } catch (error) {
      this.fail(error)
      throw error
    }
  }
}

export function notSent(): SideloadError {
  return new SideloadError('The write was not sent, as the QueryClient was cleared')
}

/** Any other error would come again, or means that the server took the write. One that stopped the read before it counts. */
function causeThatMayPass(error: unknown): SideloadError | undefined {
  const causes = [error, error instanceof SideloadError && error.cause]
  return causes.find((one) => one instanceof JsonApiError || one instanceof NetworkError)
}
