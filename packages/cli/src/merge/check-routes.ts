import type { Base, Endpoint } from '../findings/findings'
import { groupBy, ranked, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { isNamedAfter, isNested, isParameter, relatedRouteOf, segmentsOf } from '../findings/paths'
import type { Evidence } from './evidence'
import { pathBelow, pathOf, typesOn, type Route } from './routes'

// A type has one `path`, on which the client sends the standard methods. This reports where an API does otherwise.

export function checkRoutes(
  evidence: Evidence,
  routes: readonly Route[],
  base: Base | undefined,
  notes: Notes,
): void {
  const { type, route, sampled } = evidence
  const methods = new Set([
    ...(route?.endpoints.map(({ method }) => method) ?? []),
    ...(sampled?.methods ?? []),
  ])
  if (methods.has('put') && !methods.has('patch')) notes.guess('updateByPut', { type })

  const elsewhere = [...groupBy(actionsElsewhere(evidence, routes), ({ path }) => path)].map(
    ([path, group]) => {
      const actions = group.map(({ action }) => action).join(' and ')
      return `${actions} at ${(base && pathBelow(base, path)) ?? path}`
    },
  )
  if (elsewhere.length > 0) notes.guess('otherRoute', { type }, elsewhere.join('; '))
}

/** The actions that the type's own route lacks and another has, such as a list at `/clubs/{id}/lockers`. */
function actionsElsewhere(
  { type, route, sampled }: Evidence,
  routes: readonly Route[],
): { action: string; path: string }[] {
  if (!route) return sampled?.listPath === undefined ? [] : [{ action: 'list', path: sampled.listPath }]

  const isForType = (other: Route): boolean =>
    typesOn(other).includes(type) && !relatedRouteOf(other.collection)?.isLinkage
  const others = ranked(routes.filter(isForType), ({ collection }) => [
    !isNamedAfter(collection, type),
    isNested(collection),
    segmentsOf(collection).length,
  ])
  // Under another name, only a list is certainly no custom action.
  const actionsOn = (other: Route): string[] =>
    other.endpoints
      .flatMap((endpoint) => actionOf(endpoint) ?? [])
      .filter((action) => other === route || action === 'list' || isNamedAfter(other.collection, type))

  const missing = unique(others.flatMap(actionsOn)).filter((action) => !actionsOn(route).includes(action))
  return missing.map((action) => {
    const other = others.find((each) => actionsOn(each).includes(action))!
    const isOnCollection = action === 'list' || action === 'create'
    return { action, path: isOnCollection ? pathOf(other) : `${other.collection}/{id}` }
  })
}

const MEMBER_ACTIONS: Readonly<Record<string, string>> = {
  get: 'get',
  patch: 'update',
  put: 'update',
  delete: 'delete',
}

function actionOf({ method, path, answer }: Endpoint): string | undefined {
  if (isParameter(segmentsOf(path).at(-1) ?? '')) return MEMBER_ACTIONS[method]
  if (method === 'post') return 'create'
  return method === 'get' && answer.many !== false ? 'list' : undefined
}
