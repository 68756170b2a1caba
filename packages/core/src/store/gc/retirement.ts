import { keyOf, resourcesOf, targetsOf } from '../../document/linkage'
import type { Identifier, ResourceObject } from '../../document/types'
import { nextStamp, stampToTime, type Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { QueryData } from '../queries/query-data'
import type { ConfirmedWrite } from '../writes/confirmed-write'
import { reach } from '../records/walk'

/** What the store cannot see for itself when it decides what to keep. */
export interface Retention {
  /** No answer that is still on its way is older than this. */
  readonly horizon: Stamp
  /** No request is under way. There is no telling what is in an answer that has yet to come. */
  readonly isQuiet: boolean
  /** How long to keep a change that nothing shows, in milliseconds. */
  readonly gcTime: number
}

/** Decides when a receipt is no longer needed. */
export class Retirement {
  /** How many milliseconds after the last look something else expires. */
  nextExpiryIn = Infinity
  /** When the receipts were last compared with the documents, and the newest that had expired by then. */
  #prunedAt: Stamp = 0
  #prunedUpTo: Stamp = 0
  readonly #graphOf: (variant: string | undefined) => Graph

  constructor(graphOf: (variant: string | undefined) => Graph) {
    this.#graphOf = graphOf
  }

  /** To be told when a read lets go of something, as a receipt that it needed may then go. */
  onRelease(): void {
    this.#prunedUpTo = 0
  }

  #hasExpired(stamp: Stamp, gcTime: number): boolean {
    const left = stampToTime(stamp) + gcTime - Date.now()
    if (left > 0) this.nextExpiryIn = Math.min(this.nextExpiryIn, left)
    return left <= 0
  }

  /** `receipts` are oldest first, and `horizon` counts the cached documents too. */
  findDue(
    writes: readonly ConfirmedWrite[],
    queries: readonly QueryData[],
    { horizon, isQuiet, gcTime }: Retention,
  ): ConfirmedWrite[] {
    this.nextExpiryIn = Infinity
    const hasExpired = (stamp: Stamp): boolean => this.#hasExpired(stamp, gcTime)
    // In order, as replaying a receipt is only right when all the later ones follow it.
    const count = writes.findIndex(
      ({ stamp, isPush, isAccepted }) => stamp > horizon || ((isPush ?? isAccepted) && !hasExpired(stamp)),
    )
    if (count < 0) return [...writes]
    const due = writes.slice(0, count)
    const left = writes.slice(count)

    // One old query that stays mounted would hold back every later receipt for good, so those that have expired and
    // have no bearing on it go too. Finding them reads every document, so it is done once in each `gcTime` at most.
    const unseen = left.find(({ stamp }) => stamp > this.#prunedUpTo)
    if (!unseen || !hasExpired(unseen.stamp) || !hasExpired(this.#prunedAt) || !isQuiet) return due
    this.#prunedAt = nextStamp()
    const isNeeded = this.#bearingOn(queries)
    for (const write of left) {
      if (!hasExpired(write.stamp)) break
      this.#prunedUpTo = write.stamp
      if (!isNeeded(write)) due.push(write)
    }
    return due
  }

  /** Tells, of receipts in their order, those without which a reload would show something else. */
  #bearingOn(queries: readonly QueryData[]): (write: ConfirmedWrite) => boolean {
    const named = new Set<string>()
    const name = (resource: ResourceObject | undefined): void => {
      if (resource) for (const one of [resource, ...targetsOf(resource)]) named.add(keyOf(one))
    }
    const owners = new Set(queries.flatMap(({ related }) => (related ? keyOf(related) : [])))
    const listed = new Set(queries.flatMap(({ isList, types }) => (isList ? [...types] : [])))
    for (const query of queries) {
      const graph = this.#graphOf(query.request.variant)
      const stored = query.responses.flatMap(({ document }) => resourcesOf(document))
      stored.forEach(name)
      // What they link to now may be in no document.
      for (const identifier of stored) name(graph.records.find(identifier)?.confirmed)
      for (const [record] of reach(graph, query.roots)) name(record.confirmed)
      for (const partial of query.partials.all) name(partial.confirmed)
    }

    const isOwner = (resource: Identifier): boolean => owners.has(keyOf(resource))
    return (write) => {
      const resources = resourcesIn(write)
      const isNeeded =
        resources.some((one) => named.has(keyOf(one)) || [one, ...targetsOf(one)].some(isOwner)) ||
        write.operations.some(({ action, resource }) => action === 'create' && listed.has(resource.type))
      // A receipt that stays is as a document to the later ones.
      if (isNeeded) resources.forEach(name)
      return isNeeded
    }
  }
}

export function resourcesIn({ operations, readings = [] }: ConfirmedWrite): ResourceObject[] {
  return [...operations.map(({ resource }) => resource), ...readings.flatMap(({ resources }) => resources)]
}
