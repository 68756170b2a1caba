import { isArray, isPlainObject, tagOf, type Members } from '../document/members'

/** Compares two values of the app. It walks with a list of its own, as they may be of any depth, or cyclic. */
export function isSameContent(before: unknown, after: unknown): boolean {
  const pairs = [[before, after]]
  const compared = new Map<unknown, unknown>()
  for (const [a, b] of pairs) {
    if (Object.is(a, b) || (compared.has(a) && compared.get(a) === b)) continue
    const left = contentOf(a)
    const right = contentOf(b)
    if (!left || !right || left.size !== right.size || tagOf(a) !== tagOf(b)) return false
    compared.set(a, b)
    for (const [name, value] of left) {
      if (!right.has(name)) return false
      pairs.push([value, right.get(name)])
    }
  }
  return true
}

/**
 * The parts that make up a value. An instance without `toJSON` may keep them private, so it has none to compare
 * and counts as changed: sending a field again is harmless, and losing an edit is not.
 */
function contentOf(value: unknown): ReadonlyMap<unknown, unknown> | undefined {
  if (typeof value !== 'object' || !value) return undefined
  if (value instanceof Map) return value
  if (isArray(value) || value instanceof Set) return new Map([...value].entries())
  const { toJSON } = value as Members
  if (typeof toJSON === 'function') return new Map([['toJSON', toJSON.call(value)]])
  return isPlainObject(value) ? new Map(Object.entries(value)) : undefined
}
