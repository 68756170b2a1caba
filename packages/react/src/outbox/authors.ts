import type { Versions } from '@sideload/core/internal'
import type { Author, Plan } from '../writes/plan'
import { UNKNOWN_AUTHOR, type StoredWrite } from './records'

type Seen = NonNullable<Author['seen']>

/**
 * Says who made each write to a resource with a lock version, and which writes of other tabs they had seen.
 * A tab that takes over another's writes sends both, and must not take the other's saves for its own.
 *
 * What was waiting when the outbox opened has been seen: it showed from the start, as after a reload.
 */
export class Authors {
  readonly #versions: Pick<Versions, 'isLocked' | 'newAuthor'>
  #seenAtOpening: Seen = {}
  readonly #earlierTabs = new Set<string>()

  constructor(versions: Pick<Versions, 'isLocked' | 'newAuthor'>) {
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
  ofNew(plan: Plan): Author | undefined {
    return this.#isLocked(plan) ? { ...this.#versions.newAuthor(), seen: this.#seenAtOpening } : undefined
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
