// A variant is one version of the API's data, such as a language, and has its own records. Writes are kept once for all
// variants. A new German title shows only in `de`, and marks that article stale in the others. A delete holds in all.

import { isEqual } from '../../document/equal'
import { identify } from '../../document/linkage'
import type { Identifier } from '../../document/types'
import { familyOf, type Model } from '../../schema/model'
import { observeStamp } from './clock'
import { Graph } from './graph'
import { Identities } from './identities'
import { ConfirmedWrites } from '../writes/confirmed-writes'
import { PendingWrites } from '../writes/pending-writes'
import type { ReasonKind } from '../staleness/reasons'
import type { Alias, ConfirmedWrite } from '../writes/confirmed-write'
import { Staleness } from '../staleness/staleness'
import { changesLinkage, namedBy, showsIn, type IndexedOperation } from '../writes/operation-index'

/** The records of every variant, and the writes that they share. It applies changes, and notifies no listener. */
export class Variants {
  readonly confirmedWrites: ConfirmedWrites
  readonly pending: PendingWrites
  readonly identities: Identities
  readonly staleness: Staleness
  readonly graphs = new Map<string | undefined, Graph>()
  readonly #model: Model
  readonly #onRowsChange: () => void

  /** `onRowsChange` is called for each write that may change the total of a list, or where a created resource shows in it. */
  constructor(model: Model, onRowsChange: () => void) {
    this.#model = model
    this.#onRowsChange = onRowsChange
    this.confirmedWrites = new ConfirmedWrites(model)
    this.staleness = new Staleness(model, this.graphOf)
    this.identities = new Identities(model, (resource) =>
      Boolean(
        this.creationOf(resource) ??
        [...this.graphs.values()].some(({ records }) => records.find(resource)?.isCached),
      ),
    )
    this.pending = new PendingWrites(model, (op, isShown) => {
      this.#noteRowsChange(op)
      if (isShown)
        for (const graph of this.graphs.values()) if (showsIn(op, graph.variant)) graph.showPending(op)
    })
  }

  /** The records of a variant. A new variant starts with the confirmed writes applied. */
  readonly graphOf = (variant: string | undefined): Graph => {
    const known = this.graphs.get(variant)
    if (known) return known
    const graph: Graph = new Graph(this.#model, variant, {
      confirmed: this.confirmedWrites,
      pending: this.pending.index,
      onLinkageChange: (change) => this.staleness.onLinkageChange(graph, change),
    })
    this.graphs.set(variant, graph)
    for (const write of this.confirmedWrites.writes)
      this.#apply(write, this.confirmedWrites.operationsOf(write), graph)
    return graph
  }

  creationOf(resource: Identifier): IndexedOperation | undefined {
    return this.pending.index.creationOf(resource) ?? this.confirmedWrites.index.creationOf(resource)
  }

  /** Applies a write in every variant. Returns the older writes that it supersedes, which are forgotten. */
  confirm(write: ConfirmedWrite): ConfirmedWrite[] {
    observeStamp(write.stamp)
    this.graphOf(write.variant)
    const { ops, superseded } = this.confirmedWrites.add(write)
    for (const op of ops) this.#noteRowsChange(op)
    for (const graph of this.graphs.values()) this.#apply(write, ops, graph)
    this.alias(write.aliases ?? [], write.variant)
    for (const older of superseded) this.confirmedWrites.remove(older)

    return superseded
  }

  /** Forgets confirmed writes. What they did stays in the records. */
  retire(writes: readonly ConfirmedWrite[]): void {
    const ops = new Set(
      writes.flatMap((write) => this.confirmedWrites.operationsOf(write)).filter(changesLinkage),
    )
    if (ops.size > 0) for (const graph of this.graphs.values()) graph.absorb(ops)
    for (const write of writes) this.confirmedWrites.remove(write)
  }

  /** Gives created resources their real ids, also in the writes that wait for them. */
  alias(aliases: readonly Alias[], variant: string | undefined): void {
    const { identities, pending } = this
    for (const alias of aliases) {
      identities.add(alias)
      const record = this.graphOf(variant).records.ensure(alias)
      record.firstKey = `${alias.temporaryType ?? alias.type}:${alias.temporaryId}`
      record.invalidate()
    }
    for (const write of new Set(aliases.flatMap(({ temporaryId }) => pending.using(temporaryId)))) {
      pending.show(write, identities.asShown(write.operations))
    }
  }

  /** Call it after each response, which may show that the `vehicles:1` in a pending write is `vans:1`. */
  retype(): void {
    for (const [write, shown] of this.#model.hasSubtypes ? this.pending.entries() : []) {
      const operations = this.identities.asShown(write.operations)
      if (!isEqual(operations, shown)) this.pending.show(write, operations)
    }
  }

  #apply(write: ConfirmedWrite, ops: readonly IndexedOperation[], graph: Graph): void {
    graph.confirm(
      write,
      ops.filter((op) => showsIn(op, graph.variant)),
    )
    for (const op of ops) {
      const { action, resource } = op.operation
      const markStale = (one: Identifier, kind: ReasonKind): void =>
        this.staleness.markStale(
          { resource: one, variant: graph.variant },
          { kind, resource: identify(resource) },
          op.stamp,
        )
      if (!showsIn(op, graph.variant)) for (const named of namedBy(op)) markStale(named, 'otherVariant')
      // It was written under a base type, and is not cached under any, so it may turn out to be of a subtype.
      const isUntyped =
        action !== 'delete' &&
        familyOf(this.#model, resource.type).length > 1 &&
        !graph.records.find(resource)?.hasAllFields
      if (isUntyped) markStale(resource, 'unknownSubtype')
    }
  }

  #noteRowsChange({ operation: { action, resource } }: IndexedOperation): void {
    // An `insert` function may place a created resource by any of its fields, so an update of one counts too.
    if (action === 'create' || action === 'delete' || this.creationOf(resource)) this.#onRowsChange()
    // A hook that was given its id watches the record in the hook's own variant, which may not be the write's.
    if (action === 'create')
      for (const { records } of this.graphs.values()) records.find(resource)?.invalidate()
  }
}
