import { Failure } from '../findings/failure'

export const MAX_MEBIBYTES = 64
export const MAX_BYTES = MAX_MEBIBYTES * 2 ** 20

export function tooLarge(place: string): Failure {
  return new Failure(place, `it is over the limit of ${MAX_MEBIBYTES} MiB for one input`)
}

function encodingOf([first, second]: Uint8Array): string {
  // With no byte-order mark, the zero beside a first ASCII character still tells UTF-16.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  return 'utf-8'
}

/**
 * The text of an input, with no byte-order mark and with `\n` for every line end. Unlike core's decoder of answers, it
 * reads UTF-16 that has no mark, and tells the line of a bad byte, as the user can mend a file.
 */
export function decode(bytes: Uint8Array, place: string): string {
  const encoding = encodingOf(bytes)
  let text: string
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch {
    const lenient = new TextDecoder(encoding).decode(bytes)
    const index = lenient.indexOf('\uFFFD')
    if (index === lenient.length - 1) throw new Failure(place, 'it is cut off in the middle of a character')
    const line = lenient.slice(0, index).split('\n').length
    throw new Failure(place, `line ${line} is not valid ${encoding.toUpperCase()}. Save the file as UTF-8`)
  }
  if (text.includes('\0'))
    throw new Failure(place, 'expected text in UTF-8 or UTF-16, got zero bytes. Save the file as UTF-8')
  return text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n')
}

/** Reads a stream to its end, and stops at the limit. */
export async function readAll(stream: AsyncIterable<Uint8Array>, place: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of stream) {
    size += chunk.length
    if (size > MAX_BYTES) throw tooLarge(place)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}
