// What a page says about the length of its list. It is worked out from the document each time, and never stored, so a
// page that an earlier release cached has it too.

import type { Connection } from './connection'
import { matchesNothing } from './empty-filters'
import type { CallOptions } from './options'
import { findPageCount, findTotal, lengthOf, numberIn } from './pagination'
import type { Fetched } from './reads'
import { fromPortable } from './urls'

export interface Count {
  /** How many resources the server has in the list. */
  readonly total: number | undefined
  /** How many pages the list has with this many resources, which is not `total` while a write is pending. */
  readonly pagesFor: (rows: number | undefined) => number | undefined
}

export function countOf(connection: Connection, options: CallOptions, fetched: Fetched): Count {
  const { pagination } = options
  const clientPagination = connection.options.pagination
  const page = { document: fetched.document, url: fromPortable(connection, fetched.url) }
  // A call that only pages in another way still finds the count where the client's preset does.
  const readTotal = pagination?.total ?? clientPagination?.total ?? findTotal
  const total = matchesNothing(options) ? 0 : readTotal(page)

  // A link has the size that the server used, where the request named none or too large a one.
  const sized = fromPortable(connection, fetched.next ?? fetched.previous ?? fetched.url)
  const size =
    numberIn(sized, (pagination ?? clientPagination)?.sizeParam ?? 'page[size]') ??
    numberIn(sized, 'page[limit]')
  const serverPages =
    findPageCount(page) ??
    (total && total <= lengthOf(page)
      ? 1
      : numberIn(fromPortable(connection, fetched.last ?? './'), 'page[number]'))
  // 100 rows were asked for, and the server says that its 100 rows take 4 pages: it has capped the size.
  const isCapped = size && total && serverPages && serverPages > Math.ceil(total / size)
  return {
    total,
    pagesFor(rows) {
      if (rows === 0) return 0
      return rows && size && !isCapped ? Math.ceil(rows / size) : serverPages
    },
  }
}
