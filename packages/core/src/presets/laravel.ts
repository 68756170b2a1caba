import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { hasStatus } from '../document/errors'
import { toList } from '../document/linkage'
import { getMember, isArray, isObject } from '../document/members'
import type { Identifier, RelationshipObject } from '../document/types'
import { Targets } from '../resource/targets'
import { readList } from './laravel-lists'
import type { Preset } from './preset'
import { parametersIn, pathOf, SHAPING, withoutParameters, withParameters, withQueryOf } from './query'
import { sendAndReadLinks } from './read-back'
import { dashedPath, notSent } from './routes'
import { asUpdate, primaryIn, RELATIONSHIP_ROUTE } from './writes'

/** For Laravel JSON:API. */
export function laravel(): Preset {
  return {
    dialect: 'laravel',
    keys: 'as-is',
    defaultPath: dashedPath,
    arrays: 'brackets',
    atomic: false,
    // A write checks its CSRF token first, so it gets 419 once the session has expired.
    unauthorizedStatuses: [401, 419],
    softDeleteFields: ['deletedAt', 'deleted_at', 'deleted-at'],
    adapter,
  }
}

function adapter(given: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const request = { ...given, url: withoutOwnerParameters(withCountsJoined(given.url)) }
  const action = request.route?.action
  if (action === 'list' || action === 'related') return readList(request, server)
  if (action === 'removeRelated') return removeLinked(request, server)
  // It saves only the fields that have a validation rule.
  return sendAndReadLinks(request, server)
}

/** It takes only `withCount=tags,comments`, though its own page links have `withCount[0]=tags&withCount[1]=comments`. */
function withCountsJoined(url: string): string {
  const isCount = /^withCount(\[\d*])?$/
  const names = parametersIn(url).flatMap(([name, value]) => (isCount.test(name) ? value : []))
  return names.length > 0
    ? withParameters(withoutParameters(url, isCount), [['withCount', names.join()]])
    : url
}

/** On a `/relationships/` route, it checks these against the targets' type, and so refuses those of the owner. */
function withoutOwnerParameters(url: string): string {
  return RELATIONSHIP_ROUTE.test(pathOf(url)) ? withoutParameters(url, /^(include|withCount)$/) : url
}

/** A `HasMany` clears the foreign key of each target that it is sent, or deletes that row, whoever owns it by now. */
async function removeLinked(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const given = toList((request.body as RelationshipObject).data)
  const linked = new Targets(given.length > 0 ? await readLinked(request, server) : [])
  const data = given.filter((target) => linked.has(target))
  return data.length > 0 ? server.send({ ...request, body: { data } }) : { status: 204, document: {} }
}

/** Reads the relationship's own route, or else the owner with `include`, as an app may offer only one of them. */
async function readLinked(request: AdapterRequest, server: AdapterServer): Promise<Identifier[]> {
  const route = request.route!
  const key = route.relationship!
  const bare = (url: string): string => withoutParameters(url, SHAPING)
  const get = async (url: string) => (await server.send({ method: 'GET', url })).document

  let page: RelationshipObject | undefined
  try {
    page = await get(bare(request.url))
  } catch (error) {
    const owner = asUpdate(request, server)
    if (!hasStatus(error, 400, 403, 404, 405) || owner === request) throw error
    const document = await get(withParameters(bare(owner.url), [['include', key]]))
    page = getMember(primaryIn(document)?.relationships, key)
  }

  let linked: Identifier[] = []
  const visited = new Set<string>()
  while (isArray(page?.data)) {
    linked = linked.concat(page.data)
    const next = page.links?.next
    const href: unknown = isObject(next) ? next.href : next
    if (typeof href !== 'string' || !href) return linked
    if (visited.has(href)) break
    visited.add(href)
    page = await get(withQueryOf(server.urlOf(href), bare(request.url)))
  }
  const reason = 'the server does not say what is linked, and would unlink a target from any other owner'
  throw notSent(route, reason, 'Make the relationship readable, or update the target')
}
