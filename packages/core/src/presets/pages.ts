import { byPageNumber, findTotal } from '../client/pagination'
import type { FindPage, PageContext, Pagination } from '../client/pagination-types'
import { toList } from '../document/linkage'
import { parseUrl } from '../document/url'
import { valueIn, withParameters } from './query'

/**
 * `byPageNumber`, for a server with a page size of its own. Where a request names none, the first page's length is
 * taken for it, so that the total tells which page is the last.
 */
export function byCountedPages(total?: (page: PageContext) => number | undefined): Pagination {
  const { next, previous, first, last } = byPageNumber({ total })
  const sized =
    (find?: FindPage): FindPage =>
    ({ document, url }) => {
      const { length } = toList(document.data)
      const isUnsized = valueIn(url.href, 'page[size]') === undefined
      const isFirst = (valueIn(url.href, 'page[number]') ?? '1') === '1'
      if (isUnsized && isFirst && length > 0)
        url = parseUrl(withParameters(url.href, [['page[size]', String(length)]]))
      return find?.({ document, url }) ?? null
    }
  return { next: sized(next), previous, first, last: sized(last), total }
}

/** For a server that pages in more than one way: each page picks its strategy. */
export function chosenBy(choose: (page: PageContext) => Pagination): Pagination {
  const find =
    (direction: 'next' | 'previous' | 'first' | 'last'): FindPage =>
    (page) =>
      choose(page)[direction]?.(page) ?? null
  return { next: find('next'), previous: find('previous'), first: find('first'), last: find('last') }
}

/**
 * Reads the total from `meta.count`, or else from the usual names. That is no default, as other servers put the length
 * of the page there. Drupal may send the number as text.
 */
export function totalFromCount(page: PageContext): number | undefined {
  const count = String(page.document.meta?.count)
  return /^\d+$/.test(count) ? Number(count) : findTotal(page)
}
