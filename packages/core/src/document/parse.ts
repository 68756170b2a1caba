import { readErrorObjects } from './error-objects'
import { DocumentError, JsonApiError } from './errors'
import { readJson } from './json'
import { describe, isArray, isFieldName, isObject, pointerStep, setMember, type Members } from './members'
import type { JsonApiDocument } from './types'

// Each check returns its input when that is clean, and a repaired copy otherwise. So a clean document
// costs no allocation, and the caller's own objects are never changed.

/**
 * Checks a body (text, bytes or parsed JSON) and returns it as a wire document, with what real servers get
 * wrong repaired. An error document is returned like any other.
 * @throws DocumentError when the body is not JSON:API.
 */
export function parseDocument(body: unknown): JsonApiDocument {
  const root = readJson(body)
  if (root === undefined && body !== undefined) return {}
  if (isArray(root) && root.length > 0 && root.every(isErrorEntry)) return { errors: readErrorObjects(root) }
  if (!isObject(root)) throw expected('', 'a JSON:API document', root)
  const { data, included, meta, 'atomic:results': results } = root
  const hasContent = data !== undefined || meta !== undefined || results !== undefined
  if (!hasContent && !root.errors) throw notJsonApi(root)

  const document = dropNonObjects({ ...root }, ['meta', 'links', 'jsonapi'])
  const errors = readErrorObjects(root.errors)
  // An empty `errors` is a refusal only where there is nothing else.
  if (errors.length > 0 || !hasContent) {
    // The server's words must get through, however broken the rest is.
    delete document.data
    delete document.included
    return { ...document, errors }
  }
  delete document.errors

  if (data !== undefined) document.data = checkData(data, checkResource)
  if (included === undefined || included === null) delete document.included
  else document.included = checkEach(included, '/included', checkResource)
  if (results !== undefined) document['atomic:results'] = checkEach(results, '/atomic:results', checkResult)
  return document
}

/** As `parseDocument`, but an error document is thrown. */
export function parseSuccess(body: unknown): JsonApiDocument {
  const document = parseDocument(body)
  const { errors, meta } = document
  if (errors) throw new JsonApiError({ errors, meta })
  return document
}

export function notJsonApi(root: object): DocumentError {
  const found = Object.keys(root).slice(0, 5).join(', ') || 'no members'
  return new DocumentError(
    '',
    `expected a JSON:API document with data, errors or meta, got an object with ${found}`,
  )
}

export function expected(pointer: string, what: string, value: unknown): DocumentError {
  return new DocumentError(pointer, `expected ${what}, got ${describe(value)}`)
}

function isErrorEntry(entry: unknown): boolean {
  return isObject(entry) && ('errors' in entry || 'detail' in entry)
}

/** Prefixes the place of an error on its way out, so that no pointer is built for what is fine. */
function relocate(error: unknown, prefix: string): unknown {
  if (!(error instanceof DocumentError)) return error
  const { pointer, message } = error
  return new DocumentError(prefix + pointer, pointer ? message.slice(`${pointer}: `.length) : message)
}

/** Checks the `data` of a document, a result or a relationship, which holds any number of items. */
function checkData(data: unknown, check: (value: unknown) => unknown): unknown {
  if (isArray(data)) return checkEach(data, '/data', check)
  try {
    return data === undefined || data === null ? data : check(data)
  } catch (error) {
    throw relocate(error, '/data')
  }
}

function checkEach(list: unknown, prefix: string, check: (value: unknown) => unknown): readonly unknown[] {
  if (!isArray(list)) throw expected(prefix, 'an array', list)
  let mended: unknown[] | undefined
  let index = 0
  try {
    for (; index < list.length; index++) {
      const item = check(list[index])
      if (item !== list[index]) (mended ??= [...list])[index] = item
    }
  } catch (error) {
    throw relocate(error, `${prefix}/${index}`)
  }
  return mended ?? list
}

function checkResult(result: unknown): Members {
  if (!isObject(result)) return {}
  // Some servers respond to a write to a to-many with its linkage, where the extension has no data.
  return result.data
    ? { ...result, data: isArray(result.data) ? undefined : checkData(result.data, checkResource) }
    : result
}

function checkIdentifier(value: unknown): Members {
  if (!isObject(value)) throw expected('', 'an object with type and id', value)
  const { type, id } = value
  if (typeof type !== 'string' || !type) throw expected('/type', 'a type name', type)
  if (typeof id === 'string') return value
  if (Number.isSafeInteger(id)) return { ...value, id: String(id) }
  if (!Number.isInteger(id)) throw expected('/id', 'a string', id)
  throw new DocumentError(
    '/id',
    'the number is past 2^53, so digits were lost: the server must send a string',
  )
}

function checkResource(value: unknown): Members {
  let resource = checkIdentifier(value)
  const { attributes, relationships, links, meta } = resource
  if (isOdd(attributes) || isOdd(relationships) || isOdd(links) || isOdd(meta)) {
    resource = dropNonObjects({ ...resource }, ['attributes', 'relationships', 'links', 'meta'])
  }
  if (!isObject(relationships)) return resource

  let mended: Members | undefined
  for (const key in relationships) {
    let relationship: Members = {}
    try {
      relationship = checkRelationship(relationships[key])
    } catch (error) {
      if (isFieldName(key)) throw relocate(error, `/relationships/${pointerStep(key)}`)
    }
    if (relationship !== relationships[key]) setMember((mended ??= { ...relationships }), key, relationship)
  }
  return mended ? { ...resource, relationships: mended } : resource
}

function checkRelationship(value: unknown): Members {
  if (!isObject(value)) {
    if (value === null || value === undefined || (isArray(value) && value.length === 0)) return {}
    throw expected('', 'a relationship object', value)
  }
  const { data, links, meta } = value
  const relationship = isOdd(links) || isOdd(meta) ? dropNonObjects({ ...value }, ['links', 'meta']) : value
  const linkage = checkData(data, checkIdentifier)
  return linkage === data ? relationship : { ...relationship, data: linkage }
}

/** Present, but no object: PHP writes an empty object as `[]`. */
function isOdd(member: unknown): boolean {
  return member !== undefined && !isObject(member)
}

function dropNonObjects(copy: Members, names: readonly string[]): Members {
  for (const name of names) if (isOdd(copy[name])) delete copy[name]
  return copy
}
