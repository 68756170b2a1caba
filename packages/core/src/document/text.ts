import { DocumentError } from './errors'

/** Decodes UTF-8, or UTF-16 that has a byte-order mark. Anything else would be a guess. */
export function decodeText(bytes: Uint8Array): string {
  const mark = bytes[0]! * 256 + bytes[1]!
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8'
  try {
    const text = strictDecoder(encoding)?.decode(bytes) ?? decodeByHand(bytes, encoding)
    // UTF-16 without a mark, and UTF-32, pass as text with a NUL beside each letter.
    if (!text.slice(0, 4).includes('\0')) return text
  } catch {
    // Reported below.
  }
  throw new DocumentError('', 'the body is neither UTF-8 nor UTF-16 with a byte-order mark')
}

/** React Native and jsdom have none, and polyfills refuse or ignore `fatal` and UTF-16. */
function strictDecoder(encoding: string): TextDecoder | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true })
    return decoder.fatal ? decoder : undefined
  } catch {
    return undefined
  }
}

function decodeByHand(bytes: Uint8Array, encoding: string): string {
  const text = toLatin1(bytes)
  // `decodeURIComponent` is a strict UTF-8 decoder that every engine has.
  if (encoding === 'utf-8') return decodeURIComponent(escape(text))
  const high = encoding === 'utf-16be' ? 0 : 1
  return text.replace(/../gs, (pair) =>
    String.fromCharCode(pair.charCodeAt(high) * 256 + pair.charCodeAt(1 - high)),
  )
}

/** Each byte as one character. */
export function toLatin1(bytes: Uint8Array): string {
  let text = ''
  // A call takes only so many arguments.
  for (let at = 0; at < bytes.length; at += 8192)
    text += String.fromCharCode(...bytes.subarray(at, at + 8192))
  return text
}
