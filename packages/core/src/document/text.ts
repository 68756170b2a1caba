import { DocumentError } from './errors'

/** Decodes UTF-8, or UTF-16 that has a byte-order mark. Anything else would be a guess. */
export function decodeText(bytes: Uint8Array): string {
  const mark = bytes[0]! * 256 + bytes[1]!
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8'
  let decoder: TextDecoder | undefined
  try {
    decoder = new TextDecoder(encoding, { fatal: true })
  } catch {
    // React Native and jsdom have none, and polyfills refuse or ignore `fatal` and UTF-16.
  }
  try {
    const text = decoder?.fatal ? decoder.decode(bytes) : decodeByHand(toLatin1(bytes), encoding)
    // UTF-16 without a mark, and UTF-32, pass as text with a NUL beside each letter.
    if (!text.slice(0, 4).includes('\0')) return text
  } catch {
    // Reported below.
  }
  throw new DocumentError('', 'the body is neither UTF-8 nor UTF-16 with a byte-order mark')
}

function decodeByHand(text: string, encoding: string): string {
  // `decodeURIComponent` is a strict UTF-8 decoder that every engine has.
  if (encoding === 'utf-8') return decodeURIComponent(escape(text))
  const high = encoding === 'utf-16be' ? 0 : 1
  return text.replace(/../gs, (pair) =>
    String.fromCharCode(pair.charCodeAt(high) * 256 + pair.charCodeAt(1 - high)),
  )
}

/** Each byte as one character. */
export function toLatin1(bytes: Uint8Array): string {
  return bytes.reduce((text, byte) => text + String.fromCharCode(byte), '')
}
