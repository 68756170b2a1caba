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
    const text = decoder?.fatal ? decoder.decode(bytes) : decodeByHand(bytes, mark)
    // UTF-16 without a mark, and UTF-32, pass as text with a NUL beside each letter.
    if (!text.slice(0, 4).includes('\0')) return text
  } catch {
    // Reported below.
  }
  throw new DocumentError('', 'the body is neither UTF-8 nor UTF-16 with a byte-order mark')
}

/** Every engine can read percent-escapes, and `decodeURIComponent` is strict about their UTF-8. */
function decodeByHand(bytes: Uint8Array, mark: number): string {
  const hex = bytes.reduce((text, byte) => text + (256 + byte).toString(16).slice(1), '')
  return mark === 0xfffe || mark === 0xfeff
    ? unescape(hex.replace(/(..)(..)/g, mark === 0xfffe ? '%u$2$1' : '%u$&'))
    : decodeURIComponent(hex.replace(/../g, '%$&'))
}
