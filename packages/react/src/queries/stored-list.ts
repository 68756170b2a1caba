import { toList, type QueryResponse } from '@sideload/core/internal'
import type { QueryState } from '@tanstack/react-query'
import { isPaged, type ReadKind } from './keys'
import { arrivals, check, checkResources, type KeptRows, type StoredList, type StoredPage } from './stored'

export const NO_PAGES: StoredList = { pages: [], pageParams: [] }

/** The kept rows that have been checked. For pages, `arrivals` says so. */
const checkedRows = new WeakSet<object>()

/** A query's data as a list, even where it is one page. It throws for data that Sideload did not write. */
export function listIn(kind: ReadKind, { data, status }: QueryState): StoredList {
  if (data === undefined && status !== 'success') return NO_PAGES
  const list = (
    isPaged(kind) || kind === 'resources' ? data : { pages: [data], pageParams: [null] }
  ) as StoredList
  const { pages, pageParams, kept = [], mendedAt = 0, placedAt = 0, shift } = list
  check(pages.length > 0 && pageParams.every(isUrl))
  for (const page of pages) {
    if (arrivals.has(page)) continue
    check([page.next, page.previous, page.first, page.last].every(isUrl))
    checkResponse(page)
    arrivals.set(page, page.stamp)
  }
  for (const one of kept) {
    if (checkedRows.has(one.rows)) continue
    checkResponse(one)
    checkResources(one.at, one.rows)
    checkedRows.add(one.rows)
  }
  for (const stamp of [mendedAt, placedAt, shift?.since ?? 0]) checkResources(stamp, [])
  return list
}

function checkResponse({ url, stamp, document }: StoredPage | KeptRows): void {
  check(typeof url === 'string' && typeof document === 'object' && !Array.isArray(document))
  checkResources(stamp, toList(document.data))
  checkResources(stamp, document.included ?? [])
}

function isUrl(value: unknown): boolean {
  return typeof (value ?? '') === 'string'
}

/** The pages from `from` up to `to`, with the rows that are kept before, between and after them. */
export function responsesOf(
  { pages, kept }: StoredList,
  from = 0,
  to = pages.length,
): readonly QueryResponse[] {
  if (!kept?.length) return pages.slice(from, to)
  const keptAt = (index: number): QueryResponse[] => kept.filter(({ at }) => at === index)
  return [...pages.slice(from, to).flatMap((page, index) => [...keptAt(from + index), page]), ...keptAt(to)]
}
