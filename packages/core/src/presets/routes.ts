import type { AdapterRequest, AdapterServer, Route } from '../client/adapter'
import { standardPath } from '../client/urls'
import { SideloadError } from '../document/errors'
import { encode } from '../document/url'
import { keyFormatter } from '../schema/keys'
import { hasParameter, pathOf, SHAPING, withoutParameters, withQueryOf } from './query'

/** A `defaultPath` for a server whose routes have dashes, whatever its types and fields have. */
export function dashedPath(route: Route, typePath: string | undefined): string {
  const dashed = keyFormatter('kebab')
  const relationship = route.relationship && dashed(route.relationship)
  return standardPath({ ...route, relationship }, typePath ?? encode(dashed(route.type)))
}

/** Whether a request goes where the client's routes lead, and not to a link or to a call's own `path`. */
export function isOnRoute({ url, route }: AdapterRequest, server: AdapterServer): boolean {
  return route !== undefined && pathOf(url) === pathOf(server.urlOf(route))
}

/** The URL of another route that a request needs, with the parameters that go with every request. */
export function urlBeside({ url }: AdapterRequest, route: Route, server: AdapterServer): string {
  return withQueryOf(server.urlOf(route), withoutParameters(url, SHAPING))
}

/** For a server whose `related` routes respond with all targets in their own order, whatever they are asked. */
export function refuseRelatedQuery(request: AdapterRequest, server: AdapterServer): void {
  const { route, url } = request
  if (route?.action === 'related' && hasParameter(url, /^(filter|sort)\b/) && isOnRoute(request, server))
    throw notSent(route, 'this server neither filters nor sorts a relationship', 'Read a list of its type')
}

/** The error for what a server cannot do. */
export function notSent(route: Route | string, reason: string, advice: string): SideloadError {
  const what =
    typeof route === 'string'
      ? route
      : `${route.action} ${[route.type, route.relationship ?? []].flat().join('.')}`
  return new SideloadError(`${what} was not sent: ${reason}. ${advice}`)
}
