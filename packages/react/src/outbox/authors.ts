// A lock version is brought forward only past saves that the form knew of (`writes/versions.ts`). With an outbox, one
// tab may send the writes of several, so each write to a resource with a lock version records its author: the tab that
// made it, and which writes of other tabs it had seen.
//
// Tab A saves the title "X" while offline, and that shows in tab B. A form that opens in B after this starts from "X",
// so if B sends both, its save follows A's with no conflict. A form that was open before has not seen it, and gets one.
//
// An input from `changes` tells which resource its form opened with, and a write was seen if its values are in that.
// Any other input goes by the last such form of its resource, or else has seen what was waiting when the outbox opened.

import type { ResourceObject } from '@sideload/core'
import { editedFrom, isEqual, keyOf, toList } from '@sideload/core/internal'
import type { Plan } from '../writes/plan'
import { UNKNOWN_AUTHOR, type StoredWrite } from './records'
import type { Author, Versions } from '../writes/versions'

type Seen = NonNullable<Author['seen']>

/** The fields that a resource's waiting writes gave it at one moment, and whose writes those were. */
interface Snapshot {
  readonly fields: Record<string, unknown>
  readonly seen: Seen
}

/** How many are kept for each resource. A form that opened on an older one gets a conflict. */
const MOST_SNAPSHOTS = 100

export class Authors {
  readonly #versions: Pick<Versions, 'isLocked' | 'withoutLocks' | 'newAuthor'>
  #seenAtOpening: Seen = {}
  /** The authors of the writes that were stored when the outbox opened. */
  readonly #earlierTabs = new Set<string>()
  /** These two are by resource. The newest snapshot is first. */
  readonly #snapshots = new Map<string, Snapshot[]>()
  readonly #seenByLastForm = new Map<string, Seen>()

  constructor(versions: Pick<Versions, 'isLocked' | 'withoutLocks' | 'newAuthor'>) {
    this.#versions = versions
  }

  /** Call it with what the storage held: its writes, and the authors of its confirmed saves. */
  open(records: readonly StoredWrite[], confirmed: readonly Author[]): void {
    const shown = records.filter(({ plan, failure }) => plan.optimistic && !failure)
    this.#seenAtOpening = seenOf([...confirmed, ...shown.flatMap((record) => this.of(record) ?? [])])
    for (const { by = UNKNOWN_AUTHOR } of records) this.#earlierTabs.add(by.tab)
  }

  /** A write that touches no lock version has none. */
  of({ plan, by }: StoredWrite): Author | undefined {
    return by ?? (this.#isLocked(plan) ? UNKNOWN_AUTHOR : undefined)
  }

  /** For a write that the app has just made. */
  ofNew(plan: Plan, input: unknown): Author | undefined {
    if (!this.#isLocked(plan)) return undefined
    const key = keyOf(plan.operations[0]!.resource)
    const opened = editedFrom.get(input as object)
    if (opened) {
      const shown = fieldsOf(opened)
      const snapshot = this.#snapshots
        .get(key)
        ?.find(({ fields }) => Object.entries(fields).every(([name, value]) => isEqual(value, shown[name])))
      this.#seenByLastForm.set(key, snapshot?.seen ?? {})
    }
    return { ...this.#versions.newAuthor(), seen: this.#seenByLastForm.get(key) ?? this.#seenAtOpening }
  }

  /** Takes a snapshot of each resource on which writes have begun to show. `waiting` gives all that show now, oldest first. */
  onShown(begun: readonly StoredWrite[], waiting: () => readonly StoredWrite[]): void {
    const { tab } = this.#versions.newAuthor()
    // A resource needs snapshots only once another tab has written to it.
    const keys = begun
      .filter((record) => this.of(record))
      .flatMap(({ plan, by }) =>
        plan.operations
          .map(({ resource }) => keyOf(resource))
          .filter((key) => by?.tab !== tab || this.#snapshots.has(key)),
      )
    if (keys.length === 0) return

    const now = new Map<string, Snapshot>(keys.map((key) => [key, { fields: {}, seen: {} }]))
    for (const record of waiting()) {
      const author = this.of(record)
      if (!author || !record.plan.optimistic) continue
      for (const { action, resource } of record.plan.operations) {
        const snapshot = action === 'update' && now.get(keyOf(resource))
        if (!snapshot) continue
        Object.assign(snapshot.fields, fieldsOf(this.#versions.withoutLocks(resource)))
        Object.assign(snapshot.seen, { ...author.seen, ...snapshot.seen }, seenOf([author]))
      }
    }
    for (const [key, snapshot] of now)
      if (Object.keys(snapshot.fields).length > 0)
        this.#snapshots.set(key, [snapshot, ...(this.#snapshots.get(key) ?? [])].slice(0, MOST_SNAPSHOTS))
  }

  /** A user who retries a write that an earlier page left has seen their own saves on this page. */
  ofRetried(record: StoredWrite): Author | undefined {
    const author = this.of(record)
    if (!author || !this.#earlierTabs.has(author.tab)) return author
    return { ...author, seen: { ...author.seen, ...seenOf([this.#versions.newAuthor()]) } }
  }

  #isLocked({ operations }: Plan): boolean {
    return operations.some((operation) => this.#versions.isLocked(operation))
  }
}

/** For each tab, the time of its newest write among these. */
function seenOf(authors: readonly Author[]): Seen {
  return Object.fromEntries([...authors].sort((a, b) => a.at - b.at).map(({ tab, at }) => [tab, at]))
}

function fieldsOf({ attributes, relationships = {} }: ResourceObject): Record<string, unknown> {
  const links = Object.entries(relationships).map(([key, { data }]) => [key, toList(data).map(keyOf)])
  return { ...attributes, ...Object.fromEntries(links) }
}
