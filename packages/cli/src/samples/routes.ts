import { isArray } from '../core'
import type { Sample, SampledRoute } from '../findings/findings'
import { decodeSegment, isNamedAfter, isParameter, segmentsNaming, segmentsOf } from '../findings/paths'
import { camelCase, singular } from '../findings/words'
import { hasPathAsId, linkOf, NO_ORIGIN, primaryOf, type SampledResource } from './resources'

/** A number, or a long run with digits in it, as a UUID or a token is. */
const LOOKS_LIKE_ID = /^\d+$|^(?=.*\d)[\w.~=-]{16,}$|@/

/** The collection that `url` is in, if it is the URL of `resource`. */
export function collectionAbove(url: URL | undefined, { id }: SampledResource): URL | undefined {
  if (!url) return undefined
  const slash = url.pathname.endsWith('/') ? '/' : ''
  const segments = segmentsOf(url.pathname)
  // An id may have slashes of its own.
  const start = segments.findLastIndex(
    (_, index) => decodeSegment(segments.slice(index).join('/')) === String(id),
  )
  if (start <= 0) return undefined
  const collection = new URL(url)
  collection.pathname = `/${segments.slice(0, start).join('/')}${slash}`
  collection.search = ''
  return collection
}

/** The URLs that a sample shows to be the collection of a resource's type. */
export function collectionsOf(resource: SampledResource, sample: Sample, isRelated: boolean): URL[] {
  const { document } = sample
  const url = sample.url ?? linkOf(document, 'self', undefined)
  const found = [collectionAbove(linkOf(resource, 'self', url), resource)]
  if (hasPathAsId(resource))
    found.push(new URL(String(resource.id).replace(/\/[^/]+$/, ''), url ?? NO_ORIGIN))
  if (url && !isRelated && !url.pathname.includes('/relationships/')) {
    if (document.data === resource) {
      const isCreated = isNamedAfter(url.pathname, resource.type)
      const isTemplate = isParameter(decodeSegment(segmentsOf(url.pathname).at(-1) ?? ''))
      if (isTemplate) found.push(new URL(url.pathname.replace(/\/[^/]+(\/?)$/, '$1'), url))
      else found.push(collectionAbove(url, resource) ?? (isCreated ? new URL(url.pathname, url) : undefined))
    } else if (isArray(document.data) && document.data[0] === resource) {
      if (primaryOf(document).every(({ type }) => type === resource.type))
        found.push(new URL(url.pathname, url))
    }
  }
  return found.filter((each) => each !== undefined)
}

/** A collection as a route, with no id from the samples left in it. */
export function routeOf(collection: URL, type: string, ids: ReadonlySet<string>): SampledRoute {
  const naming = segmentsNaming(collection.pathname, type) || 1
  const segments = segmentsOf(collection.pathname).map((segment, index, all) => {
    const text = decodeSegment(segment)
    if (isParameter(text)) return text
    const isOwn = index >= all.length - naming && isNamedAfter(collection.pathname, type)
    const isId = !isOwn && (LOOKS_LIKE_ID.test(text) || (index > 0 && ids.has(text)))
    const parent = all[index - 1] ?? ''
    return isId ? `{${camelCase(`${/\d/.test(parent) ? 'parent' : singular(parent)} id`)}}` : segment
  })
  const slash = collection.pathname.endsWith('/') && segments.length > 0 ? '/' : ''
  return {
    path: `/${segments.join('/')}${slash}`,
    base: {
      origin: collection.origin === NO_ORIGIN ? undefined : collection.origin,
      path: `/${segments.slice(0, -naming).join('/')}`,
    },
  }
}
