import { advice } from './development'
import { SideloadError } from './errors'
import { tagOf } from './members'

const RAW_TAG = /^\[object (Blob|File|FileList|FormData|URLSearchParams|ArrayBuffer)\]$/

/** Whether a value is a file, a form or bytes, none of which JSON can hold. */
export function isRaw(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  // React Native's forms have no tag.
  const isForm =
    (typeof FormData !== 'undefined' && value instanceof FormData) || value instanceof URLSearchParams
  return isForm || ArrayBuffer.isView(value) || RAW_TAG.test(tagOf(value))
}

export function refuseFile(place: string, value: unknown): void {
  if (!isRaw(value)) return
  throw new SideloadError(`${place} is a file, which JSON cannot hold${advice('file')}`)
}

/** `JSON.stringify`, which would write a file as `{}` in silence. */
function writeJson(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, name, member: unknown) {
    // `member` is what `toJSON` has made of it, as of a Buffer.
    refuseFile(`"${name}"`, this[name])
    if (typeof member === 'object' && /Promise|Stream/.test(tagOf(member)))
      throw new SideloadError(`A body cannot be, or hold, a promise or a stream${advice('promise')}`)
    return member
  })
}

/** As `writeJson`, but a cycle or a `bigint` is refused as bad input too. */
export function writeInput(place: string, value: unknown): string {
  try {
    return writeJson(value)
  } catch (cause) {
    if (cause instanceof SideloadError) throw cause
    throw new SideloadError(`${place}: the input cannot be written as JSON`, { cause })
  }
}
