import { isArray, isObject, type Members } from '../core'
import type { Sample } from '../findings/findings'
import { unique } from '../findings/lists'

/** A resource or an identifier, as a server sent it. */
export type SampledResource = Members & { readonly type: string }

const IDENTIFIER_MEMBERS = ['type', 'id', 'lid', 'links', 'meta']

function isIdentified(value: unknown): value is SampledResource {
  return isObject(value) && typeof value.type === 'string' && value.type !== ''
}

/** Other APIs have `type` and `id` too, but with their fields beside them. */
function isResource(value: unknown): boolean {
  if (!isIdentified(value)) return false
  const isIdentifier = 'id' in value && Object.keys(value).every((name) => IDENTIFIER_MEMBERS.includes(name))
  return isIdentifier || 'attributes' in value || 'relationships' in value
}

export function resourcesIn(data: unknown): SampledResource[] {
  return (isArray(data) ? data : [data]).filter(isIdentified)
}

/** API Platform uses a resource's path as its id. */
export function hasPathAsId({ id }: SampledResource): boolean {
  return /^(\/[\w-]+){2,}$/.test(String(id))
}

export function primaryOf(document: Sample['document']): SampledResource[] {
  const results = document['atomic:results']
  if (!isArray(results)) return resourcesIn(document.data)
  return results.filter(isObject).flatMap(({ data }) => resourcesIn(data))
}

export function allResourcesOf(document: Sample['document']): SampledResource[] {
  return [...primaryOf(document), ...resourcesIn(document.included)]
}

/** Whether a value is a JSON:API document with primary data, which may be empty. */
export function isSampleDocument(value: unknown): value is Members & { readonly data?: unknown } {
  if (!isObject(value)) return false
  const { data } = value
  if (isArray(value['atomic:results']) || data === null) return true
  return isArray(data) ? data.every(isResource) : isResource(data)
}

export function primaryTypesOf(value: unknown): string[] {
  return isSampleDocument(value) ? unique(primaryOf(value).map(({ type }) => type)) : []
}

export function entriesOf(members: unknown): [string, unknown][] {
  return isObject(members) ? Object.entries(members) : []
}

/** Stands in for the origin of a sample that came from a file. */
export const NO_ORIGIN = 'http://example'

/** One of the `links` of a document, a resource or a relationship. */
export function linkOf(holder: unknown, name: string, base: URL | undefined): URL | undefined {
  const link = isObject(holder) && isObject(holder.links) ? holder.links[name] : undefined
  const href = isObject(link) ? link.href : link
  if (typeof href !== 'string' || href === '' || !URL.canParse(href, base ?? NO_ORIGIN)) return undefined
  return new URL(href, base ?? NO_ORIGIN)
}
