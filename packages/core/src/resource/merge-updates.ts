import { isEqual } from '../document/equal'
import { isSameResource, linkageOf, targetsOf, toList } from '../document/linkage'
import { getMember } from '../document/members'
import type { Edit } from './edit'
import { hasLinkMeta } from './link-meta'
import type { Operation } from './operation'

/** One update that does what two of the same resource do in turn, if there is one. */
export function mergeUpdates(first: Operation, second: Operation): Operation | undefined {
  const { attributes, relationships, meta } = second.resource
  // A link to itself also moves an inverse on this very resource, so the order of the two matters.
  if (relationships && first.resource.relationships && [first, second].some(linksToItself)) return undefined
  const edits: Record<string, Edit> = { ...first.edits }
  for (const key of Object.keys(relationships ?? {})) {
    const [earlier, later] = [getMember(first.edits, key), getMember(second.edits, key)]
    // The second would take the `meta` of its links from the server, which has yet to get that of the first.
    const lacksMeta = toList(linkageOf(second.resource, key)).some(({ meta }) => !meta)
    if (!later && lacksMeta && hasLinkMeta(linkageOf(first.resource, key))) return undefined
    if (!later) delete edits[key]
    else if (!getMember(first.resource.relationships, key) || isEqual(earlier, later)) edits[key] = later
    else if (earlier && isEqual(earlier.after, later.before)) edits[key] = { ...earlier, after: later.after }
    else return undefined
  }
  const resource = {
    ...first.resource,
    ...(attributes && { attributes: { ...first.resource.attributes, ...attributes } }),
    ...(relationships && { relationships: { ...first.resource.relationships, ...relationships } }),
    ...(meta && { meta: { ...first.resource.meta, ...meta } }),
  }
  return { action: 'update', resource, edits: Object.keys(edits).length > 0 ? edits : undefined }
}

function linksToItself({ resource }: Operation): boolean {
  return targetsOf(resource).some((target) => isSameResource(target, resource))
}
