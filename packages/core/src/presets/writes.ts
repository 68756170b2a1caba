import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { JsonApiError } from '../document/errors'
import { toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { JsonApiDocument, RelationshipObject, ResourceObject } from '../document/types'
import { saysPartial } from '../resource/narrowing'
import { Targets } from '../resource/targets'
import { pathOf, SHAPING, withoutParameters, withQueryOf } from './query'
import { isOnRoute } from './routes'

export const RELATIONSHIP_ROUTE = /\/relationships\/[^/]+(\/?)$/

/** The resource in the body of a create or an update. */
export function sentResource({ route, body }: AdapterRequest): ResourceObject | undefined {
  return route?.action === 'create' || route?.action === 'update'
    ? (body as { data: ResourceObject }).data
    : undefined
}

/** The one resource that a response is about. */
export function primaryIn({ data }: JsonApiDocument): ResourceObject | undefined {
  return isArray(data) ? undefined : (data ?? undefined)
}

/**
 * A relationship action as an update of its owner, with the same linkage. Any other request stays as it is, and so
 * does one to a `path` that tells nothing of where the owner is.
 */
export function asUpdate(request: AdapterRequest, server: AdapterServer): AdapterRequest {
  const { route, url, body, resource } = request
  if (!route?.relationship || !resource) return request
  const update = { action: 'update', type: route.type, id: route.id } as const
  const owner = isOnRoute(request, server)
    ? server.urlOf(update)
    : pathOf(url).replace(RELATIONSHIP_ROUTE, '$1')
  if (owner === pathOf(url)) return request
  const data = { ...resource, relationships: { [route.relationship]: body } }
  return { ...request, method: 'PATCH', url: withQueryOf(owner, url), body: { data }, route: update }
}

/**
 * Sends `addRelated` or `removeRelated` to a server that refuses all of it when one target is already as it asks,
 * where the specification has success. After a refusal, it sends the rest.
 */
export async function sendWhatChanges(
  request: AdapterRequest,
  server: AdapterServer,
): Promise<AdapterAnswer> {
  try {
    return await server.send(request)
  } catch (refusal) {
    if (!(refusal instanceof JsonApiError) || [401, 403, 429].includes(refusal.status)) throw refusal
    const current = await tryRead(withoutParameters(request.url, SHAPING), server)
    if (!current || !isArray(current.data) || saysPartial(current)) throw refusal

    const linked = new Targets(current.data)
    const given = toList((request.body as RelationshipObject).data)
    const isRemoval = request.route?.action === 'removeRelated'
    const data = given.filter((target) => linked.has(target) === isRemoval)
    if (data.length === given.length) throw refusal
    return data.length > 0 ? server.send({ ...request, body: { data } }) : { status: 200, document: current }
  }
}

/** A read that only adds to what is known of a write, and so must not decide its outcome by failing. */
export async function tryRead(url: string, server: AdapterServer): Promise<JsonApiDocument | undefined> {
  try {
    return (await server.send({ method: 'GET', url })).document
  } catch {
    return undefined
  }
}
