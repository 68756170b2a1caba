import type { ResourceObject } from '../document/types'
import type { Model } from '../schema/model'
import type { Field, Shape } from '../schema/shapes'

const squash = (name: string): string => name.replace(/[\W_]/g, '').toLowerCase()

const bySquashedKey = new WeakMap<Shape, Map<string, Field>>()

/** For a resource that lacks a declared field: warns of each member whose name differs from one only in case or separators. */
export function warnOfNearMisses(
  model: Model,
  shape: Shape,
  { attributes, relationships }: ResourceObject,
): void {
  for (const members of [attributes, relationships]) {
    for (const key in members) {
      if (shape.byKey.has(key)) continue
      if (!bySquashedKey.has(shape))
        bySquashedKey.set(shape, new Map([...shape.byKey].map(([one, field]) => [squash(one), field])))
      const field = bySquashedKey.get(shape)!.get(squash(key))
      if (field && !Object.hasOwn(members, field.key))
        model.warn(
          field,
          `the server sent "${key}", and no "${field.key}". Declare it with { key: '${key}' }, or check keys`,
        )
    }
  }
}
