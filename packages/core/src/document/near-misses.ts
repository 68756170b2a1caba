import type { ResourceObject } from './types'

const squash = (name: string): string => name.replace(/[\W_]/g, '').toLowerCase()

const squashedKeys = new WeakMap<object, Map<string, string>>()

/** For a resource that lacks a declared field: warns of each member whose name differs from one only in case or separators. */
export function warnOfNearMisses<Field>(
  { attributes, relationships }: ResourceObject,
  byKey: ReadonlyMap<string, Field>,
  warn: (field: Field, problem: string) => void,
): void {
  for (const members of [attributes, relationships]) {
    for (const sent in members) {
      if (byKey.has(sent)) continue
      if (!squashedKeys.has(byKey))
        squashedKeys.set(byKey, new Map([...byKey.keys()].map((key) => [squash(key), key])))
      const key = squashedKeys.get(byKey)!.get(squash(sent))
      if (key !== undefined && !Object.hasOwn(members, key))
        warn(
          byKey.get(key)!,
          `the server sent "${sent}", and no "${key}". Declare it with { key: '${sent}' }, or check keys`,
        )
    }
  }
}
