import type { Base } from './findings'
import { isAlike } from './words'

export function segmentsOf(path: string): string[] {
  return path.split('/').filter(Boolean)
}

export function isParameter(segment: string): boolean {
  return /[{}]|^:/.test(segment)
}

/** Whether a route lies below another resource. */
export function isNested(path: string): boolean {
  return segmentsOf(path).some(isParameter)
}

/** A route without its final id: `/articles` for both `/articles/` and `/articles/{id}`. */
export function collectionOf(path: string): string {
  const segments = segmentsOf(path)
  if (isParameter(segments.at(-1) ?? '')) segments.pop()
  return `/${segments.join('/')}`
}

/** How many of a route's last segments spell `type`: two for `node--article` at `/node/article`. */
export function segmentsNaming(path: string, type: string): number {
  const segments = segmentsOf(path)
  return [1, 2].find((count) => isAlike(segments.slice(-count).join('-'), type)) ?? 0
}

export function isNamedAfter(path: string, type: string): boolean {
  return segmentsNaming(path, type) > 0
}

/** A route of the form `/articles/{id}/author`, or `/articles/{id}/relationships/author`. */
export interface RelatedRoute {
  readonly parent: string
  readonly key: string
  readonly isLinkage: boolean
}

export function relatedRouteOf(path: string): RelatedRoute | undefined {
  const segments = segmentsOf(path)
  const key = segments.pop()
  const isLinkage = segments.at(-1) === 'relationships'
  if (isLinkage) segments.pop()
  if (key === undefined || isParameter(key) || !isParameter(segments.pop() ?? '')) return undefined
  return { parent: `/${segments.join('/')}`, key: decodeSegment(key), isLinkage }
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

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment)
  } catch {
    return segment
  }
}
