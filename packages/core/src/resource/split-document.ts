import { targetsOf, toList } from '../document/linkage'
import { ResourceIndex } from '../document/resource-map'
import type { Identifier, JsonApiDocument, ResourceObject } from '../document/types'
import type { Model } from '../schema/model'
import type { IncludeTree } from './include-tree'
import { findPartialLinkage, MARKED_PARTIALS, markOf } from './find-partials'
import type { RequestShape } from './request'
import { followIncludes, mergedResources } from './walk-document'

/** For each row of a list, by id, the response that a read of it alone would have got. */
export function splitDocument(
  model: Model,
  document: JsonApiDocument,
  request: RequestShape,
  tree: IncludeTree,
): Map<string, JsonApiDocument> {
  const resources = mergedResources(document)
  const reachedFrom = (rows: readonly Identifier[]): Set<ResourceObject> => {
    const reached = new Set(rows.map((row) => resources.get(row)!))
    followIncludes(model, resources, rows, tree, ({ targets }) => {
      for (const resource of targets.flatMap((target) => resources.get(target) ?? [])) reached.add(resource)
    })
    return reached
  }
  const rows = toList(document.data)
  const asked = reachedFrom(rows)
  const partial = new ResourceIndex<string>()
  for (const [resource, keys] of findPartialLinkage(model, document, request))
    for (const key of keys.keys()) partial.add(resource, key)

  const documentOf = (row: Identifier): JsonApiDocument => {
    const reached = reachedFrom([row])
    // What was sideloaded unasked goes with whatever links to it. A set also visits what is added while it is walked.
    for (const resource of reached) {
      for (const target of targetsOf(resource).flatMap((one) => resources.get(one) ?? []))
        if (!asked.has(target)) reached.add(target)
    }
    const [data, ...included] = reached
    // Some signs of a part need the other rows. With those gone, such linkage would pass for the whole.
    const marks = [...reached].flatMap((one) => [...partial.get(one)].map((key) => markOf(one, key)))
    return { data, included, ...(marks.length > 0 && { [MARKED_PARTIALS]: marks }) }
  }
  return new Map(rows.map((row) => [row.id, documentOf(row)]))
}
