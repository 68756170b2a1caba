import type { Base, Endpoint, Shape } from '../findings/findings'
import { groupBy, ranked, unique } from '../findings/lists'
import { collectionOf, isNamedAfter, isNested, relatedRouteOf, segmentsOf } from '../findings/paths'
import { camelCase, isAlike, singular } from '../findings/words'

/** A collection, and the endpoints on it and on its members. */
export interface Route {
  readonly collection: string
  readonly endpoints: readonly Endpoint[]
}

export const typesOn = ({ endpoints }: Route): string[] =>
  unique(endpoints.flatMap(({ answer, request }) => [...answer.targets, ...request.targets]))

const hasMembers = ({ collection, endpoints }: Route): boolean =>
  endpoints.some(({ path }) => segmentsOf(path).length > segmentsOf(collection).length)

export const listOf = ({ collection, endpoints }: Route): Endpoint | undefined =>
  endpoints.find(
    ({ method, path }) => method === 'get' && segmentsOf(path).length === segmentsOf(collection).length,
  )

export function routesOf(endpoints: readonly Endpoint[]): Route[] {
  return [...groupBy(endpoints, ({ path }) => collectionOf(path))].map(([collection, endpoints]) => ({
    collection,
    endpoints,
  }))
}

/** For each type, the route that is its own, among all those that answer with it. */
export function chooseRoutes(
  types: readonly string[],
  routes: readonly Route[],
  shapes: ReadonlyMap<string, readonly Shape[]>,
): Map<string, Route> {
  const routesByCollection = new Map(routes.map((route) => [route.collection, route]))
  const typesByCollection = new Map(routes.map((route) => [route.collection, typesOn(route)]))

  function isRelationship(route: Route): boolean {
    const related = relatedRouteOf(route.collection)
    if (!related || related.isLinkage) return related !== undefined
    if (hasMembers(route)) return false
    return (typesByCollection.get(related.parent) ?? [])
      .flatMap((parent) => shapes.get(parent) ?? [])
      .some(({ relationships }) => [...relationships.keys()].some((key) => isAlike(key, related.key)))
  }

  function isCandidate(route: Route, type: string): boolean {
    const served = typesByCollection.get(route.collection)!
    if (served.length > 0 && !served.includes(type)) return false
    if (isNamedAfter(route.collection, type)) return true
    // Under another name, a route that only takes a POST is an action.
    const isRead = route.endpoints.some(
      ({ method, answer }) => method === 'get' && answer.targets.includes(type),
    )
    return isRead && (!isNested(route.collection) || hasMembers(route) || listOf(route)?.answer.many === true)
  }

  /** Elide has a route with members for a to-one too, such as `/steps/{id}/job/{id}`. */
  function isToOne({ collection }: Route): boolean {
    const linkage = collection.replace(/[^/]+$/, 'relationships/$&')
    return routesByCollection.get(linkage)?.endpoints.some(({ answer }) => answer.many === false) ?? false
  }

  const own = routes.filter((route) => !isRelationship(route))
  const chosen = new Map<string, Route>()
  for (const type of types) {
    const [best] = ranked(
      own.filter((route) => isCandidate(route, type)),
      (route) => [
        isNested(route.collection),
        isToOne(route),
        typesByCollection.get(route.collection)!.length === 0,
        !isNamedAfter(route.collection, type),
        !hasMembers(route),
        typesByCollection.get(route.collection)!.length,
        !listOf(route)?.answer.many,
        segmentsOf(route.collection).length,
      ],
    )
    if (best) chosen.set(type, best)
  }
  return chosen
}

/** For each type, the endpoints below one of its resources, at any depth: `/clubs/{id}/lockers/{id}/owner` is a locker's. */
export function relatedByType(
  routes: readonly Route[],
  own: ReadonlyMap<string, Route>,
): Map<string, Endpoint[]> {
  const patternOf = (path: string): string => path.replace(/\{[^}]*\}/g, '{}')
  const owners = new Map<string, string>()
  // Below a route that several types share, a relationship may be that of any of them.
  for (const route of routes)
    if (typesOn(route).length === 1) owners.set(patternOf(route.collection), typesOn(route)[0]!)
  for (const [type, route] of own)
    if (typesOn(route).length <= 1) owners.set(patternOf(route.collection), type)

  const related = routes
    .flatMap(({ endpoints }) => endpoints)
    .flatMap((endpoint) => {
      const parent = relatedRouteOf(endpoint.path)?.parent
      const owner = parent === undefined ? undefined : owners.get(patternOf(parent))
      return owner === undefined ? [] : [{ owner, endpoint }]
    })
  return new Map(
    [...groupBy(related, ({ owner }) => owner)].map(([type, group]) => [
      type,
      group.map(({ endpoint }) => endpoint),
    ]),
  )
}

export function pathOf({ collection, endpoints }: Route): string {
  return endpoints.every(({ path }) => path.endsWith('/')) ? `${collection}/` : collection
}

/** A path as a schema has it, or `undefined` if it is not below `base`. */
export function pathBelow(base: Base, path: string): string | undefined {
  const prefix = segmentsOf(base.path)
  const segments = segmentsOf(path)
  if (segments.length <= prefix.length || prefix.some((segment, index) => segments[index] !== segment))
    return undefined
  // A client would fill in a parent's `{id}` or `{type}` with those of the resource itself.
  const renamed = segments.map((segment, index) =>
    /^\{(id|type)\}$/.test(segment) && index < segments.length - 1
      ? `{${camelCase(`${singular(segments[index - 1] ?? 'parent')} ${segment}`)}}`
      : segment,
  )
  return renamed.slice(prefix.length).join('/') + (path.endsWith('/') ? '/' : '')
}
