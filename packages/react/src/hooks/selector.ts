import { isPlainObject } from '@sideload/core/internal'

export type Select = (data: never) => unknown

/** Runs one hook's `select`, and keeps the identity of a value that is equal to the last. */
export class Selector {
  #last: { readonly select: Select; readonly data: unknown; readonly value: unknown } | undefined

  valueOf(select: Select, data: unknown): unknown {
    if (data === undefined) return undefined
    const last = this.#last
    if (last?.select === select && last.data === data) return last.value
    const made = select(data as never)
    const value = last && isSameValue(last.value, made) ? last.value : made
    this.#last = { select, data, value }
    return value
  }
}

/** A resource counts by identity, which the store changes only with its value. TanStack's sharing would copy it. */
function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  if (!isPlain(a) || !isPlain(b) || Array.isArray(a) !== Array.isArray(b)) return false
  const [names, others] = [Object.keys(a), Object.keys(b)]
  return (
    names.length === others.length &&
    names.every((name, index) => name === others[index] && isSameValue(a[name], b[name]))
  )
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (isPlainObject(value) && !('$raw' in value))
}
