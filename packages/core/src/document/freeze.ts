import { isArray, isPlainObject } from './members'

/** Freezes the arrays and plain objects in a value, at any depth. A date or a class of the app's is left alone. */
export function freezeDeeply(value: unknown): void {
  const todo = [value]
  while (todo.length > 0) {
    const item = todo.pop()
    if (!(isArray(item) || isPlainObject(item)) || Object.isFrozen(item)) continue
    for (const member of Object.values(Object.freeze(item))) todo.push(member)
  }
}
