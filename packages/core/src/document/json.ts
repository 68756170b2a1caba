import { DocumentError } from './errors'
import { decodeText } from './text'

/** Parses text or bytes, and passes any other value through. An empty body is `undefined`. */
export function readJson(body: unknown): unknown {
  // The tag, unlike `instanceof`, also knows a buffer from another realm.
  if (Object.prototype.toString.call(body) === '[object ArrayBuffer]')
    body = new Uint8Array(body as ArrayBuffer)
  if (ArrayBuffer.isView(body))
    body = decodeText(new Uint8Array(body.buffer, body.byteOffset, body.byteLength))
  if (typeof body !== 'string') return body

  const text = body.trim() // A byte-order mark counts as white space.
  try {
    return text ? JSON.parse(text) : undefined
  } catch (error) {
    throw new DocumentError(
      '',
      text.startsWith('<')
        ? 'expected JSON, got HTML (a login page, or the wrong URL?)'
        : `the JSON is invalid or cut short: ${(error as Error).message}`,
    )
  }
}
