import { DocumentError, NetworkError, type Identifier, type LooseResource } from '@sideload/core'
import {
  findTemporaryIds,
  keyOf,
  nextStamp,
  orderOf,
  sendWrite,
  treeOf,
  type Effects,
  type ReasonKind,
  type ResponseInfo,
  type Stamp,
  type Store,
} from '@sideload/core/internal'
import { isConflict, isMissing } from '../queries/retry'
import { blame, haveSameFields } from './blame'
import { causeThatMayPass, notSent } from './errors'
import { coalesce, type Caller, type Plan, type Request } from './plan'
import type { WriteParts } from './write-parts'
import type { Queued } from './write-queue'
import type { Replacement } from './versions'

type Written = (LooseResource | undefined)[]

/**
 * One write, from showing it to settling it. It belongs to the cache, so it ends well after its component is gone.
 *
 * ```text
 * waiting → sending → confirmed
 *    ↑ retry ┘    └→ failed         Until then, `cancel` leads to cancelled, and `fail` to failed.
 * ```
 *
 * With `coalesce`, a write whose turn comes takes along those that wait right behind it. They end as it does,
 * unless the server refuses only some of their fields.
 */
export class Write implements Queued {
  state: 'waiting' | 'sending' | 'confirmed' | 'failed' | 'cancelled' = 'waiting'
  readonly startedAt: Stamp
  readonly plan: Plan
  readonly input: unknown
  readonly needs: readonly string[]
  readonly gives: readonly string[]
  readonly #parts: WriteParts<Write>
  readonly #caller: Caller
  readonly #pending: ReturnType<Store['begin']>
  /** What it sends, which is more than its own plan once it has `#riders`. */
  #request: Request
  readonly #riders: Write[] = []
  /** The outcome of the write that took this one along. */
  #carried: Promise<Written> | undefined
  /** A request that it was in was refused for an unnamed field, so it goes only with updates of the same fields. */
  #isSuspect = false
  #outcome: Promise<Written> | undefined
  #response: ResponseInfo | undefined

  /** Shows the write, and takes its place in the queue. */
  constructor(parts: WriteParts<Write>, plan: Plan, caller: Caller) {
    const { operations, variant, optimistic, scope, path, params, action } = plan
    this.#parts = parts
    this.plan = plan
    this.#caller = caller
    this.#request = { plan, caller }
    this.#pending = parts.store.begin(operations, {
      variant,
      isOptimistic: optimistic,
      startedAt: caller.keeper?.startedAt,
    })
    this.startedAt = this.#pending.startedAt
    this.input = caller.input
    ;({ needs: this.needs, gives: this.gives } = orderOf(caller.connection.model, operations, [
      path,
      params,
      action?.temporaryIds,
    ]))
    const lanes = operations.map(({ resource }) => this.#laneOf(resource))
    parts.queue.add(this, scope === undefined ? lanes : [...lanes, `scope ${scope}`])
  }

  /** Whether its request, or the one that took it along, is on its way. */
  get isSent(): boolean {
    return this.state === 'sending' || this.#carried !== undefined
  }

  /** Waits its turn, sends, and tries again as its caller says. When it rejects, the write has been taken back. */
  run(): Promise<Written> {
    return (this.#outcome = this.#run())
  }

  async #run(): Promise<Written> {
    const { networkMode } = this.plan
    const { retryIn, keeper } = this.#caller
    for (let failures = 0; ;) {
      try {
        const waitsOffline = networkMode === 'online' || (networkMode === 'offlineFirst' && failures > 0)
        do await this.#parts.queue.turn(this, waitsOffline)
        while (keeper && (await keeper.hold()))
        return await (this.#carried ?? this.#send())
      } catch (error) {
        if (this.state === 'sending' && this.#spareInnocent(error)) continue
        if (this.state === 'sending') this.#orFail(() => this.#tellOfResponse())
        const cause = this.state === 'sending' && causeThatMayPass(error)
        const delay = cause ? this.#orFail(() => retryIn?.(failures, cause)) : undefined
        if (delay !== undefined || failures > 0)
          for (const one of [this, ...this.#riders]) one.#caller.onFailure?.(failures + 1, error)
        if (delay === undefined) {
          this.fail(error)
          throw error
        }
        failures++
        this.state = 'waiting'
        this.#dropRiders()
        await new Promise((resolve) => setTimeout(resolve, delay))
      }
    }
  }

  /** Takes back this write's own change, and lets the next one go. */
  fail(error: unknown): void {
    if (this.state !== 'waiting' && this.state !== 'sending') return
    this.state = 'failed'
    const reason = this.plan.invalidate ? this.#staleReasonFor(error) : undefined
    this.#endTogether(error, { reason })
    const effects = this.#parts.store.abandon(this.#pending, reason)
    // With a response that is unreadable or lost, the write may have happened all the same.
    const isUnreadable = error instanceof DocumentError
    this.#end(isUnreadable || error instanceof NetworkError ? effects : undefined, isUnreadable)
  }

  /** Why an error shows that the server does not have what this write names as it is cached, if it does. */
  #staleReasonFor(error: unknown): ReasonKind | undefined {
    if (error instanceof DocumentError) return 'unconfirmed'
    const hasLock = this.#request.plan.operations.some((one) => this.#parts.versions.isLocked(one))
    return isMissing(error) || (isConflict(error) && hasLock) ? 'refused' : undefined
  }

  /** For logging out: it is not sent any more, and an answer that is on its way changes nothing. */
  cancel(): void {
    this.state = 'cancelled'
    this.#dropRiders()
    this.#parts.store.abandon(this.#pending)
    this.#parts.queue.remove(this)
    this.#caller.keeper?.onEnd(undefined, [])
  }

  async #send(): Promise<Written> {
    const { store, versions } = this.#parts
    const beforeSend = (): void => {
      if (this.state === 'cancelled') throw notSent()
    }
    beforeSend()
    this.state = 'sending'
    if (this.plan.coalesce) this.#takeRiders()

    const { plan, caller } = this.#upToDate(this.#request)
    const { connection, headers, context } = caller
    const { type, variant, include, expand } = plan
    const placeOf = ({ type, id }: Identifier) => ({ type, id, variant })
    const sentAt = nextStamp()
    const answer = await (this.#caller.keeper?.send ?? sendWrite)(
      connection,
      plan,
      {
        headers,
        context,
        beforeSend,
        origin: this,
        realId: (id) => store.identify({ type: '', id }).id,
        onAnswer: (response) => (this.#response = response),
      },
      {
        confirmed: (owner) => store.confirmed(placeOf(owner)),
        whole: (owner, key, maxAge = Infinity) =>
          store.wholeLinkage(placeOf(owner), key, sentAt - maxAge * 1000),
        catchUp: (owner, key, linkage) => store.catchUp(placeOf(owner), key, linkage, sentAt),
      },
    )
    if (this.state !== 'sending') return [...answer.written] // A late answer must not refill the next user's cache.

    const own = this.#caller.keeper?.isRelayed ? [] : answer.outcomes
    const replacements = own.flatMap((outcome) =>
      versions.onConfirmed(
        outcome,
        store.confirmed(placeOf(outcome.operation.resource)),
        variant,
        caller.keeper?.author,
      ),
    )
    this.#confirm(answer, sentAt, replacements)
    this.#tellOfResponse()
    const tree = treeOf(this.#parts.model, undefined, type === undefined ? {} : { include, expand })
    return answer.written.map((one) => one && (store.peek(placeOf(one), tree) ?? one))
  }

  #confirm(answer: Parameters<Store['settle']>[1], sentAt: Stamp, replacements: Replacement[]): void {
    const { store } = this.#parts
    const { operations, invalidate } = this.plan
    this.state = 'confirmed'
    const lanes = operations.map(({ resource }) => this.#laneOf(resource))
    let effects: Effects = new Map()
    try {
      this.#endTogether(undefined, { replacements })
      effects = store.settle(this.#pending, answer, { sentAt, invalidates: invalidate })
    } finally {
      this.#end(
        effects,
        true,
        operations.map(({ resource }, index) => [lanes[index]!, this.#laneOf(resource)]),
      )
    }
  }

  /** With the ids and lock versions that earlier writes have brought. */
  #upToDate({ plan, caller }: Request): Request {
    const { store, versions } = this.#parts
    const operations = store
      .resolve(plan.operations)
      .map((one) => versions.bringForward(one, plan.variant, caller.keeper?.author))
    return { plan: { ...plan, operations }, caller }
  }

  #takeRiders(): void {
    const { queue, versions } = this.#parts
    for (const next of queue.behind(this)) {
      const both = [this.#upToDate(this.#request), this.#upToDate(next.#request)] as const
      // A temporary id that is left by now has no real one to come, and that write must fail alone.
      if (findTemporaryIds(JSON.stringify(both.map(({ plan }) => plan.operations))).length > 0) return
      const merged = coalesce(...both, versions)
      if (!merged || next.#caller.keeper?.mayRide() === false) return
      if (this.#isSuspect && !haveSameFields(this.#parts.model, this, next)) return
      this.#request = merged
      this.#riders.push(next)
      next.#carried = this.#outcome
    }
  }

  /** Takes a refused request apart, if some of its updates are not to blame. Returns whether this one is to go again. */
  #spareInnocent(error: unknown): boolean {
    const together = [this, ...this.#riders]
    const blamed = blame(this.#parts.model, together, error)
    if (blamed.length === together.length) return false
    this.#dropRiders()
    if (blamed.length === 0) for (const one of together) one.#isSuspect = true
    for (const rider of together.slice(1).filter((one) => blamed.includes(one))) {
      rider.#response = this.#response
      rider.#carried = (async () => {
        rider.fail(error)
        rider.#tellOfResponse()
        throw error
      })()
      rider.#carried.catch(() => {}) // Its own `run` awaits it later.
    }
    if (blamed.includes(this)) return false
    this.state = 'waiting'
    this.#response = undefined
    return true
  }

  #dropRiders(): void {
    this.#request = { plan: this.plan, caller: this.#caller }
    for (const rider of this.#riders.splice(0)) rider.#carried = undefined
  }

  /** The riders leave the queue first, so that none is sent by itself. */
  #endTogether(
    error: unknown,
    { replacements = [], reason }: { replacements?: Replacement[]; reason?: ReasonKind | undefined },
  ): void {
    this.#caller.keeper?.onEnd(error, replacements)
    for (const rider of this.#riders) {
      rider.state = this.state
      this.#parts.store.abandon(rider.#pending, reason)
      this.#parts.queue.remove(rider)
      rider.#caller.keeper?.onEnd(error, [])
    }
  }

  #tellOfResponse(): void {
    const response = this.#response
    this.#response = undefined
    if (response) for (const one of [this, ...this.#riders]) one.#caller.onResponse?.(response, one.input)
  }

  /** With no `effects`, the server has made nothing of it. */
  #end(effects: Effects | undefined, refetches: boolean, renamed?: [string, string][]): void {
    const { action, type, invalidate } = this.plan
    this.#parts.queue.remove(this, renamed)
    const cause = {
      startedAt: this.startedAt,
      refetches: refetches && invalidate,
      actedOn: effects && action && type,
    }
    this.#parts.onEnd(effects ?? new Map(), cause)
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
