import { neighbour, type QueryData } from '@sideload/core/internal'
import type { StoredList } from '../queries/stored'
import { splice } from './splice'

/**
 * Each server render brings a list's first page, which must not throw away the pages that the user has loaded since.
 * Returns the list with both, or `undefined` if `hydrated` is not a new version of just the start of `loaded`.
 */
export function keepLaterPages(
  hydrated: StoredList,
  loaded: StoredList,
  queryData: QueryData,
): StoredList | undefined {
  const { pages } = hydrated
  const isShorter = pages.length < loaded.pages.length && neighbour(pages, 'next') !== undefined
  if (!isShorter || loaded.pages.some(({ stamp }) => stamp === pages[0]!.stamp)) return undefined
  // Under `maxPages`, the loaded pages may no longer begin at the start, and then have no place for it.
  return loaded.pages[0]!.previous === undefined
    ? splice(loaded, 0, pages.length, hydrated, queryData)
    : loaded
}
