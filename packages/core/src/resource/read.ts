import { keyOf, resourcesOf, toList } from '../document/linkage'
import { isArray } from '../document/members'
import { indexResources, primaryKeys, topLevel } from '../document/normalize'
import { expected } from '../document/parse'
import type { JsonApiDocument, ResourceObject, TopLevel } from '../document/types'
import type { Model } from '../schema/model'
import type { LooseResource } from '../schema/resource-type'
import { decodeResource } from './decode'
import { NO_INCLUDES, type IncludeTree } from './include-tree'

export type ReadResource = (key: string, tree: IncludeTree) => LooseResource | undefined

/** Reads finite trees out of one document's resources. A resource is one object wherever its subtree is the same. */
export function createReader(
  model: Model,
  resources: ReadonlyMap<string, ResourceObject>,
  isPending = false,
): ReadResource {
  const byTree = new Map<IncludeTree, Map<string, LooseResource>>()
  const read: ReadResource = (key, tree) => {
    const raw = resources.get(key)
    const done = byTree.get(tree) ?? new Map<string, LooseResource>()
    if (raw && !done.has(key)) {
      const resource = decodeResource(
        model,
        raw,
        tree,
        (target, below) => read(keyOf(target), below),
        key,
        isPending,
      )
      byTree.set(tree, done.set(key, resource))
    }
    return done.get(key)
  }
  return read
}

/** Refuses a list where one resource was asked for, and the reverse. */
export function checkCardinality({ data }: JsonApiDocument, many: boolean): void {
  if (data && isArray(data) !== many)
    throw expected('/data', many ? 'a list of resources' : 'one resource', data)
}

/** A document as flat resources. Primary data is cut to `tree`, and the rest holds identifiers. */
export function readDocument(
  model: Model,
  document: JsonApiDocument,
  tree: IncludeTree,
  makeReader: (model: Model, resources: ReadonlyMap<string, ResourceObject>) => ReadResource = createReader,
): TopLevel & { readonly data: unknown; readonly included: LooseResource[] } {
  const resources = indexResources(resourcesOf(document))
  const read = makeReader(model, resources)
  const keys = primaryKeys(document)
  const primary = new Set(toList(keys))
  return {
    data: isArray(keys) ? keys.map((key) => read(key, tree)) : keys && read(keys, tree),
    included: [...resources.keys()].filter((key) => !primary.has(key)).map((key) => read(key, NO_INCLUDES)!),
    ...topLevel(document),
  }
}
