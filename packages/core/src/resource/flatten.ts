import { identify, keyOf } from '../document/linkage'
import type { ResourceObject } from '../document/types'
import type { Model } from '../schema/model'
import type { LooseResource } from '../schema/resource-type'
import { decodeResource } from './decode'
import { NO_INCLUDES } from './include-tree'

/** One resource object by itself as a flat resource, whose relationships hold identifiers. */
export function flatten(model: Model, resource: ResourceObject): LooseResource {
  return decodeResource(model, resource, NO_INCLUDES, identify, keyOf(resource), false)
}
