// Deleting a row moves every later row up by one, so the link to the next page would now skip a row. A list therefore
// remembers at which of its ends writes may have shifted rows. That end is refetched, at once or before the next page.

import { neighbour, nextStamp, type Reason, type Stamp } from '@sideload/core/internal'
import { arrivals, type Shift } from '../queries/stored'
import type { CachedQuery } from '../queries/cached-queries'

/** The shift that a list's pages do not reflect yet. After a reload, that is the one stored with them. */
export function shiftOf({ shift, list, queryData }: CachedQuery): Shift | undefined {
  const isNewer =
    shift && (list.pages.length === 0 || shift.until > Math.max(queryData.requestedAt, queryData.repairedAt))
  return isNewer ? shift : list.shift
}

export function addShift(cached: CachedQuery, { since, atStart, atEnd }: Shift): void {
  const known = shiftOf(cached)
  cached.shift = {
    since: Math.min(since, known?.since ?? since),
    until: nextStamp(),
    atStart: atStart || known?.atStart === true,
    atEnd: atEnd || known?.atEnd === true,
  }
}

/** Notes what a write did to a list. `startedAt` is when the write was made. */
export function addShiftOfWrite(
  cached: CachedQuery,
  reasons: readonly Reason[],
  { startedAt, refetches }: { readonly startedAt: Stamp; readonly refetches: boolean },
): void {
  const atEnd = reasons.some(({ kind }) => kind !== 'created')
  const isCreated = reasons.some(({ kind }) => kind === 'created')
  const mayAddRow = isCreated || reasons.some(({ kind }) => kind === 'rearranged')
  // With no refetch, a new row only matters to a list that can load earlier pages.
  const atStart = refetches ? isCreated : mayAddRow && neighbour(cached.list.pages, 'previous') !== undefined
  if (atStart || atEnd) addShift(cached, { since: startedAt, atStart, atEnd })
}

/**
 * Whether a later page arrived after a write that shifted rows was made. A row may then have moved up between two of
 * the requests, onto a page that had been read already. Only a refetch of every page finds it.
 */
export function mayHaveGap(cached: CachedQuery): boolean {
  const shift = shiftOf(cached)
  return (
    shift?.atEnd === true &&
    cached.list.pages.some((page, index) => index > 0 && arrivals.get(page)! > shift.since)
  )
}

/** Stores the shift with the list's data, so that the next page skips no row after a reload either. */
export function storeShift(cached: CachedQuery): void {
  const { list, query } = cached
  const shift = shiftOf(cached)
  const hasMore = neighbour(list.pages, 'next') ?? neighbour(list.pages, 'previous')
  if (!shift || !hasMore) return
  const { since, atStart, atEnd } = shift
  const isStored = list.shift?.since === since && list.shift.atStart === atStart && list.shift.atEnd === atEnd
  if (!isStored) query.setState({ data: { ...list, shift: { since, atStart, atEnd } } })
}
