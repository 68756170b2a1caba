import { identify, identifyLink, isIdentifier, linkageOf, toList } from '../document/linkage'
import { getMember, isArray, isFieldName, setMember, type Members } from '../document/members'
import type { Identifier, Linkage, LinkedIdentifier, ResourceObject } from '../document/types'
import { fieldByName, type Model } from '../schema/model'
import type { LooseResource } from '../schema/resource-type'
import { allowedTargets, RESERVED_NAMES, type RelationshipField, type Shape } from '../schema/shapes'
import { checkLinkage, decodeAttribute } from './fit'
import type { IncludeTree } from './include-tree'
import { Origins, partialKinds, type Origin } from './origin'

/** Gives what an included relationship holds for one target, or `undefined` when it is nowhere to be had. */
export type ResolveTarget = (target: Identifier, tree: IncludeTree) => unknown

/** What an included to-many reads when the server sent no linkage: no targets, and no claim that there are none. */
const UNKNOWN: readonly Identifier[] = []

/** Turns a wire object into a flat resource. Relationships in `tree` are resolved; the rest hold identifiers. */
export function decodeResource(
  model: Model,
  raw: ResourceObject,
  tree: IncludeTree,
  resolve: ResolveTarget,
  key: string,
  isPending: boolean,
): LooseResource {
  const shape = model.shapes.get(raw.type)
  const resource = shape ? blankResource(shape) : {}
  resource.type = raw.type
  resource.id = raw.id
  Object.defineProperty(resource, '$raw', { value: raw })
  Object.defineProperty(resource, '$key', { value: key })
  Object.defineProperty(resource, '$pending', { value: isPending })
  if (shape) decodeDeclared(model, shape, raw, tree, resolve, resource)
  else decodeLoose(model, raw, tree, resolve, resource)
  return resource as LooseResource
}

const constructors = new WeakMap<Shape, new () => Members>()

/**
 * A plain object, as `{}` is. But an engine learns how many fields a constructor's objects get and makes room
 * for them at once, where `{}` is grown and copied several times.
 */
function blankResource(shape: Shape): Members {
  let Resource = constructors.get(shape)
  if (!Resource) {
    Resource = function () {} as unknown as new () => Members
    Resource.prototype = Object.prototype
    constructors.set(shape, Resource)
  }
  return new Resource()
}

function decodeDeclared(
  model: Model,
  shape: Shape,
  raw: ResourceObject,
  tree: IncludeTree,
  resolve: ResolveTarget,
  resource: Members,
): void {
  const { warn } = model
  let lacksOne = false
  for (const field of shape.attributes) {
    const wire = getMember(raw.attributes, field.key)
    if (wire !== undefined) setMember(resource, field.name, decodeAttribute(model, field, wire, warn))
    else lacksOne = true
  }
  for (const [name, compute] of shape.computed) {
    setMember(resource, name, attempt(model, raw.type, name, compute, resource))
  }
  for (const field of shape.relationships) {
    const linkage = declaredLinkage(model, field, raw)
    const below = tree.get(field.name)
    if (linkage !== undefined) checkLinkage(field, linkage, warn)
    else lacksOne = true
    if (below)
      setMember(
        resource,
        field.name,
        follow(linkage ?? (field.many ? UNKNOWN : null), below, resolve, allowedTargets(field)),
      )
    else if (linkage !== undefined) setMember(resource, field.name, identifiers(linkage))
  }
  if (lacksOne) model.aids?.warnOfNearMisses(raw, shape.byKey, warn)
}

function decodeLoose(
  model: Model,
  raw: ResourceObject,
  tree: IncludeTree,
  resolve: ResolveTarget,
  resource: Members,
): void {
  const set = (name: string, value: unknown): void => {
    if (isFieldName(name) && !RESERVED_NAMES.includes(name)) setMember(resource, name, value)
  }
  for (const [name, value] of Object.entries(raw.attributes ?? {})) set(name, value)
  // A name that is both an attribute and a relationship reads as the relationship.
  for (const [name, { data }] of Object.entries(raw.relationships ?? {})) {
    if (data !== undefined || Object.hasOwn(resource, name)) set(name, data && identifiers(data))
  }
  for (const [name, below] of tree) {
    const key = model.formatKey(name)
    const relationship = getMember(raw.relationships, key)
    if (relationship || !Object.hasOwn(resource, key))
      set(key, follow(relationship?.data ?? null, below, resolve))
  }
}

function identifiers(linkage: Linkage): Linkage {
  return isArray(linkage) ? readFrom(linkage, linkage.map(identify)) : linkage && identify(linkage)
}

function readFrom<Item>(
  linkage: readonly LinkedIdentifier[],
  items: Item[],
  unseen?: Origin['unseen'],
): Item[] {
  const extent = linkage === UNKNOWN ? 'other' : (partialKinds.get(linkage) ?? 'whole')
  return Origins.set(items, { linkage, extent, unseen })
}

function follow(
  linkage: Linkage,
  tree: IncludeTree,
  resolve: ResolveTarget,
  types?: readonly string[],
): unknown {
  if (!isArray(linkage)) return (linkage && resolve(linkage, tree)) ?? null
  const resources = linkage.map((target) => resolve(target, tree))
  if (!resources.includes(undefined)) return readFrom(linkage, resources)
  // An undeclared type is a server's marker for a dead link, such as Drupal's `unknown`, and cannot be written.
  const unseen = linkage.filter(({ type }, index) => !resources[index] && types?.includes(type) !== false)
  return readFrom(linkage, resources.filter(Boolean), unseen.map(identifyLink))
}

/** The app's own functions meet sparse and odd data. That costs the one field, not the whole list. */
function attempt<From>(
  model: Model,
  type: string,
  name: string,
  derive: (from: From) => unknown,
  from: From,
): unknown {
  try {
    return derive(from)
  } catch (error) {
    model.warn({ owner: type, name }, `could not be derived: ${String(error)}`)
    return undefined
  }
}

function declaredLinkage(model: Model, field: RelationshipField, raw: ResourceObject): Linkage | undefined {
  const { from } = field.options
  if (!from) return linkageOf(raw, field.key)
  const ids = attempt(model, raw.type, field.name, from, raw)
  if (ids === undefined) return undefined
  const targets = toList(ids).flatMap((id) => {
    if (isIdentifier(id)) return id
    if (field.isLoose) return [] // Nothing tells the type of a bare id.
    return typeof id === 'string' || typeof id === 'number' ? { type: field.targets[0]!, id: String(id) } : []
  })
  return field.many ? targets : (targets[0] ?? null)
}

/** The linkage under an include step's name: `undefined` when it is unknown. */
export function linkageByName(model: Model, raw: ResourceObject, name: string): Linkage | undefined {
  if (!model.shapes.has(raw.type)) return linkageOf(raw, model.formatKey(name))
  const field = fieldByName(model, raw.type, name)
  // Behind a polymorphic relationship, not every type has the next step.
  return field?.targets ? declaredLinkage(model, field, raw) : null
}
