export type Members = Record<string, unknown>

export function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `Array.isArray`, but it narrows read-only arrays too. */
export const isArray = Array.isArray as (value: unknown) => value is readonly unknown[]

/** Reads a member that the server named: `constructor` must not find the inherited one. */
export function getMember<T>(object: Readonly<Record<string, T>> | undefined, name: string): T | undefined {
  const value = object?.[name]
  // All that an object inherits is a function, but for `__proto__`. Asking only then saves a second look-up.
  const mayBeInherited = typeof value === 'function' || name === '__proto__'
  return mayBeInherited && object && !Object.hasOwn(object, name) ? undefined : value
}

/** Writes a member that the server named: `__proto__` must not change the prototype. */
export function setMember(object: Members, name: string, value: unknown): void {
  if (name === '__proto__') {
    Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true })
  } else {
    object[name] = value
  }
}

/** `@`-members and extension members (`namespace:name`) are never fields. */
export function isFieldName(name: string): boolean {
  return !/^@|^[a-z\d]+:/i.test(name)
}

/** Escapes a member's name as one step of a JSON pointer. */
export function pointerStep(name: string): string {
  return name.replace(/~/g, '~0').replace(/\//g, '~1')
}

/** Names a value's kind for an error message. It never quotes content, which may be private. */
export function describe(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (value === '') return 'an empty string'
  if (value === null || typeof value === 'number') return String(value)
  if (isArray(value)) return 'an array'
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`
}

/** Whether a value is an object of no class. Its prototype is told by its depth, as it may be of another realm. */
export function isPlainObject(value: unknown): value is Members {
  if (!isObject(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** A value's built-in class, as in `[object Date]`. Unlike `instanceof`, it also knows one from another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value)
}
