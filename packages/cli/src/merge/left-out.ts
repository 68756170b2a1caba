import type { Endpoint } from '../findings/findings'
import type { Notes } from '../findings/notes'
import { relatedRouteOf } from '../findings/paths'
import { isSameKey } from '../findings/words'
import type { ResourceType } from './api'
import type { Evidence } from './evidence'
import { typesOn, type Route } from './routes'

// Reports what the inputs hold and a schema has no place for.

const STANDARD_PARAMETER = /^(include|sort|fields|page|filter)(\[|$)/

export function noteLeftOut(
  types: readonly ResourceType[],
  evidence: ReadonlyMap<string, Evidence>,
  routes: readonly Route[],
  notes: Notes,
): void {
  for (const type of types) noteUntyped(type, evidence.get(type.name)!, notes)

  const used = new Set(types.flatMap((type) => endpointsUsedBy(type, evidence.get(type.name)!)))
  for (const route of routes.filter(({ endpoints }) => !endpoints.some((endpoint) => used.has(endpoint)))) {
    const reason =
      typesOn(route).length === 0
        ? 'The route is not described as answering with a resource'
        : "The route is no type's own: give a call its `path`, or use `client.request`"
    notes.add('skipped', reason, route.collection)
  }
}

function noteUntyped(type: ResourceType, evidence: Evidence, notes: Notes): void {
  if (evidence.sampled?.hasMeta || evidence.reads.some(({ hasMeta }) => hasMeta))
    notes.add('skipped', "A resource's `meta` is not typed", type.name)

  const keys = ['id', ...[...type.attributes, ...type.relationships].map(({ key }) => key)]
  for (const { parameters, sorts } of evidence.route?.endpoints ?? []) {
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

function endpointsUsedBy({ relationships }: ResourceType, { route, related }: Evidence): Endpoint[] {
  const isOfRelationship = ({ path }: Endpoint): boolean =>
    relationships.some(({ key }) => isSameKey(key, relatedRouteOf(path)!.key))
  return [...(route?.endpoints ?? []), ...related.filter(isOfRelationship)]
}
