import type { AdapterAnswer, AdapterRequest, AdapterServer, Route } from '../client/adapter'
import { identify, isSameResource, linkageOf, toList } from '../document/linkage'
import { getMember, isArray, isObject } from '../document/members'
import type { Identifier, Linkage, RelationshipObject, ResourceObject } from '../document/types'
import { encode } from '../document/url'
import { Targets } from '../resource/targets'
import { hasParameter, pathOf, SHAPING, withoutParameters, withParameters, type Parameter } from './query'
import { notSent } from './routes'
import { asUpdate, primaryIn, sentResource } from './writes'

// Graphiti has no relationship routes. An update adds the targets that it names and ignores `null` and `[]`, and a
// target is unlinked by naming it with `method: 'disassociate'`.

/** Sends an update or a relationship action as the links that it makes and breaks. */
export async function writeLinks(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const route = request.route!
  const update = asUpdate(request, server)
  const resource = sentResource(update)
  const keys = Object.keys(resource?.relationships ?? {}).filter(
    (key) => !isSidepost(linkageOf(resource, key)),
  )
  if (!resource || keys.length === 0) return server.send(request)

  const relationships = { ...resource.relationships }
  if (route.action !== 'addRelated') {
    // Even a removal needs what is linked: it would clear a target's foreign key wherever that points.
    const isRemoval = route.action === 'removeRelated'
    const owner = await readLinks(update, keys, isRemoval, server)
    for (const key of keys) {
      const given = linkageOf(resource, key)!
      const current = getMember(owner?.relationships, key) ?? {}
      const place = { ...route, relationship: key }
      if (current.data === undefined) {
        const reason = 'the server does not say what is linked, so nothing could be unlinked'
        throw notSent(place, reason, 'Use addRelated, or make the relationship readable')
      }
      const data = !isArray(given)
        ? replacingOne(current, given, place)
        : isRemoval
          ? removing(current.data, given)
          : replacingMany(current.data, given)
      relationships[key] = { ...relationships[key], data }
    }
  }

  const answer = await server.send({ ...update, body: { data: { ...resource, relationships } } })
  const echo = primaryIn(answer.document)
  return echo ? { ...answer, document: { ...answer.document, data: withoutLinkage(echo, keys) } } : answer
}

/** Linkage that the app has written in Graphiti's own terms, through `$raw`. */
function isSidepost(linkage: Linkage | undefined): boolean {
  return linkage === undefined || toList(linkage).some((target) => 'method' in target)
}

function disassociate(target: Identifier): Identifier & { method: string } {
  return { ...identify(target), method: 'disassociate' }
}

function removing(linked: Linkage, given: Linkage): Linkage {
  const named = new Targets(given)
  return toList(linked)
    .filter((target) => named.has(target))
    .map(disassociate)
}

function replacingMany(linked: Linkage, given: Linkage): Linkage {
  const [had, wanted] = [new Targets(linked), new Targets(given)]
  const removed = had.list.filter((target) => !wanted.has(target))
  return [...removed.map(disassociate), ...wanted.list.filter((target) => !had.has(target))]
}

function replacingOne({ data, links }: RelationshipObject, given: Identifier | null, place: Route): Linkage {
  const [old] = toList(data)
  if (!old) return given
  if (!given) return disassociate(old)
  // The link of a `belongs_to` leads to its target, and that of a `has_one` to a filtered list.
  const link = (isObject(links?.related) ? links.related.href : links?.related) ?? ''
  const isHasOne = hasParameter(link, /^filter\b/) && !pathOf(link).endsWith(`/${encode(old.id)}`)
  if (isHasOne && !isSameResource(old, given))
    throw notSent(place, 'a has_one would keep its old target beside the new one', 'Set it to null first')
  return given
}

/** The owner with the linkage of `keys`. `onlyNamed` narrows that to the targets in the update. */
async function readLinks(
  update: AdapterRequest,
  keys: readonly string[],
  onlyNamed: boolean,
  server: AdapterServer,
): Promise<ResourceObject | undefined> {
  const named = (key: string): Parameter[] =>
    toList(linkageOf(sentResource(update), key)).map(({ id }) => [`filter[${key}.id][]`, id])
  const url = withParameters(withoutParameters(update.url, SHAPING), [
    ['include', keys.join()],
    ['links', 'true'],
    ...(onlyNamed ? keys.flatMap(named) : []),
  ])
  return primaryIn((await server.send({ method: 'GET', url })).document)
}

/** A response links only the targets that the update named. */
function withoutLinkage(echo: ResourceObject, keys: readonly string[]): ResourceObject {
  const relationships = Object.entries(echo.relationships ?? {}).map(([key, relationship]) => {
    const { links, meta } = relationship
    return [
      key,
      keys.includes(key) ? { ...(links && { links }), ...(meta && { meta }) } : relationship,
    ] as const
  })
  return { ...echo, relationships: Object.fromEntries(relationships) }
}
