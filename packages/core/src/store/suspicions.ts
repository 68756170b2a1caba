import { identify, keyOf, toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { Identifier } from '../document/types'
import type { IncludeTree } from '../resource/include-tree'
import type { RequestShape } from '../resource/request'
import { followIncludes, mergedResources } from '../resource/walk-document'
import type { Answer } from './answer'
import { nextStamp, type Stamp } from './clock'
import { findGaps } from './coverage'
import type { Graph } from './graph'
import type { Part } from './part'
import type { StoreRecord } from './record'
import { reach, type Roots } from './walk'

/** What is looked at of a read. */
interface Subject {
  readonly request: RequestShape
  readonly answers: readonly Answer[]
  readonly stamp: Stamp
  readonly roots: Roots
  readonly tree: IncludeTree
  readonly related: Part | undefined
  readonly parts: { readonly all: readonly Part[] }
}

/** The reasons for one read to ask the server again that no write of the app's tells. It asks once for each. */
export class Suspicions {
  readonly #graph: Graph
  /** The missing targets that the server has had its chance to send. */
  readonly #askedFor = new Map<string, Identifier>()
  #askedAt: Stamp = 0
  #hasAskedForGap = false
  /** How many of its latest answers in a row were asked for to close a gap. */
  followUps = 0
  /** What the graph's `relinkedAt`, and its count of doubts, were at the last look. */
  #relinkedAt: Stamp = 0
  #doubts = 0

  constructor(graph: Graph) {
    this.#graph = graph
  }

  /** To be told of a new answer. A gap that has closed counts again if it reopens. */
  review(): void {
    this.#doubts = 0
    this.followUps = this.#hasAskedForGap ? this.followUps + 1 : 0
    this.#hasAskedForGap = false
    for (const [key, target] of this.#askedFor)
      if (this.#graph.records.find(target)?.confirmed) this.#askedFor.delete(key)
  }

  /** Whether there is a new one. */
  take(read: Subject): boolean {
    const { relinkedAt, linkWrittenAt } = this.#graph
    const lookedAt = Math.max(read.stamp, this.#relinkedAt)
    // The target of a to-one can change with its owner's first load.
    const isToOne = read.related !== undefined && !isArray(read.related.fetched)
    const isRelinked = (read.related ?? read.tree.size > 0) && relinkedAt > lookedAt
    this.#relinkedAt = relinkedAt
    const hasGaps = (isToOne || isRelinked) && this.#takeGaps(read, linkWrittenAt > lookedAt)
    return this.#takeDoubts(read, Boolean(isRelinked)) || Boolean(hasGaps)
  }

  #takeDoubts(read: Subject, isRelinked: boolean): boolean {
    const { doubts } = this.#graph
    const since = Math.max(read.stamp, this.#askedAt)
    const isNews = doubts.count !== this.#doubts && doubts.newest > since
    this.#doubts = doubts.count
    // A new link may lead to a record that was in doubt before the read was sent, and is in none of its answers.
    const mayReachMore = isRelinked && doubts.newest > this.#askedAt
    const isInDoubt = ([record]: [StoreRecord, ...unknown[]]): boolean =>
      !!record.confirmed && doubts.of(record) > Math.max(Math.min(read.stamp, record.seenAt), this.#askedAt)
    const isDoubted =
      read.parts.all.some(({ doubtedAt }) => doubtedAt > since) ||
      (isNews && read.related !== undefined && doubts.of(read.related) > since) ||
      ((isNews || mayReachMore) && reach(this.#graph, read.roots).some(isInDoubt))
    if (isDoubted) this.#askedAt = nextStamp()
    return isDoubted
  }

  /**
   * An answer does not bring a target whose link has gone meanwhile, so after a write of links all count again, and so do
   * those in doubt. After a read or a push they must not, or two that disagree would never stop.
   */
  #takeGaps({ roots, answers, request: { fields } }: Subject, isAfterWrite: boolean): boolean {
    if (isAfterWrite) this.#askedFor.clear()
    const gaps = findGaps(this.#graph, roots, fields, isAfterWrite).filter(
      ([gap]) => !this.#askedFor.has(keyOf(gap)),
    )
    if (gaps.length === 0) return false

    // A gap that the server's own answer had, such as a target that this user may not see, will not close.
    const answered = new Map<IncludeTree, Set<string>>()
    const note = (targets: readonly Identifier[], left: IncludeTree): void => {
      const keys = answered.get(left) ?? answered.set(left, new Set()).get(left)!
      for (const target of targets) keys.add(keyOf(target))
    }
    for (const { document } of answers) {
      const rows = toList(document.data)
      note(rows, roots.tree)
      followIncludes(this.#graph.model, mergedResources(document), rows, roots.tree, ({ targets, below }) =>
        note(targets, below),
      )
    }
    const unanswered = gaps.filter(([gap, left]) => !answered.get(left)?.has(keyOf(gap)))
    for (const [gap] of unanswered) this.#askedFor.set(keyOf(gap), identify(gap))
    this.#hasAskedForGap ||= unanswered.length > 0
    return unanswered.length > 0
  }
}
