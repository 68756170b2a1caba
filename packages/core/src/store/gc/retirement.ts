import { keyOf, resourcesOf, targetsOf } from '../../document/linkage'
import type { Identifier, ResourceObject } from '../../document/types'
import { nextStamp, stampToTime, type Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { Read } from '../queries/query-data'
import type { Receipt } from '../writes/confirmed-write'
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
  wait = Infinity
  /** When the receipts were last compared with the documents, and the newest that had expired by then. */
  #prunedAt: Stamp = 0
  #prunedUpTo: Stamp = 0
  readonly #graphOf: (variant: string | undefined) => Graph

  constructor(graphOf: (variant: string | undefined) => Graph) {
    this.#graphOf = graphOf
  }

  /** To be told when a read lets go of something, as a receipt that it needed may then go. */
  lookAgain(): void {
    this.#prunedUpTo = 0
  }

  #hasExpired(stamp: Stamp, gcTime: number): boolean {
    const left = stampToTime(stamp) + gcTime - Date.now()
    if (left > 0) this.wait = Math.min(this.wait, left)
    return left <= 0
  }

  /** `receipts` are oldest first, and `horizon` counts the cached documents too. */
  due(
    receipts: readonly Receipt[],
    reads: readonly Read[],
    { horizon, isQuiet, gcTime }: Retention,
  ): Receipt[] {
    this.wait = Infinity
    const hasExpired = (stamp: Stamp): boolean => this.#hasExpired(stamp, gcTime)
    // In order, as replaying a receipt is only right when all the later ones follow it.
    const count = receipts.findIndex(
      ({ stamp, isPush, isAccepted }) => stamp > horizon || ((isPush ?? isAccepted) && !hasExpired(stamp)),
    )
    if (count < 0) return [...receipts]
    const due = receipts.slice(0, count)
    const left = receipts.slice(count)

    // One old query that stays mounted would hold back every later receipt for good, so those that have expired and
    // have no bearing on it go too. Finding them reads every document, so it is done once in each `gcTime` at most.
    const unseen = left.find(({ stamp }) => stamp > this.#prunedUpTo)
    if (!unseen || !hasExpired(unseen.stamp) || !hasExpired(this.#prunedAt) || !isQuiet) return due
    this.#prunedAt = nextStamp()
    const isNeeded = this.#bearingOn(reads)
    for (const receipt of left) {
      if (!hasExpired(receipt.stamp)) break
      this.#prunedUpTo = receipt.stamp
      if (!isNeeded(receipt)) due.push(receipt)
    }
    return due
  }

  /** Tells, of receipts in their order, those without which a reload would show something else. */
  #bearingOn(reads: readonly Read[]): (receipt: Receipt) => boolean {
    const named = new Set<string>()
    const name = (resource: ResourceObject | undefined): void => {
      if (resource) for (const one of [resource, ...targetsOf(resource)]) named.add(keyOf(one))
    }
    const owners = new Set(reads.flatMap(({ related }) => (related ? keyOf(related) : [])))
    const listed = new Set(reads.flatMap(({ isList, types }) => (isList ? [...types] : [])))
    for (const read of reads) {
      const graph = this.#graphOf(read.request.variant)
      const stored = read.answers.flatMap(({ document }) => resourcesOf(document))
      stored.forEach(name)
      // What they link to now may be in no document.
      for (const identifier of stored) name(graph.records.find(identifier)?.confirmed)
      for (const [record] of reach(graph, read.roots)) name(record.confirmed)
      for (const part of read.parts.all) name(part.confirmed)
    }

    const isOwner = (resource: Identifier): boolean => owners.has(keyOf(resource))
    return (receipt) => {
      const resources = resourcesIn(receipt)
      const isNeeded =
        resources.some((one) => named.has(keyOf(one)) || [one, ...targetsOf(one)].some(isOwner)) ||
        receipt.operations.some(({ action, resource }) => action === 'create' && listed.has(resource.type))
      // A receipt that stays is as a document to the later ones.
      if (isNeeded) resources.forEach(name)
      return isNeeded
    }
  }
}

export function resourcesIn({ operations, readings = [] }: Receipt): ResourceObject[] {
  return [...operations.map(({ resource }) => resource), ...readings.flatMap(({ resources }) => resources)]
}
