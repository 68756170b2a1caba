import { identify } from '../document/linkage'
import { isObject } from '../document/members'
import type { Identifier, LinkedIdentifier, Meta } from '../document/types'

/** Only these go out with their `meta`. In any other object it may be a field, or a column that must stay private. */
const withLinkMeta = new WeakSet<object>()

/** An identifier with the `meta` of its link, if that is an object. */
export function withMeta(target: Identifier, meta: unknown): LinkedIdentifier {
  if (!isObject(meta)) return identify(target)
  const identifier = { ...identify(target), meta }
  withLinkMeta.add(identifier)
  return identifier
}

/** The `meta` of an identifier that `withMeta` made. */
export function linkMetaOf(item: unknown): Meta | undefined {
  return withLinkMeta.has(item as object) ? (item as LinkedIdentifier).meta : undefined
}
