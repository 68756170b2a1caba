// The normalized cache. TanStack Query holds responses as plain JSON, and this store is worked out from them.
//
//   records/    One record for each `type:id`, and the rule that combines responses and writes (`graph.ts`).
//   writes/     Pending and confirmed writes, and replaying them over a record.
//   queries/    What one query's responses hold.
//   results/    The flat, memoized resources and lists that hooks show.
//   live/       Lists whose rows and totals follow writes.
//   staleness/  Which queries have to refetch, and why.
//   gc/         Freeing records and confirmed writes.
//
// A write starts in `begin`, and shows as a layer on top of the records. `abandon` drops that layer, so there is no
// snapshot to restore. `settle` swaps it for a confirmed write, which is kept until no older response could undo it.

import { identify } from '../document/linkage'
import type { Identifier, Linkage, LinkedIdentifier, ResourceObject } from '../document/types'
import type { IncludeTree } from '../resource/include-tree'
import type { Operation, Outcome, WriteResponse } from '../resource/operation'
import type { RequestShape, Target } from '../resource/request'
import { isTemporaryId } from '../resource/temporary-id'
import type { Model } from '../schema/model'
import type { LooseResource } from '../schema/resource-type'
import { collectGarbage } from './gc/collect'
import { Retirement, type Retention } from './gc/retirement'
import { recall, wholeLinkage, type CachedResponse } from './queries/from-cache'
import { QueryData, type Loaded } from './queries/query-data'
import type { QueryRequest } from './queries/response'
import { cachedResourcesIn, type CachedResource } from './records/cached-resources'
import type { Stamp } from './records/clock'
import { Variants } from './records/variants'
import { Listeners, type Listener } from './results/listeners'
import { Rows } from './results/rows'
import { viewOf } from './results/view'
import { effectsOf, type Effects } from './staleness/effects'
import type { Mark, StaleScope } from './staleness/marks'
import type { Reason, ReasonKind } from './staleness/reasons'
import type { Staleness } from './staleness/staleness'
import { findUncertainty } from './staleness/uncertain'
import type { StoreEvents } from './store-events'
import { AcceptedOperations, hasResult, type AcceptedOperation } from './writes/accepted'
import { aliasesOf, createConfirmedWrite, createLoss, createPush } from './writes/confirm'
import type { ConfirmedWrite } from './writes/confirmed-write'
import { indexOperations } from './writes/operation-index'
import { createPendingWrite, type PendingWrite, type WriteOrigin } from './writes/pending-writes'
import { operationsIn } from './writes/pushed'

type ResourceInVariant = Identifier & Pick<RequestShape, 'variant'>

export class Store {
  readonly #model: Model
  readonly #events: StoreEvents
  readonly #variants: Variants
  readonly #staleness: Staleness
  readonly #accepted = new AcceptedOperations()
  readonly #listeners = new Listeners()
  readonly #queries = new Set<QueryData>()
  /** The rows that have a listener, and those among them that are lists. */
  readonly #rows = new Set<Rows>()
  readonly #lists = new Set<Rows>()
  readonly #retirement: Retirement
  /** Walking every record is costly, so it is done only after something was released. */
  #hasGarbage = false

  constructor(model: Model, events: StoreEvents) {
    this.#model = model
    this.#events = events
    this.#variants = new Variants(model, () => this.#lists.forEach((rows) => rows.wake()))
    this.#staleness = this.#variants.staleness
    this.#retirement = new Retirement(this.#variants.graphOf)
  }

  // Reading

  /** Starts to hold a query's responses. */
  open(request: QueryRequest, isList: boolean): QueryData {
    const query: QueryData = new QueryData(this.#variants.graphOf(request.variant), request, isList, {
      identify: this.#variants.identities.identify,
      loaded: (loaded) => this.#onLoad(query, loaded),
      closed: () => {
        this.#staleness.onClose(query)
        if (this.#queries.delete(query)) this.#onRelease()
      },
    })
    this.#queries.add(query)
    this.#staleness.onOpen(query)
    return query
  }

  /** A live result for one hook. */
  select(target: Target, tree: IncludeTree, variant: string | undefined): Rows {
    return new Rows(this.#variants.graphOf(variant), target, tree, {
      due: this.#listeners,
      identify: this.#variants.identities.identify,
      setSubscribed: (rows, isSubscribed) => {
        const isList = target.id === undefined || target.relationship !== undefined
        for (const set of isList ? [this.#rows, this.#lists] : [this.#rows])
          set[isSubscribed ? 'add' : 'delete'](rows)
        if (!isSubscribed) this.#onRelease()
      },
    })
  }

  /** A resource as it shows now. */
  peek(resource: ResourceInVariant, tree: IncludeTree): LooseResource | undefined {
    const graph = this.#variants.graphOf(resource.variant)
    const record = graph.records.find(this.identify(resource))
    return record && viewOf(record, tree).read(graph)
  }

  /** The response that a server would give for one resource, if the records have all of it. */
  recall(
    resource: ResourceInVariant,
    tree: IncludeTree,
    fields: RequestShape['fields'],
  ): CachedResponse | undefined {
    const graph = this.#variants.graphOf(resource.variant)
    return recall(graph, this.#staleness.marks, this.identify(resource), { tree, fields })
  }

  /** What the server is known to hold of a resource. */
  confirmed(resource: ResourceInVariant): ResourceObject | undefined {
    return this.#variants.graphOf(resource.variant).records.find(this.identify(resource))?.confirmed
  }

  /** All the targets of a to-many, by its wire name, if they were read after `since` and are not marked stale. */
  wholeLinkage(owner: ResourceInVariant, key: string, since: Stamp): readonly LinkedIdentifier[] | undefined {
    const markedAt = this.#staleness.marks.lastAt(owner, owner.variant)
    return wholeLinkage(this.#variants.graphOf(owner.variant), owner, key, Math.max(since, markedAt))
  }

  /** Linkage that was read outside the store at `readAt`, plus the writes since. */
  catchUp(owner: ResourceInVariant, key: string, linkage: Linkage, readAt: Stamp): Linkage {
    return this.#variants.graphOf(owner.variant).catchUp(owner, key, linkage, readAt)
  }

  /** The resource that the app means by a temporary id, or by a base type. */
  identify(resource: Identifier): Identifier & { readonly isCreating: boolean } {
    const { type, id } = this.#variants.identities.identify(resource)
    const creation = this.#variants.creationOf({ type, id })
    const isCreating = creation !== undefined && (creation.stamp === Infinity || isTemporaryId(id))
    return { type, id, isCreating }
  }

  /** Calls a listener when anything about a resource may have changed. */
  watch(resource: ResourceInVariant, listener: Listener): () => void {
    const record = this.#variants.graphOf(resource.variant).records.ensure(this.identify(resource))
    const unwatch = record.watch(() => this.#listeners.add(listener))
    return () => {
      unwatch()
      this.#onRelease()
    }
  }

  get cachedResources(): CachedResource[] {
    return [...this.#variants.graphs.values()].flatMap(cachedResourcesIn)
  }

  get variants(): (string | undefined)[] {
    return [...this.#variants.graphs.keys()]
  }

  // Writing

  /** Starts a write. An optimistic one shows at once. */
  begin(
    operations: readonly Operation[],
    origin: WriteOrigin & { readonly isOptimistic: boolean },
  ): PendingWrite {
    const { pending, identities, graphOf } = this.#variants
    const write = createPendingWrite(this.#model, operations, origin)
    graphOf(origin.variant) // It can only show in a variant that has records.
    if (origin.isOptimistic) pending.show(write, identities.asShown(write.operations))
    this.#notify()
    return write
  }

  /** Operations with the real ids and types that are known by now. */
  resolve(operations: readonly Operation[]): readonly Operation[] {
    return this.#variants.identities.resolve(operations)
  }

  /**
   * Swaps a pending write for the server's response, in one change. Returns the lists that it may have changed.
   * With `invalidates`, whatever else the response leaves uncertain is marked stale.
   */
  settle(
    write: PendingWrite,
    response: WriteResponse,
    { sentAt, invalidates = true }: { readonly sentAt: Stamp; readonly invalidates?: boolean },
  ): Effects {
    const { pending, confirmedWrites, identities, graphs, graphOf } = this.#variants
    const graph = graphOf(write.variant)
    this.#listUnderNewTypes(write, response.outcomes)
    // With `optimistic: false`, nothing shows until the server has applied it.
    const isApplied = response.status !== 202 || pending.isShown(write)
    const effects = effectsOf(graph, response.outcomes, this.#queries, isApplied ? 'write' : 'unconfirmed')
    if (!isApplied) {
      this.#variants.alias(aliasesOf(write, response.outcomes), write.variant)
      this.#notify()
      return effects
    }

    const context = {
      graph,
      graphs: graphs.values(),
      confirmed: confirmedWrites,
      queries: this.#queries,
      marked: this.#staleness.marks,
      sentAt,
    }
    const { outcomes, marks } = invalidates
      ? findUncertainty(response.outcomes, context)
      : { outcomes: response.outcomes, marks: [] }
    const created = createConfirmedWrite(
      this.#model,
      confirmedWrites,
      write,
      { ...response, outcomes },
      sentAt,
    )
    const confirmedWrite = { ...created, operations: identities.asShown(created.operations) }
    pending.hide(write)
    if (confirmedWrite.isAccepted) this.#accept(confirmedWrite)
    else this.#confirm(confirmedWrite)
    for (const [scope, reason] of marks) this.#staleness.markStale(scope, reason)
    this.#notify()
    return effects
  }

  /**
   * Rolls a write back. Returns the lists that it has changed if the server applied it all the same.
   * With a `staleReason`, all that it would have changed is marked stale.
   */
  abandon(write: PendingWrite, staleReason?: ReasonKind): Effects {
    const operations = this.resolve(write.operations)
    if (staleReason) {
      for (const op of indexOperations(this.#model, { ...write, stamp: Infinity }, operations))
        this.#staleness.markReachedBy(op, staleReason)
    }
    this.#variants.pending.hide(write)
    const graph = this.#variants.graphOf(write.variant)
    const effects = effectsOf(graph, operations.map(asOutcome), this.#queries, 'unconfirmed')
    // Nothing tells which rows it made, so a long list cannot stop at the page that has them.
    if (staleReason === 'unconfirmed')
      for (const query of effects.keys()) this.#staleness.markStale({ query }, { kind: staleReason })
    this.#onRelease()
    this.#notify()
    return effects
  }

  /** Takes a document, or the deletion of a resource, as a confirmed write. */
  push(change: { body: unknown } | { deleted: Identifier }, variant?: string): Effects {
    const operations: readonly Operation[] =
      'body' in change
        ? operationsIn(this.#model, change.body)
        : this.#variants.identities.asShown([{ action: 'delete', resource: change.deleted }])
    const graph = this.#variants.graphOf(variant)
    const effects = effectsOf(graph, operations.map(asOutcome), this.#queries, 'push')
    if (operations.length === 0) return effects
    this.#confirm(createPush(operations, variant))
    this.#finishAccepted((accepted) => hasResult(accepted))
    this.#notify()
    return effects
  }

  /** Takes confirmed writes that are stored already, as after a reload. */
  restore(writes: readonly ConfirmedWrite[]): void {
    const superseded = writes.flatMap((write) => this.#variants.confirm(write))
    if (superseded.length > 0) this.#events.onConfirmedWrites([], superseded)
    this.#notify()
  }

  // Staleness

  /** Notes that whatever was requested before `at`, by default now, may be out of date in this scope. */
  markStale(scope: StaleScope, reason: Reason, at?: Stamp): void {
    const isResource = scope !== 'all' && 'resource' in scope
    this.#staleness.markStale(
      isResource ? { ...scope, resource: this.identify(scope.resource) } : scope,
      reason,
      at,
    )
    this.#events.onChange({ mayBeStale: this.#staleness.hasNews })
  }

  /** Marks a query for the writes since a time, which a lagging read may miss. It may not have been open for them. */
  markWritesSince(query: QueryData, since: Stamp): void {
    for (const { stamp, operations, variant, isPush } of this.#variants.confirmedWrites.writes) {
      if (stamp < since || isPush) continue
      const effects = effectsOf(
        this.#variants.graphOf(variant),
        operations.map(asOutcome),
        [query],
        'unconfirmed',
      )
      for (const reason of effects.get(query) ?? []) this.#staleness.markStale({ query }, reason, stamp)
    }
  }

  /** Why a query has to refetch. There is no mark if it is fresh. */
  check(query: QueryData): Mark[] {
    return this.#staleness.check(query)
  }

  /** The queries that may have become stale since the last call. */
  takeQueriesToCheck(): QueryData[] {
    return this.#staleness.takeQueriesToCheck()
  }

  // Forgetting

  /** Frees what nothing needs. Returns in how many milliseconds something else will have expired. */
  collect(retention: Retention): number {
    const queries = [...this.#queries]
    const horizon = queries.reduce((oldest, { stamp }) => Math.min(oldest, stamp), retention.horizon)
    const retired = this.#retirement.findDue(this.#variants.confirmedWrites.writes, queries, {
      ...retention,
      horizon,
    })
    this.#finishAccepted(({ write }) => retired.includes(write))
    this.#variants.retire(retired)
    if (this.#hasGarbage || retired.length > 0) this.#freeRecords(retention)
    const oldestList = Math.min(
      retention.horizon,
      ...queries.flatMap(({ isList, stamp }) => (isList ? stamp : [])),
    )
    for (const { history, records } of this.#variants.graphs.values())
      history.prune(oldestList, (record) => records.find(record) === record)
    if (retired.length > 0) this.#events.onConfirmedWrites([], retired)
    if (this.#staleness.hasNews) this.#events.onChange({ mayBeStale: true })
    this.#listeners.flush()
    return this.#retirement.nextExpiryIn
  }

  /** Forgets all that is confirmed, and with `forgetsWrites` all that is pending and every alias. It notifies no listener. */
  clear(forgetsWrites: boolean): void {
    const { confirmedWrites, pending, identities, graphs } = this.#variants
    const { writes } = confirmedWrites
    if (forgetsWrites) {
      pending.clear()
      identities.aliases.clear()
    }
    for (const accepted of this.#accepted.all) this.#accepted.remove(accepted)
    for (const write of writes) confirmedWrites.remove(write)
    for (const graph of graphs.values()) graph.clear()
    this.#staleness.marks.keepResources(() => false)
    for (const rows of this.#rows) rows.shownQuery = undefined
    this.#listeners.skip()
    this.#hasGarbage = true
    this.#events.onConfirmedWrites([], writes)
  }

  #onLoad(query: QueryData, loaded: Loaded): void {
    this.#staleness.onLoad(query, loaded)
    if (loaded.hasDropped) this.#onRelease()
    // A response may tell the subtype of a resource that was known only by its base type.
    this.#variants.retype()
    if (this.#model.hasSubtypes) for (const other of this.#queries) other.retype()
    for (const reading of loaded.lost) this.#confirm(createLoss(reading, query.request.variant))
    this.#finishAccepted((accepted) => hasResult(accepted, query))
    this.#notify()
  }

  /** What the server made a subtype belongs in the lists of the type that it was created as. */
  #listUnderNewTypes({ operations }: PendingWrite, outcomes: readonly Outcome[]): void {
    outcomes.forEach(({ operation: { resource } }, index) => {
      const { type } = operations[index]!.resource
      if (type === resource.type) return
      for (const { types } of this.#queries) if (types.has(type)) types.add(resource.type)
    })
  }

  /** Applies a write to the records, and has it stored. */
  #confirm(write: ConfirmedWrite): void {
    const superseded = this.#variants.confirm(write)
    this.#events.onConfirmedWrites([write], superseded)
  }

  /** Applies a write that got a 202. It is not stored yet, so after a reload only the server's data shows. */
  #accept(write: ConfirmedWrite): void {
    const { records } = this.#variants.graphOf(write.variant)
    this.#variants.confirm(write)
    for (const op of this.#variants.confirmedWrites.operationsOf(write))
      this.#accepted.add({ write, op, record: records.ensure(op.operation.resource) })
  }

  /** Ends `$pending`. The server may not have applied the write, so the queries that are older than its 202 refetch. */
  #finishAccepted(isFinished: (accepted: AcceptedOperation) => boolean): void {
    for (const accepted of this.#accepted.all.filter(isFinished)) {
      const { write, op } = accepted
      const { action, resource } = op.operation
      this.#accepted.remove(accepted)
      this.#staleness.markReachedBy(op, 'accepted', op.respondedAt)
      if (!this.#accepted.isOpen(write)) this.#events.onConfirmedWrites([write], [])
      // The 202 had no id. If the server made the resource, responses have it under its real one.
      if (action === 'create' && isTemporaryId(resource.id))
        this.#confirm(createPush([{ action: 'delete', resource: identify(resource) }]))
    }
  }

  #freeRecords({ isQuiet }: Retention): void {
    const { confirmedWrites, pending, graphs, graphOf } = this.#variants
    this.#hasGarbage = false
    const inUse = {
      queries: [...this.#queries],
      rows: [...this.#rows],
      ops: [...pending.index.all],
      writes: confirmedWrites.writes,
    }
    for (const graph of graphs.values())
      if (collectGarbage(graph, inUse)) this.#staleness.onRecordsFreed(graph)
    // A response that is on its way may still bring a resource that is marked.
    if (!isQuiet) return
    this.#staleness.marks.keepResources(
      (one, variant) => graphOf(variant).records.find(this.identify(one)) !== undefined,
    )
  }

  /** Call it when a query, a hook or a write no longer needs something. */
  #onRelease(): void {
    this.#hasGarbage = true
    this.#retirement.onRelease()
    this.#events.onChange({ mayBeStale: false })
  }

  /** Ends a change. */
  #notify(): void {
    for (const rows of this.#lists) if (rows.isLive) rows.wake()
    this.#events.onChange({ mayBeStale: this.#staleness.hasNews })
    this.#listeners.flush()
  }
}

/** An operation that no server has responded to. */
function asOutcome(operation: Operation): Outcome {
  return { operation, echo: undefined }
}
