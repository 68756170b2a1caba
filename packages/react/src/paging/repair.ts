import { JsonApiError } from '@sideload/core'
import { keyOf, neighbour, nextStamp, rowsOf, type QueryResponse } from '@sideload/core/internal'
import type { Shift, StoredList, StoredPage } from '../queries/stored'
import { anchorsIn, splice, type RowFacts } from './splice'
import { responsesOf } from '../queries/stored-list'

// A list is mended by reading only some of its pages again. A fresh page is trusted to follow the old ones only if it
// shares a row with them, so this needs to know nothing of how the server pages.

const MOST_EXTRA_PAGES = 2

/** Fetches the page with this parameter. */
export type FetchPage = (pageParam: string | null) => Promise<StoredPage>

/** Reads again the start of a list, until the rows that were created are found, and its end, as `shift` asks. */
export async function repair(
  list: StoredList,
  shift: Shift,
  queryData: RowFacts,
  fetchPage: FetchPage,
): Promise<StoredList> {
  const mendedAt = nextStamp()
  if (shift.atStart) list = { ...(await repairStart(list, queryData, fetchPage)), placedAt: mendedAt }
  const isFresh = ({ stamp }: StoredPage): boolean => stamp > mendedAt
  if (shift.atEnd && !list.pages.every(isFresh)) list = await repairEnd(list, queryData, fetchPage)
  return { ...list, mendedAt, shift: undefined }
}

async function repairStart(list: StoredList, queryData: RowFacts, fetchPage: FetchPage): Promise<StoredList> {
  const loaded = responsesOf(list)
  const anchors = anchorsIn(loaded, queryData)
  const last = [...anchors.keys()].at(-1)
  const wanted = queryData.membership.unplaced().map(keyOf)
  const isEnough = (keys: ReadonlySet<string>, count: number): boolean =>
    wanted.every((key) => keys.has(key))
      ? [...keys].some((key) => anchors.has(key))
      : count >= list.pages.length && (last === undefined || keys.has(last))

  // New rows push the loaded ones down. Past a few pages of them, the list is cut where a refetch would cut it.
  const size = pageSize(list)
  const limit =
    Math.ceil(rowsLeft(loaded, queryData).length / size) +
    Math.min(Math.ceil(wanted.length / size), MOST_EXTRA_PAGES)
  const fresh = await readOn(
    list,
    0,
    await fetchPage(list.pageParams[0]!),
    Math.max(limit, list.pages.length),
    isEnough,
    fetchPage,
  )
  const isJoined = isEnough(new Set(fresh.pages.flatMap(rowsOf).map(keyOf)), fresh.pages.length)
  return isJoined
    ? splice(list, 0, Math.min(fresh.pages.length, list.pages.length), fresh, queryData, anchors)
    : fresh
}

async function repairEnd(list: StoredList, queryData: RowFacts, fetchPage: FetchPage): Promise<StoredList> {
  const loaded = responsesOf(list)
  const anchors = anchorsIn(loaded, queryData)
  const hasAnchor = (page: StoredPage): boolean => rowsOf(page).some((row) => anchors.has(keyOf(row)))

  // By cursor, the last row that is left is on the page where it was. By count, it may have moved up several.
  const left = rowsLeft(loaded, queryData).length
  const size = pageSize(list)
  let from = Math.max(0, list.pages.findLastIndex(hasAnchor))
  let first: StoredPage | undefined
  for (; from > 0; from = Math.max(0, Math.min(from - 1, Math.floor((left - 1) / size)))) {
    const page = await fetchPage(list.pageParams[from]!).catch(unlessPastTheEnd)
    if (page && hasAnchor(page)) {
      first = page
      break
    }
  }

  const last = rowsLeft(loaded, queryData).at(-1)
  const isEnough = (keys: ReadonlySet<string>): boolean => last === undefined || keys.has(last)
  const fresh = await readOn(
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
async function readOn(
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
function rowsLeft(responses: readonly QueryResponse[], queryData: RowFacts): string[] {
  const rows = responses.flatMap(rowsOf).filter((row) => !queryData.membership.isDeleted(row))
  return [...new Set(rows.map(keyOf))]
}

/** Some servers refuse a page number past the last, or the cursor of a row that is gone. */
function unlessPastTheEnd(error: unknown): undefined {
  if (error instanceof JsonApiError && [400, 404, 410, 422].includes(error.status)) return undefined
  throw error
}
