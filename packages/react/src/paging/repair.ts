// After a create or a delete, refetching all 40 pages of a long list would cost 40 requests in a row. A repair
// refetches only an end: the start, to find where created rows belong, or the end, so that the link to the next page
// skips no row. After a move in a live list, it refetches the pages between the row's old place and its new one.
//
// A fresh page is trusted to line up with the old ones only if it has an anchor: an old row that no write has moved. If
// the old pages are [1, 2] and [3, 4], and row 1 is deleted, page 2 now reads [4, 5]. Row 4 is an anchor, so nothing
// was missed. This works the same for offsets, page numbers and cursors.

import { JsonApiError } from '@sideload/core'
import {
  keyOf,
  neighbour,
  nextStamp,
  readStamp,
  rowsOf,
  type Move,
  type QueryResponse,
} from '@sideload/core/internal'
import type { KeptRows, Shift, StoredList, StoredPage } from '../queries/stored'
import { leavesGap } from './moves'
import { anchorsIn, splice, type ListData } from './splice'
import { responsesOf } from '../queries/stored-list'

/** How many more pages than the list had a repair may fetch, to get past newly created rows. */
const MOST_EXTRA_PAGES = 2

/** Fetches the page with this parameter. */
export type FetchPage = (pageParam: string | null) => Promise<StoredPage>

/** What has happened to a list since it was read. */
export interface Damage {
  readonly shift: Shift | undefined
  readonly moves: readonly Move[]
  /** Leaves the end for when the next page is asked for, as only that link depends on it. */
  readonly defersEnd?: boolean
  readonly readLag: number
}

/** Refetches the pages that rows have moved in, and the ends that `shift` names. `mendedAt` is the stored name for when it began. */
export async function repair(
  list: StoredList,
  { shift, moves, defersEnd, readLag }: Damage,
  queryData: ListData,
  fetchPage: FetchPage,
): Promise<StoredList> {
  const mendedAt = readStamp(readLag)
  const isFresh = ({ stamp }: StoredPage): boolean => stamp > mendedAt
  if (moves.length > 0)
    list = { ...(await repairMoves(list, moves, queryData, fetchPage)), placedAt: mendedAt }
  if (shift?.atStart) list = { ...(await repairStart(list, queryData, fetchPage)), placedAt: mendedAt }

  const isEndFresh = moves.length > 0 ? isFresh(list.pages.at(-1)!) : list.pages.every(isFresh)
  const isEndShifted = (shift?.atEnd === true || moves.some(leavesGap)) && !isEndFresh
  if (isEndShifted && defersEnd)
    return { ...list, mendedAt, shift: { since: nextStamp(), atStart: false, atEnd: true } }
  if (isEndShifted) list = await repairEnd(list, queryData, fetchPage)
  return { ...list, mendedAt, shift: undefined }
}

/**
 * Refetches from the first page that a row has left or joined, until the fresh pages have passed the last such page,
 * and have every row that was expected. If the server has other ideas, they all refetch.
 */
async function repairMoves(
  list: StoredList,
  all: readonly Move[],
  queryData: ListData,
  fetchPage: FetchPage,
): Promise<StoredList> {
  // A write that moved nothing by the app's rule may still have done so by the server's.
  const moves = all.some(({ hasMoved }) => hasMoved) ? all.filter(({ hasMoved }) => hasMoved) : all
  const moved = new Set(moves.map(({ key }) => key))
  const expected = moves.filter(({ isExpected }) => isExpected)
  const loaded = responsesOf(list)
  const anchors = anchorsIn(loaded, queryData)
  const concerned = loaded
    .filter((one) => moves.some(({ place }) => place === one) || keysIn([one]).some((key) => moved.has(key)))
    .map((one) =>
      Math.min(
        'at' in one ? (one as KeptRows).at : list.pages.indexOf(one as StoredPage),
        list.pages.length - 1,
      ),
    )
  const last = concerned.at(-1) ?? 0
  const joined = expected.filter(({ wasIn }) => !wasIn).length
  const limit = list.pages.length + Math.floor(joined / pageSize(list))

  for (let from = concerned[0] ?? 0; ; from = 0) {
    const param = list.pageParams[from]!
    const first = from > 0 ? await fetchPage(param).catch(unlessPastTheEnd) : await fetchPage(param)
    if (!first || (from > 0 && !followsOn(list, from, first, anchors))) continue
    const isEnough = (keys: ReadonlySet<string>, count: number): boolean =>
      from + count > last &&
      expected.every(({ key }) => keys.has(key)) &&
      [...keys].some((key) => anchors.has(key))
    const fresh = await fetchUntil(list, from, first, limit, isEnough, fetchPage)
    if (!isEnough(new Set(keysIn(fresh.pages)), fresh.pages.length)) {
      if (from === 0) return fresh
      continue
    }
    const to = Math.min(from + fresh.pages.length, list.pages.length)
    const spliced = splice(list, from, to, fresh, queryData, anchors)
    // A row that has moved and is on no fresh page was not just pushed on to the next.
    const kept = spliced.kept!.map((one) => ({
      ...one,
      rows: one.rows.filter((row) => !moved.has(keyOf(row))),
    }))
    return { ...spliced, kept: kept.filter(({ rows }) => rows.length > 0) }
  }
}

/** Whether a fresh page can replace the one at `index`: it shares an anchor with it, and puts no row among the earlier ones. */
function followsOn(
  list: StoredList,
  index: number,
  page: StoredPage,
  anchors: ReadonlyMap<string, number>,
): boolean {
  const replaced = responsesOf(list, index, index + 1)
  const earlier = new Set(keysIn(responsesOf(list, 0, index).filter((one) => !replaced.includes(one))))
  const old = new Set(keysIn(replaced))
  const keys = keysIn([page])
  const repeats = keys.filter((key) => earlier.has(key)).length
  return (
    keys.slice(0, repeats).every((key) => earlier.has(key)) &&
    keys.some((key) => old.has(key) && anchors.has(key))
  )
}

function keysIn(responses: readonly QueryResponse[]): string[] {
  return responses.flatMap(rowsOf).map(keyOf)
}

/**
 * Refetches pages from the first on, until they have every created row and an anchor. A created row may not belong in
 * this list at all, so it also stops once it has covered the old pages.
 */
async function repairStart(list: StoredList, queryData: ListData, fetchPage: FetchPage): Promise<StoredList> {
  const loaded = responsesOf(list)
  const anchors = anchorsIn(loaded, queryData)
  const lastAnchor = [...anchors.keys()].at(-1)
  const createdKeys = queryData.membership.unplaced().map(keyOf)
  const isEnough = (keys: ReadonlySet<string>, count: number): boolean =>
    createdKeys.every((key) => keys.has(key))
      ? [...keys].some((key) => anchors.has(key))
      : count >= list.pages.length && (lastAnchor === undefined || keys.has(lastAnchor))

  // New rows push the loaded ones down. If that is by more than a few pages, the fresh pages replace the whole list.
  const size = pageSize(list)
  const limit =
    Math.ceil(remainingKeys(loaded, queryData).length / size) +
    Math.min(Math.ceil(createdKeys.length / size), MOST_EXTRA_PAGES)
  const fresh = await fetchUntil(
    list,
    0,
    await fetchPage(list.pageParams[0]!),
    Math.max(limit, list.pages.length),
    isEnough,
    fetchPage,
  )
  const isJoined = isEnough(new Set(keysIn(fresh.pages)), fresh.pages.length)
  return isJoined
    ? splice(list, 0, Math.min(fresh.pages.length, list.pages.length), fresh, queryData, anchors)
    : fresh
}

/** Goes back from the end to a page that still has an anchor, and refetches from there to the last loaded row. */
async function repairEnd(list: StoredList, queryData: ListData, fetchPage: FetchPage): Promise<StoredList> {
  const loaded = responsesOf(list)
  const anchors = anchorsIn(loaded, queryData)
  const hasAnchor = (page: StoredPage): boolean => rowsOf(page).some((row) => anchors.has(keyOf(row)))

  // With cursors, the last anchor is still on the page where it was. With offsets, deletes may have moved it up by
  // several pages, so the next try is the page where the remaining rows would end.
  const lastFilled = Math.floor((remainingKeys(loaded, queryData).length - 1) / pageSize(list))
  let from = Math.max(0, list.pages.findLastIndex(hasAnchor))
  let first: StoredPage | undefined
  while (from > 0) {
    const page = await fetchPage(list.pageParams[from]!).catch(unlessPastTheEnd)
    if (page && hasAnchor(page)) {
      first = page
      break
    }
    from = Math.max(0, Math.min(from - 1, lastFilled))
  }

  // More rows may have been deleted during those requests.
  const last = remainingKeys(loaded, queryData).at(-1)
  const isEnough = (keys: ReadonlySet<string>): boolean => last === undefined || keys.has(last)
  const fresh = await fetchUntil(
    list,
    from,
    first ?? (await fetchPage(list.pageParams[0]!)),
    list.pages.length,
    isEnough,
    fetchPage,
  )
  return splice(list, from, list.pages.length, fresh, queryData, anchors)
}

/** Follows `next` from a fresh page at `from` until there are enough rows, or the list has `limit` pages. */
async function fetchUntil(
  list: StoredList,
  from: number,
  first: StoredPage,
  limit: number,
  isEnough: (keys: ReadonlySet<string>, count: number) => boolean,
  fetchPage: FetchPage,
): Promise<StoredList> {
  const pages = [first]
  const pageParams = [list.pageParams[from]!]
  const keys = new Set<string>()
  for (;;) {
    for (const row of rowsOf(pages.at(-1)!)) keys.add(keyOf(row))
    const url = neighbour([...list.pages.slice(0, from), ...pages], 'next')
    if (!url || from + pages.length >= limit || isEnough(keys, pages.length)) return { pages, pageParams }
    pages.push(await fetchPage(url))
    pageParams.push(url)
  }
}

function pageSize({ pages }: StoredList): number {
  return Math.max(1, ...pages.map((page) => rowsOf(page).length))
}

/** The keys of the rows that are not deleted, each once. */
function remainingKeys(responses: readonly QueryResponse[], queryData: ListData): string[] {
  const rows = responses.flatMap(rowsOf).filter((row) => !queryData.membership.isDeleted(row))
  return [...new Set(rows.map(keyOf))]
}

/** Some servers refuse a page number past the last, or the cursor of a row that is gone. */
function unlessPastTheEnd(error: unknown): undefined {
  if (error instanceof JsonApiError && [400, 404, 410, 422].includes(error.status)) return undefined
  throw error
}
