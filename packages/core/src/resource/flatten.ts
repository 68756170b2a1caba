import { keyOf } from '../document/linkage'
import type { ResourceObject } from '../document/types'
import type { Model } from '../schema/model'
import type { LooseResource } from '../schema/resource-type'
import { includeTree } from './include-tree'
import { createReader } from './read'

/** One resource object by itself as a flat resource, whose relationships hold identifiers. */
export function flatten(model: Model, resource: ResourceObject): LooseResource {
  const key = keyOf(resource)
  return createReader(model, new Map([[key, resource]]))(key, includeTree(model, []))!
}
