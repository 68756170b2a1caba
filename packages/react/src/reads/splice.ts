import { keyOf, neighbour, type Read } from '@sideload/core/internal'
import type { KeptRows, StoredList } from '../queries/stored'
import { answersOf, rowsOf, type Answer } from './stored-list'

export type Direction = 'next' | 'previous'

/** What the store knows of a list's rows. */
export type RowFacts = Pick<Read, 'isGone' | 'unmoved' | 'unplaced'>

/** The rows of some answers that are sure to be where they were read, by key, each with its position. */
export function anchorsIn(answers: readonly Answer[], read: RowFacts): Map<string, number> {
  const isUnmoved = read.unmoved()
  const positions = new Map<string, number>()
  const anchors = new Map<string, number>()
  for (const answer of answers) {
    const rows = rowsOf(answer)
    // Where a page repeats earlier rows, only those after the last row so far are known to come after all of them.
    const repeats = rows.findLastIndex((row) => positions.has(keyOf(row)))
    const follows = repeats < 0 || positions.get(keyOf(rows[repeats]!)) === positions.size - 1
    rows.forEach((row, index) => {
      const key = keyOf(row)
      if (positions.has(key)) return
      positions.set(key, positions.size)
      if (follows && index > repeats && isUnmoved(row, answer.stamp)) anchors.set(key, positions.size - 1)
    })
  }
  return anchors
}

/**
 * Puts `fresh` pages in place of those from `from` up to `to`. A row that the old pages had and the fresh ones lack
 * has moved to a neighbouring page if it stood before or after all that they share, and is kept there. Otherwise it is gone.
 */
export function splice(
  list: StoredList,
  from: number,
  to: number,
  fresh: StoredList,
  read: RowFacts,
  anchors = anchorsIn(answersOf(list), read),
): StoredList {
  const pages = [...list.pages.slice(0, from), ...fresh.pages]
  const hasNext = neighbour(pages, 'next') !== undefined
  if (!hasNext) to = list.pages.length

  const all = answersOf(list)
  const freshKeys = new Set(fresh.pages.flatMap(rowsOf).map(keyOf))
  const positionsIn = (known: ReadonlyMap<string, number>): number[] =>
    [...freshKeys].flatMap((key) => known.get(key) ?? [])
  let shared = positionsIn(anchors)
  // A row that was written since is seldom one that has moved, and is better than nothing to go by.
  if (shared.length === 0)
    shared = positionsIn(
      new Map([...new Set(all.flatMap(rowsOf).map(keyOf))].map((key, index) => [key, index])),
    )
  const [first = Infinity, last = Infinity] = [shared[0], shared.at(-1)]
  const hasPrevious = from > 0 || (shared.length > 0 && fresh.pages[0]!.previous !== undefined)

  // At the end of the list, a stranger in the place of the last rows may mean that they are gone. If not, they load again.
  const familiar = new Set([...all.flatMap(rowsOf), ...read.unplaced()].map(keyOf))
  const lastRow = fresh.pages.flatMap(rowsOf).at(-1)
  const isPushedOn = hasNext && (to < list.pages.length || !lastRow || familiar.has(keyOf(lastRow)))

  const replaced = new Set(answersOf(list, from, to))
  const seen = new Set<string>()
  const [before, after]: [KeptRows[], KeptRows[]] = [[], []]
  for (const answer of all) {
    const [ahead, behind] = [[], []] as [KeptRows['rows'][number][], KeptRows['rows'][number][]]
    for (const row of rowsOf(answer)) {
      const [key, position] = [keyOf(row), seen.size]
      const isLeft = replaced.has(answer) && !seen.has(key) && !freshKeys.has(key) && !read.isGone(row)
      seen.add(key)
      if (isLeft && position > last && isPushedOn) behind.push({ type: row.type, id: row.id })
      else if (isLeft && position < first && hasPrevious) ahead.push({ type: row.type, id: row.id })
    }
    const { stamp, url, document } = answer
    if (ahead.length > 0) before.push({ at: from, rows: ahead, stamp, url, document })
    if (behind.length > 0) after.push({ at: pages.length, rows: behind, stamp, url, document })
  }

  const { kept = [] } = list
  return {
    ...list,
    pages: [...pages, ...list.pages.slice(to)],
    pageParams: [...list.pageParams.slice(0, from), ...fresh.pageParams, ...list.pageParams.slice(to)],
    kept: [
      ...kept.filter(({ at }) => at < from),
      ...before,
      ...after,
      ...moved(
        kept.filter(({ at }) => at > to),
        pages.length - to,
      ),
    ],
  }
}

/** Adds a page at one end, and drops from the other those past `limit`. */
export function join(
  list: StoredList,
  page: StoredList,
  direction: Direction,
  limit: number,
  read: RowFacts,
): StoredList {
  const count = list.pages.length
  const both = <T>(old: readonly T[], added: readonly T[]): T[] =>
    direction === 'next' ? [...old, ...added] : [...added, ...old]
  const joined =
    direction === 'next' && list.kept?.some(({ at }) => at === count)
      ? splice(list, count, count, page, read)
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
