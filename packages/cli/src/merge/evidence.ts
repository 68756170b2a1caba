import type { Endpoint, Findings, SampledType, Shape } from '../findings/findings'
import { groupBy, ranked } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { collectionOf, isNamedAfter } from '../findings/paths'
import { readSamples } from '../samples/read-samples'
import { chooseTypes } from './choose-types'
import { chooseRoutes, pathOf, relatedByType, type Route } from './routes'

/** All that is known of one type, sorted by what it can be trusted for. */
export interface Evidence {
  readonly type: string
  /** The shapes of responses, the most telling first. */
  readonly reads: readonly Shape[]
  readonly creates: readonly Shape[]
  readonly updates: readonly Shape[]
  /** The shapes of actions' requests, and those that no route uses. They tell only the targets of relationships. */
  readonly others: readonly Shape[]
  /** The described route that is its own. */
  readonly route: Route | undefined
  /** The path of that route, and those that samples and examples show. */
  readonly paths: readonly string[]
  /** The endpoints below a resource of this type, such as `/articles/{id}/author`. */
  readonly related: readonly Endpoint[]
  readonly sampled: SampledType | undefined
  /** What the description's example responses show. */
  readonly example: SampledType | undefined
}

/** The evidence for each type that a client can meet. */
export function gatherEvidence(
  { descriptions, sampled }: Findings,
  routes: readonly Route[],
  notes: Notes,
): Map<string, Evidence> {
  const shapes = groupBy(
    descriptions.flatMap(({ shapes }) => shapes),
    ({ type }) => type,
  )
  const endpoints = routes.flatMap((route) => route.endpoints)
  const examples = readSamples(descriptions.flatMap(({ examples }) => examples))
  const types = chooseTypes({ shapes, endpoints, sampled, examples }, notes)
  const ownRoutes = chooseRoutes(types, routes, shapes)
  const related = relatedByType(routes, ownRoutes)

  function evidenceOf(type: string): Evidence {
    const route = ownRoutes.get(type)
    const paths = [route && pathOf(route), sampled.get(type)?.route?.path, examples.get(type)?.route?.path]
    return {
      type,
      ...sortShapes(type, shapes.get(type) ?? [], route),
      route,
      paths: paths.filter((path) => path !== undefined),
      related: related.get(type) ?? [],
      sampled: sampled.get(type),
      example: examples.get(type),
    }
  }
  return new Map(types.map((type) => [type, evidenceOf(type)]))
}

function sortShapes(
  type: string,
  shapes: readonly Shape[],
  route: Route | undefined,
): Pick<Evidence, 'reads' | 'creates' | 'updates' | 'others'> {
  const isOnRoute = ({ endpoint }: Shape): boolean => !!endpoint && !!route?.endpoints.includes(endpoint)
  const isOnNamesake = ({ endpoint }: Shape): boolean =>
    !!endpoint && isNamedAfter(collectionOf(endpoint.path), type)

  /** An action takes a resource of the type too, but with fields of its own, so the type's route comes first. */
  function writesBy(...methods: string[]): Shape[] {
    const all = shapes.filter(({ use, endpoint }) => use === 'request' && methods.includes(endpoint!.method))
    return all.some(isOnRoute) ? all.filter(isOnRoute) : all.filter(isOnNamesake)
  }

  const responses = shapes.filter(({ use }) => use === 'response')
  const creates = writesBy('post')
  const updates = writesBy('patch', 'put')
  const reads = ranked(
    responses.some(hasAnyField) ? responses : shapes.filter(({ use }) => use !== 'request'),
    (shape) => [(shape.endpoint?.method ?? 'get') !== 'get', !isOnRoute(shape)],
  )
  const counted = new Set([...reads, ...creates, ...updates])
  return {
    reads: reads.filter(hasAnyField),
    creates,
    updates,
    others: shapes.filter((shape) => !counted.has(shape)),
  }
}

export function hasAnyField({ attributes, relationships }: Shape): boolean {
  return attributes.size + relationships.size > 0
}

/**
 * Whether a field that no write has is one that cannot be written. With no described create it may still be set
 * once, and a request with no fields at all may only be described loosely.
 */
export function describesWrites({ creates, updates }: Evidence): boolean {
  return creates.length > 0 && [...creates, ...updates].some(hasAnyField)
}
