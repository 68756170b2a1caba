import { readErrorObject, readErrorObjects } from '../document/error-objects'
import { DocumentError, JsonApiError, type FieldNamer } from '../document/errors'
import { readJson } from '../document/json'
import { isArray, isObject } from '../document/members'
import { decodeText } from '../document/text'
import type { ErrorObject } from '../document/types'
import type { ClientOptions } from './options'

/** 64 MiB. */
export const DEFAULT_MAX_BODY_BYTES = 67_108_864

const QUOTED_LENGTH = 300

export type Body = Uint8Array | string

/** Reads a body, and stops at `limit`. */
export async function readBody(response: Response, limit: number): Promise<Body> {
  const tooLarge = (): DocumentError => new DocumentError('', `the body is over maxBodyBytes (${limit})`)
  // React Native has no streams. Without a TextDecoder, its own reading of text is the quickest.
  const reader = response.body?.getReader?.()
  if (!reader) {
    const body =
      typeof TextDecoder === 'undefined'
        ? await response.text()
        : new Uint8Array(await response.arrayBuffer())
    if (body.length > limit) throw tooLarge()
    return body
  }

  const chunks: Uint8Array[] = []
  let length = 0
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    chunks.push(part.value)
    length += part.value.length
    if (length > limit) {
      reader.cancel().catch(() => {})
      throw tooLarge()
    }
  }
  if (chunks.length === 1) return chunks[0]!
  const bytes = new Uint8Array(length)
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes
}

/** The error for a status outside 2xx. Whatever the body is, the server's words are in it. */
export function toRefusal(
  response: Response,
  body: Body,
  nameField?: FieldNamer,
  readErrors?: ClientOptions['readErrors'],
): JsonApiError {
  const { status, statusText, headers } = response
  let json: unknown
  try {
    json = readJson(body)
  } catch {
    json = quote(body)
  }
  let errors: ErrorObject[] = readErrorObjects(
    readErrors?.(json) ?? (isObject(json) ? json.errors : isArray(json) ? json : json || undefined),
  )
  if (errors.length === 0 && isObject(json) && Object.keys(json).some((name) => name !== 'errors')) {
    const error = readErrorObject(json)
    // Words under names that nobody knows are quoted as they came.
    errors = [(error.detail ?? error.title) ? error : { ...error, detail: quote(body) }]
  }
  if (errors.length === 0) errors = [{ status: String(status), title: statusText || 'no reason given' }]
  const meta = isObject(json) && isObject(json.meta) ? json.meta : undefined
  return new JsonApiError({
    status,
    errors,
    meta,
    nameField,
    retryAfter: parseRetryAfter(headers.get('retry-after')),
  })
}

/** The first words of a body, such as a proxy's error page, without its markup. */
function quote(body: Body): string {
  return textOf(body)
    .slice(0, 20_000)
    .replace(/<(script|style)\b[^]*?(<\/\1>|$)|<[^<>]*>/gi, ' ')
    .replace(/\s+/g, ' ')
    .trim()
    .slice(0, QUOTED_LENGTH)
}

function textOf(body: Body): string {
  if (typeof body === 'string') return body
  try {
    return decodeText(body)
  } catch {
    return body.reduce((text, byte) => text + (byte < 128 ? String.fromCharCode(byte) : '\uFFFD'), '')
  }
}

/** The header holds seconds, or a date. */
function parseRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined
  const wait = Number.isNaN(Number(header)) ? Date.parse(header) - Date.now() : Number(header) * 1000
  return Number.isNaN(wait) ? undefined : Math.max(0, wait)
}
