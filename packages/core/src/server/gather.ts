import { badInput, SideloadError } from '../document/errors'
import { identify, keyOf, toList } from '../document/linkage'
import { getMember, isArray, isObject, type Members } from '../document/members'
import type { Identifier, LinkedIdentifier } from '../document/types'
import { encodeId } from '../resource/encode'
import type { IncludeTree } from '../resource/include-tree'
import { familiesOf, type Model } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { catchIfThenable } from '../schema/thenable'
import { linkMetaOf, withMeta } from './link-meta'
import { shapeOf } from './options'

/** One resource of a document. A query result often holds it several times, each copy with some of the fields. */
export interface Gathered extends Identifier {
  readonly copies: Set<Members>
  /** The parts of `include` that start at it. */
  readonly trees: IncludeTree[]
}

export type Resolve = (identifier: Identifier) => unknown

/** Finds the primary resources and those that `tree` reaches, each once. It does not recurse. */
export function gather(
  model: Model,
  types: readonly string[],
  objects: readonly unknown[],
  tree: IncludeTree,
  resolve?: Resolve,
): { primary: Gathered[]; included: Gathered[] } {
  const found = new Map<string, Gathered>()
  const resolved = new Map<string, unknown>()
  const queue: [Gathered, Members, IncludeTree][] = []

  function meet(identifier: Identifier, copy: Members, below: IncludeTree): void {
    const key = keyOf(identifier)
    const resource = found.get(key) ?? { ...identify(identifier), copies: new Set<Members>(), trees: [] }
    found.set(key, resource)
    // Every copy is followed along every tree, since any of them may be the one that has a relationship.
    if (!resource.copies.has(copy)) {
      resource.copies.add(copy)
      for (const known of resource.trees) queue.push([resource, copy, known])
    }
    if (below.size > 0 && !resource.trees.includes(below)) {
      resource.trees.push(below)
      for (const known of resource.copies) queue.push([resource, known, below])
    }
  }

  function objectFor({ meta, ...identifier }: LinkedIdentifier, item: unknown): unknown {
    if (isObject(item) && !meta && !isBareIdentifier(item)) return item
    const key = keyOf(identifier)
    if (!resolved.has(key)) resolved.set(key, resolve?.(identifier))
    const object = resolved.get(key)
    if (catchIfThenable(object)) throw new SideloadError('resolve must not be async: load the objects first')
    // An identifier is all there is to a type with no fields.
    return object ?? (shapeOf(model, identifier.type).byName.size === 0 ? identifier : undefined)
  }

  const family = familiesOf(model, types)
  for (const object of objects) {
    if (!isObject(object)) throw badInput(types.join(' or '), 'an object of fields', object)
    meet(identifierOf(object, family, types.join(' or ')), object, tree)
  }
  const primaryCount = found.size

  for (const [resource, copy, branches] of queue) {
    for (const [name, below] of branches) {
      const field = shapeOf(model, resource.type).byName.get(name)
      const value = readField(copy, name)
      if (!field?.targets || value === undefined) continue
      // Where copies disagree, the first one's linkage goes out, and nothing else may be included.
      const sent = valueOf(resource, name)
      const linked = sent === value ? undefined : new Set(identifiersOf(field, sent).map(keyOf))
      const items = toList(value)
      identifiersOf(field, value).forEach((target, index) => {
        // A loose relationship may link to a type that the schema lacks, whose fields cannot be written.
        if (linked?.has(keyOf(target)) === false || !model.shapes.has(target.type)) return
        const object = objectFor(target, items[index])
        if (isObject(object)) meet(target, object, below)
      })
    }
  }
  const all = [...found.values()]
  return { primary: all.slice(0, primaryCount), included: all.slice(primaryCount) }
}

/** A field's value in the first copy that has it. */
export function valueOf({ copies }: Gathered, name: string): unknown {
  for (const copy of copies) {
    const value = readField(copy, name)
    if (value !== undefined) return value
  }
  return undefined
}

/** The targets in a relationship's value, which holds objects, identifiers or ids. */
export function identifiersOf(field: RelationshipField, value: unknown): LinkedIdentifier[] {
  const place = `${field.owner}.${field.name}`
  if (value !== null && isArray(value) !== field.many)
    throw badInput(place, field.many ? 'an array' : 'one object, identifier or id', value)
  return toList(value).map((item) => {
    const types = field.isLoose ? [ownType(item, place)] : field.targets
    return withMeta(identifierOf(item, types, place), linkMetaOf(item))
  })
}

function ownType(item: unknown, place: string): string {
  if (isObject(item) && typeof item.type === 'string' && item.type) return item.type
  throw badInput(place, 'an object with a type, as the relationship names no target', item)
}

function identifierOf(item: unknown, types: readonly string[], place: string): Identifier {
  const { type, id }: Members = isObject(item) ? item : { id: item }
  // A row may have a column named `type`, so it counts only where it is needed or is sure to be the resource's.
  const isTyped = types.length > 1 || (isObject(item) && (isBareIdentifier(item) || '$key' in item))
  const known = isTyped ? types.find((candidate) => candidate === type) : types[0]
  if (known === undefined) throw badInput(place, `an object whose type is ${types.join(' or ')}`, type)
  return { type: known, id: typeof id === 'bigint' ? String(id) : encodeId(id, `${place}: id`) }
}

/** An ORM keeps its fields as getters on the prototype, but a field named `constructor` must not find Object's. */
function readField(object: Members, name: string): unknown {
  return name in Object.prototype ? getMember(object, name) : object[name]
}

function isBareIdentifier(object: Members): boolean {
  return Object.hasOwn(object, 'type') && Object.hasOwn(object, 'id') && Object.keys(object).length === 2
}
