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
export interface Dated {
  /** When it was answered: `Infinity` until then. */
  readonly stamp: Stamp
  readonly startedAt: Stamp
  readonly variant?: string | undefined
  readonly isPush?: boolean | undefined
  readonly respondedAt?: Stamp | undefined
}

/** One operation of a pending or confirmed write, as the store replays it. */
export interface Step extends Dated {
  readonly operation: Operation
  readonly position: number
  readonly respondedAt: Stamp
  readonly relinking: Relinking
  /** What it does to a part, which follows what the app changed and not the whole that was sent for it. */
  readonly partRelinking: Relinking
  /** What a created resource shows until the server's values are known. */
  readonly standIns?: ResourceObject['attributes'] | undefined
  /** The record of a resource that it creates, once a list has looked it up. */
  record: StoreRecord | undefined
  /** The records whose shown state was worked out with it. */
  readers: Set<StoreRecord> | undefined
}

/** `standIns` has an entry for each operation of a pending write, and is missing for a confirmed one. */
export function stepsOf(
  model: Model,
  { stamp, startedAt, respondedAt = stamp, variant, isPush }: Dated,
  operations: readonly Operation[],
  standIns?: readonly Step['standIns'][],
): Step[] {
  return operations.map((operation, position) => {
    const partRelinking = relinkingOf(model, operation, true)
    // Once it is answered, an edit has the whole linkage that was sent for it.
    const isCompleted = operation.edits && stamp < Infinity
    const relinking = isCompleted ? relinkingOf(model, operation, false) : partRelinking
    return {
      stamp,
      startedAt,
      variant,
      isPush,
      operation,
      position,
      respondedAt,
      relinking,
      partRelinking,
      standIns: standIns?.[position],
      record: undefined,
      readers: undefined,
    }
  })
}

/** Two that still wait differ by `NaN` in their stamps, and so stand as they were made. */
export function byTime(a: Step, b: Step): number {
  return a.stamp - b.stamp || a.startedAt - b.startedAt || a.position - b.position
}

export function changesLinkage({ relinking }: Step): boolean {
  return relinking.isDeletion || relinking.changes.length > 0
}

/** A deletion holds for every variant. Any other write shows in its own. */
export function showsIn({ variant, relinking }: Step, wanted: string | undefined): boolean {
  return variant === wanted || relinking.isDeletion
}

/** The resources that a step names: its own, and the targets that it links or unlinks. */
export function namedBy({ operation, partRelinking }: Step): Identifier[] {
  const unlinked = operation.edits ? partRelinking.changes.flatMap(({ unlinked }) => unlinked.list) : []
  return [operation.resource, ...targetsOf(operation.resource), ...unlinked]
}

/** The resources that a step may take out of the linkage of holders that it does not name. */
export function loosenedBy({ relinking: { owner, isDeletion, changes } }: Step): Identifier[] {
  const isReplacing = changes.some(({ field, whole }) => whole !== undefined && field?.inverses.size)
  const taken = changes.flatMap((change) => change.linked.list.filter((one) => isExclusive(change, one)))
  return isDeletion || isReplacing ? [owner, ...taken] : taken
}

/** The records that a step may change. */
export function reachedBy(step: Step, records: Records): Set<StoreRecord> {
  const { owner, changes } = step.relinking
  const hasInverse = changes.some(({ field }) => field?.inverses.size)
  const reached = new Set((hasInverse ? namedBy(step) : [owner]).map((one) => records.ensure(one)))
  for (const loosened of loosenedBy(step))
    for (const referrer of records.referrersOf(loosened)) reached.add(referrer)
  return reached
}

/** Steps by the resources that they touch, so that a record replays only its own. */
export class Steps {
  readonly #naming = new ResourceIndex<Step>()
  readonly #loosening = new ResourceIndex<Step>()
  readonly #creationOf = new ResourceMap<Step>()
  /** The same steps, in the order that they were added. */
  readonly creations = new Set<Step>()

  get isEmpty(): boolean {
    return this.#naming.isEmpty
  }

  add(step: Step): void {
    for (const resource of namedBy(step)) this.#naming.add(resource, step)
    for (const resource of loosenedBy(step)) this.#loosening.add(resource, step)
    if (step.operation.action === 'create')
      this.creations.add(this.#creationOf.set(step.operation.resource, step))
  }

  remove(step: Step): void {
    for (const resource of namedBy(step)) this.#naming.delete(resource, step)
    for (const resource of loosenedBy(step)) this.#loosening.delete(resource, step)
    if (this.creationOf(step.operation.resource) === step) this.#creationOf.delete(step.operation.resource)
    this.creations.delete(step)
    for (const record of step.readers ?? []) record.invalidate()
  }

  naming(resource: Identifier): ReadonlySet<Step> {
    return this.#naming.get(resource)
  }

  creationOf(resource: Identifier): Step | undefined {
    return this.#creationOf.get(resource)
  }

  deletionOf(resource: Identifier): Step | undefined {
    return [...this.#loosening.get(resource)].findLast(({ relinking }) => relinking.isDeletion)
  }

  /** The steps since a stamp that may change a record. */
  touching(record: ResourceObject, variant: string | undefined, since: Stamp = 0): Step[] {
    const found = new Set<Step>()
    const gather = (steps: ReadonlySet<Step>): void => {
      for (const step of steps) if (step.stamp >= since && showsIn(step, variant)) found.add(step)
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
