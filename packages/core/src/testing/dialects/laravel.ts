import type { Meta } from '../../document/types'
import { BY_NUMBER, byCursor, countPages, type Slice } from '../pagers'
import { STANDARD, withLooseBooleans, withoutNulls, type Dialect } from './dialect'

/** Laravel JSON:API. Each app declares its own filters, so the standard ones stand for those on fields. */
export const laravel: Dialect = {
  ...STANDARD,
  rewriteOperand: withLooseBooleans,
  pagers: [BY_NUMBER, byCursor('limit')],
  describeList(slice) {
    const page = describePage(slice)
    return { meta: page && { page }, links: withoutNulls(slice.links) }
  },
  countedIn: ({ url }) => url.searchParams.get('withCount')?.split(',') ?? [],
}

/** A list that is sent whole has no `meta`, and one by cursors no total. */
function describePage(slice: Slice): Meta | undefined {
  const { rows, total, range, cursors } = slice
  if (!range) return undefined
  const perPage = range.limit
  const end = range.offset + rows.length
  if (cursors) return { from: cursors.first, hasMore: end < total, perPage, to: cursors.last }
  const { number, pages } = countPages(slice)
  const [from, to] = rows.length > 0 ? [range.offset + 1, end] : [null, null]
  return { currentPage: number, from, lastPage: Math.max(pages, 1), perPage, to, total }
}
