import type { Move, Stamp } from '@sideload/core/internal'
import type { CachedQuery } from '../queries/cached-queries'

/** A hook with `live` passes this among its TanStack options, which is how the cache knows that the list is live. */
export interface LiveObserver {
  readonly findMoves?: ((since: Stamp, notedSince?: Stamp) => Move[]) | undefined
}

/**
 * What writes and pushes have done to a live list, by default since its pages were last read or repaired.
 * It is `undefined` unless the list has rows, and every hook that shows it is live.
 */
export function movesIn(
  { query, queryData }: CachedQuery,
  since = Math.max(queryData.requestedAt, queryData.repairedAt),
  notedSince?: Stamp,
): Move[] | undefined {
  if (!queryData.isList || queryData.responses.length === 0) return undefined
  const finders = query.observers.map(({ options }) => (options as LiveObserver).findMoves)
  if (finders.length === 0 || finders.includes(undefined)) return undefined
  try {
    return finders.flatMap((findMoves) => findMoves!(since, notedSince))
  } catch {
    return undefined // The app's `where` or `compare` threw. Its own hook reports that.
  }
}

/** Whether rows may have moved up, so that the link to the next page would skip one. */
export function leavesGap({ hasMoved, wasIn }: Move): boolean {
  return hasMoved && wasIn
}
