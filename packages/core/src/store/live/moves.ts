import { keyOf } from '../../document/linkage'
import type { LooseResource } from '../../schema/resource-type'
import { readAtOf } from '../queries/from-cache'
import type { QueryResponse } from '../queries/response'
import { justBefore, type Stamp } from '../records/clock'
import type { StoreRecord } from '../records/record'
import { reach } from '../records/walk'
import { Membership, type LiveList } from './membership'

/** A resource that was written, and that a live list had before or has now. */
export interface Move {
  readonly key: string
  /** Whether it has joined the list, left it or changed its place, as far as the list's rule can tell. */
  readonly hasMoved: boolean
  /** Whether it was in the list. If it has moved, other rows may have moved up. */
  readonly wasIn: boolean
  /** Whether the loaded pages should have it now. */
  readonly isExpected: boolean
  /** Whether the list cannot show it or count it without a request. */
  readonly needsRequest: boolean
  /** The response at which to start looking for it. There is none for a row that has left, or has no order to go by. */
  readonly place: QueryResponse | undefined
}

/**
 * What the confirmed writes and pushes since a time have done to a list. Pending writes do not count. `notedSince` leaves
 * out those that the store knew of by then, so that each of 1,000 overlapping writes does not look at the other 999.
 */
export function findMoves(list: LiveList, since: Stamp, notedSince: Stamp = 0): Move[] {
  const { graph, query } = list
  const membership = new Membership(list)
  const written = [...query.types].flatMap((type) => graph.history.writtenSince(type, since, notedSince))
  const relinked = query.related && query.related.linkWrittenAt > since ? membership.relinked : []
  return [...new Set([...written, ...relinked])].flatMap(
    (record) => moveOf(list, membership, record, since) ?? [],
  )
}

function moveOf(list: LiveList, membership: Membership, record: StoreRecord, since: Stamp): Move | undefined {
  const { graph, sent, hasNext, hasPrevious } = list
  const asSent = sent.read(record)
  const before = membership.at(record, since)
  const after = membership.at(record, Infinity)
  const belongedAt = (stamp: Stamp): boolean => {
    const past = membership.at(record, stamp)
    return past !== undefined && membership.belongsAt(past, stamp)
  }
  // A response may have counted it in any of the states that it has had since.
  const stamps = [since, ...graph.history.pastSince(record, since).map(({ until }) => justBefore(until))]
  const wasIn = asSent !== undefined || stamps.some(belongedAt)
  const isIn =
    after !== undefined &&
    (membership.relinked.has(record) ? membership.isIn(record, after) : membership.belongsAt(after, Infinity))

  // The app may write what is cached only in part, or not at all. That may have been on any page, and may now be.
  const isPartial = after !== undefined && !membership.hasFields(record)
  const wasUnknown = !before && !graph.creationOf(record) && (hasNext || hasPrevious)
  const isUnsure = (isPartial || wasUnknown) && graph.history.writtenAt(record, { byApp: true }) > since
  if (!wasIn && !isIn && !isUnsure) return undefined

  const placed = isIn && !isPartial && list.rule.compare ? after : undefined
  const isExpected = placed ? !membership.isUnloaded(record, placed) : isIn || isPartial
  return {
    key: keyOf(record),
    hasMoved:
      isUnsure ||
      !isIn ||
      (asSent
        ? membership.sortsApart(asSent, after)
        : !belongedAt(since) || membership.sortsApart(before!, after)),
    wasIn: wasIn || isUnsure,
    isExpected,
    // One that was not cached and sorts onto another page may be new, or may have been counted all along.
    needsRequest: isExpected
      ? !asSent && lacksData(list, record)
      : isIn && wasUnknown && list.countedAt !== undefined,
    place: placed ? placeOf(list, placed) : asSent ? undefined : sent.responses[0],
  }
}

function placeOf({ sent, rule }: LiveList, resource: LooseResource): QueryResponse | undefined {
  const endsLater = (response: QueryResponse): boolean => {
    const last = sent.lastOf(response)
    return last !== undefined && rule.compare!(resource, last) <= 0
  }
  return sent.responses.find(endsLater) ?? sent.responses.at(-1)
}

function lacksData({ graph, query, tree }: LiveList, record: StoreRecord): boolean {
  const { fields } = query.request
  return reach(graph, { identifiers: [record], tree }).some(
    ([one, below]) => readAtOf(graph.model, one, { tree: below, fields }) === undefined,
  )
}
