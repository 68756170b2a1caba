// The records of one variant. It applies responses and writes to them, with one rule for linkage:
//
//   A linkage is its newest reading, plus the writes since.
//
// Say article 1 was read with the comments [5], and then comment 6 was created on it. Its comments are [5, 6], whether
// the response or the write reached the store first. A reading that is newer than the write replaces both.
// `#update` applies the rule, and is called for every record that a response or a write may have changed.

import { isEqual } from '../../document/equal'
import { isSameResource, linkageOf } from '../../document/linkage'
import type { Identifier, Linkage, ResourceObject } from '../../document/types'
import { setsFields } from '../../resource/operation'
import type { Model } from '../../schema/model'
import { observeStamp, type Stamp } from './clock'
import type { ConfirmedWrites } from '../writes/confirmed-writes'
import { PartialLinkage } from '../queries/partial-linkage'
import type { Reading, ConfirmedWrite } from '../writes/confirmed-write'
import { History } from './history'
import type { StoreRecord } from './record'
import { Records } from './records'
import { replay } from '../writes/replay'
import {
  byTime,
  changesLinkage,
  namedBy,
  reachedBy,
  showsIn,
  type IndexedOperation,
  type OperationIndex,
} from '../writes/operation-index'

/** A record's confirmed linkage, or partial linkage of it, is no longer what some response had. */
export interface LinkageChange {
  readonly record: StoreRecord
  /** Its confirmed state before. */
  readonly before: ResourceObject | undefined
  /** The only targets that it may have gained. If this is missing, it may have gained any. */
  readonly gained?: readonly Identifier[] | undefined
  readonly stamp: Stamp
  readonly source: 'read' | 'write' | 'push'
}

type Cause = Pick<LinkageChange, 'stamp' | 'source'>

export interface GraphParts {
  readonly confirmed: Pick<ConfirmedWrites, 'index' | 'newest'>
  readonly pending: OperationIndex
  readonly onLinkageChange?: (change: LinkageChange) => void
}

export class Graph {
  readonly model: Model
  readonly variant: string | undefined
  readonly records = new Records()
  readonly history = new History()
  readonly #confirmed: GraphParts['confirmed']
  readonly #pending: OperationIndex
  readonly #onLinkageChange: GraphParts['onLinkageChange']

  constructor(
    model: Model,
    variant: string | undefined,
    { confirmed, pending, onLinkageChange }: GraphParts,
  ) {
    this.model = model
    this.variant = variant
    this.#confirmed = confirmed
    this.#pending = pending
    this.#onLinkageChange = onLinkageChange
  }

  // Reading

  /** A record with the pending writes on top. It is worked out on demand, so a burst of writes replays them once. */
  shown(record: StoreRecord): ResourceObject | undefined {
    if (!record.isDirty) return record.shown
    const shown = this.#pending.isEmpty ? record.confirmed : this.#withPending(record)
    // Identity changes only with value.
    if (!record.shown || !isEqual(shown, record.shown)) record.shown = shown
    record.isDirty = false
    return record.shown
  }

  /** Whether there is a resource to show, and not nothing or only the linkage that a `related` route gave. */
  hasResource(record: StoreRecord): boolean {
    return this.shown(record) !== undefined && (record.isCached || this.creationOf(record) !== undefined)
  }

  get hasPending(): boolean {
    return !this.#pending.isEmpty
  }

  /** The records that pending writes may have changed. */
  pendingRecords(): Set<StoreRecord> {
    const ops = [...this.#pending.all].filter((op) => showsIn(op, this.variant))
    return new Set(ops.flatMap((op) => [...reachedBy(op, this.records)]))
  }

  /** The records that pending writes delete. */
  pendingDeletions(): StoreRecord[] {
    return [...this.#pending.deletions].map(({ operation }) => this.records.ensure(operation.resource))
  }

  /** A record's `$pending`. */
  isPending(record: StoreRecord): boolean {
    if (record.acceptedCount > 0) return true
    if (this.#pending.isEmpty) return false
    for (const { operation, variant } of this.#pending.naming(record)) {
      if (variant === this.variant && isSameResource(operation.resource, record)) return true
    }
    return false
  }

  /** The operation that created a resource in this variant, while that write is pending or recent. */
  creationOf(resource: Identifier): IndexedOperation | undefined {
    const op = this.#pending.creationOf(resource) ?? this.#confirmed.index.creationOf(resource)
    return op?.variant === this.variant ? op : undefined
  }

  /** All of those operations, in the order that they were made. */
  creations({ inAnyVariant = false } = {}): IndexedOperation[] {
    return [...this.#confirmed.index.creations, ...this.#pending.creations]
      .filter(({ variant }) => inAnyVariant || variant === this.variant)
      .sort((a, b) => a.startedAt - b.startedAt || a.position - b.position)
  }

  /** Whether any write, pending or confirmed since `stamp`, names a resource. */
  isWrittenSince(resource: Identifier, stamp: Stamp): boolean {
    const confirmed = [...this.#confirmed.index.naming(resource)]
    return this.#pending.naming(resource).size > 0 || confirmed.some((op) => op.stamp >= stamp)
  }

  /**
   * When a record's whole linkage was last known, or 0. If no response has had it, it follows from the writes since the
   * app created the resource, and is as old as that create however often the rest was read.
   */
  linkageKnownAt(record: StoreRecord, key: string): Stamp {
    const createdAt = this.#createdAt(record) ?? 0
    const isPendingCreate = createdAt === Infinity
    return record.linkageAt(key) || (isPendingCreate ? 0 : createdAt)
  }

  /** Linkage that was read outside the store at `readAt`, plus the writes since. */
  catchUp(owner: Identifier, key: string, data: Linkage, readAt: Stamp): Linkage {
    const record = this.records.ensure(owner)
    if (data === linkageOf(record.confirmed, key)) return data
    const partial = new PartialLinkage(record, key, 'related', [{ stamp: readAt, relationship: { data } }])
    return linkageOf(this.#replay(partial, partial.base, this.#writesSinceReading(partial)), key)!
  }

  // Changing

  /** Merges the response to a read. `incomplete` are the resources in it whose partial linkage was left out. */
  learn(reading: Reading, incomplete: readonly Identifier[] = []): void {
    const { stamp, resources } = reading
    const cause = { stamp, source: 'read' } as const
    observeStamp(stamp)
    const stillIncomplete = incomplete
      .map((one) => this.records.ensure(one))
      .filter((one) => !one.hasAllFields)
    this.#merge(reading, (record, index) => {
      const before = record.confirmed
      this.#update(record, cause)
      const state = resources[index]!
      if (record.seenAt > stamp && !isEqual(state, record.confirmed))
        this.history.noteOutdated(record, state, stamp)
      // Its query now shows newer linkage than the response had, and so perhaps targets that did not come with it.
      const isOverruled = before && state.relationships && record.hasNewerThan(stamp)
      if (isOverruled) this.#onLinkageChange?.({ record, before: record.confirmed, ...cause })
    })
    for (const record of stillIncomplete) record.hasAllFields = false
  }

  /** Takes the response of a to-one's `related` route. */
  learnTarget(owner: StoreRecord, key: string, target: Identifier | null, stamp: Stamp): void {
    owner.learnTarget(key, target, stamp)
    this.#update(owner, { stamp, source: 'read' })
  }

  /** Makes partial linkage follow writes, from those that were confirmed since it was read. */
  attach(partial: PartialLinkage): void {
    partial.owner.partials ??= new Set()
    partial.owner.partials.add(partial)
    this.#update(partial, { stamp: partial.seenAt, source: 'read' })
  }

  /** Call it for each operation that starts to show as pending. */
  showPending(op: IndexedOperation): void {
    for (const record of reachedBy(op, this.records)) {
      record.invalidate()
      for (const partial of record.partials ?? []) if (changesLinkage(op)) partial.invalidate()
    }
  }

  /** Applies a write that is among the confirmed ones. Of one from another variant, `ops` are only the deletes. */
  confirm(write: ConfirmedWrite, ops: readonly IndexedOperation[]): void {
    const cause = { stamp: write.stamp, source: write.isPush ? 'push' : 'write' } as const
    // A write counts as a change even if a response has brought its result already.
    for (const { operation } of ops) {
      const record = this.records.ensure(operation.resource)
      this.history.note(record, { until: write.stamp, state: record.confirmed }, cause.source)
    }
    const linkOps = ops.filter(changesLinkage)
    const reached = new Set(linkOps.flatMap((op) => [...reachedBy(op, this.records)]))
    const merged = this.#mergeWrite(write, ops)

    // The newest write only has to go on top of what is confirmed. That is a shortcut, with the same result.
    const goesOnTop = write.stamp === this.#confirmed.newest && linkOps.length === 1
    const onTop = goesOnTop ? linkOps : undefined
    // Partial linkage goes first, as it is compared with its owner when that changes.
    for (const { partials = [] } of reached)
      for (const partial of partials) this.#update(partial, cause, onTop)
    for (const record of reached) if (!merged.has(record)) this.#update(record, cause, onTop)
    for (const record of merged) {
      this.#update(record, cause)
      record.invalidate() // Its `$pending` may have ended.
    }
  }

  /** Call it before confirmed writes are forgotten. What they did to linkage stays. */
  absorb(forgotten: ReadonlySet<IndexedOperation>): void {
    for (const record of this.records.all()) {
      if (record.confirmed === record.base) continue
      const ops = this.#writesSinceReading(record).filter((op) => forgotten.has(op))
      if (ops.length > 0) record.absorb(this.#replay(record, record.base, ops)!)
    }
  }

  clear(): void {
    this.history.clear()
    for (const record of this.records.all()) {
      record.forget()
      record.deletedAt = 0
      record.partials = undefined
      record.invalidate()
    }
  }

  #merge(
    { resources, stamp, sparse, lost }: Reading,
    onMerged: (record: StoreRecord, index: number) => void,
  ): void {
    resources.forEach((resource, index) => {
      const record = this.records.ensure(resource)
      record.learn(resource, stamp)
      if (lost) for (const key of lost[index] ?? []) record.lose(key, stamp)
      const hasFields = resource.attributes ?? resource.relationships
      if (hasFields && !record.hasAllFields) record.hasAllFields = !sparse?.includes(resource.type)
      onMerged(record, index)
    })
  }

  /** Merges what a write and its response say of resources' own fields. Returns their records. */
  #mergeWrite(
    { stamp, readings = [], isPush, variant }: ConfirmedWrite,
    ops: readonly IndexedOperation[],
  ): Set<StoreRecord> {
    const merged = new Set<StoreRecord>()
    for (const reading of variant === this.variant ? readings : [])
      this.#merge(reading, (record) => merged.add(record))
    for (const { operation } of ops) {
      const { action, resource } = operation
      const record = this.records.ensure(resource)
      const isFirstPush = isPush && !record.isCached && this.model.shapes.has(resource.type)
      if (action === 'delete') record.delete(stamp)
      else if (setsFields(operation)) record.learn(resource, stamp)
      else continue
      if (action === 'create' || (isFirstPush && action !== 'delete')) record.hasAllFields = true
      merged.add(record)
    }
    return merged
  }

  /** Works out `confirmed`: from `base` and every write since, or from what it was and the operations `onTop`. */
  #update(record: StoreRecord, cause: Cause, onTop?: readonly IndexedOperation[]): void {
    const before = record.confirmed
    const ops = onTop ?? this.#writesSinceReading(record)
    const after = this.#replay(record, onTop ? before : record.base, ops)
    record.confirmed = after

    const isSame = after === before || (before !== undefined && isEqual(before, after))
    // A newer stamp alone can decide whether a `related` query shows its own response or its owner's linkage.
    if (!isSame || record.partials) record.invalidate()
    if (!isSame && before && !(record instanceof PartialLinkage))
      this.history.note(record, { until: cause.stamp, state: before }, cause.source)
    if (isSame || !after?.relationships || after.relationships === before?.relationships) return

    const owner = record instanceof PartialLinkage ? record.owner : record
    const writtenAt = cause.source === 'read' ? (ops.at(-1)?.stamp ?? 0) : cause.stamp
    record.linkWrittenAt = Math.max(record.linkWrittenAt, writtenAt)
    // Noting only what one operation names keeps a push to a long linkage cheap.
    const gained = onTop?.flatMap((op) => mayGain(owner, op))
    if (gained) this.records.noteTargets(owner, gained)
    else this.records.noteLinks(owner, after)
    const isAsRead = !before && after === record.base && !record.partials
    if (!isAsRead)
      this.#onLinkageChange?.({
        record: owner,
        before: owner === record ? before : owner.confirmed,
        gained,
        ...cause,
      })
  }

  /** The confirmed operations that may change a record's linkage and are no older than all of it, in order. */
  #writesSinceReading(record: StoreRecord): readonly IndexedOperation[] {
    const { index, newest } = this.#confirmed
    if (newest === 0 || !record.base) return NONE
    const since = Math.min(record.oldestAt, this.#createdAt(record) ?? Infinity)
    if (newest < since) return NONE
    return index.touching(record.base, this.variant, since).filter(changesLinkage).sort(byTime)
  }

  /** When the app created a resource. What it was before a later delete tells nothing of what has come back. */
  #createdAt(record: StoreRecord): Stamp | undefined {
    const stamp = this.creationOf(record)?.stamp
    return stamp !== undefined && stamp > record.deletedAt ? stamp : undefined
  }

  #withPending(record: StoreRecord): ResourceObject | undefined {
    const ops = this.#pending.touching(record.confirmed ?? record, this.variant).sort(byTime)
    for (const op of ops) {
      op.shownIn ??= new Set()
      op.shownIn.add(record)
    }
    const shown = this.#replay(record, record.confirmed, ops)
    if (shown?.relationships !== record.confirmed?.relationships)
      this.records.noteLinks(record instanceof PartialLinkage ? record.owner : record, shown)
    return shown
  }

  #replay(
    record: StoreRecord,
    start: ResourceObject | undefined,
    ops: readonly IndexedOperation[],
  ): ResourceObject | undefined {
    if (ops.length === 0) return start
    return replay(this.model, record, start, ops, this.#createdAt(record))
  }
}

/** What an operation may add to a record's linkage. Through an inverse, a target gains only the written resource. */
function mayGain(record: StoreRecord, op: IndexedOperation): Identifier[] {
  const { resource } = op.operation
  return isSameResource(resource, record) ? namedBy(op) : [resource]
}

const NONE: readonly IndexedOperation[] = []
