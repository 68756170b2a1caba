import type { Endpoint, SampledType, Shape } from '../findings/findings'
import { ranked } from '../findings/lists'
import { collectionOf, isNamedAfter } from '../findings/paths'
import type { Route } from './routes'

/** All that is known of one type, sorted by what it can be trusted for. */
export interface Evidence {
  readonly type: string
  /** The shapes of responses, the most telling first. */
  readonly reads: readonly Shape[]
  readonly creates: readonly Shape[]
  readonly updates: readonly Shape[]
  /** The shapes of actions' requests, and those that no route uses. They tell only the targets of relationships. */
  readonly others: readonly Shape[]
  /** The endpoints below a resource of this type, such as `/articles/{id}/author`. */
  readonly related: readonly Endpoint[]
  readonly sampled: SampledType | undefined
  /** What the description's example responses show. */
  readonly example: SampledType | undefined
}

interface Sources extends Pick<Evidence, 'related' | 'sampled' | 'example'> {
  readonly shapes: readonly Shape[]
  readonly route: Route | undefined
}

export function sortEvidence(type: string, { shapes, route, related, sampled, example }: Sources): Evidence {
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
    type,
    reads: reads.filter(hasAnyField),
    creates,
    updates,
    others: shapes.filter((shape) => !counted.has(shape)),
    related,
    sampled,
    example,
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
