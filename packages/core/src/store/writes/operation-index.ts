// A record should replay only the operations that can change it. An operation changes the resources that it names, and
// may also change some that it does not: moving comment 5 to article 2 takes it out of article 1. So operations are
// indexed twice, by the resources that they name and by those that they detach. Article 1 finds that move by looking up
// its own targets in the second index.

import { isSameResource, targetsOf } from '../../document/linkage'
import { ResourceIndex, ResourceMap } from '../../document/resource-map'
import type { Identifier, ResourceObject } from '../../document/types'
import { isExclusive, relinkingOf, type Relinking } from '../../resource/inverses'
import type { Operation } from '../../resource/operation'
import type { Model } from '../../schema/model'
import type { Stamp } from '../records/clock'
import type { StoreRecord } from '../records/record'
import type { Records } from '../records/records'

/** When a write happened, and where. */
export interface WriteTiming {
  /** When it was confirmed, or `Infinity` while it is pending. */
  readonly stamp: Stamp
  readonly startedAt: Stamp
  readonly variant?: string | undefined
  readonly isPush?: boolean | undefined
  readonly respondedAt?: Stamp | undefined
}

/** One operation of a pending or confirmed write, as the store replays it. */
export interface IndexedOperation extends WriteTiming {
  readonly operation: Operation
  /** Its index among the operations of its write. */
  readonly position: number
  readonly respondedAt: Stamp
  readonly relinking: Relinking
  /**
   * What it does to partial linkage, which gets only the app's additions and removals, and not the whole that was sent.
   */
  readonly editRelinking: Relinking
  /** What a created resource shows until the server's values are known. */
  readonly placeholders?: ResourceObject['attributes'] | undefined
  /** The record of a resource that it creates, once a list has looked it up. */
  record: StoreRecord | undefined
  /** The records whose `shown` was worked out with it. They are invalidated when it is removed. */
  shownIn: Set<StoreRecord> | undefined
}

/** `placeholders` has an entry for each operation of a pending write, and is missing for a confirmed one. */
export function indexOperations(
  model: Model,
  { stamp, startedAt, respondedAt = stamp, variant, isPush }: WriteTiming,
  operations: readonly Operation[],
  placeholders?: readonly IndexedOperation['placeholders'][],
): IndexedOperation[] {
  return operations.map((operation, position) => {
    const editRelinking = relinkingOf(model, operation, { asEdited: true })
    // A confirmed edit has the whole linkage that was sent for it. A pending one has only its additions and removals.
    const isCompleted = operation.edits && stamp < Infinity
    const relinking = isCompleted ? relinkingOf(model, operation, { asEdited: false }) : editRelinking
    return {
      stamp,
      startedAt,
      variant,
      isPush,
      operation,
      position,
      respondedAt,
      relinking,
      editRelinking,
      placeholders: placeholders?.[position],
      record: undefined,
      shownIn: undefined,
    }
  })
}

/** Oldest first. Two pending operations differ by `Infinity - Infinity`, which is `NaN`, so `startedAt` decides. */
export function byTime(a: IndexedOperation, b: IndexedOperation): number {
  return a.stamp - b.stamp || a.startedAt - b.startedAt || a.position - b.position
}

export function changesLinkage({ relinking }: IndexedOperation): boolean {
  return relinking.isDeletion || relinking.changes.length > 0
}

/** A deletion holds for every variant. Any other write shows in its own. */
export function showsIn({ variant, relinking }: IndexedOperation, wanted: string | undefined): boolean {
  return variant === wanted || relinking.isDeletion
}

/** The resources that an operation names: its own, and the targets that it links or unlinks. */
export function namedBy({ operation, editRelinking }: IndexedOperation): Identifier[] {
  const unlinked = operation.edits ? editRelinking.changes.flatMap(({ unlinked }) => unlinked.list) : []
  return [operation.resource, ...targetsOf(operation.resource), ...unlinked]
}

/**
 * The resources that an operation may take out of the linkage of resources that it does not name. A deleted comment
 * leaves every article, and so does one that is added to an article, as it can have only one.
 */
export function detachedBy({ relinking: { owner, isDeletion, changes } }: IndexedOperation): Identifier[] {
  const isReplacing = changes.some(({ field, whole }) => whole !== undefined && field?.inverses.size)
  const taken = changes.flatMap((change) => change.linked.list.filter((one) => isExclusive(change, one)))
  return isDeletion || isReplacing ? [owner, ...taken] : taken
}

/** The records that an operation may change. */
export function reachedBy(op: IndexedOperation, records: Records): Set<StoreRecord> {
  const { owner, changes } = op.relinking
  const hasInverse = changes.some(({ field }) => field?.inverses.size)
  const reached = new Set((hasInverse ? namedBy(op) : [owner]).map((one) => records.ensure(one)))
  for (const detached of detachedBy(op))
    for (const referrer of records.referrersOf(detached)) reached.add(referrer)
  return reached
}

export class OperationIndex {
  readonly #naming = new ResourceIndex<IndexedOperation>()
  readonly #detaching = new ResourceIndex<IndexedOperation>()
  readonly #creationOf = new ResourceMap<IndexedOperation>()
  readonly all = new Set<IndexedOperation>()
  /** The creates, in the order that they were added. */
  readonly creations = new Set<IndexedOperation>()
  readonly deletions = new Set<IndexedOperation>()

  get isEmpty(): boolean {
    return this.#naming.isEmpty
  }

  add(op: IndexedOperation): void {
    this.all.add(op)
    for (const resource of namedBy(op)) this.#naming.add(resource, op)
    for (const resource of detachedBy(op)) this.#detaching.add(resource, op)
    if (op.operation.action === 'delete') this.deletions.add(op)
    if (op.operation.action !== 'create') return
    this.#creationOf.set(op.operation.resource, op)
    this.creations.add(op)
  }

  remove(op: IndexedOperation): void {
    this.all.delete(op)
    for (const resource of namedBy(op)) this.#naming.delete(resource, op)
    for (const resource of detachedBy(op)) this.#detaching.delete(resource, op)
    if (this.creationOf(op.operation.resource) === op) this.#creationOf.delete(op.operation.resource)
    this.creations.delete(op)
    this.deletions.delete(op)
    for (const record of op.shownIn ?? []) record.invalidate()
  }

  naming(resource: Identifier): ReadonlySet<IndexedOperation> {
    return this.#naming.get(resource)
  }

  creationOf(resource: Identifier): IndexedOperation | undefined {
    return this.#creationOf.get(resource)
  }

  deletionOf(resource: Identifier): IndexedOperation | undefined {
    return [...this.#detaching.get(resource)].findLast(({ relinking }) => relinking.isDeletion)
  }

  /** The operations since a stamp that may change a record, in no order. */
  touching(record: ResourceObject, variant: string | undefined, since: Stamp = 0): IndexedOperation[] {
    const found = new Set<IndexedOperation>()
    const gather = (ops: ReadonlySet<IndexedOperation>): void => {
      for (const op of ops) if (op.stamp >= since && showsIn(op, variant)) found.add(op)
    }
    gather(this.#naming.get(record))
    if (this.#detaching.isEmpty) return [...found]

    // A target that one of those operations links may be detached again by another.
    const added = [...found].flatMap(({ operation: { resource } }) =>
      isSameResource(resource, record) ? targetsOf(resource) : resource,
    )
    for (const target of targetsOf(record).concat(added)) gather(this.#detaching.get(target))
    return [...found]
  }
}
