import { advice } from '../document/development'
import { badInput, SideloadError } from '../document/errors'
import { refuseFile } from '../document/files'
import { identify, identifyLink, isIdentifier, toList } from '../document/linkage'
import { getMember, isArray, isObject, setMember, type Members } from '../document/members'
import { mergeResource } from '../document/merge'
import type { Linkage, LinkedIdentifier, ResourceObject } from '../document/types'
import { fieldByName, wireName, type Model } from '../schema/model'
import { isWritable, type AttributeField, type RelationshipField } from '../schema/shapes'
import { shownBefore, type Edit, type Shown } from './edit'

/** A resource object in a request, where a create may have no id. */
export type RequestResource = Omit<ResourceObject, 'id'> & { readonly id?: string }

/** Turns flat input into a wire object with exactly the writable fields that it gives, or with `isShown` all that it gives. */
export function encodeResource(model: Model, type: string, input: unknown, isShown = false): RequestResource {
  if (!isObject(input)) throw badInput(type, 'an object of fields', input)
  const shape = model.shapes.get(type)
  if (!shape && model.shapes.size > 0 && !input.$raw)
    throw new SideloadError(`The schema has no type "${type}"`)
  // Only enumerable members are taken, so the `$raw` of a resource that was read is not sent back.
  const { type: givenType, id, $raw, ...fields } = { ...input }
  delete fields.$partial
  checkType(type, givenType)
  if (id === '') throw badInput(`${type}.id`, 'an id', id)

  const attributes: Members = {}
  const relationships: Members = {}
  for (const [name, value] of Object.entries(fields)) {
    const field = shape?.byName.get(name)
    if (value === undefined || (field && !(isShown || isWritable(field)))) continue
    if (field?.targets) {
      setMember(relationships, field.key, { data: encodeRelationship(model, field, value) })
    } else if (field) {
      setMember(attributes, field.key, encodeAttribute(field, value))
    } else if (shape) {
      if (shape.computed.some(([computed]) => computed === name)) continue
      throw new SideloadError(`${type} has no field "${name}"${advice('unknownField')}`)
    } else if (
      (toList(value).length > 0 || shownOf(input, name)?.extent) &&
      toList(value).every(isIdentifier)
    ) {
      model.aids?.warnIfEdited(value, model.aids.print)
      setMember(relationships, model.formatKey(name), { data: encodeLinkage(value, `${type}.${name}`) })
    } else {
      setMember(attributes, model.formatKey(name), value)
    }
  }

  const resource: Members = { type }
  if (id !== undefined) resource.id = encodeId(id, `${type}.id`)
  if (Object.keys(attributes).length > 0) resource.attributes = attributes
  if (Object.keys(relationships).length > 0) resource.relationships = relationships
  const encoded = resource as unknown as ResourceObject
  if ($raw === undefined) return encoded
  if (!isObject($raw)) throw badInput(`${type}.$raw`, 'an object', $raw)
  return mergeResource(encoded, $raw as unknown as ResourceObject)
}

/** The to-many relationships of `resource` that `changes` made in its `input`, by wire name. */
export function encodeEdits(
  model: Model,
  input: Members,
  resource: RequestResource,
): Record<string, Edit> | undefined {
  const edits = Object.keys(input).flatMap((name): [string, Edit][] => {
    const shown = shownOf(input, name)
    if (!shown) return []
    const key = wireName(model, resource.type, name)
    const after = getMember(resource.relationships, key)?.data
    if (!isArray(after)) return []
    const [type] = fieldByName(model, resource.type, name)?.targets ?? []
    const before = shown.before.flatMap((item) =>
      isIdentifier(item) ? identifyLink(item) : type ? { type, id: String(item) } : [],
    )
    return [[key, { before, after, extent: shown.extent }]]
  })
  return edits.length > 0 ? Object.fromEntries(edits) : undefined
}

function shownOf(input: Members, name: string): Shown | undefined {
  const value = input[name]
  if (value !== null && !isArray(value)) return undefined
  // The list's own note comes first: where two results of `changes` were merged, `$partial` may be the other's.
  return (
    (value ? shownBefore.get(value) : undefined) ??
    getMember(input.$partial as Record<string, Shown> | undefined, name)
  )
}

export function checkType(type: string, given: unknown = type): void {
  if (given !== type) throw new SideloadError(`${type}: the input has the type "${String(given)}"`)
}

export function encodeId(id: unknown, place: string): string {
  if (typeof id === 'string' || Number.isSafeInteger(id)) return String(id)
  throw badInput(place, 'an id', id)
}

export function encodeAttribute({ owner, name, codec }: AttributeField, value: unknown): unknown {
  let wire: unknown
  try {
    wire = value === null ? null : codec.encode(value)
  } catch (cause) {
    throw new SideloadError(`${owner}.${name}: ${String(cause)}`, { cause })
  }
  refuseFile(`${owner}.${name}`, wire ?? value)
  if (wire === undefined) throw badInput(`${owner}.${name}`, codec.expects, value)
  return wire
}

export function encodeRelationship(
  model: Model,
  { owner, name, many, targets, isLoose }: RelationshipField,
  value: unknown,
): Linkage {
  const place = `${owner}.${name}`
  if (many && value === null) return []
  if (isArray(value) !== many)
    throw badInput(place, many ? 'an array' : 'one resource, identifier or id', value)
  model.aids?.warnIfEdited(value, model.aids.print)
  return encodeLinkage(value, place, isLoose ? undefined : targets, model)
}

/** Takes resources, identifiers, and bare ids where `targets` is one type. */
export function encodeLinkage(
  value: unknown,
  place: string,
  targets?: readonly string[],
  model?: Model,
): Linkage {
  const encodeOne = (item: unknown): LinkedIdentifier => {
    if (!isIdentifier(item)) {
      // A form's blank choice is no id.
      if (targets?.length === 1 && !isObject(item) && item !== '')
        return { type: targets[0]!, id: encodeId(item, place) }
      throw badInput(place, 'a resource, or an identifier with type and id', item)
    }
    if (targets?.includes(item.type) === false) {
      throw new SideloadError(`${place}: expected the type ${targets.join(' or ')}, got ${item.type}`)
    }
    // A resource, or a copy of one, may have a field of that name.
    const { meta } = item as LinkedIdentifier
    const isField =
      '$raw' in item || (Object.keys(item).length > 3 && model && fieldByName(model, item.type, 'meta'))
    return isObject(meta) && !isField ? { ...identify(item), meta } : identify(item)
  }
  return isArray(value) ? value.map(encodeOne) : value === null ? null : encodeOne(value)
}
