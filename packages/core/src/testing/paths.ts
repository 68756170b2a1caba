import type { Route as ClientRoute } from '../client/adapter'
import { standardPath } from '../client/urls'
import { encode } from '../document/url'
import type { Model } from '../schema/model'
import { routeOf, shapeOf } from '../server/options'
import type { MockSettings } from './mock-types'

/** Gives a route's path below `baseUrl`, encoded, with no slash at its start. */
export type PathOf = (route: ClientRoute) => string

/** The paths that a client with this `defaultPath` sends its requests to. */
export function createPaths(model: Model, defaultPath?: MockSettings['defaultPath']): PathOf {
  return (route) => {
    const { type, id } = route
    const template =
      defaultPath?.(route, shapeOf(model, type).path) ?? standardPath(route, routeOf(model, type))
    const path = template.replace(/^\/+/, '').replaceAll('{type}', encode(type))
    return id === undefined ? path : path.replaceAll('{id}', encode(id))
  }
}
