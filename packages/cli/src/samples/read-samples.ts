import { isArray, isFieldName, isObject } from '../core'
import type {
  Sample,
  SampledRelationship,
  SampledRoute,
  SampledType,
  SampledTypes,
} from '../findings/findings'
import { ranked } from '../findings/lists'
import { collectionOf, isNamedAfter, isNested, segmentsOf } from '../findings/paths'
import { allResourcesOf, entriesOf, linkOf, resourcesIn, type SampledResource } from './resources'
import { collectionAbove, collectionsOf, routeOf } from './routes'

/** Gathers what some documents show of each type. */
export function readSamples(samples: readonly Sample[]): SampledTypes {
  const types = new Map<string, SampledType>()
  const relationshipsByUrl = new Map<string, SampledRelationship>()
  const ids = new Set<string>()

  for (const { document, url } of samples) {
    for (const resource of allResourcesOf(document)) {
      const type = types.get(resource.type) ?? emptyType()
      types.set(resource.type, type)
      ids.add(String(resource.id))
      type.hasMeta ||= entriesOf(resource.meta).length > 0
      readAttributes(resource, type, isSparse(url ?? linkOf(document, 'self', undefined), resource.type))
      for (const [key, member] of entriesOf(resource.relationships).filter(([key]) => isFieldName(key))) {
        const relationship = type.relationships.get(key) ?? {
          many: undefined,
          isFilled: false,
          targets: new Set(),
        }
        type.relationships.set(key, relationship)
        const data = isObject(member) ? member.data : undefined
        readTargets(data, relationship)
        readCardinality(data, relationship)
        for (const identifier of resourcesIn(data)) ids.add(String(identifier.id))
        const related = linkOf(member, 'related', url)
        relationship.relatedPath ??= related?.pathname
        for (const link of [related, linkOf(member, 'self', url)])
          if (link) relationshipsByUrl.set(addressOf(link), relationship)
      }
    }
  }

  const relationshipOf = ({ url }: Sample) => url && relationshipsByUrl.get(addressOf(url))
  for (const sample of samples) {
    const relationship = relationshipOf(sample)
    if (!relationship) continue
    readTargets(sample.document.data, relationship)
    if (showsCardinality(sample)) readCardinality(sample.document.data, relationship)
  }
  readRoutes(samples, types, { ids, isRelated: (sample) => relationshipOf(sample) !== undefined })
  return types
}

function emptyType(): SampledType {
  return {
    wholeCount: 0,
    attributes: new Map(),
    relationships: new Map(),
    hasMeta: false,
    methods: new Set(),
  }
}

/**
 * Whether the response from a relationship's link has the form of its linkage. A POST to `/clubs/1/lockers` answers with
 * one locker, and Graphiti's link for a to-one may be `/profiles?filter[person_id]=1`, which answers with a list.
 */
function showsCardinality({ url, method = 'get', document }: Sample): boolean {
  const isFiltered = [...url!.searchParams.keys()].some((name) => /^filter\b/.test(name))
  return method === 'get' && (!isFiltered || resourcesIn(document.data).length > 1)
}

function readRoutes(
  samples: readonly Sample[],
  types: SampledTypes,
  { ids, isRelated }: { ids: ReadonlySet<string>; isRelated: (sample: Sample) => boolean },
): void {
  const routes = new Map([...types.keys()].map((type) => [type, new Map<string, SampledRoute>()]))
  const listed = new Set<SampledRoute>()
  for (const sample of samples) {
    const { document, url, method } = sample
    for (const resource of allResourcesOf(document)) {
      const known = routes.get(resource.type)!
      for (const collection of collectionsOf(resource, sample, isRelated(sample))) {
        const route = known.get(collection.href) ?? routeOf(collection, resource.type, ids)
        known.set(collection.href, route)
        if (isArray(document.data) && collection.pathname === url?.pathname) listed.add(route)
      }
      if (method && document.data === resource && collectionAbove(url, resource))
        types.get(resource.type)!.methods.add(method)
    }
  }
  for (const [name, type] of types) {
    // Below a parent, a route of another name is a relationship's.
    const all = [...routes.get(name)!.values()].filter(
      ({ path }) => !isNested(path) || isNamedAfter(path, name),
    )
    type.route = bestRoute(name, all)
    const listPaths = all.filter((route) => listed.has(route)).map(({ path }) => path)
    const isListedOnRoute = listPaths.some(
      (path) => collectionOf(path) === collectionOf(type.route?.path ?? ''),
    )
    if (type.route && !isListedOnRoute) type.listPath = listPaths[0]
  }
}

function bestRoute(type: string, routes: readonly SampledRoute[]): SampledRoute | undefined {
  return ranked(routes, ({ path }) => [isNested(path), !isNamedAfter(path, type), segmentsOf(path).length])[0]
}

/** A URL without what only shapes the answer. Drupal adds `resourceVersion` to its links. */
function addressOf({ pathname, searchParams }: URL): string {
  const query = [...searchParams].filter(
    ([name]) => !/^(include|fields|page|sort|resourceVersion)\b/.test(name),
  )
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

function readTargets(data: unknown, relationship: SampledRelationship): void {
  // Drupal links to what has been deleted as `{ type: 'unknown', id: 'missing' }`.
  const identifiers = resourcesIn(data).filter(({ type, id }) => type !== 'unknown' || id !== 'missing')
  for (const { type } of identifiers) relationship.targets.add(type)
}

function readCardinality(data: unknown, relationship: SampledRelationship): void {
  if (data === undefined || relationship.isFilled) return
  // Some servers send `[]` for an empty to-one, or `null` for an empty to-many, so what is filled counts for more.
  relationship.isFilled = resourcesIn(data).length > 0
  if (relationship.many === undefined || relationship.isFilled) relationship.many = isArray(data)
}
