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

/** For each type, the route that is its own, among all those that answer with it. */
export function chooseRoutes(
  types: readonly string[],
  endpoints: readonly Endpoint[],
  shapes: ReadonlyMap<string, readonly Shape[]>,
): Map<string, Route> {
  const routes = [...groupBy(endpoints, ({ path }) => collectionOf(path))].map(
    ([collection, endpoints]): Route => ({ collection, endpoints }),
  )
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

  const own = routes.filter((route) => !isRelationship(route))
  const chosen = new Map<string, Route>()
  for (const type of types) {
    const [best] = ranked(
      own.filter((route) => isCandidate(route, type)),
      (route) => [
        isNested(route.collection),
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

export function pathOf({ collection, endpoints }: Route): string {
  return endpoints.every(({ path }) => path.endsWith('/')) ? `${collection}/` : collection
}

/** What all of `bases` start with. */
export function commonBase(bases: readonly Base[]): Base | undefined {
  if (bases.length === 0) return undefined
  const [first = [], ...others] = bases.map(({ path }) => segmentsOf(path))
  const end = first.findIndex((segment, index) => others.some((other) => other[index] !== segment))
  return {
    origin: bases.find(({ origin }) => origin !== undefined)?.origin,
    path: `/${(end < 0 ? first : first.slice(0, end)).join('/')}`,
  }
}

/** A path as a schema has it, or `undefined` if it is not below `base`. */
export function pathBelow(base: Base, path: string): string | undefined {
  const prefix = segmentsOf(base.path)
  const segments = segmentsOf(path)
  if (segments.length <= prefix.length || prefix.some((segment, index) => segments[index] !== segment))
    return undefined
  // A client would fill in a parent's `{id}` or `{type}` with those of the resource itself.
  const renamed = segments.map((segment, index) =>
    /^\{(id|type)\}$/.test(segment)
      ? `{${camelCase(`${singular(segments[index - 1] ?? 'parent')} ${segment}`)}}`
      : segment,
  )
  return renamed.slice(prefix.length).join('/') + (path.endsWith('/') ? '/' : '')
}
