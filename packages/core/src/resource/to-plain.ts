import { isArray, setMember, tagOf, type Members } from '../document/members'

type Hidden = '$raw' | '$key' | '$pending'

/** What `toPlain` makes of `T`: the same fields, writable, with no `$raw`, `$key` or `$pending` at any depth. */
export type Plain<T> = T extends readonly (infer Item)[]
  ? number extends T['length']
    ? Plain<Item>[]
    : { -readonly [Index in keyof T]: Plain<T[Index]> }
  : T extends Record<Hidden, unknown>
    ? { -readonly [Name in keyof T as Exclude<Name, Hidden>]: Plain<T[Name]> }
    : // Methods are the only sign of a class that a type has.
      [Extract<T[keyof T], (...args: never) => unknown>] extends [never]
      ? T extends object
        ? { -readonly [Name in keyof T]: Plain<T[Name]> }
        : T
      : T

/**
 * A deep copy of a resource, or of an array of them, with no hidden members and nothing frozen: for server actions and
 * props. Dates are copied. An instance of any other class, as a custom decoder may give, stays the same object.
 */
export function toPlain<T extends object | null | undefined>(resource: T): Plain<T> {
  const copies = new Map<object, object>()
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== 'object' || !value) return value
    const copy = copies.get(value) ?? blankCopy(value)
    if (copy) copies.set(value, copy)
    return copy ?? value
  }
  const plain = copyOf(resource)
  // The loop also meets the entries that it adds, so no depth overflows the stack. Hidden members are not enumerable.
  for (const [source, copy] of copies) {
    for (const [name, value] of Object.entries(source)) setMember(copy as Members, name, copyOf(value))
  }
  return plain as Plain<T>
}

/** `undefined` for an instance of a class. Prototypes are told by their depth, as a value may be of another realm. */
function blankCopy(value: object): object | undefined {
  const prototype: unknown = Object.getPrototypeOf(value)
  const above: unknown = prototype && Object.getPrototypeOf(prototype)
  if (!above) return {}
  if (Object.getPrototypeOf(above)) return undefined
  if (isArray(value)) return new Array<unknown>(value.length)
  return tagOf(value) === '[object Date]' ? new Date(value as Date) : undefined
}
