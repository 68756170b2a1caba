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
  /** When it was answered: `Infinity` until then. */
  readonly stamp: Stamp
  readonly startedAt: Stamp
  readonly variant?: string | undefined
  readonly isPush?: boolean | undefined
  readonly respondedAt?: Stamp | undefined
}

/** One operation of a pending or confirmed write, as the store replays it. */
export interface IndexedOperation extends WriteTiming {
  readonly operation: Operation
  readonly position: number
  readonly respondedAt: Stamp
  readonly relinking: Relinking
  /** What it does to a part, which follows what the app changed and not the whole that was sent for it. */
  readonly editRelinking: Relinking
  /** What a created resource shows until the server's values are known. */
  readonly placeholders?: ResourceObject['attributes'] | undefined
  /** The record of a resource that it creates, once a list has looked it up. */
  record: StoreRecord | undefined
  /** The records whose shown state was worked out with it. */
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
    // Once it is answered, an edit has the whole linkage that was sent for it.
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

/** Two that still wait differ by `NaN` in their stamps, and so stand as they were made. */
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

/** The resources that a step names: its own, and the targets that it links or unlinks. */
export function namedBy({ operation, editRelinking }: IndexedOperation): Identifier[] {
  const unlinked = operation.edits ? editRelinking.changes.flatMap(({ unlinked }) => unlinked.list) : []
  return [operation.resource, ...targetsOf(operation.resource), ...unlinked]
}

/** The resources that a step may take out of the linkage of holders that it does not name. */
export function detachedBy({ relinking: { owner, isDeletion, changes } }: IndexedOperation): Identifier[] {
  const isReplacing = changes.some(({ field, whole }) => whole !== undefined && field?.inverses.size)
  const taken = changes.flatMap((change) => change.linked.list.filter((one) => isExclusive(change, one)))
  return isDeletion || isReplacing ? [owner, ...taken] : taken
}

/** The records that a step may change. */
export function reachedBy(op: IndexedOperation, records: Records): Set<StoreRecord> {
  const { owner, changes } = op.relinking
  const hasInverse = changes.some(({ field }) => field?.inverses.size)
  const reached = new Set((hasInverse ? namedBy(op) : [owner]).map((one) => records.ensure(one)))
  for (const loosened of detachedBy(op))
    for (const referrer of records.referrersOf(loosened)) reached.add(referrer)
  return reached
}

/** Steps by the resources that they touch, so that a record replays only its own. */
export class OperationIndex {
  readonly #naming = new ResourceIndex<IndexedOperation>()
  readonly #loosening = new ResourceIndex<IndexedOperation>()
  readonly #creationOf = new ResourceMap<IndexedOperation>()
  /** The same steps, in the order that they were added. */
  readonly creations = new Set<IndexedOperation>()

  get isEmpty(): boolean {
    return this.#naming.isEmpty
  }

  add(op: IndexedOperation): void {
    for (const resource of namedBy(op)) this.#naming.add(resource, op)
    for (const resource of detachedBy(op)) this.#loosening.add(resource, op)
    if (op.operation.action === 'create') this.creations.add(this.#creationOf.set(op.operation.resource, op))
  }

  remove(op: IndexedOperation): void {
    for (const resource of namedBy(op)) this.#naming.delete(resource, op)
    for (const resource of detachedBy(op)) this.#loosening.delete(resource, op)
    if (this.creationOf(op.operation.resource) === op) this.#creationOf.delete(op.operation.resource)
    this.creations.delete(op)
    for (const record of op.shownIn ?? []) record.invalidate()
  }

  naming(resource: Identifier): ReadonlySet<IndexedOperation> {
    return this.#naming.get(resource)
  }

  creationOf(resource: Identifier): IndexedOperation | undefined {
    return this.#creationOf.get(resource)
  }

  deletionOf(resource: Identifier): IndexedOperation | undefined {
    return [...this.#loosening.get(resource)].findLast(({ relinking }) => relinking.isDeletion)
  }

  /** The steps since a stamp that may change a record. */
  touching(record: ResourceObject, variant: string | undefined, since: Stamp = 0): IndexedOperation[] {
    const found = new Set<IndexedOperation>()
    const gather = (ops: ReadonlySet<IndexedOperation>): void => {
      for (const op of ops) if (op.stamp >= since && showsIn(op, variant)) found.add(op)
    }
    gather(this.#naming.get(record))
    if (this.#loosening.isEmpty) return [...found]

    const added = [...found].flatMap(({ operation: { resource } }) =>
      isSameResource(resource, record) ? targetsOf(resource) : resource,
    )
    for (const target of targetsOf(record).concat(added)) gather(this.#loosening.get(target))
    return [...found]
  }
}
