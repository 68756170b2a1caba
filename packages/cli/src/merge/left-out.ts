import type { Endpoint } from '../findings/findings'
import type { Notes } from '../findings/notes'
import { relatedRouteOf } from '../findings/paths'
import { isSameKey } from '../findings/words'
import type { ResourceType } from './api'
import type { Evidence } from './evidence'
import { typesOn, type Route } from './routes'

// Reports what the inputs hold and a schema has no place for.

const STANDARD_PARAMETER = /^(include|sort|fields|page|filter)(\[|$)/

export function noteLeftOutOfType(
  type: ResourceType,
  evidence: Evidence,
  route: Route | undefined,
  notes: Notes,
): void {
  if (evidence.sampled?.hasMeta || evidence.reads.some(({ hasMeta }) => hasMeta))
    notes.add('skipped', "A resource's `meta` is not typed", type.name)

  const keys = ['id', ...[...type.attributes, ...type.relationships].map(({ key }) => key)]
  for (const { parameters, sorts } of route?.endpoints ?? []) {
    for (const name of parameters) {
      const isUntypedFilter = /^filter\b/.test(name) && !type.filter
      if (isUntypedFilter)
        notes.add('skipped', 'Its filters are not typed, so any `filter` compiles', type.name)
      else if (!STANDARD_PARAMETER.test(name))
        notes.add('skipped', 'The query parameter is not typed: send it in `params`', name)
    }
    for (const key of sorts.filter((sort) => !keys.includes(sort.split('.')[0]!)))
      notes.add('skipped', 'The sort key is no field: send it in `params`', `${type.name}.${key}`)
  }
}

interface Used {
  readonly types: readonly ResourceType[]
  readonly own: ReadonlyMap<string, Route>
  readonly related: ReadonlyMap<string, readonly Endpoint[]>
}

export function noteLeftOutRoutes(
  routes: readonly Route[],
  { types, own, related }: Used,
  notes: Notes,
): void {
  const used = new Set([...own.values()].flatMap(({ endpoints }) => endpoints))
  for (const { name, relationships } of types) {
    for (const endpoint of related.get(name) ?? []) {
      const { key } = relatedRouteOf(endpoint.path)!
      if (relationships.some((relationship) => isSameKey(relationship.key, key))) used.add(endpoint)
    }
  }
  for (const route of routes.filter(({ endpoints }) => !endpoints.some((endpoint) => used.has(endpoint)))) {
    const reason =
      typesOn(route).length === 0
        ? 'The route is not described as answering with a resource'
        : "The route is no type's own: give a call its `path`, or use `client.request`"
    notes.add('skipped', reason, route.collection)
  }
}
