import type { Identifier } from '@sideload/core'
import { keyOf, neighbour, rowsOf, type QueryResponse, type QueryData } from '@sideload/core/internal'
import type { KeptRows, StoredList } from '../queries/stored'
import { responsesOf } from '../queries/stored-list'

export type Direction = 'next' | 'previous'

/** What the store knows of a list's rows. */
export type RowFacts = Pick<QueryData, 'membership'>

/** The rows of some answers that are sure to be where they were read, by key, each with its position. */
export function anchorsIn(responses: readonly QueryResponse[], queryData: RowFacts): Map<string, number> {
  const isUnmoved = queryData.membership.unmovedTest()
  const positions = new Map<string, number>()
  const anchors = new Map<string, number>()
  for (const response of responses) {
    const rows = rowsOf(response)
    // Where a page repeats earlier rows, only those after the last row so far are known to come after all of them.
    const repeats = rows.findLastIndex((row) => positions.has(keyOf(row)))
    const follows = repeats < 0 || positions.get(keyOf(rows[repeats]!)) === positions.size - 1
    rows.forEach((row, index) => {
      const key = keyOf(row)
      if (positions.has(key)) return
      positions.set(key, positions.size)
      if (follows && index > repeats && isUnmoved(row, response.stamp)) anchors.set(key, positions.size - 1)
    })
  }
  return anchors
}

/**
 * Puts `fresh` pages in place of those from `from` up to `to`. A row that the old pages had and the fresh ones lack
 * has moved to a neighbouring page if it stood before or after all that they share, and is kept there. Any other is gone.
 */
export function splice(
  list: StoredList,
  from: number,
  to: number,
  fresh: StoredList,
  queryData: RowFacts,
  anchors = anchorsIn(responsesOf(list), queryData),
): StoredList {
  const pages = [...list.pages.slice(0, from), ...fresh.pages]
  const hasNext = neighbour(pages, 'next') !== undefined
  if (!hasNext) to = list.pages.length

  const all = responsesOf(list)
  const freshKeys = new Set(fresh.pages.flatMap(rowsOf).map(keyOf))
  const placeOf = placing(
    all,
    fresh.pages,
    { from, hasNext, isAtEnd: to >= list.pages.length },
    queryData,
    anchors,
  )
  const replaced = new Set(responsesOf(list, from, to))
  const seen = new Set<string>()
  const left = all.flatMap((response): KeptRows[] => {
    const byPlace = new Map<number, Identifier[]>()
    for (const row of rowsOf(response)) {
      const key = keyOf(row)
      const isLeft =
        replaced.has(response) &&
        !seen.has(key) &&
        !freshKeys.has(key) &&
        !queryData.membership.isDeleted(row)
      const at = isLeft ? placeOf(seen.size) : undefined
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
      ...left,
      ...moved(
        kept.filter(({ at }) => at > to),
        pages.length - to,
      ),
    ],
  }
}

/** Tells how many pages come before a row that the `fresh` ones lack, by its position in `all`, or that it is gone. */
function placing(
  all: readonly QueryResponse[],
  fresh: StoredList['pages'],
  { from, hasNext, isAtEnd }: { readonly from: number; readonly hasNext: boolean; readonly isAtEnd: boolean },
  queryData: RowFacts,
  anchors: ReadonlyMap<string, number>,
): (position: number) => number | undefined {
  const positionsIn = (known: ReadonlyMap<string, number>): number[] =>
    [...new Set(fresh.flatMap(rowsOf).map(keyOf))].flatMap((key) => known.get(key) ?? [])
  // A row that was written since is seldom one that has moved, and is better than nothing to go by.
  const positions =
    positionsIn(anchors).length > 0
      ? anchors
      : new Map([...new Set(all.flatMap(rowsOf).map(keyOf))].map((key, index) => [key, index]))
  const shared = positionsIn(positions)
  const [first = Infinity, last = Infinity] = [shared[0], shared.at(-1)]
  const hasPrevious = from > 0 || (shared.length > 0 && fresh[0]!.previous !== undefined)

  // At the end of the list, a stranger in the place of the last rows may mean that they are gone. If not, they load again.
  const familiar = new Set([...all.flatMap(rowsOf), ...queryData.membership.unplaced()].map(keyOf))
  const lastRow = fresh.flatMap(rowsOf).at(-1)
  const isPushedOn = hasNext && (!isAtEnd || !lastRow || familiar.has(keyOf(lastRow)))

  return (position) => {
    if (position > last) return isPushedOn ? from + fresh.length : undefined
    return position < first && hasPrevious ? from : undefined
  }
}

/** Adds a page at one end, and drops from the other those past `limit`. */
export function join(
  list: StoredList,
  page: StoredList,
  direction: Direction,
  limit: number,
  queryData: RowFacts,
): StoredList {
  const count = list.pages.length
  const both = <T>(old: readonly T[], added: readonly T[]): T[] =>
    direction === 'next' ? [...old, ...added] : [...added, ...old]
  const joined =
    direction === 'next' && list.kept?.some(({ at }) => at === count)
      ? splice(list, count, count, page, queryData)
      : {
          ...list,
          pages: both(list.pages, page.pages),
          pageParams: both(list.pageParams, page.pageParams),
          ...(list.kept && direction === 'previous' && { kept: moved(list.kept, 1) }),
        }
  if (count < limit) return joined
  const start = direction === 'next' ? count + 1 - limit : 0
  return {
    ...joined,
    pages: joined.pages.slice(start, start + limit),
    pageParams: joined.pageParams.slice(start, start + limit),
    kept: joined.kept && moved(joined.kept, -start).filter(({ at }) => at >= 0 && at <= limit),
  }
}

function moved(kept: readonly KeptRows[], by: number): KeptRows[] {
  return kept.map((one) => ({ ...one, at: one.at + by }))
}
