// The store never guesses. Where it cannot know what the server has, it marks that stale, and a refetch decides:
//
//   1. Whoever learns of a reason calls `markStale`. `reasons.ts` lists them all.
//   2. `takeQueriesToCheck` tells the scheduler which queries a new mark, or a changed link, may concern.
//   3. `check` says whether such a query is stale, and why. The rule is in `check.ts`.
//
// The store sends no requests. The scheduler is the `Refetcher` of @sideload/react.

import { isEqual } from '../../document/equal'
import { linkageOf, resourcesOf, targetsOf } from '../../document/linkage'
import { Targets } from '../../resource/targets'
import { familyOf, type Model } from '../../schema/model'
import { findMarks, findMissing, isGap, type Checked } from './check'
import { nextStamp, type Stamp } from '../records/clock'
import type { Graph, LinkageChange } from '../records/graph'
import { Marks, type Mark, type StaleScope } from './marks'
import { partialsOf, type PartialLinkage } from '../queries/partial-linkage'
import { isPartialOutdated, isWholeOutdated } from './partial-and-whole'
import { QueryIndex } from './query-index'
import type { Loaded, QueryData } from '../queries/query-data'
import { namedBy, reachedBy, type IndexedOperation } from '../writes/operation-index'
import type { Reason, ReasonKind } from './reasons'
import type { StoreRecord } from '../records/record'

/** What has happened to the records of one variant since the queries were last looked at. */
interface Changes {
  readonly index: QueryIndex
  readonly marked: Set<StoreRecord>
  /** For each record whose linkage has changed, the targets that it may have gained. */
  readonly relinked: Map<StoreRecord, Targets | 'any'>
}

export class Staleness {
  readonly marks: Marks
  readonly #model: Model
  readonly #graphOf: (variant: string | undefined) => Graph
  readonly #changes = new Map<Graph, Changes>()
  readonly #queries = new Set<QueryData>()
  readonly #queryOf = new WeakMap<PartialLinkage, QueryData>()
  readonly #toCheck = new Set<QueryData>()
  /** When a changed link last led each query to a record that is not cached in full. Only such a query can miss data. */
  readonly #gapSeenAt = new WeakMap<QueryData, Stamp>()

  constructor(model: Model, graphOf: (variant: string | undefined) => Graph) {
    this.marks = new Marks(model)
    this.#model = model
    this.#graphOf = graphOf
  }

  /** Whether `takeQueriesToCheck` may have anything. */
  get hasNews(): boolean {
    const changes = [...this.#changes.values()]
    return this.#toCheck.size > 0 || changes.some(({ marked, relinked }) => marked.size + relinked.size > 0)
  }

  markStale(scope: StaleScope, reason: Reason, at: Stamp = nextStamp()): void {
    this.marks.add(scope, { ...reason, at })
    if (reason.kind === 'queryInvalidated') return
    if (scope === 'all' || 'type' in scope) {
      for (const query of this.#queries) this.#toCheck.add(query)
    } else if ('query' in scope) {
      this.#toCheck.add(scope.query)
    } else {
      const graph = this.#graphOf(scope.variant)
      for (const type of familyOf(this.#model, scope.resource.type)) {
        const record = graph.records.find({ type, id: scope.resource.id })
        if (record?.confirmed ?? record?.partials) this.#changesIn(graph).marked.add(record)
      }
    }
  }

  /** Marks every resource that an operation names, or whose linkage it may change. */
  markReachedBy(op: IndexedOperation, kind: ReasonKind, at?: Stamp): void {
    const { records, variant } = this.#graphOf(op.variant)
    for (const resource of [...namedBy(op), ...reachedBy(op, records)])
      this.markStale({ resource, variant }, { kind, resource: op.relinking.owner }, at)
  }

  /** Why a query has to refetch. There is no mark if it is fresh. */
  check(query: QueryData): Mark[] {
    this.#findQueriesToCheck()
    const checked = this.#checked(query)
    const marks = findMarks(checked)
    if ((this.#gapSeenAt.get(query) ?? 0) < query.requestedAt) return marks
    const missing = findMissing(checked)
    if (!missing) this.#gapSeenAt.delete(query)
    return missing ? [...marks, missing] : marks
  }

  /** The queries that may have become stale since the last call. */
  takeQueriesToCheck(): QueryData[] {
    this.#findQueriesToCheck()
    const queries = [...this.#toCheck]
    this.#toCheck.clear()
    return queries
  }

  onLinkageChange(graph: Graph, { record, before, gained, stamp, source }: LinkageChange): void {
    this.#noteRelinked(graph, record, gained)
    for (const partial of partialsOf(record)) {
      const wholeBefore = linkageOf(before, partial.key)
      const isUnchanged = isEqual(wholeBefore, linkageOf(record.confirmed, partial.key))
      const query = this.#queryOf.get(partial)
      if (!query || isUnchanged || stamp < partial.seenAt) continue
      // A push tells of a change, so its targets are news even if the whole was unknown. Those of a first read are not.
      if (!isPartialOutdated(partial, source === 'push' ? (wholeBefore ?? []) : wholeBefore)) continue
      const reason = { kind: 'partialLinkage', resource: record, isFromResponse: source === 'read' } as const
      this.markStale({ query }, reason, stamp)
    }
  }

  onOpen(query: QueryData): void {
    this.#queries.add(query)
  }

  onLoad(query: QueryData, { responses, partials }: Loaded): void {
    const { variant } = query.request
    const { related } = query
    const graph = this.#graphOf(variant)
    this.#changesIn(graph).index.reset(query)
    // `/articles/1/author` returned person 2, but a newer response links article 1 to person 9. The hook shows person 9,
    // who may not be cached.
    if (related && related.owner.linkageAt(related.key) > related.seenAt)
      this.#noteRelinked(graph, related.owner)

    for (const { partial, before } of partials) {
      this.#queryOf.set(partial, query)
      const reason = { kind: 'partialLinkage', resource: partial.owner, isFromResponse: true } as const
      if (isWholeOutdated(partial, before))
        this.markStale({ resource: partial.owner, variant }, reason, partial.seenAt)
    }

    // A delete marks the cached resources that may have gone with it, and an unconfirmed write those whose links it may
    // have changed. An older response may bring more of them.
    for (const { document, stamp } of responses) {
      if (stamp > this.marks.newestOnResource) continue
      const parents = resourcesOf(document).flatMap(targetsOf)
      const marks = parents.flatMap((parent) => this.marks.onResource(parent, variant))
      const mark = marks.find(({ kind, at }) => (kind === 'cascade' || kind === 'unconfirmed') && at > stamp)
      if (mark) this.markStale({ query }, mark, mark.at)
    }
  }

  onClose(query: QueryData): void {
    this.#changesIn(this.#graphOf(query.request.variant)).index.remove(query)
    this.#queries.delete(query)
    this.#toCheck.delete(query)
    this.marks.remove({ query })
  }

  onRecordsFreed(graph: Graph): void {
    this.#changesIn(graph).index.resetAll()
  }

  /** With no `gained`, the record may have gained any target. */
  #noteRelinked(graph: Graph, record: StoreRecord, gained?: LinkageChange['gained']): void {
    const { relinked } = this.#changesIn(graph)
    const targets = relinked.get(record) ?? new Targets([])
    if (!gained || targets === 'any') {
      relinked.set(record, 'any')
      return
    }
    for (const target of gained) targets.add(target)
    relinked.set(record, targets)
  }

  #findQueriesToCheck(): void {
    for (const { index, marked, relinked } of this.#changes.values()) {
      for (const [record, gained] of relinked) {
        for (const query of index.queriesOf(record)) {
          const checked = this.#checked(query)
          if (!index.follow(query, record, gained).some((reached) => isGap(checked, reached))) continue
          this.#gapSeenAt.set(query, nextStamp())
          this.#toCheck.add(query)
        }
      }
      for (const record of marked) for (const query of index.queriesOf(record)) this.#toCheck.add(query)
      relinked.clear()
      marked.clear()
    }
  }

  #checked(query: QueryData): Checked {
    return { query, graph: this.#graphOf(query.request.variant), marks: this.marks }
  }

  #changesIn(graph: Graph): Changes {
    if (!this.#changes.has(graph))
      this.#changes.set(graph, { index: new QueryIndex(graph), marked: new Set(), relinked: new Map() })
    return this.#changes.get(graph)!
  }
}
