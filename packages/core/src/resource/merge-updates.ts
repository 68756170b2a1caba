import { isEqual } from '../document/equal'
import { getMember } from '../document/members'
import type { Edit } from './edit'
import type { Operation } from './operation'

/** One update that does what two of the same resource do in turn, if there is one. */
export function mergeUpdates(first: Operation, second: Operation): Operation | undefined {
  const { attributes, relationships, meta } = second.resource
  const edits: Record<string, Edit> = { ...first.edits }
  for (const key of Object.keys(relationships ?? {})) {
    const [earlier, later] = [getMember(first.edits, key), getMember(second.edits, key)]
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
