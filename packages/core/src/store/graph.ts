import { isEqual } from '../document/equal'
import { isSameResource, linkageOf, targetsOf } from '../document/linkage'
import type { Identifier, Linkage, ResourceObject } from '../document/types'
import { setsFields } from '../resource/operation'
import type { Model } from '../schema/model'
import { observeStamp, type Stamp } from './clock'
import type { Journal } from './journal'
import { Part, partialsOf } from './part'
import type { Reading, Receipt } from './receipt'
import type { StoreRecord } from './record'
import { Records } from './records'
import { replay } from './replay'
import { byTime, changesLinkage, reachedBy, type Step, type Steps } from './steps'

/** Tells that a record's confirmed linkage, or partial linkage of it, is no longer what some response had. */
export interface LinkageChange {
  readonly record: StoreRecord
  readonly before: ResourceObject | undefined
  readonly stamp: Stamp
  readonly source: 'read' | 'write' | 'push'
}

/** The records of one variant: what they learn from reads and confirmed writes, and how pending ones show on top. */
export class Graph {
  readonly model: Model
  readonly variant: string | undefined
  readonly records = new Records()
  readonly #onLinkageChange: (change: LinkageChange) => void
  #changes: LinkageChange[] = []
  readonly #journal: Pick<Journal, 'steps' | 'newest'>
  readonly #pending: Steps

  constructor(
    model: Model,
    variant: string | undefined,
    journal: Pick<Journal, 'steps' | 'newest'>,
    pending: Steps,
    onLinkageChange: (change: LinkageChange) => void = () => {},
  ) {
    this.model = model
    this.variant = variant
    this.#onLinkageChange = onLinkageChange
    this.#journal = journal
    this.#pending = pending
  }

  /** A record with the pending writes on top. It is worked out on demand, so a burst of writes replays them once. */
  shown(record: StoreRecord): ResourceObject | undefined {
    if (!record.isStale) return record.shown
    const shown = this.#pending.isEmpty ? record.confirmed : this.#withPending(record)
    // Identity changes only with value.
    if (!record.shown || !isEqual(shown, record.shown)) record.shown = shown
    record.isStale = false
    return record.shown
  }

  get hasPending(): boolean {
    return !this.#pending.isEmpty
  }

  isPending(record: StoreRecord): boolean {
    if (record.acceptedCount > 0) return true
    if (this.#pending.isEmpty) return false
    for (const { operation, variant } of this.#pending.naming(record)) {
      if (variant === this.variant && isSameResource(operation.resource, record)) return true
    }
    return false
  }

  /** The step that created a resource here, while that write is pending or recent. */
  creationOf(resource: Identifier): Step | undefined {
    const step = this.#pending.creationOf(resource) ?? this.#journal.steps.creationOf(resource)
    return step?.variant === this.variant ? step : undefined
  }

  /** All of those steps, in the order that they were made. */
  creations(inAnyVariant = false): Step[] {
    return [...this.#journal.steps.creations]
      .concat([...this.#pending.creations])
      .filter(({ variant }) => inAnyVariant || variant === this.variant)
      .sort((a, b) => a.startedAt - b.startedAt || a.position - b.position)
  }

  /** Whether any write, pending or confirmed since `stamp`, names a resource. */
  isWrittenSince(resource: Identifier, stamp: Stamp): boolean {
    const confirmed = [...this.#journal.steps.naming(resource)]
    return this.#pending.naming(resource).size > 0 || confirmed.some((step) => step.stamp >= stamp)
  }

  /**
   * Merges an answer to a read, and replays over its linkage the writes that were confirmed since.
   * `incomplete` are the resources in it whose partial linkage was left out.
   */
  learn(reading: Reading, incomplete: readonly Identifier[] = []): void {
    const { stamp } = reading
    observeStamp(stamp)
    const notWhole = incomplete.map((one) => this.records.ensure(one)).filter(({ isWhole }) => !isWhole)
    const learnt = this.#merge(reading)
    for (const record of notWhole) record.isWhole = false
    for (const record of learnt)
      this.#relink(record, this.#since(record, stamp), (readAt) => (readAt === stamp ? readAt : Infinity))
    for (const record of learnt) this.#share(record)
    this.#report('read')
  }

  /** Makes a part follow writes, from those that were confirmed since it was read. */
  attach(part: Part): void {
    ;(part.owner.parts ??= new Set()).add(part)
    this.records.noteLinks(part.owner, part.confirmed)
    if (this.#journal.newest >= part.seenAt)
      this.#relink(part, this.#since(part, part.seenAt), (readAt) => readAt)
    this.#share(part.owner)
    if (part.agreeWithTwins()) this.#note(part.owner, part.owner.confirmed, part.seenAt)
    this.#report('read')
  }

  /** Linkage that was read outside the store, after the writes that were confirmed since a stamp. */
  catchUp(owner: Identifier, key: string, data: Linkage, since: Stamp): Linkage {
    const record = this.records.ensure(owner)
    if (data === linkageOf(record.confirmed, key)) return data
    const part = new Part(record, key, 'related', [{ stamp: 0, relationship: { data } }])
    return linkageOf(replay(this.model, part, this.#since(part, since), { isNew: false }), key)!
  }

  /** To be told of a pending step that has come. */
  show(step: Step): void {
    for (const record of reachedBy(step, this.records)) {
      record.invalidate()
      for (const part of record.parts ?? []) if (changesLinkage(step)) part.invalidate()
    }
  }

  /** Takes a receipt that is in the journal. Of one from another variant, `steps` are the deletions. */
  confirm({ stamp, readings = [], isPush, variant }: Receipt, steps: readonly Step[]): void {
    const reached = new Map<StoreRecord, Step[]>()
    const relinking = steps.filter(changesLinkage)
    for (const step of relinking) {
      for (const record of reachedBy(step, this.records))
        (reached.get(record) ?? reached.set(record, []).get(record)!).push(step)
    }
    // One that comes out of order is right only when the later ones follow it again. And one step may undo a link that
    // only another of its own receipt has made.
    const stepsFor = (record: StoreRecord, own: readonly Step[]): readonly Step[] =>
      stamp < this.#journal.newest || relinking.length > 1 ? this.#since(record, stamp) : own
    const from = (readAt: Stamp): Stamp => Math.max(readAt, stamp)

    // Parts go first, as a narrowed one compares the write with the whole linkage as it was.
    for (const [{ parts = [] }, own] of reached)
      for (const part of parts) this.#relink(part, stepsFor(part, own), from)

    const learntAt = new Map<StoreRecord, Stamp>()
    for (const reading of variant === this.variant ? readings : []) {
      // Stand-ins, at stamp 0, hold no linkage.
      for (const record of this.#merge(reading)) if (reading.stamp) learntAt.set(record, reading.stamp)
    }
    for (const { operation } of steps) {
      const { action, resource } = operation
      const record = this.records.ensure(resource)
      const isFirstPush = isPush && !record.confirmed && this.model.shapes.has(resource.type)
      if (action === 'delete') record.delete(stamp)
      else if (setsFields(operation)) this.#mergeResource(record, resource, stamp)
      if (action === 'create' || isFirstPush) record.isWhole = true
      record.invalidate()
    }

    for (const [record, at] of learntAt) {
      this.#relink(record, this.#since(record, Math.min(at, stamp)), (readAt) =>
        readAt === at ? readAt : from(readAt),
      )
    }
    for (const [record, own] of reached)
      if (!learntAt.has(record)) this.#relink(record, stepsFor(record, own), from)
    this.#report(isPush ? 'push' : 'write')
  }

  clear(): void {
    for (const record of this.records.all()) {
      record.forget()
      record.deletedAt = 0
      record.parts = undefined
      record.invalidate()
    }
  }

  /** Returns the records whose linkage may have changed. */
  #merge({ resources, stamp, sparse, lost }: Reading): Set<StoreRecord> {
    const relinked = new Set<StoreRecord>()
    for (const resource of resources) {
      const record = this.records.ensure(resource)
      const isRelinked = this.#mergeResource(record, resource, stamp)
      if (isRelinked && (this.#journal.newest >= stamp || record.parts)) relinked.add(record)
      if (!record.isWhole && (resource.attributes || resource.relationships))
        record.isWhole = !sparse?.includes(resource.type)
    }
    lost?.forEach((keys, index) => {
      const record = this.records.ensure(resources[index]!)
      for (const key of keys) record.lose(key, stamp)
      record.invalidate()
    })
    return relinked
  }

  /** Returns whether it changed the record's relationships. */
  #mergeResource(record: StoreRecord, resource: ResourceObject, stamp: Stamp): boolean {
    const before = record.confirmed
    record.learn(resource, stamp)
    const after = record.confirmed
    if (after !== before) record.invalidate()
    const isRelinked = after?.relationships !== before?.relationships
    if (isRelinked) this.records.noteLinks(record, resource)
    // An answer that loses to a newer one shows linkage whose targets it did not bring.
    if ((before ?? record.parts) && resource.relationships && (isRelinked || record.seenAt > stamp))
      this.#note(record, before, stamp)
    return isRelinked
  }

  #note(record: StoreRecord, before: ResourceObject | undefined, stamp: Stamp): void {
    this.#changes.push({ record, before, stamp, source: 'read' })
  }

  #report(source: LinkageChange['source']): void {
    for (const change of this.#changes.splice(0)) {
      if (source !== 'read') change.record.linkWrittenAt = change.stamp
      this.#onLinkageChange({ ...change, source })
    }
  }

  #share(owner: StoreRecord): void {
    for (const part of partialsOf(owner)) {
      const reading = part.newsForOwner()
      if (!reading) continue
      this.learn(reading)
      // Linkage that only got a newer stamp is replayed by no one else.
      this.#relink(owner, this.#since(owner, part.seenAt), (readAt) =>
        readAt === part.seenAt ? readAt : Infinity,
      )
    }
  }

  #since(record: StoreRecord, stamp: Stamp): Step[] {
    return this.#journal.steps.touching(record, this.variant, stamp).filter(changesLinkage).sort(byTime)
  }

  #relink(record: StoreRecord, steps: readonly Step[], from: (readAt: Stamp) => Stamp): void {
    if (steps.length === 0) return
    const after = replay(this.model, record, steps, { isNew: this.creationOf(record) !== undefined, from })
    if (after === record.confirmed) return
    record.linkWrittenAt = steps.at(-1)!.stamp
    this.#note(ownerOf(record), ownerOf(record).confirmed, record.linkWrittenAt)
    record.confirmed = after
    record.invalidate()
    for (const {
      operation: { resource },
    } of steps) {
      this.records.noteTargets(
        ownerOf(record),
        isSameResource(resource, record) ? targetsOf(resource) : [resource],
      )
    }
  }

  #withPending(record: StoreRecord): ResourceObject | undefined {
    const steps = this.#pending.touching(record, this.variant, 0)
    if (steps.length === 0) return record.confirmed
    for (const step of steps) (step.readers ??= new Set()).add(record)
    const shown = replay(this.model, record, steps.sort(byTime), {
      isNew: this.creationOf(record) !== undefined,
    })
    if (shown?.relationships !== record.confirmed?.relationships)
      this.records.noteLinks(ownerOf(record), shown)
    return shown
  }
}

function ownerOf(record: StoreRecord): StoreRecord {
  return record instanceof Part ? record.owner : record
}
