import { isArray, isFieldName, isObject } from '../core'
import type { Sample, SampledRoute, SampledType, SampledTypes } from '../findings/findings'
import { ranked } from '../findings/lists'
import { isNamedAfter, isNested, segmentsOf } from '../findings/paths'
import { allResourcesOf, entriesOf, linkOf, resourcesIn, type SampledResource } from './resources'
import { collectionsOf, routeOf } from './routes'

type Relationship = NonNullable<ReturnType<SampledType['relationships']['get']>>

/** Gathers what some documents show of each type. */
export function readSamples(samples: readonly Sample[]): SampledTypes {
  const types = new Map<string, SampledType>()
  const relationshipsByUrl = new Map<string, Relationship>()
  const ids = new Set<string>()

  for (const { document, url } of samples) {
    for (const resource of allResourcesOf(document)) {
      if (!types.has(resource.type))
        types.set(resource.type, { wholeCount: 0, attributes: new Map(), relationships: new Map() })
      const type = types.get(resource.type)!
      ids.add(String(resource.id))
      readAttributes(resource, type, isSparse(url ?? linkOf(document, 'self', undefined), resource.type))
      for (const [key, member] of entriesOf(resource.relationships).filter(([key]) => isFieldName(key))) {
        if (!type.relationships.has(key)) type.relationships.set(key, { many: undefined, targets: new Set() })
        const relationship = type.relationships.get(key)!
        if (isObject(member)) readLinkage(member.data, relationship)
        for (const identifier of resourcesIn(isObject(member) && member.data)) ids.add(String(identifier.id))
        for (const link of [linkOf(member, 'related', url), linkOf(member, 'self', url)])
          if (link) relationshipsByUrl.set(addressOf(link), relationship)
      }
    }
  }

  const routes = new Map<string, Map<string, SampledRoute>>()
  for (const sample of samples) {
    const relationship = sample.url && relationshipsByUrl.get(addressOf(sample.url))
    if (relationship) readLinkage(sample.document.data, relationship)
    for (const resource of allResourcesOf(sample.document)) {
      const known = routes.get(resource.type) ?? new Map<string, SampledRoute>()
      routes.set(resource.type, known)
      for (const collection of collectionsOf(resource, sample, relationship !== undefined)) {
        if (!known.has(collection.href)) known.set(collection.href, routeOf(collection, resource.type, ids))
      }
    }
  }
  for (const [name, type] of types) type.route = bestRoute(name, routes.get(name)!.values())
  return types
}

function bestRoute(type: string, routes: Iterable<SampledRoute>): SampledRoute | undefined {
  // Below a parent, a route of another name is a relationship's.
  const own = [...routes].filter(({ path }) => !isNested(path) || isNamedAfter(path, type))
  return ranked(own, ({ path }) => [isNested(path), !isNamedAfter(path, type), segmentsOf(path).length])[0]
}

/** A URL without what only shapes the answer. */
function addressOf({ pathname, searchParams }: URL): string {
  const query = [...searchParams].filter(([name]) => !/^(include|fields|page|sort)\b/.test(name))
  return JSON.stringify([segmentsOf(pathname), query])
}

function isSparse(url: URL | undefined, type: string): boolean {
  return url?.searchParams.has(`fields[${type}]`) ?? false
}

function readAttributes(resource: SampledResource, type: SampledType, isSparse: boolean): void {
  const attributes = entriesOf(resource.attributes).filter(([key]) => isFieldName(key))
  // An identifier, or a sparse fieldset, does not show that an attribute may be absent.
  const weight = attributes.length > 0 && !isSparse ? 1 : 0
  type.wholeCount += weight
  for (const [key, value] of attributes) {
    if (!type.attributes.has(key)) type.attributes.set(key, { values: [], wholeCount: 0 })
    const attribute = type.attributes.get(key)!
    attribute.values.push(value)
    attribute.wholeCount += weight
  }
}

function readLinkage(data: unknown, relationship: Relationship): void {
  if (data === undefined) return
  const identifiers = resourcesIn(data)
  // Some servers send `[]` for an empty to-one, or `null` for an empty to-many, so what is filled counts for more.
  const isFirstFilled = identifiers.length > 0 && relationship.targets.size === 0
  if (relationship.many === undefined || isFirstFilled) relationship.many = isArray(data)
  for (const { type } of identifiers) relationship.targets.add(type)
}
