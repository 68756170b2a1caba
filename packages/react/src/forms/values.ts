import {
  getMember,
  isObject,
  isPlainObject,
  isVersion,
  toList,
  type Members,
  type Model,
} from '@sideload/core/internal'
import type { OwnedTree } from './owned'

/** A deep copy, as form libraries change their values in place. A resource that was read never changes, and stays as it is. */
export function snapshot<Value>(value: Value, copies = new Map<unknown, unknown>()): Value {
  if (value instanceof Date) return new Date(value) as Value
  const isCopied = Array.isArray(value) || (isPlainObject(value) && !('$raw' in value))
  if (!isCopied) return value
  if (!copies.has(value)) {
    const copy = Array.isArray(value) ? [...(value as unknown[])] : { ...value }
    copies.set(value, copy)
    for (const [name, member] of Object.entries(copy)) (copy as Members)[name] = snapshot(member, copies)
  }
  return copies.get(value) as Value
}

/** The values of two saves as one: the later ones, and whatever they leave out of the earlier ones, in their rows too. */
export function mergeValues(earlier: Members, later: Members, owned: OwnedTree): Members {
  const given = Object.entries(later).filter(([, value]) => value !== undefined)
  const merged = given.map(([name, value]): [string, unknown] => {
    const below = owned.get(name)
    if (!below) return [name, value]
    const before = toList(getMember(earlier, name)).filter(isObject)
    const mergeRow = (row: unknown): unknown => {
      if (!isObject(row)) return row
      const old = before.find((one) => isSameRow(one, row))
      return old ? mergeValues(old, row, below) : row
    }
    return [name, Array.isArray(value) ? value.map(mergeRow) : mergeRow(value)]
  })
  return { ...earlier, ...Object.fromEntries(merged) }
}

/** A row's `lid` or `id`. A hidden input gives `''` for one that it lacks. */
export function idIn(row: Members, member: 'id' | 'lid'): string | undefined {
  const value = row[member]
  return (typeof value === 'string' && value !== '') || typeof value === 'number' ? String(value) : undefined
}

/** The lock versions among a resource's fields, by name. */
export function versionsIn(model: Model, type: string, fields: Members): Members {
  const locks = model.shapes.get(type)?.attributes.filter(isVersion) ?? []
  const versions = locks.map(({ name }) => [name, fields[name]] as const)
  return Object.fromEntries(versions.filter(([, version]) => version !== undefined))
}

/** Either may leave out its type. */
function isSameRow(a: Members, b: Members): boolean {
  const member = idIn(b, 'lid') === undefined ? 'id' : 'lid'
  const name = idIn(b, member)
  return name !== undefined && idIn(a, member) === name && (!a.type || !b.type || a.type === b.type)
}
