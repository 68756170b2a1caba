import { identify, keyOf, toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { Identifier } from '../document/types'
import type { IncludeTree } from '../resource/include-tree'
import type { RequestShape } from '../resource/request'
import { followIncludes, mergedResources } from '../resource/walk-document'
import type { Model } from '../schema/model'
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

/** A missing target that the server has had its chance to send. */
interface Asked extends Identifier {
  /** When the read was first seen to lack it no more, as its link had gone. */
  unlinkedAt?: Stamp
}

/** The reasons for one read to ask the server again that no write of the app's tells. It asks once for each. */
export class Suspicions {
  readonly #graph: Graph
  readonly #askedFor = new Map<string, Asked>()
  /** What its answers link to, by what is included from there. It is worked out for the first gap. */
  #answered: ReadonlyMap<IncludeTree, ReadonlySet<string>> | undefined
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
    this.#answered = undefined
    for (const [key, target] of this.#askedFor) {
      const record = this.#graph.records.find(target)
      if (record?.confirmed && this.#graph.doubts.of(record) <= record.seenAt) this.#askedFor.delete(key)
    }
  }

  /** Whether there is a new one. */
  take(read: Subject): boolean {
    const { relinkedAt } = this.#graph
    // The target of a to-one can change with its owner's first load.
    const isToOne = read.related !== undefined && !isArray(read.related.fetched)
    const isRelinked =
      (read.related ?? read.tree.size > 0) && relinkedAt > Math.max(read.stamp, this.#relinkedAt)
    this.#relinkedAt = relinkedAt
    const hasGaps = (isToOne || isRelinked || this.#askedFor.size > 0) && this.#takeGaps(read)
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

  #takeGaps(read: Subject): boolean {
    const all = findGaps(this.#graph, read.roots, read.request.fields)
    this.#forgetUnlinked(new Set(all.map(([gap]) => keyOf(gap))))
    const gaps = all.filter(([gap]) => !this.#askedFor.has(keyOf(gap)))
    if (gaps.length === 0) return false

    // A gap that the server's own answer had, such as a target that this user may not see, will not close.
    const answered = (this.#answered ??= answeredTargets(this.#graph.model, read))
    const unanswered = gaps.filter(([gap, left]) => !answered.get(left)?.has(keyOf(gap)))
    for (const [gap] of unanswered) this.#askedFor.set(keyOf(gap), identify(gap))
    this.#hasAskedForGap ||= unanswered.length > 0
    return unanswered.length > 0
  }

  /** A target whose link has gone counts again after a write. After a read it must not, or two that disagree would never stop. */
  #forgetUnlinked(gaps: ReadonlySet<string>): void {
    for (const [key, asked] of this.#askedFor) {
      if (!gaps.has(key)) asked.unlinkedAt ??= nextStamp()
      if ((asked.unlinkedAt ?? Infinity) < this.#graph.writtenAt) this.#askedFor.delete(key)
    }
  }
}

function answeredTargets(model: Model, { answers, tree }: Subject): Map<IncludeTree, Set<string>> {
  const answered = new Map<IncludeTree, Set<string>>()
  const note = (targets: readonly Identifier[], left: IncludeTree): void => {
    const keys = answered.get(left) ?? answered.set(left, new Set()).get(left)!
    for (const target of targets) keys.add(keyOf(target))
  }
  for (const { document } of answers) {
    const rows = toList(document.data)
    note(rows, tree)
    followIncludes(model, mergedResources(document), rows, tree, ({ targets, below }) => note(targets, below))
  }
  return answered
}
