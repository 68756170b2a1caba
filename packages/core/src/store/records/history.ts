// Which records have changed, and what they were before. A live list has to know both: it judges only what has changed
// since it was read, and its total goes down only for a resource that belonged in it when the server counted.

import type { ResourceObject } from '../../document/types'
import { nextStamp, type Stamp } from './clock'
import type { StoreRecord } from './record'

/** Past this many states of one record, those after the oldest are dropped. At worst, a total is then off by one. */
const MOST_STATES = 8

interface PastState {
  readonly until: Stamp
  /** `undefined` if it did not exist, or was not cached. */
  state: ResourceObject | undefined
}

interface Changes {
  /** When a write or a push last changed or named it, or 0. */
  writtenAt: Stamp
  /** The same, for the app's own writes alone. */
  sentAt: Stamp
  /** When the store learned of the last write or push. That may be later than `writtenAt`, which can be backdated. */
  notedAt: Stamp
  /** Goes up with every change. */
  revision: number
  /** Oldest first. */
  past: PastState[]
}

export class History {
  readonly #byType = new Map<string, Map<StoreRecord, Changes>>()

  note(record: StoreRecord, past: PastState, source: 'read' | 'write' | 'push'): void {
    const ofType = this.#byType.get(record.type) ?? new Map<StoreRecord, Changes>()
    const changes = ofType.get(record) ?? { writtenAt: 0, sentAt: 0, notedAt: 0, revision: 0, past: [] }
    this.#byType.set(record.type, ofType.set(record, changes))
    changes.revision++
    if (source !== 'read') changes.writtenAt = Math.max(changes.writtenAt, past.until)
    if (source !== 'read') changes.notedAt = nextStamp()
    if (source === 'write') changes.sentAt = Math.max(changes.sentAt, past.until)
    if (changes.past.some(({ until }) => until === past.until)) return
    // After a reload, a write may be restored after a response that had its result. What that replaced came before both.
    const next = changes.past.find(({ until }) => until > past.until)
    if (next) [past.state, next.state] = [next.state, past.state]
    changes.past.splice(next ? changes.past.indexOf(next) : changes.past.length, 0, past)
    if (changes.past.length > MOST_STATES) changes.past.splice(1, 1)
  }

  /** Takes what a response said that arrived after newer data. It tells what the record was until its next change. */
  noteOutdated(record: StoreRecord, state: ResourceObject, stamp: Stamp): void {
    const [next] = this.pastSince(record, stamp)
    if (!next) return this.note(record, { until: record.seenAt, state }, 'read')
    next.state ??= state
    this.#changesOf(record)!.revision++
  }

  /** The states that a record has had from `stamp` on, without its present one. */
  pastSince(record: StoreRecord, stamp: Stamp): PastState[] {
    return this.#changesOf(record)?.past.filter(({ until }) => until > stamp) ?? []
  }

  changedSince(type: string, stamp: Stamp): StoreRecord[] {
    const changed: StoreRecord[] = []
    for (const [record, { past }] of this.#byType.get(type) ?? [])
      if (past.at(-1)!.until > stamp) changed.push(record)
    return changed
  }

  /** The records that writes and pushes have changed since `stamp`, if the store learned of that after `notedSince`. */
  writtenSince(type: string, stamp: Stamp, notedSince: Stamp): StoreRecord[] {
    const written: StoreRecord[] = []
    for (const [record, { writtenAt, notedAt }] of this.#byType.get(type) ?? [])
      if (writtenAt > stamp && notedAt > notedSince) written.push(record)
    return written
  }

  get types(): Iterable<string> {
    return this.#byType.keys()
  }

  writtenAt(record: StoreRecord, { byApp = false } = {}): Stamp {
    return this.#changesOf(record)?.[byApp ? 'sentAt' : 'writtenAt'] ?? 0
  }

  revisionOf(record: StoreRecord): number {
    return this.#changesOf(record)?.revision ?? 0
  }

  /** A record's confirmed state at a time. */
  stateAt(record: StoreRecord, stamp: Stamp): ResourceObject | undefined {
    const [past] = this.pastSince(record, stamp)
    return past ? past.state : record.confirmed
  }

  /** Forgets the states that had ended by `horizon`, and the records that are no longer kept. */
  prune(horizon: Stamp, isKept: (record: StoreRecord) => boolean): void {
    for (const ofType of this.#byType.values()) {
      for (const [record, changes] of ofType) {
        changes.past = changes.past.filter(({ until }) => until > horizon)
        if (changes.past.length === 0 || !isKept(record)) ofType.delete(record)
      }
    }
  }

  clear(): void {
    this.#byType.clear()
  }

  #changesOf(record: StoreRecord): Changes | undefined {
    return this.#byType.get(record.type)?.get(record)
  }
}
