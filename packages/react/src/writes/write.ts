// One write, from `mutate` until the server has confirmed it or it is rolled back. It belongs to the cache, so it goes
// on after its component has unmounted.
//
//   waiting → sending → confirmed
//      ↑ retry ┘    └→ failed         Before it ends, `cancel` leads to cancelled, and `fail` to failed.
//
// It shows from the moment that it is made (`store.begin`), and waits for its turn (`write-queue.ts`). Then it is sent
// with the newest ids and lock versions, and maybe together with later updates (`coalescing.ts`). A success swaps the
// pending write for the response (`store.settle`), and a failure drops it (`store.abandon`).

import { DocumentError, NetworkError, type Identifier } from '@sideload/core'
import {
  keyOf,
  nextStamp,
  orderOf,
  sendWrite,
  treeOf,
  type Effects,
  type Operation,
  type ReasonKind,
  type ResponseInfo,
  type SendResult,
  type Stamp,
  type Store,
} from '@sideload/core/internal'
import { isConflict, isMissing } from '../queries/retry'
import { cachedLinkage } from './cached-linkage'
import { Coalescing } from './coalescing'
import type { Wait } from './delays'
import { CancelledError, notSent, retryableCause } from './errors'
import type { Caller, Plan, WrittenResources } from './plan'
import { findReplacedIds, withReplacedIds } from './replaced-ids'
import type { VersionReplacement } from './versions'
import type { WriteParts } from './write-parts'
import type { LaneRename, Queued } from './write-queue'

export class Write implements Queued {
  state: 'waiting' | 'sending' | 'confirmed' | 'failed' | 'cancelled' = 'waiting'
  readonly startedAt: Stamp
  plan: Plan
  readonly caller: Caller
  readonly input: unknown
  readonly needs: readonly string[]
  readonly gives: readonly string[]
  /** Whether it has ever been in a request or is being merged into a create, so that it can no longer be undone. */
  isCommitted = false
  /** Set by `run`. */
  result: Promise<WrittenResources> | undefined
  readonly coalescing: Coalescing<Write>
  readonly #parts: WriteParts<Write>
  #pending: ReturnType<Store['begin']>
  readonly #wait: Wait | undefined
  #cancelReason: Error | undefined
  #replacement: Promise<WrittenResources> | undefined
  /** The last response, until `onResponse` has been called with it. */
  #response: ResponseInfo | undefined

  /** Shows the write, and adds it to the queue. It is not sent before `run`. */
  constructor(parts: WriteParts<Write>, plan: Plan, caller: Caller) {
    const { operations, scope, path, params, action } = plan
    this.#parts = parts
    this.plan = plan
    this.caller = caller
    this.input = caller.input
    this.coalescing = new Coalescing<Write>(this, parts)
    this.#pending = this.#show(caller.hooks?.startedAt)
    this.startedAt = this.#pending.startedAt
    const order = orderOf(caller.connection.model, operations, [path, params, action?.temporaryIds])
    this.needs = order.needs
    this.gives = order.gives
    const lanes = this.#resourceLanes()
    const { delay, delayKey = plan.coalesce ? lanes[0] : this } = caller
    if (delay)
      this.#wait = parts.delays.start(delayKey, delay, () => {
        caller.hooks?.onReady()
        parts.queue.wake(this)
      })
    parts.queue.add(this, scope === undefined ? lanes : [...lanes, `scope ${scope}`])
  }

  get isDelayed(): boolean {
    return this.#wait?.state === 'running'
  }

  get outlivesPage(): boolean {
    return this.#wait?.state === 'leaving'
  }

  /** Whether it was cancelled, and not by its own hook. */
  get isCleared(): boolean {
    return this.state === 'cancelled' && !this.#cancelReason
  }

  /** Whether its hook or a delete has cancelled it, so that nothing does its work. */
  get isUndone(): boolean {
    return this.#cancelReason !== undefined && !this.#replacement
  }

  /** Whether it can be cancelled with no trace on the server. */
  get isUnsent(): boolean {
    return this.state === 'waiting' && !this.isCommitted
  }

  /** Whether its own request, or one that it is merged into, is in flight. */
  get isSent(): boolean {
    return this.state === 'sending' || this.coalescing.sharedResult !== undefined
  }

  /** Waits for its turn, sends, and retries as its caller says. When it rejects, the write has been rolled back. */
  run(): Promise<WrittenResources> {
    this.result = this.#run()
    this.caller.hooks?.onReady()
    return this.result
  }

  /** Changes what a waiting write sends and shows. It keeps its place, so it must need no write that it did not before. */
  amend(operations: readonly Operation[]): void {
    if (this.state !== 'waiting') return
    this.plan = { ...this.plan, operations }
    this.#parts.store.abandon(this.#pending)
    this.#pending = this.#show(this.startedAt)
  }

  /** Rolls this write back, and lets the next one go. */
  fail(error: unknown): void {
    if (this.state !== 'waiting' && this.state !== 'sending') return
    this.state = 'failed'
    const staleReason = this.plan.invalidate ? this.#staleReasonFor(error) : undefined
    this.caller.hooks?.onEnd(error, [])
    this.#endCoalesced(error, staleReason)
    const effects = this.#parts.store.abandon(this.#pending, staleReason)
    // If the response was unreadable or lost, the server may have applied the write all the same.
    const isUnreadable = error instanceof DocumentError
    const mayBeApplied = isUnreadable || error instanceof NetworkError
    this.#end({ effects: mayBeApplied ? effects : undefined, refetches: isUnreadable })
  }

  /**
   * Rolls it back. It is not sent any more, and a response that is on its way changes nothing. It rejects with the app's
   * `reason`. There is none on logging out.
   */
  cancel(reason?: Error): void {
    this.state = 'cancelled'
    this.#cancelReason = reason
    this.coalescing.split()
    this.#parts.store.abandon(this.#pending)
    this.#parts.queue.remove(this)
    this.caller.hooks?.onEnd(reason, [])
  }

  /** Cancels it, as another write now does its work. Its caller gets that one's result. */
  replaceWith(result: Promise<WrittenResources>): void {
    this.#replacement = result
    this.cancel(new CancelledError())
  }

  #show(startedAt: Stamp | undefined): ReturnType<Store['begin']> {
    const { operations, variant, optimistic } = this.plan
    return this.#parts.store.begin(operations, { variant, isOptimistic: optimistic, startedAt })
  }

  async #run(): Promise<WrittenResources> {
    const { queue } = this.#parts
    const { networkMode } = this.plan
    let failures = 0
    for (;;) {
      try {
        const waitsOffline = networkMode === 'online' || (networkMode === 'offlineFirst' && failures > 0)
        // While the outbox holds it, an older write from the storage or another tab may be queued ahead of it.
        for (;;) {
          await queue.turn(this, { waitsOffline })
          const held = this.caller.hooks?.hold()
          if (!held) break
          queue.stepAside(this)
          await held
        }
        return await (this.coalescing.sharedResult ?? this.#send())
      } catch (error) {
        if (this.#replacement) return this.#replacement
        if (this.state === 'sending' && this.#resendsAfterSplit(error)) continue
        const delay = this.#onFailedTry(error, failures)
        if (delay === undefined) {
          this.fail(error)
          throw error
        }
        failures++
        this.state = 'waiting'
        this.coalescing.split()
        queue.stepAside(this)
        await new Promise((resolve) => setTimeout(resolve, delay))
      }
    }
  }

  async #send(): Promise<WrittenResources> {
    const { store, versions, model } = this.#parts
    const beforeSend = (): void => {
      if (this.state === 'cancelled') throw this.#cancelReason ?? notSent()
    }
    beforeSend()
    this.state = 'sending'
    if (this.plan.coalesce) this.coalescing.mergeWaiting(this.result!)
    for (const write of this.coalescing.writes) write.isCommitted = true

    const { plan, caller } = this.coalescing.latestRequest()
    const { connection, headers, context } = caller
    const { type, variant, include, expand } = plan
    const inVariant = ({ type, id }: Identifier) => ({ type, id, variant })
    const sentAt = nextStamp()
    const send = this.caller.hooks?.send ?? sendWrite
    const response = await send(
      connection,
      plan,
      {
        headers,
        context,
        beforeSend,
        origin: this,
        outlivesPage: this.outlivesPage,
        realId: (id) => store.identify({ type: '', id }).id,
        onAnswer: (info) => {
          this.#response = info
        },
      },
      cachedLinkage(store, { variant, sentAt, readLag: connection.options.readLag }),
    )
    // It was cancelled meanwhile, and a late response must not refill the next user's cache.
    if (this.state !== 'sending') return [...response.written]

    const ownOutcomes = this.caller.hooks?.isRelayed ? [] : response.outcomes
    const replacements = ownOutcomes.flatMap((outcome) => {
      const before = store.confirmed(inVariant(outcome.operation.resource))
      return versions.onConfirmed(outcome, before, variant, caller.hooks?.author)
    })
    this.#confirm(response, sentAt, replacements)
    this.#callOnResponse()
    const tree = treeOf(model, undefined, type === undefined ? {} : { include, expand })
    return response.written.map((one) => one && (store.peek(inVariant(one), tree) ?? one))
  }

  #confirm(response: SendResult, sentAt: Stamp, replacements: VersionReplacement[]): void {
    this.state = 'confirmed'
    const lanesBefore = this.#resourceLanes()
    const settledAt = nextStamp()
    let effects: Effects = new Map()
    try {
      this.caller.hooks?.onEnd(undefined, replacements)
      this.#endCoalesced()
      this.#passOnReplacedIds(response)
      effects = this.#parts.store.settle(this.#pending, response, {
        sentAt,
        invalidates: Boolean(this.plan.invalidate),
      })
    } finally {
      // A created resource has its real id now, so the writes that wait under its temporary one change lanes.
      const renamed = this.#resourceLanes().map((lane, index): LaneRename => [lanesBefore[index]!, lane])
      this.#end({ effects, refetches: true, renamed, settledAt })
    }
  }

  #passOnReplacedIds({ outcomes }: SendResult): void {
    const replaced = findReplacedIds(this.plan.operations, outcomes)
    if (replaced.size === 0) return
    for (const later of this.#parts.queue.waitingFor(this))
      later.amend(withReplacedIds(later.plan.operations, replaced))
    this.plan = { ...this.plan, operations: outcomes.map(({ operation }) => operation) }
  }

  /** Reports a failure to the app. Returns how many milliseconds to wait before a retry, or `undefined` to give up. */
  #onFailedTry(error: unknown, failures: number): number | undefined {
    if (this.state === 'sending') this.#failIfThrows(() => this.#callOnResponse())
    // The state is read again, as `onResponse` may have logged out.
    const cause = this.state === 'sending' && retryableCause(error)
    const delay = cause ? this.#failIfThrows(() => this.caller.retryIn?.(failures, cause)) : undefined
    const isRetried = delay !== undefined || failures > 0
    if (isRetried) for (const { caller } of this.coalescing.writes) caller.onFailure?.(failures + 1, error)
    return delay
  }

  /** If a refusal is about only some of the updates in a request, fails those. Returns whether this one is sent again. */
  #resendsAfterSplit(error: unknown): boolean {
    const blamed = this.coalescing.splitAfter(error)
    if (!blamed) return false
    for (const write of blamed.filter((one) => one !== this)) {
      write.#response = this.#response
      const rejection = write.#reject(error)
      rejection.catch(() => {}) // Its own `run` awaits it later.
      write.coalescing.sharedResult = rejection
    }
    if (blamed.includes(this)) return false
    this.state = 'waiting'
    this.#response = undefined
    return true
  }

  /** It is async, so that an error that the app's `onResponse` throws also goes to this write's own caller. */
  async #reject(error: unknown): Promise<never> {
    this.fail(error)
    this.#callOnResponse()
    throw error
  }

  /** Some errors show that the cache is out of date: a 404, a lock version's conflict, or an unreadable response. */
  #staleReasonFor(error: unknown): ReasonKind | undefined {
    if (error instanceof DocumentError) return 'unconfirmed'
    const hasLock = this.coalescing.request.plan.operations.some((one) => this.#parts.versions.isLocked(one))
    return isMissing(error) || (isConflict(error) && hasLock) ? 'refused' : undefined
  }

  /** Ends the coalesced writes as this one ended. They leave the queue before it does, or they would be sent again. */
  #endCoalesced(error?: unknown, staleReason?: ReasonKind): void {
    for (const write of this.coalescing.coalesced) {
      write.state = this.state
      this.#parts.store.abandon(write.#pending, staleReason)
      this.#parts.queue.remove(write)
      if (write.state === 'confirmed') write.#invalidateTypes()
      write.caller.hooks?.onEnd(error, [])
    }
  }

  /** Leaves the queue, and reports the lists that it may have changed. With no `effects`, the server did not apply it. */
  #end(ending: {
    effects: Effects | undefined
    refetches: boolean
    renamed?: LaneRename[]
    settledAt?: Stamp
  }): void {
    const { effects, refetches, renamed, settledAt } = ending
    const { action, type, invalidate } = this.plan
    this.#parts.queue.remove(this, renamed)
    if (effects) this.#invalidateTypes()
    this.#parts.onEnd(effects ?? new Map(), {
      startedAt: this.startedAt,
      settledAt,
      refetches: refetches && Boolean(invalidate),
      actedOn: effects && action ? type : undefined,
    })
  }

  /** Marks the types that the app has named, as the server derives some of their values from this write. */
  #invalidateTypes(): void {
    const { invalidate } = this.plan
    for (const type of Array.isArray(invalidate) ? (invalidate as readonly string[]) : [])
      this.#parts.store.markStale({ type }, { kind: 'invalidated' })
  }

  #callOnResponse(): void {
    const response = this.#response
    this.#response = undefined
    if (response) for (const { caller, input } of this.coalescing.writes) caller.onResponse?.(response, input)
  }

  /** The queue's lane for each operation, such as `articles:1`. */
  #resourceLanes(): string[] {
    return this.plan.operations.map(({ resource }) => keyOf(this.#parts.store.identify(resource)))
  }

  /** The app's own functions may throw, which must not leave the write showing. */
  #failIfThrows<Result>(call: () => Result): Result {
    try {
      return call()
    } catch (error) {
      this.fail(error)
      throw error
    }
  }
}
