// Laravel's lists depart from the specification in two ways. A filter that is `singular()` gives one resource or `null`
// in place of a list. And a page that was reached by `page[before]` has no link to the next page, but always has one to
// the previous page, even when it is the first.

import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { toList } from '../document/linkage'
import { isObject } from '../document/members'
import type { JsonApiDocument } from '../document/types'
import { hasParameter, valueIn, withoutParameters, withParameters } from './query'
import { tryRead } from './writes'

/** Reads a list, or a relationship's `related` route. */
export async function readList(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const { route, url } = request
  const response = await server.send(request)
  let { document } = response
  if (route?.action === 'list' && hasParameter(url, /^filter\b/) && document.data !== undefined)
    document = { ...document, data: toList(document.data) }
  if (valueIn(url, 'page[before]')) document = await withBothLinks(document, url, server)
  return { ...response, document }
}

async function withBothLinks(
  document: JsonApiDocument,
  url: string,
  server: AdapterServer,
): Promise<JsonApiDocument> {
  const page = document.meta?.page
  // `from` and `to` are the cursors of the first row and the last.
  if (!isObject(page) || typeof page.from !== 'string' || typeof page.to !== 'string') return document

  const isShort = toList(document.data).length < Number(page.perPage)
  const isFirst = isShort || (await isFirstRow(page.from, url, server))
  const next = withParameters(withoutParameters(url, /^page\[before]$/), [['page[after]', page.to]])
  return { ...document, links: { next, ...document.links, ...(isFirst && { prev: null }) } }
}

/** Requests one row before a cursor. If that fails, the link stays, and at worst leads to an empty page. */
async function isFirstRow(cursor: string, url: string, server: AdapterServer): Promise<boolean> {
  const oneRow = withParameters(withoutParameters(url, /^(include|withCount)$/), [
    ['page[before]', cursor],
    ['page[limit]', '1'],
  ])
  const earlier = await tryRead(oneRow, server)
  return earlier !== undefined && toList(earlier.data).length === 0
}
