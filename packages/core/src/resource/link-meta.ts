import { resourcesOf, toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { JsonApiDocument, Linkage } from '../document/types'
import { byLabel } from './edit'

// A link can have data of its own in `meta`, such as an image's alt text. The resources and identifiers that an app
// holds do not carry it, and a server erases it when the linkage is replaced without it.

export function hasLinkMeta(linkage: Linkage | undefined): boolean {
  return isArray(linkage) ? linkage.some(({ meta }) => meta) : Boolean(linkage?.meta)
}

/** Adds to `keys` the wire name of each relationship whose links have `meta` in this document. */
export function noteLinkMeta(keys: Set<string>, document: JsonApiDocument): void {
  for (const { relationships } of resourcesOf(document)) {
    for (const key in relationships) if (hasLinkMeta(relationships[key]!.data)) keys.add(key)
  }
}

/** `wanted`, where each link that has no `meta` takes that of the same link in `current`. */
export function withLinkMeta(wanted: Linkage, current: Linkage | undefined): Linkage {
  if (wanted === current || !hasLinkMeta(current)) return wanted
  const known = byLabel(toList(current))
  const links = [...byLabel(toList(wanted))].map(([label, link]) => {
    const meta = link.meta ?? known.get(label)?.meta
    return meta ? { ...link, meta } : link
  })
  return isArray(wanted) ? links : (links[0] ?? null)
}
