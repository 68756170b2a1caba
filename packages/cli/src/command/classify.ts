import { describe, getMember, isArray, isObject, type Members } from '../core'
import { isGraphitiSchema } from '../description/graphiti'
import { EmptyInput, Failure } from '../findings/failure'
import type { Source } from '../input/parse'
import { refuseUnreadContent } from '../input/unread-formats'
import { harEntriesOf } from '../samples/har'
import { isSampleDocument } from '../samples/resources'

export type Input =
  | { readonly kind: 'openapi' | 'json-schema'; readonly format: string; readonly document: Members }
  | { readonly kind: 'graphiti'; readonly document: Members }
  | { readonly kind: 'response'; readonly document: Members }
  | { readonly kind: 'har'; readonly entries: readonly unknown[] }

const EXPECTED = 'expected an OpenAPI description, a JSON Schema, a JSON:API response or a HAR file'

/** Tells the inputs apart by their content. */
export function classify({ name, content }: Source): Input {
  const entries = harEntriesOf(content)
  if (entries) return { kind: 'har', entries }
  const value = content ?? {}
  if (typeof value === 'object' && Object.keys(value).length === 0)
    throw new EmptyInput(name, `${EXPECTED}, but it is empty`)
  if (!isObject(content)) {
    const found = typeof content === 'string' ? 'plain text' : describe(content)
    throw new Failure(name, `${EXPECTED}, got ${found}`)
  }

  const version = content.openapi ?? content.swagger
  if (version !== undefined) {
    const [, major, minor = '0'] = /^([23])(?:\.(\d+))?/.exec(String(version)) ?? []
    if (!major) throw new Failure(name, 'expected OpenAPI 3 or Swagger 2.0, got another version')
    return {
      kind: 'openapi',
      format: `${major === '2' ? 'Swagger' : 'OpenAPI'} ${major}.${minor}`,
      document: content,
    }
  }
  refuseUnreadContent(content, name)
  if (isGraphitiSchema(content)) return { kind: 'graphiti', document: content }
  if (isSampleDocument(content) || isIndex(content)) return { kind: 'response', document: content }
  if (['$schema', 'properties', 'allOf', 'definitions', '$defs'].some((keyword) => keyword in content))
    return { kind: 'json-schema', format: 'JSON Schema', document: content }

  if ('components' in content || 'paths' in content)
    throw new Failure(name, 'it has no "openapi" version, so it is cut off or only a part of a description')
  if ('errors' in content) throw new Failure(name, 'it is an error response, with no resource to learn from')
  if ('data' in content) {
    const place = isArray(getMember(content, 'data')) ? 'each item of "data"' : '"data"'
    throw new Failure(
      name,
      `it is not JSON:API: expected ${place} to have "type", "id" and its fields in "attributes"`,
    )
  }
  throw new Failure(name, `it is not JSON:API: ${EXPECTED}, got an object with no "data" or "openapi"`)
}

/** The root of an API, which has only links. */
function isIndex(content: Members): boolean {
  return (
    isObject(content.links) && Object.keys(content).every((key) => ['links', 'meta', 'jsonapi'].includes(key))
  )
}
