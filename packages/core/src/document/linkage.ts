import { getMember, isArray, isObject } from './members'
import type { Identifier, JsonApiDocument, Linkage, LinkedIdentifier, ResourceObject } from './types'

const NONE: readonly never[] = []

/** Primary data or linkage of either cardinality, as a list. */
export function toList<T>(data: T | readonly T[] | null | undefined): readonly T[] {
  if (data === null || data === undefined) return NONE
  return isArray(data) ? data : [data]
}

export function keyOf({ type, id }: Identifier): string {
  return `${type}:${id}`
}

export function identify({ type, id }: Identifier): Identifier {
  return { type, id }
}

/** As `identify`, but with the `meta` that a relationship has for this one link. */
export function identifyLink({ type, id, meta }: LinkedIdentifier): LinkedIdentifier {
  return meta ? { type, id, meta } : { type, id }
}

export function isIdentifier(value: unknown): value is Identifier {
  return isObject(value) && typeof value.type === 'string' && typeof value.id === 'string'
}

export function isSameResource(a: Identifier, b: Identifier): boolean {
  return a.id === b.id && a.type === b.type
}

/** A document's resources in merging order: primary data is last, so that it wins a conflict. */
export function resourcesOf({ data, included }: JsonApiDocument): readonly ResourceObject[] {
  return included ? included.concat(toList(data)) : toList(data)
}

/** Every identifier that a resource links to. */
export function targetsOf({ relationships }: ResourceObject): Identifier[] {
  // Every write does this for whole to-manys, and `concat` copies them many times faster than `flatMap`.
  return ([] as Identifier[]).concat(...Object.values(relationships ?? {}).map(({ data }) => toList(data)))
}

/** A resource's linkage under a wire name: `undefined` when it is unknown. */
export function linkageOf(resource: ResourceObject | undefined, key: string): Linkage | undefined {
  return getMember(resource?.relationships, key)?.data
}

/** An item of primary data as a link. The `meta` of a resource is not that of a link to it. */
export function toLink(item: ResourceObject): LinkedIdentifier {
  return (item.attributes ?? item.relationships ?? item.links) ? identify(item) : identifyLink(item)
}
