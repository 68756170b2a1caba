import { isEqual } from '../document/equal'
import type { Identifier } from '../document/types'
import type { Outcome } from '../resource/operation'
import { familyOf, type Model } from '../schema/model'
import { nextStamp, observeStamp, type Stamp } from './clock'
import { findConflict, withoutUnforeseen } from './conflicts'
import { dependentsOf } from './dependents'
import { Graph } from './graph'
import { Identities } from './identities'
import { Journal } from './journal'
import { Pending } from './pending'
import type { Alias, Receipt } from './receipt'
import { namedBy, reachedBy, showsIn, type Step } from './steps'

/** The records of every variant, and the writes that they share. It applies changes, and tells no listener. */
export class State {
  readonly journal: Journal
  readonly pending: Pending
  readonly identities: Identities
  readonly graphs = new Map<string | undefined, Graph>()
  readonly #model: Model
  readonly #onCreation: () => void
  #told = { relinkedAt: 0, doubts: 0 }

  /** `onCreation` hears of each write that may change where a created resource shows. */
  constructor(model: Model, onCreation: () => void) {
    this.#model = model
    this.#onCreation = onCreation
    this.journal = new Journal(model)
    this.identities = new Identities(model, (resource) =>
      Boolean(
        this.creationOf(resource) ??
        [...this.graphs.values()].some(({ records }) => records.find(resource)?.confirmed),
      ),
    )
    this.pending = new Pending(model, (step, isShown) => {
      this.#announce(step)
      if (isShown)
        for (const graph of this.graphs.values()) if (showsIn(step, graph.variant)) graph.show(step)
    })
  }

  readonly graphOf = (variant: string | undefined): Graph => {
    let graph = this.graphs.get(variant)
    if (graph) return graph
    this.graphs.set(variant, (graph = new Graph(this.#model, variant, this.journal, this.pending.steps)))
    for (const receipt of this.journal.receipts) this.#apply(receipt, this.journal.stepsOf(receipt), graph)
    return graph
  }

  creationOf(resource: Identifier): Step | undefined {
    return this.pending.steps.creationOf(resource) ?? this.journal.steps.creationOf(resource)
  }

  /** Returns the receipts that this one absorbs, which are forgotten. */
  confirm(receipt: Receipt): Receipt[] {
    observeStamp(receipt.stamp)
    this.graphOf(receipt.variant)
    const { steps, absorbed } = this.journal.add(receipt)
    for (const step of steps) this.#announce(step)
    for (const graph of this.graphs.values()) this.#apply(receipt, steps, graph)
    this.alias(receipt.aliases ?? [], receipt.variant)
    for (const older of absorbed) this.journal.remove(older)

    return absorbed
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

  /** To be told of each answer to a read, which may tell the subtype of a resource that a pending write names by its base. */
  retype(): void {
    for (const [write, shown] of this.#model.hasSubtypes ? this.pending.waiting() : []) {
      const operations = this.identities.asShown(write.operations)
      if (!isEqual(operations, shown)) this.pending.show(write, operations)
    }
  }

  /** To be told of a deletion before it is confirmed, while the links to it are there. */
  doubtDependents(deleted: Identifier): void {
    const stamp = nextStamp()
    for (const graph of this.graphs.values())
      for (const record of dependentsOf(graph, deleted)) graph.doubts.raise(record, stamp)
  }

  /** Puts in doubt what a crossed action leaves open. Returns its outcome, or any other, as it is to be confirmed. */
  doubtIfCrossed(outcome: Outcome, variant: string | undefined, sentAt: Stamp): Outcome {
    const { records, doubts } = this.graphOf(variant)
    const conflict = findConflict(this.#model, outcome, this.journal.steps, { sentAt, variant })
    for (const step of conflict)
      for (const record of reachedBy(step, records)) doubts.raise(record, nextStamp())
    return conflict.length > 0 ? withoutUnforeseen(outcome) : outcome
  }

  /** Whether any linkage has changed, and any doubt been raised, since this was last asked. */
  takeNews(): { isRelinked: boolean; isDoubted: boolean } {
    const graphs = [...this.graphs.values()]
    const relinkedAt = Math.max(0, ...graphs.map((graph) => graph.relinkedAt))
    const doubts = graphs.reduce((sum, graph) => sum + graph.doubts.count, 0)
    const news = { isRelinked: relinkedAt > this.#told.relinkedAt, isDoubted: doubts > this.#told.doubts }
    this.#told = { relinkedAt, doubts }
    return news
  }

  #apply(receipt: Receipt, steps: readonly Step[], graph: Graph): void {
    graph.confirm(
      receipt,
      steps.filter((step) => showsIn(step, graph.variant)),
    )
    for (const step of steps) {
      const { action, resource } = step.operation
      if (!showsIn(step, graph.variant))
        for (const named of namedBy(step)) graph.doubts.raise(named, step.stamp)
      // It was written under a base type, and is not cached under any, so it may turn out to be of a subtype.
      const isUntyped =
        action !== 'delete' &&
        familyOf(this.#model, resource.type).length > 1 &&
        !graph.records.find(resource)?.isWhole
      if (isUntyped) graph.doubts.raise(resource, step.stamp)
    }
  }

  #announce({ operation: { action, resource } }: Step): void {
    // Where a created resource shows may depend on any of its fields.
    const isCreation = action === 'create' || this.creationOf(resource)
    if (isCreation) this.#onCreation()
    // Whoever follows its id watches the record, whichever variant it was created in.
    if (action === 'create')
      for (const { records } of this.graphs.values()) records.find(resource)?.invalidate()
  }
}
