// Puts refetched pages into a long list without losing the rows that have moved off them. Say a list has the pages
// [1, 2] and [3, 4]. Row 0 is created, and only the first page is refetched, as [0, 1]. Row 2 is now on no loaded page,
// though it still exists. So the list keeps it between the two pages, as `KeptRows`, and shows 0, 1, 2, 3, 4.
//
// The rule goes by the rows that the old and the fresh pages share. A missing row that stood after all of them has
// moved to the next page. One that stood before all of them has moved to the previous page. One that stood between them
// is gone.

import type { Identifier } from '@sideload/core'
import { keyOf, neighbour, rowsOf, type QueryResponse, type QueryData } from '@sideload/core/internal'
import type { KeptRows, StoredList } from '../queries/stored'
import { responsesOf } from '../queries/stored-list'

export type Direction = 'next' | 'previous'

/** The member of a list's `QueryData` that paging uses. */
export type ListData = Pick<QueryData, 'membership'>

/**
 * The anchors in some responses, by key, each with its position in the list. An anchor is a row that no write can have
 * moved since it was read, so a fresh page that has one can be lined up with the old pages.
 */
export function anchorsIn(responses: readonly QueryResponse[], queryData: ListData): Map<string, number> {
  const isUnmoved = queryData.membership.unmovedTest()
  const positions = new Map<string, number>()
  const anchors = new Map<string, number>()
  for (const response of responses) {
    const rows = rowsOf(response)
    // A page may repeat earlier rows. After [1, 2], the page [2, 3] shows that 3 comes after all the rows so far. The
    // page [1, 3] does not, so its 3 is no anchor.
    const lastRepeat = rows.findLastIndex((row) => positions.has(keyOf(row)))
    const follows = lastRepeat < 0 || positions.get(keyOf(rows[lastRepeat]!)) === positions.size - 1
    rows.forEach((row, index) => {
      const key = keyOf(row)
      if (positions.has(key)) return
      positions.set(key, positions.size)
      if (follows && index > lastRepeat && isUnmoved(row, response.stamp))
        anchors.set(key, positions.size - 1)
    })
  }
  return anchors
}

/**
 * Puts `fresh` pages in place of those from `from` up to `to`. If the fresh ones end the list, all later pages go too.
 */
export function splice(
  list: StoredList,
  from: number,
  to: number,
  fresh: StoredList,
  queryData: ListData,
  anchors = anchorsIn(responsesOf(list), queryData),
): StoredList {
  const pages = [...list.pages.slice(0, from), ...fresh.pages]
  const hasNext = neighbour(pages, 'next') !== undefined
  if (!hasNext) to = list.pages.length

  const all = responsesOf(list)
  const freshKeys = new Set(fresh.pages.flatMap(rowsOf).map(keyOf))
  const placeOf = keptPlaces(
    all,
    fresh.pages,
    { from, hasNext, isAtEnd: to >= list.pages.length },
    queryData,
    anchors,
  )
  const replaced = new Set(responsesOf(list, from, to))
  const seen = new Set<string>()
  const newlyKept = all.flatMap((response): KeptRows[] => {
    const byPlace = new Map<number, Identifier[]>()
    for (const row of rowsOf(response)) {
      const key = keyOf(row)
      const isMissing =
        replaced.has(response) &&
        !seen.has(key) &&
        !freshKeys.has(key) &&
        !queryData.membership.isDeleted(row)
      const at = isMissing ? placeOf(seen.size) : undefined
      seen.add(key)
      if (at !== undefined) byPlace.set(at, [...(byPlace.get(at) ?? []), { type: row.type, id: row.id }])
    }
    const { stamp, url, document } = response
    return [...byPlace].map(([at, rows]) => ({ at, rows, stamp, url, document }))
  })

  const { kept = [] } = list
  return {
    ...list,
    pages: [...pages, ...list.pages.slice(to)],
    pageParams: [...list.pageParams.slice(0, from), ...fresh.pageParams, ...list.pageParams.slice(to)],
    kept: [
      ...kept.filter(({ at }) => at < from),
      ...newlyKept,
      ...movedBy(
        kept.filter(({ at }) => at > to),
        pages.length - to,
      ),
    ],
  }
}

/**
 * Returns a function for the rows that the `fresh` pages lack. From a row's position in `all`, it gives the number of
 * pages that now come before that row, or `undefined` if the row is gone.
 */
function keptPlaces(
  all: readonly QueryResponse[],
  fresh: StoredList['pages'],
  { from, hasNext, isAtEnd }: { readonly from: number; readonly hasNext: boolean; readonly isAtEnd: boolean },
  queryData: ListData,
  anchors: ReadonlyMap<string, number>,
): (position: number) => number | undefined {
  const positionsIn = (byKey: ReadonlyMap<string, number>): number[] =>
    [...new Set(fresh.flatMap(rowsOf).map(keyOf))].flatMap((key) => byKey.get(key) ?? [])
  // If the fresh pages have no anchor, go by any row that they share with the old ones. Most writes do not move their
  // row.
  const positions =
    positionsIn(anchors).length > 0
      ? anchors
      : new Map([...new Set(all.flatMap(rowsOf).map(keyOf))].map((key, index) => [key, index]))
  const shared = positionsIn(positions)
  const [first = Infinity, last = Infinity] = [shared[0], shared.at(-1)]
  const hasPrevious = from > 0 || (shared.length > 0 && fresh[0]!.previous !== undefined)

  // The last loaded page was [7, 8] and now reads [7, 9]. Row 8 was either deleted or pushed to the next page, and we
  // cannot tell which. Drop it: if it still exists, the next `appendNext` loads it. But if that page ends in a row that
  // was loaded or created here, as [0, 7] does, then row 8 was pushed on, and is kept.
  const known = new Set([...all.flatMap(rowsOf), ...queryData.membership.unplaced()].map(keyOf))
  const lastRow = fresh.flatMap(rowsOf).at(-1)
  const isPushedOn = hasNext && (!isAtEnd || !lastRow || known.has(keyOf(lastRow)))

  return (position) => {
    if (position > last) return isPushedOn ? from + fresh.length : undefined
    return position < first && hasPrevious ? from : undefined
  }
}

/** Adds a page at one end. If the list then has more than `limit` pages, it loses some at the other end. */
export function join(
  list: StoredList,
  page: StoredList,
  direction: Direction,
  limit: number,
  queryData: ListData,
): StoredList {
  const count = list.pages.length
  const both = <T>(old: readonly T[], added: readonly T[]): T[] =>
    direction === 'next' ? [...old, ...added] : [...added, ...old]
  // Rows that were kept after the last page are probably on the new one, and `splice` sorts that out.
  const joined =
    direction === 'next' && list.kept?.some(({ at }) => at === count)
      ? splice(list, count, count, page, queryData)
      : {
          ...list,
          pages: both(list.pages, page.pages),
          pageParams: both(list.pageParams, page.pageParams),
          ...(list.kept && direction === 'previous' && { kept: movedBy(list.kept, 1) }),
        }
  if (count < limit) return joined
  const start = direction === 'next' ? count + 1 - limit : 0
  return {
    ...joined,
    pages: joined.pages.slice(start, start + limit),
    pageParams: joined.pageParams.slice(start, start + limit),
    kept: joined.kept && movedBy(joined.kept, -start).filter(({ at }) => at >= 0 && at <= limit),
  }
}

function movedBy(kept: readonly KeptRows[], by: number): KeptRows[] {
  return kept.map((one) => ({ ...one, at: one.at + by }))
}
