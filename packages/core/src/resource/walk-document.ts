import { resourcesOf, toList } from '../document/linkage'
import { mergeResource } from '../document/merge'
import { ResourceMap } from '../document/resource-map'
import type { Identifier, JsonApiDocument, ResourceObject } from '../document/types'
import type { Model } from '../schema/model'
import { linkageByName } from './decode'
import type { IncludeTree } from './include-tree'

/** A document's resources, each with its copies merged. */
export function mergedResources(document: JsonApiDocument): ResourceMap<ResourceObject> {
  const merged = new ResourceMap<ResourceObject>()
  for (const resource of resourcesOf(document)) {
    const known = merged.get(resource)
    merged.set(resource, known ? mergeResource(known, resource) : resource)
  }
  return merged
}

/** One included relationship of one resource. */
export interface Followed {
  readonly owner: ResourceObject
  readonly name: string
  readonly path: string
  readonly targets: readonly Identifier[]
  /** What is included from the targets on. */
  readonly below: IncludeTree
}

/** Follows an include tree from `roots` through the `resources` of one document. */
export function followIncludes(
  model: Model,
  resources: ResourceMap<ResourceObject>,
  roots: readonly Identifier[],
  tree: IncludeTree,
  visit: (followed: Followed) => void,
  prefix = '',
): void {
  if (tree.size === 0) return
  const owners = new Set(roots.map((root) => resources.get(root)))
  for (const [name, below] of tree) {
    const path = prefix + name
    const reached: Identifier[] = []
    for (const owner of owners) {
      if (!owner) continue
      const targets = toList(linkageByName(model, owner, name))
      visit({ owner, name, path, targets, below })
      for (const target of targets) reached.push(target)
    }
    followIncludes(model, resources, reached, below, visit, `${path}.`)
  }
}
