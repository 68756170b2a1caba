// A confirmed write is kept only so that an older response cannot undo it, as when the cache is restored after a
// reload. Say a list was read at 10:00, and a title was changed at 10:01. The write is kept until that list is
// refetched or dropped, and is then retired: forgotten, with its result left in the records.
//
// That alone would let one old query that stays mounted, such as the current user, hold back every later write for
// good. So a write that is older than `gcTime` is also retired if no cached query has anything to do with it.

import { keyOf, resourcesOf, targetsOf } from '../../document/linkage'
import type { Identifier, ResourceObject } from '../../document/types'
import { nextStamp, stampToTime, type Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { QueryData } from '../queries/query-data'
import type { ConfirmedWrite } from '../writes/confirmed-write'
import { reach } from '../records/walk'

/** What the store cannot see for itself when it decides what to keep. */
export interface Retention {
  /** No response that is still on its way is older than this. */
  readonly horizon: Stamp
  /** No request is under way. While one is, its response may have any resource in it. */
  readonly isQuiet: boolean
  /** How long to keep a write that no query needs, in milliseconds. */
  readonly gcTime: number
}

/** Decides when a confirmed write is no longer needed. */
export class Retirement {
  /** How many milliseconds after the last `findDue` another call may find more. */
  nextExpiryIn = Infinity
  /** When the writes were last compared with the cached queries. */
  #prunedAt: Stamp = 0
  /** The newest write that was compared then. */
  #prunedUpTo: Stamp = 0
  readonly #graphOf: (variant: string | undefined) => Graph

  constructor(graphOf: (variant: string | undefined) => Graph) {
    this.#graphOf = graphOf
  }

  /** Call it when a query lets go of something. The writes that were kept for it are then compared again. */
  onRelease(): void {
    this.#prunedUpTo = 0
  }

  /** Whether `gcTime` has passed since a stamp. If not, it notes when it will have. */
  #hasExpired(stamp: Stamp, gcTime: number): boolean {
    const left = stampToTime(stamp) + gcTime - Date.now()
    if (left > 0) this.nextExpiryIn = Math.min(this.nextExpiryIn, left)
    return left <= 0
  }

  /** The writes to retire now. `writes` are oldest first, and no cached response is older than `horizon` either. */
  findDue(
    writes: readonly ConfirmedWrite[],
    queries: readonly QueryData[],
    { horizon, isQuiet, gcTime }: Retention,
  ): ConfirmedWrite[] {
    this.nextExpiryIn = Infinity
    const hasExpired = (stamp: Stamp): boolean => this.#hasExpired(stamp, gcTime)
    // They go oldest first: a write that stayed would be replayed without the later ones that had overruled it.
    // A push or a 202 waits for `gcTime`, as no query may have shown its resource or its result yet.
    const firstKept = writes.findIndex(
      ({ stamp, isPush, isAccepted }) => stamp > horizon || ((isPush ?? isAccepted) && !hasExpired(stamp)),
    )
    if (firstKept < 0) return [...writes]
    const due = writes.slice(0, firstKept)
    const kept = writes.slice(firstKept)

    // Comparing writes with queries reads every cached document, so it is done at most once in each `gcTime`.
    const next = kept.find(({ stamp }) => stamp > this.#prunedUpTo)
    const isTimeToPrune = next && hasExpired(next.stamp) && hasExpired(this.#prunedAt)
    if (!isTimeToPrune || !isQuiet) return due
    this.#prunedAt = nextStamp()
    const isNeeded = this.#neededTest(queries)
    for (const write of kept) {
      if (!hasExpired(write.stamp)) break
      this.#prunedUpTo = write.stamp
      if (!isNeeded(write)) due.push(write)
    }
    return due
  }

  /**
   * Returns a test for the writes without which these queries would show something else after a reload. Call it oldest
   * first.
   */
  #neededTest(queries: readonly QueryData[]): (write: ConfirmedWrite) => boolean {
    const named = new Set<string>()
    const addNames = (resource: ResourceObject | undefined): void => {
      if (resource) for (const one of [resource, ...targetsOf(resource)]) named.add(keyOf(one))
    }
    const owners = new Set(queries.flatMap(({ related }) => (related ? keyOf(related) : [])))
    const listed = new Set(queries.flatMap(({ isList, types }) => (isList ? [...types] : [])))
    for (const query of queries) {
      const graph = this.#graphOf(query.request.variant)
      const stored = query.responses.flatMap(({ document }) => resourcesOf(document))
      stored.forEach(addNames)
      for (const record of query.followed) addNames(record.confirmed ?? record)
      // A write may have linked them to resources that are in no document.
      for (const identifier of stored) addNames(graph.records.find(identifier)?.confirmed)
      for (const [record] of reach(graph, query.roots)) addNames(record.confirmed)
      for (const partial of query.partials.all) addNames(partial.confirmed)
    }

    const isOwner = (resource: Identifier): boolean => owners.has(keyOf(resource))
    return (write) => {
      const resources = resourcesIn(write)
      const isCached = resources.some((one) => named.has(keyOf(one)))
      const namesOwner = resources.some((one) => isOwner(one) || targetsOf(one).some(isOwner))
      const addsRow = write.operations.some(
        ({ action, resource }) => action === 'create' && listed.has(resource.type),
      )
      const isNeeded = isCached || namesOwner || addsRow
      // A write that stays could undo a later one, just as an old document could.
      if (isNeeded) resources.forEach(addNames)
      return isNeeded
    }
  }
}

export function resourcesIn({ operations, readings = [] }: ConfirmedWrite): ResourceObject[] {
  return [...operations.map(({ resource }) => resource), ...readings.flatMap(({ resources }) => resources)]
}
