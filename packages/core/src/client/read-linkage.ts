import { DocumentError, hasStatus, isFailure } from '../document/errors'
import { toLink } from '../document/linkage'
import { getMember, isArray } from '../document/members'
import type { JsonApiDocument, LinkedIdentifier, RelationshipObject } from '../document/types'
import { encode, parseUrl } from '../document/url'
import { partRefused } from '../resource/edit'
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

/**
 * Reads all the targets of a to-many that an operation edits. Servers offer different routes, so it tries the
 * relationship's own, then the owner with `include`, and then the `related` one. `routeType` is as in a plan.
 * @throws SideloadError when none of them gives the whole.
 */
export async function readWholeLinkage(
  connection: Connection,
  routeType: string | undefined,
  { action, resource, edits }: Operation,
  key: string,
  { path, params = {}, ...transport }: CallOptions & SendOptions,
): Promise<readonly LinkedIdentifier[]> {
  const type = routeType ?? resource.type
  const id = transport.realId?.(resource.id) ?? resource.id
  const name = fieldName(connection.model, resource.type, key)
  // A locale or a tenant has to go along, but nothing that could narrow the answer.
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

  const ways = [
    () => readPages(connection, get, urlOf('replaceRelated', 'relationships/')),
    async () => {
      const url = withQuery(urlOf('get'), `include=${encode(key)}`)
      const { data } = await get(url)
      return readPages(connection, get, url, (!isArray(data) && getMember(data?.relationships, key)) || {})
    },
    () => readPages(connection, get, urlOf('related', '')),
  ]
  const { before, extent } = edits![key]!
  // The `related` route does not have the `meta` of links, which would then be lost.
  if (before.some(({ meta }) => meta)) ways.pop()
  // A server that is known to cut this include short in silence would do so again.
  if (extent === 'declared') ways.splice(1, 1)

  const failures: Error[] = []
  for (const way of ways) {
    try {
      return await way()
    } catch (error) {
      if (!isFailure(error)) throw error
      failures.push(error)
    }
  }
  // A route that the server does not have says less than one that failed.
  const cause = failures.find((error) => !hasStatus(error, 404)) ?? failures[0]!
  throw partRefused(`${resource.type}.${name}`, `the whole could not be read (${cause.message})`, cause)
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
