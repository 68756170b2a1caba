import type { AdapterRequest, AdapterServer } from '../client/adapter'
import { isRaw } from '../document/files'
import { toList } from '../document/linkage'
import { isArray, isObject } from '../document/members'
import type { LinkedIdentifier, RelationshipObject } from '../document/types'
import { createModel } from '../schema/model'
import { sentResource } from './writes'

/** A `Date` as JSON has it. */
const JSON_DATE = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)\.\d{3}Z$/

/** The ids that Drupal makes up for a target that was deleted, and for the parent of a top-level term. */
const MADE_UP_IDS = ['missing', 'virtual']

/** A write with its body as Drupal takes it. */
export function withDrupalBody(request: AdapterRequest, server: AdapterServer): AdapterRequest {
  if (request.method === 'POST' && isRaw(request.body)) return asUpload(request)
  const resource = sentResource(request)
  if (!resource) return request

  const shape = createModel(server.options).shapes.get(resource.type)
  const isText = (key: string): boolean =>
    shape?.attributes.find((field) => field.key === key)?.codec.kind === 'string'
  const attributes = mapValues(resource.attributes, (value, key) =>
    isText(key) ? value : inWholeSeconds(value),
  )
  const relationships = mapValues(resource.relationships, withWritableLinks)
  return { ...request, body: { data: { ...resource, attributes, relationships } } }
}

/** Drupal takes no fraction of a second. A date may also be in a list or a range, but not in formatted text. */
function inWholeSeconds(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(JSON_DATE, '$1Z')
  if (isArray(value)) return value.map(inWholeSeconds)
  return isObject(value) && !('format' in value) ? mapValues(value, inWholeSeconds) : value
}

/** Leaves out what Drupal adds to linkage and refuses to be sent: made-up ids, and the `arity` that numbers a repeated target. */
function withWritableLinks(relationship: RelationshipObject): RelationshipObject {
  const links = toList(relationship.data)
    .filter(({ id }) => !MADE_UP_IDS.includes(id))
    .map((link: LinkedIdentifier) => ({ ...link, meta: link.meta && { ...link.meta, arity: undefined } }))
  return { ...relationship, data: isArray(relationship.data) ? links : (links[0] ?? null) }
}

/** A file field takes plain bytes, with the file's name in a header. A form is for some other route. */
function asUpload(request: AdapterRequest): AdapterRequest {
  const body = request.body as object
  if ('append' in body) return request
  const named = 'name' in body && {
    'content-disposition': `file; filename="${toAscii(String(body.name))}"`,
  }
  return { ...request, headers: { 'content-type': 'application/octet-stream', ...named } }
}

/**
 * `crème 日.png` becomes `creme _.png`. Drupal takes no encoded name, and a proxy on Node, such as that of Next.js,
 * damages raw UTF-8 in this header, which Drupal then fails to save.
 */
function toAscii(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^ -~]+/g, '_')
}

function mapValues<Value>(
  object: Readonly<Record<string, Value>> | undefined,
  map: (value: Value, key: string) => Value,
): Record<string, Value> | undefined {
  return object && Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]))
}
