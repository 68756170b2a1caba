// A Drupal resource has revisions. A read gives the live one, unless its `resourceVersion` names another, such as the
// working copy. The cache has one copy of a resource in each variant, so all that a request brings must be of the
// revision that its options name.

import type { AdapterAnswer, AdapterRequest, AdapterServer } from '../client/adapter'
import { toList } from '../document/linkage'
import { isArray, isObject } from '../document/members'
import type { ResourceObject } from '../document/types'
import { valueIn, withoutParameters, withParameters } from './query'
import { primaryIn, tryRead } from './writes'

const VERSION = 'resourceVersion'
const withoutVersion = (url: string): string => withoutParameters(url, /^resourceVersion$/)

/**
 * Saving a draft of published content leaves the live revision as it is, but Drupal responds with the draft. The live
 * one is then read in its place. A write with a preview's options wants the draft, but Drupal refuses their `resourceVersion`.
 */
export async function sendWrite(request: AdapterRequest, server: AdapterServer): Promise<AdapterAnswer> {
  const { url, route } = request
  if (valueIn(url, VERSION) === 'rel:working-copy')
    return server.send({ ...request, url: withoutVersion(url) })

  const answer = await server.send(request)
  const isDraft = route?.action === 'update' && primaryIn(answer.document)?.links?.['latest-version']
  // With no fieldsets, as a written field that the response lacks would show as it was written.
  const live = isDraft && (await tryRead(withoutParameters(url, /^fields\[/), server))
  return live ? { ...answer, document: live } : answer
}

/**
 * A `related` link names its owner's revision by number, as in `?resourceVersion=id:152`. After the next save, it
 * leads an editor to the old targets and a visitor to a 401. Here it names what the request named, or nothing.
 */
export function withCurrentLinks(answer: AdapterAnswer, { url, route }: AdapterRequest): AdapterAnswer {
  // Only the owner is of that revision. Its targets are always the live ones.
  const version = route?.action === 'related' ? undefined : valueIn(url, VERSION)
  const { data, included } = answer.document
  const primary = toList(data).map((resource) => linkedTo(version, resource))
  const document = {
    ...answer.document,
    ...(data && { data: isArray(data) ? primary : primary[0] }),
    ...(included && { included: included.map((resource) => linkedTo(undefined, resource)) }),
  }
  return { ...answer, document }
}

function linkedTo(version: string | undefined, resource: ResourceObject): ResourceObject {
  if (!resource.relationships) return resource
  const relationships = Object.entries(resource.relationships).map(([key, relationship]) => {
    const related = relationship.links?.related
    if (!isObject(related) || typeof related.href !== 'string') return [key, relationship] as const
    const href = version ? withParameters(related.href, [[VERSION, version]]) : withoutVersion(related.href)
    return [
      key,
      { ...relationship, links: { ...relationship.links, related: { ...related, href } } },
    ] as const
  })
  return { ...resource, relationships: Object.fromEntries(relationships) }
}
