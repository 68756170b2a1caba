// Elide has no page links. It pages by number, by offset or by cursor, and describes the page in `meta.page`.

import { byOffset, findTotal, lengthOf } from '../client/pagination'
import type { PageContext, Pagination } from '../client/pagination-types'
import { isObject, type Members } from '../document/members'
import { byCountedPages, chosenBy } from './pages'
import { hasParameter, valueIn, withoutParameters, withParameters, type Parameter } from './query'

export const CURSOR_PARAMETERS = /^page\[(first|last|after|before)]$/

/** Goes on in the way that the first request chose, as the server refuses a mix of them. */
export function elidePages(): Pagination {
  return chosenBy((page) => {
    const { href } = page.url
    if (hasParameter(href, CURSOR_PARAMETERS)) return BY_CURSORS
    if (hasParameter(href, /^page\[(offset|limit)]/)) return byOffset()
    return hasParameter(href, /^page\[(number|size)]/) || mayHaveMore(page) ? byCountedPages() : ONE_PAGE
  })
}

const ONE_PAGE: Pagination = { next: () => null }

/** For a request that names no page. A type that cannot be counted has only a `limit`, and one that cannot be paged has nothing. */
function mayHaveMore(page: PageContext): boolean {
  return findTotal(page) !== undefined || lengthOf(page) >= Number(metaOf(page).limit)
}

// A response only says whether there is more in the direction that it was read in. The row of the request's own cursor
// lies in the other.
const BY_CURSORS: Pagination = {
  next(page) {
    const { hasNextPage, endCursor } = metaOf(page)
    const hasNext = hasNextPage === true || valueIn(page.url.href, 'page[before]')
    return hasNext ? beside(page, 'page[after]', endCursor) : null
  },
  previous(page) {
    const { hasPreviousPage, startCursor } = metaOf(page)
    const hasPrevious = hasPreviousPage === true || valueIn(page.url.href, 'page[after]')
    return hasPrevious ? beside(page, 'page[before]', startCursor) : null
  },
  first: (page) => withPage(page, [['page[first]', sizeOf(page)]]),
  last: (page) => withPage(page, [['page[last]', sizeOf(page)]]),
}

/** `page[first]` and `page[last]` are refused beside a cursor, so the length goes in `page[size]`. */
function beside(page: PageContext, name: string, cursor: unknown): string | null {
  if (typeof cursor !== 'string') return null
  return withPage(page, [
    ['page[size]', sizeOf(page)],
    [name, cursor],
  ])
}

function withPage({ url }: PageContext, parameters: readonly Parameter[]): string {
  return withParameters(withoutParameters(url.href, /^page\[(?!totals)/), parameters)
}

function sizeOf(page: PageContext): string {
  const { limit } = metaOf(page)
  return String(typeof limit === 'number' ? limit : lengthOf(page))
}

function metaOf({ document }: PageContext): Members {
  return isObject(document.meta?.page) ? document.meta.page : {}
}
