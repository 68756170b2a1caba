import { identify } from '../document/linkage'
import type { Identifier, Linkage, LinkedIdentifier, ResourceObject } from '../document/types'
import type { IncludeTree } from '../resource/include-tree'
import { type Answered, type Operation } from '../resource/operation'
import type { RequestShape, Target } from '../resource/request'
import { isTemporaryId } from '../resource/temporary-id'
import type { Model } from '../schema/model'
import type { LooseResource } from '../schema/resource-type'
import { AcceptedOperations, hasResult, type AcceptedOperation } from './writes/accepted'
import { nextStamp, type Stamp } from './records/clock'
import { collectGarbage } from './gc/collect'
import { recall, wholeLinkage, type CachedAnswer } from './queries/from-cache'
import { aliasesOf, createPush, createReceipt } from './writes/confirm'
import { effectsOf, type Effects } from './staleness/effects'
import { heldIn, type Held } from './records/cached-resources'
import { Listeners, type Listener } from './results/listeners'
import type { Mark, StaleScope } from './staleness/marks'
import { createPendingWrite, type PendingWrite } from './writes/pending-writes'
import { operationsIn } from './writes/pushed'
import { Read, type ReadRequest } from './queries/query-data'
import type { Reason, ReasonKind } from './staleness/reasons'
import type { Receipt } from './writes/confirmed-write'
import { Retirement, type Retention } from './gc/retirement'
import { Rows } from './results/rows'
import { State } from './records/variants'
import type { StoreEvents } from './store-events'
import { namedBy, reachedBy, stepsOf } from './writes/operation-index'
import { findUncertainty } from './staleness/uncertain'
import { viewOf } from './results/view'

/** A resource in one variant. */
type Place = Identifier & Pick<RequestShape, 'variant'>

/** The normalized cache: confirmed records, with pending writes on top. */
export class Store {
  readonly #model: Model
  readonly #events: StoreEvents
  readonly #state: State
  readonly #accepted = new AcceptedOperations()
  readonly #due = new Listeners()
  readonly #reads = new Set<Read>()
  /** The rows that have a listener, and those among them that are lists. */
  readonly #rows = new Set<Rows>()
  readonly #lists = new Set<Rows>()
  readonly #retirement: Retirement
  /** Walking every record is costly, so it is done only when something was let go of. */
  #hasGarbage = false

  constructor(model: Model, events: StoreEvents) {
    this.#model = model
    this.#events = events
    this.#state = new State(model, () => this.#lists.forEach((rows) => rows.wake()))
    this.#retirement = new Retirement(this.#state.graphOf)
  }

  // Reading

  /** Starts to hold a query's answers. */
  open(request: ReadRequest, isList: boolean): Read {
    const { variant } = request
    const { staleness } = this.#state
    const read: Read = new Read(this.#state.graphOf(variant), request, isList, {
      identify: this.#state.identities.identify,
      loaded: (loaded) => {
        staleness.onLoad(read, loaded)
        if (loaded.hasDropped) this.#letGo()
        this.#state.retype()
        if (this.#model.hasSubtypes) for (const other of this.#reads) other.retype()

        // It is kept as a write is, so that no older document brings those attributes back after a reload.
        this.#confirm(
          loaded.lost.map((reading) => ({
            stamp: reading.stamp,
            startedAt: reading.stamp,
            operations: [],
            readings: [reading],
            variant,
          })),
          read,
        )
      },
      closed: () => {
        staleness.onClose(read)
        if (this.#reads.delete(read)) this.#letGo()
      },
    })
    this.#reads.add(read)
    staleness.onOpen(read)
    return read
  }

  /** A live result for one hook. */
  select(target: Target, tree: IncludeTree, variant: string | undefined): Rows {
    return new Rows(this.#state.graphOf(variant), target, tree, {
      due: this.#due,
      identify: this.#state.identities.identify,
      setSubscribed: (rows, isSubscribed) => {
        const isList = target.id === undefined || target.relationship !== undefined
        for (const set of isList ? [this.#rows, this.#lists] : [this.#rows])
          set[isSubscribed ? 'add' : 'delete'](rows)
        if (!isSubscribed) this.#letGo()
      },
    })
  }

  /** A resource as it shows now. */
  peek(place: Place, tree: IncludeTree): LooseResource | undefined {
    const graph = this.#state.graphOf(place.variant)
    const record = graph.records.find(this.identify(place))
    return record && viewOf(record, tree).read(graph)
  }

  /** The answer that a server would give for one resource, if the records have all of it. */
  recall(place: Place, tree: IncludeTree, fields: RequestShape['fields']): CachedAnswer | undefined {
    return recall(this.#state.graphOf(place.variant), this.#state.staleness.marks, this.identify(place), {
      tree,
      fields,
    })
  }

  /** What the server is known to hold of a resource. */
  confirmed(place: Place): ResourceObject | undefined {
    return this.#state.graphOf(place.variant).records.find(this.identify(place))?.confirmed
  }

  /** All the targets of a to-many, by its wire name, if they are known from after `since`. */
  wholeLinkage(place: Place, key: string, since: Stamp): readonly LinkedIdentifier[] | undefined {
    const markedAt = this.#state.staleness.marks.lastAt(place, place.variant)
    return wholeLinkage(this.#state.graphOf(place.variant), place, key, Math.max(since, markedAt))
  }

  /** Linkage that was read no earlier than `since`, after the writes that it may not have yet. */
  catchUp(place: Place, key: string, linkage: Linkage, since: Stamp): Linkage {
    return this.#state.graphOf(place.variant).catchUp(place, key, linkage, since)
  }

  /** The resource that the app means by a temporary id, or by a base type. */
  identify(resource: Identifier): Identifier & { readonly isCreating: boolean } {
    const { type, id } = this.#state.identities.identify(resource)
    const creation = this.#state.creationOf({ type, id })
    const isCreating = creation !== undefined && (creation.stamp === Infinity || isTemporaryId(id))
    return { type, id, isCreating }
  }

  /** Calls a listener when anything about a resource may have changed. */
  watch(place: Place, listener: Listener): () => void {
    const unwatch = this.#state
      .graphOf(place.variant)
      .records.ensure(this.identify(place))
      .watch(() => this.#due.add(listener))
    return () => {
      unwatch()
      this.#letGo()
    }
  }

  get held(): Held[] {
    return [...this.#state.graphs.values()].flatMap(heldIn)
  }

  // Writing

  /** Starts a write. With `isShown`, it shows at once. One that was stored keeps the time `at` which it was made. */
  begin(operations: readonly Operation[], variant?: string, isShown?: boolean, at?: Stamp): PendingWrite {
    const write = createPendingWrite(this.#model, operations, variant, at)
    this.#state.graphOf(variant)
    if (isShown) this.#state.pending.show(write, this.#state.identities.asShown(write.operations))
    this.#end()
    return write
  }

  /** Operations with the real ids and types that are known by now. */
  resolve(operations: readonly Operation[]): readonly Operation[] {
    return this.#state.identities.resolve(operations)
  }

  /** Takes the server's answer in place of a write, in one step. With `invalidates`, what that leaves open is marked stale. */
  settle(write: PendingWrite, answer: Answered, sentAt: Stamp, invalidates = true): Effects {
    const { pending, journal, identities, staleness, graphs, graphOf } = this.#state
    answer.outcomes.forEach(({ operation: { resource } }, index) => {
      // What the server made a subtype belongs in the lists of the type that it was created as.
      const { type } = write.operations[index]!.resource
      if (type !== resource.type)
        for (const { types } of this.#reads) if (types.has(type)) types.add(resource.type)
    })
    const effects = effectsOf(graphOf(write.variant), answer.outcomes, this.#reads)
    if (answer.status === 202 && !pending.isShown(write)) {
      // With `optimistic: false`, nothing shows until the server has applied it.
      this.#state.alias(aliasesOf(write, answer.outcomes), write.variant)
      this.#end()
      return effects
    }
    const context = {
      graph: graphOf(write.variant),
      graphs: graphs.values(),
      confirmed: journal.steps,
      sentAt,
    }
    const { outcomes, marks } = invalidates
      ? findUncertainty(answer.outcomes, context)
      : { ...answer, marks: [] }
    const created = createReceipt(this.#model, journal, write, { ...answer, outcomes }, sentAt)
    const receipt = { ...created, operations: identities.asShown(created.operations) }
    for (const [scope, reason] of marks) staleness.markStale(scope, reason)
    pending.hide(write)
    if (receipt.isAccepted) this.#accept(receipt)
    else this.#confirm([receipt])
    return effects
  }

  /**
   * Rolls a write back. Returns what it has done to the lists if the server applied it all the same.
   * With a `reason`, all that it would have changed is marked stale.
   */
  abandon(write: PendingWrite, reason?: ReasonKind): Effects {
    const operations = this.resolve(write.operations)
    const outcomes = operations.map((operation) => ({ operation, echo: undefined }))
    const { records, variant } = this.#state.graphOf(write.variant)
    for (const step of reason ? stepsOf(this.#model, { ...write, stamp: Infinity }, operations) : []) {
      const cause = { kind: reason!, resource: step.relinking.owner }
      for (const resource of [...namedBy(step), ...reachedBy(step, records)])
        this.#state.staleness.markStale({ resource, variant }, cause)
    }
    this.#state.pending.hide(write)
    this.#letGo()
    this.#end()
    return effectsOf(this.#state.graphOf(write.variant), outcomes, this.#reads)
  }

  /** Takes a body, or the deletion of a resource, as a confirmed write. */
  push(change: { body: unknown } | { deleted: Identifier }, variant?: string): Effects {
    const operations: readonly Operation[] =
      'body' in change
        ? operationsIn(this.#model, change.body)
        : this.#state.identities.asShown([{ action: 'delete', resource: change.deleted }])
    const outcomes = operations.map((operation) => ({ operation, echo: undefined }))
    const effects = effectsOf(this.#state.graphOf(variant), outcomes, this.#reads, { isPush: true })
    if (operations.length > 0) this.#confirm([createPush(operations, variant)])
    return effects
  }

  /** Takes receipts that are stored already. */
  restore(receipts: readonly Receipt[]): void {
    this.#confirm(receipts, undefined, true)
  }

  // Staleness

  /** Notes that whatever was requested until now may be out of date, in this scope. */
  markStale(scope: StaleScope, reason: Reason): void {
    const isResource = scope !== 'all' && 'resource' in scope
    this.#state.staleness.markStale(
      isResource ? { ...scope, resource: this.identify(scope.resource) } : scope,
      reason,
    )
    this.#events.onChange({ mayBeStale: true })
  }

  /** Why a query has to refetch. There is no mark if it is fresh. */
  check(query: Read): Mark[] {
    return this.#state.staleness.check(query)
  }

  /** The queries that may have become stale since the last call. */
  takeQueriesToCheck(): Read[] {
    return this.#state.staleness.takeQueriesToCheck()
  }

  /** The newest mark of each kind on one resource. */
  marksOn(place: Place): readonly Mark[] {
    return this.#state.staleness.marks.onResource(this.identify(place), place.variant)
  }

  get variants(): (string | undefined)[] {
    return [...this.#state.graphs.keys()]
  }

  // Forgetting

  /** Frees what nothing needs. Returns in how many milliseconds something else will have expired. */
  collect(retention: Retention): number {
    const { journal, pending, staleness, graphs, graphOf } = this.#state
    const reads = [...this.#reads]
    const horizon = reads.reduce((oldest, { stamp }) => Math.min(oldest, stamp), retention.horizon)
    const retired = this.#retirement.due(journal.receipts, reads, { ...retention, horizon })
    this.#finishAccepted(this.#accepted.all.filter(({ write }) => retired.includes(write)))
    this.#state.retire(retired)

    if (this.#hasGarbage || retired.length > 0) {
      this.#hasGarbage = false
      for (const graph of graphs.values()) {
        const hasFreed = collectGarbage(graph, {
          reads,
          rows: [...this.#rows],
          steps: pending.all(),
          receipts: journal.receipts,
        })
        if (hasFreed) staleness.onRecordsFreed(graph)
      }
      if (retention.isQuiet)
        staleness.marks.keepResources(
          (one, variant) => graphOf(variant).records.find(this.identify(one)) !== undefined,
        )
    }
    if (retired.length > 0) this.#events.onReceipts([], retired)
    this.#due.flush()
    return this.#retirement.wait
  }

  /** Forgets all that is confirmed, and with `forgetsWrites` all that is pending. It tells no listener. */
  clear(forgetsWrites: boolean): void {
    const { journal, pending, identities, graphs } = this.#state
    const { receipts } = journal
    if (forgetsWrites) {
      pending.clear()
      identities.aliases.clear()
    }
    for (const accepted of this.#accepted.all) this.#accepted.remove(accepted)
    for (const receipt of receipts) journal.remove(receipt)
    for (const graph of graphs.values()) graph.clear()
    this.#state.staleness.marks.keepResources(() => false)
    for (const rows of this.#rows) rows.shownRead = undefined
    this.#due.skip()
    this.#hasGarbage = true
    this.#events.onReceipts([], receipts)
  }

  /** `read` is the one that has just been answered, if any. */
  #confirm(receipts: readonly Receipt[], read?: Read, areStored = false): void {
    const absorbed = receipts.flatMap((receipt) => this.#state.confirm(receipt))
    const added = areStored ? [] : receipts
    if (added.length + absorbed.length > 0) this.#events.onReceipts(added, absorbed)
    if (read || receipts.some(({ isPush }) => isPush))
      this.#finishAccepted(this.#accepted.all.filter((accepted) => hasResult(accepted, read)))
    this.#end()
  }

  /** Confirms a write that got a 202. It is not stored yet, so after a reload only the server's data shows. */
  #accept(write: Receipt): void {
    const { records } = this.#state.graphOf(write.variant)
    this.#state.confirm(write)
    for (const step of this.#state.journal.stepsOf(write))
      this.#accepted.add({ write, step, record: records.ensure(step.operation.resource) })
    this.#end()
  }

  /** Ends `$pending`. The server may not have applied the write, so queries that are older than it refetch. */
  #finishAccepted(finished: readonly AcceptedOperation[]): void {
    for (const accepted of finished) {
      const { write, step } = accepted
      const { action, resource } = step.operation
      const { records, variant } = this.#state.graphOf(write.variant)
      const reason = { kind: 'accepted', resource: identify(resource) } as const
      this.#accepted.remove(accepted)
      for (const record of reachedBy(step, records))
        this.#state.staleness.markStale({ resource: record, variant }, reason, step.respondedAt)
      if (!this.#accepted.isOpen(write)) this.#events.onReceipts([write], [])
      // The 202 had no id. If the server made the resource, it comes with the response under its real one.
      if (action === 'create' && isTemporaryId(resource.id)) {
        const removal = createPush([{ action: 'delete', resource: identify(resource) }])
        this.#events.onReceipts([removal], this.#state.confirm(removal))
      }
    }
  }

  #letGo(): void {
    this.#hasGarbage = true
    this.#retirement.lookAgain()
    this.#events.onChange({ mayBeStale: false })
  }

  #end(): void {
    this.#events.onChange({ mayBeStale: this.#state.staleness.hasNews })
    this.#due.flush()
  }
}
