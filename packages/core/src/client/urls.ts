import { SideloadError } from '../document/errors'
import { isObject } from '../document/members'
import { encode, mergeParameters, parametersOf, parseUrl } from '../document/url'
import { parseBase } from '../schema/base-url'
import type { Route } from './adapter'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { queryString } from './query-string'

/** The URL of a route, with the query for primary data of `types`. */
export function routeUrl(
  connection: Connection,
  route: Route,
  types: readonly string[],
  options: CallOptions,
): URL {
  const { router, defaultPath = standardPath } = connection.options
  const template =
    options.path ?? router?.(route) ?? defaultPath(route, connection.model.shapes.get(route.type)?.path)
  // Checked even where no template names it, as a router may have put it in the path itself.
  const id = route.id === undefined ? undefined : encodeSegment(route.id)
  const path = template.replace(/\{(type|id)\}/g, (_, name) => {
    const value = name === 'id' ? id : encodeSegment(route.type)
    if (value === undefined)
      throw new SideloadError(`The path "${template}" has {id}, but a ${route.action} has no id`)
    return value
  })
  return withQuery(pathUrl(connection, path), queryString(connection.model, types, options))
}

/** A path is below `baseUrl`, with or without a leading slash. A whole URL is treated as a link. */
export function pathUrl(connection: Connection, path: string): URL {
  const base = parseBase(connection.options.baseUrl)
  if (/^https?:\/\//i.test(path)) {
    const url = followLink(connection, path, base)
    if (!url) throw new SideloadError(`The path "${path}" is no valid URL`)
    return url
  }
  return withQuery(parseUrl(`./${path.replace(/^\/+/, '')}`, base.href), base.search.slice(1))
}

/** The URL of a route with no query of its own, or of a link. */
export function targetUrl(connection: Connection, target: Route | string): URL {
  if (typeof target !== 'string') return routeUrl(connection, target, [], {})
  const url = followLink(connection, target, pathUrl(connection, ''))
  if (!url) throw new SideloadError(`The link "${target}" cannot be followed`)
  return url
}

/** The routes that the specification recommends. */
export function standardPath({ action, id, relationship }: Route, root = '{type}'): string {
  const segments = [
    root.replace(/\/$/, ''),
    id !== undefined && '{id}',
    action.endsWith('Related') && 'relationships',
    relationship && encodeSegment(relationship),
  ]
  return segments.filter(Boolean).join('/') + (root.endsWith('/') ? '/' : '')
}

function encodeSegment(segment: string): string {
  // No encoding saves these: a URL parser reads them as another route.
  if (/^\.{0,2}$/.test(segment)) throw new SideloadError(`"${segment}" cannot be an id in a URL`)
  return encode(segment)
}

/** Resolves a link from a document. Unless `resolveLink` decides, headers never leave `baseUrl`'s origin. */
export function followLink({ options }: Connection, link: unknown, from: URL): URL | undefined {
  const href = isObject(link) ? link.href : link
  if (typeof href !== 'string' || !href) return undefined
  let url: URL
  try {
    url = parseUrl(href, from.href)
  } catch {
    return undefined
  }
  if (!/^https?:$/.test(url.protocol)) return undefined
  const target =
    options.resolveLink?.(url)?.href ?? parseBase(options.baseUrl).origin + url.pathname + url.search
  return parseUrl(target.replace(/\?.*/, (query) => query.replace(/[[\]]/g, encode)))
}

/** Adds a query string. Its parameters replace those of the same name. */
export function withQuery(url: URL, query: string): URL {
  if (!query) return url
  const merged = mergeParameters(parametersOf(url.search), parametersOf(query))
  return parseUrl(`?${merged.join('&')}`, url.href)
}

/** A URL relative to `baseUrl` where it can be, so that what a server stored is right in a browser too. */
export function toPortable({ options }: Connection, url: URL): string {
  const { origin, pathname } = parseBase(options.baseUrl)
  if (url.origin !== origin || url.pathname[1] === '/') return url.href
  return (
    (url.pathname.startsWith(pathname) ? `./${url.pathname.slice(pathname.length)}` : url.pathname) +
    url.search
  )
}

export function fromPortable({ options }: Connection, portable: string): URL {
  return parseUrl(portable, parseBase(options.baseUrl).href)
}
