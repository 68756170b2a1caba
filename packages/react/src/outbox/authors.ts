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

/** For each resource. A form that opened on an older one gets a conflict. */
const MOST_SHOWINGS = 100

/**
 * Says who made each write to a resource with a lock version, and which writes of other tabs they had seen.
 * A tab that takes over another's writes sends both, and must not take the other's saves for its own.
 *
 * An input from `changes` tells which resource its form opened with: a write was seen if its values are in that.
 * Any other input goes by the last such form of its resource, or else has seen what was waiting when the outbox opened.
 */
export class Authors {
  readonly #versions: Pick<Versions, 'isLocked' | 'withoutLocks' | 'newAuthor'>
  #seenAtOpening: Seen = {}
  readonly #earlierTabs = new Set<string>()
  /** These two are by resource. The newest showing is first. */
  readonly #showings = new Map<string, Snapshot[]>()
  readonly #seenByLastForm = new Map<string, Seen>()

  constructor(versions: Pick<Versions, 'isLocked' | 'withoutLocks' | 'newAuthor'>) {
    this.#versions = versions
  }

  /** To be called with what the storage held: its writes, and the authors of its confirmed saves. */
  open(records: readonly StoredWrite[], confirmed: readonly Author[]): void {
    const shown = records.filter(({ plan, failure }) => plan.optimistic && !failure)
    this.#seenAtOpening = seenOf([...confirmed, ...shown.flatMap((record) => this.of(record) ?? [])])
    for (const { by = UNKNOWN_AUTHOR } of records) this.#earlierTabs.add(by.tab)
  }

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
      const showing = this.#showings
        .get(key)
        ?.find(({ fields }) => Object.entries(fields).every(([name, value]) => isEqual(value, shown[name])))
      this.#seenByLastForm.set(key, showing?.seen ?? {})
    }
    return { ...this.#versions.newAuthor(), seen: this.#seenByLastForm.get(key) ?? this.#seenAtOpening }
  }

  /** To be called when writes have begun to show. `waiting` gives all that show now, oldest first. */
  noteShown(begun: readonly StoredWrite[], waiting: () => readonly StoredWrite[]): void {
    const { tab } = this.#versions.newAuthor()
    const keys = begun
      .filter((record) => this.of(record))
      .flatMap(({ plan, by }) =>
        plan.operations
          .map(({ resource }) => keyOf(resource))
          .filter((key) => by?.tab !== tab || this.#showings.has(key)),
      )
    if (keys.length === 0) return

    const now = new Map<string, Snapshot>(keys.map((key) => [key, { fields: {}, seen: {} }]))
    for (const record of waiting()) {
      const author = this.of(record)
      if (!author || !record.plan.optimistic) continue
      for (const { action, resource } of record.plan.operations) {
        const showing = action === 'update' && now.get(keyOf(resource))
        if (!showing) continue
        Object.assign(showing.fields, fieldsOf(this.#versions.withoutLocks(resource)))
        Object.assign(showing.seen, { ...author.seen, ...showing.seen }, seenOf([author]))
      }
    }
    for (const [key, showing] of now)
      if (Object.keys(showing.fields).length > 0)
        this.#showings.set(key, [showing, ...(this.#showings.get(key) ?? [])].slice(0, MOST_SHOWINGS))
  }

  /** A user who retries what an earlier page left knows what they have saved on this one since. */
  ofRetried(record: StoredWrite): Author | undefined {
    const author = this.of(record)
    if (!author || !this.#earlierTabs.has(author.tab)) return author
    return { ...author, seen: { ...author.seen, ...seenOf([this.#versions.newAuthor()]) } }
  }

  #isLocked({ operations }: Plan): boolean {
    return operations.some((operation) => this.#versions.isLocked(operation))
  }
}

function seenOf(authors: readonly Author[]): Seen {
  return Object.fromEntries([...authors].sort((a, b) => a.at - b.at).map(({ tab, at }) => [tab, at]))
}

function fieldsOf({ attributes, relationships = {} }: ResourceObject): Record<string, unknown> {
  const links = Object.entries(relationships).map(([key, { data }]) => [key, toList(data).map(keyOf)])
  return { ...attributes, ...Object.fromEntries(links) }
}
