import { DocumentError, hasStatus, isFailure } from '../document/errors'
import { linkageOf, toLink, toList } from '../document/linkage'
import { getMember, isArray } from '../document/members'
import type { JsonApiDocument, LinkedIdentifier, RelationshipObject } from '../document/types'
import { encode, parseUrl } from '../document/url'
import { partRefused } from '../resource/edit'
import { hasLinkMeta } from '../resource/link-meta'
import { countIn } from '../resource/narrowing'
import type { Operation } from '../resource/operation'
import { Targets } from '../resource/targets'
import { fieldName } from '../schema/model'
import type { Route } from './adapter'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { byLinks, findTotal } from './pagination'
import { send, type SendOptions } from './transport'
import { followLink, routeUrl, withQuery } from './urls'

/** Where linkage can be read: the relationship's own route, the owner with `include`, or the `related` route. */
type Source = 'relationship' | 'include' | 'related'

/**
 * Reads all the targets of a to-many that an operation edits. `routeType` is as in a plan.
 * @throws SideloadError when no route gives the whole.
 */
export function readWholeLinkage(
  connection: Connection,
  routeType: string | undefined,
  operation: Operation,
  key: string,
  options: CallOptions & SendOptions,
): Promise<readonly LinkedIdentifier[]> {
  const { type } = operation.resource
  const { before, extent } = operation.edits![key]!
  const sources: Source[] = ['relationship']
  // A server that is known to cut this include short in silence would do so again.
  if (extent !== 'declared') sources.push('include')
  // The `related` route does not have the `meta` of links, which would then be lost.
  if (!hasLinkMeta(before) && !mayHaveLinkMeta(connection, key)) sources.push('related')
  const place = `${type}.${fieldName(connection.model, type, key)}`
  return readLinkage(connection, routeType, operation, key, options, sources, (cause) =>
    partRefused(place, `the whole could not be read (${cause.message})`, cause),
  )
}

/** Whether the client has been told, or has seen, that the links under a wire name have `meta`. */
export function mayHaveLinkMeta({ options, model }: Connection, key: string): boolean {
  return options.keepLinkMeta ?? model.keysWithLinkMeta.has(key)
}

/**
 * Reads all the links of a relationship that an operation writes. Servers offer different routes, so it tries each of
 * `sources` in turn. When all fail, it throws what `refuse` makes of the most telling failure.
 */
export async function readLinkage(
  connection: Connection,
  routeType: string | undefined,
  { action, resource }: Operation,
  key: string,
  { path, params = {}, ...transport }: CallOptions & SendOptions,
  sources: readonly Source[],
  refuse: (cause: Error) => Error,
): Promise<readonly LinkedIdentifier[]> {
  const type = routeType ?? resource.type
  const id = transport.realId?.(resource.id) ?? resource.id
  // A locale or a tenant has to go along, but nothing that could narrow the response.
  const kept = Object.entries(params).filter(
    ([one]) => !/^(filter|page|fields|include|sort)\b/.test(one) && !one.includes(key),
  )
  const ownerPath =
    routeType === undefined
      ? undefined
      : action === 'update'
        ? path
        : path?.replace(/\/relationships\/[^/]+\/?$/, '')
  const urlOf = (action: Route['action'], below?: string): URL => {
    const route = { action, type, id, relationship: below === undefined ? undefined : key }
    const own =
      ownerPath && below !== undefined
        ? ownerPath.replace(/\/?(\?|$)/, `/${below}${encode(key)}$1`)
        : ownerPath
    return routeUrl(connection, route, [], { path: own, params: Object.fromEntries(kept) })
  }
  const get = (url: URL): Promise<JsonApiDocument> =>
    send(connection, { method: 'GET', url, read: (document) => document }, { ...transport, isAttempt: true })

  const read = async (url: URL, embedded?: RelationshipObject): Promise<readonly LinkedIdentifier[]> => {
    if (isArray(linkageOf(resource, key))) return readPages(connection, get, url, embedded)
    const { data } = embedded ?? (await get(url))
    if (data === undefined) throw new DocumentError('/data', 'expected the linkage of a to-one')
    return toList(data).map(toLink)
  }
  const readers = {
    relationship: () => read(urlOf('replaceRelated', 'relationships/')),
    async include() {
      const url = withQuery(urlOf('get'), `include=${encode(key)}`)
      const { data } = await get(url)
      return read(url, (!isArray(data) && getMember(data?.relationships, key)) || {})
    },
    related: () => read(urlOf('related', '')),
  }

  const failures: Error[] = []
  for (const source of sources) {
    try {
      return await readers[source]()
    } catch (error) {
      if (!isFailure(error)) throw error
      failures.push(error)
    }
  }
  // A route that the server does not have says less than one that failed.
  throw refuse(failures.find((error) => !hasStatus(error, 404)) ?? failures[0]!)
}

/** Follows pages of linkage or of resources to their end. `embedded` is a first page that came inside its owner. */
async function readPages(
  connection: Connection,
  get: (url: URL) => Promise<JsonApiDocument>,
  first: URL,
  embedded?: RelationshipObject,
): Promise<readonly LinkedIdentifier[]> {
  const { next } = connection.options.pagination ?? byLinks()
  const visited = new Set<string>()
  let targets: readonly LinkedIdentifier[] = []
  let total = 0
  for (let url: URL | undefined = first; url && !visited.has(url.href);) {
    const isEmbedded: boolean = embedded !== undefined && visited.size === 0
    visited.add(url.href)
    const document: JsonApiDocument = isEmbedded ? embedded! : await get(url)
    const { data, links, meta } = document
    if (!isArray(data)) throw new DocumentError('/data', 'expected the linkage of a to-many')
    total = Math.max(countIn(meta), findTotal({ document, url }) ?? 0) || total

    const known = new Targets(targets)
    const added = data.filter((target) => !known.has(target))
    targets = targets.concat(added.map(toLink))
    // A strategy that counts would never end on a route that has no pages.
    const link: unknown =
      links?.next ?? (!isEmbedded && added.length > 0 && next({ document, url: parseUrl(url.href) }))
    url = followLink(connection, link, url)
    if (links?.next && !url) throw new DocumentError('/links/next', 'expected a link that can be followed')
  }
  if (targets.length < total)
    throw new DocumentError('/data', `expected ${total} targets, got ${targets.length}`)
  return targets
}
