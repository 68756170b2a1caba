import { linkageOf, toList } from '../document/linkage'
import { getMember, isArray, isFieldName, isObject } from '../document/members'
import { notJsonApi } from '../document/parse'
import type { JsonApiDocument, ResourceObject } from '../document/types'
import { getParameter, parameterName, parametersOf, parseUrl, readParameter } from '../document/url'
import { checkCardinality } from '../resource/read'
import { primaryOf, type Target } from '../resource/request'
import { wireName, type Model } from '../schema/model'
import type { Route } from './adapter'
import type { Connection } from './connection'
import { matchesNothing } from './empty-filters'
import type { CallOptions } from './options'
import { byLinks } from './pagination'
import type { FindPage } from './pagination-types'
import { queryString } from './query-string'
import { send, type SendOptions } from './transport'
import { followLink, fromPortable, pathUrl, routeUrl, toPortable, withQuery } from './urls'

/** One response to a read, as plain JSON. Its URLs are relative to `baseUrl` where they can be. */
export interface Fetched {
  readonly url: string
  readonly status: number
  readonly document: JsonApiDocument
  readonly next?: string | undefined
  readonly previous?: string | undefined
  readonly first?: string | undefined
  readonly last?: string | undefined
}

function routeOf(model: Model, target: Target): Route {
  const { type, id } = target
  const relationship = target.relationship && wireName(model, type, target.relationship)
  return {
    action: relationship ? 'related' : primaryOf(model, target).many ? 'list' : 'get',
    type,
    id,
    relationship,
  }
}

/**
 * The first request's URL. The `related` link of a relationship's cached `owner` is followed, unless the app has named
 * a route. A to-one whose link is `null` has no target, and so no URL.
 */
function firstUrl(
  connection: Connection,
  target: Target,
  options: CallOptions,
  owner?: ResourceObject,
): URL | undefined {
  const { model, options: client } = connection
  const { types, many } = primaryOf(model, target)
  const route = routeOf(model, target)
  const { relationship } = route
  const relatedLink = relationship ? getMember(owner?.relationships, relationship)?.links?.related : undefined
  const isRouted = relatedLink === undefined || (options.path ?? client.router?.(route)) !== undefined
  if (!isRouted && relatedLink === null && many === false && !linkageOf(owner, relationship!))
    return undefined
  const link = isRouted ? undefined : followLink(connection, relatedLink, pathUrl(connection, ''))
  return link
    ? withQuery(link, queryString(model, types, options))
    : routeUrl(connection, route, types, options)
}

/** Fetches one page of a read: the first, or the one at a URL that another page gave. */
export async function fetchPage(
  connection: Connection,
  target: Target,
  options: CallOptions & SendOptions,
  at?: string | null,
  owner?: ResourceObject,
): Promise<Fetched> {
  const { many } = primaryOf(connection.model, target)
  const url = at ? fromPortable(connection, at) : firstUrl(connection, target, options, owner)
  const portable = url ? toPortable(connection, url) : './'
  if (!url || matchesNothing(options))
    return { url: portable, status: 200, document: { data: many === false ? null : [] } }

  const read = (document: JsonApiDocument, status: number, json: unknown): Fetched => {
    // A `related` link may be a filter on a list, as that of Graphiti's `has_one` is.
    const rows = toList(document.data)
    if (many === false && target.relationship && isArray(document.data) && rows.length <= 1)
      document = { ...document, data: rows[0] ?? null }
    if (many !== undefined) checkCardinality(document, many)
    // `{ "devices": […], "meta": {…} }` is not a document with only meta.
    if (document.data === undefined && isObject(json) && Object.entries(json).some(holdsForeignData))
      throw notJsonApi(json)
    const fetched = { url: portable, status, document }
    if (many === false) return fetched
    const { next, previous, first, last } = options.pagination ?? connection.options.pagination ?? byLinks()
    const find = (findPage?: FindPage): string | undefined => {
      const link = followLink(connection, findPage?.({ document, url: parseUrl(url.href) }), url)
      return link && toPortable(connection, restoreShape(link, url))
    }
    return { ...fetched, next: find(next), previous: find(previous), first: find(first), last: find(last) }
  }
  return send(connection, { method: 'GET', url, route: routeOf(connection.model, target), read }, options)
}

function holdsForeignData([member, value]: [string, unknown]): boolean {
  return (
    typeof value === 'object' &&
    isFieldName(member) &&
    !['meta', 'links', 'jsonapi', 'included', 'errors'].includes(member)
  )
}

/** Some servers drop `include` and `fields` from their links, which would change the shape of later pages. */
function restoreShape(link: URL, from: URL): URL {
  const dropped = parametersOf(from.search).filter((parameter) => {
    const name = parameterName(parameter)
    return /^include$|^fields\[/.test(name) && getParameter(link, name) === undefined
  })
  return withQuery(link, dropped.join('&'))
}

/** The same for two URLs that differ only in the order or the encoding of their parameters. */
function canonical(url: string): string {
  const [path, query = ''] = url.split(/\?(.*)/)
  return JSON.stringify([path, parametersOf(query).map(readParameter).sort()])
}

const canonicalUrls = new WeakMap<Fetched, string>()

/** A neighbour's URL, unless that page is among those `loaded`: a link back into the list is its end. */
export function neighbour(loaded: readonly Fetched[], direction: 'next' | 'previous'): string | undefined {
  const url = loaded.at(direction === 'next' ? -1 : 0)?.[direction]
  if (!url) return undefined
  const wanted = canonical(url)
  const isLoaded = loaded.some((page) => {
    if (!canonicalUrls.has(page)) canonicalUrls.set(page, canonical(page.url))
    return canonicalUrls.get(page) === wanted
  })
  return isLoaded ? undefined : url
}
