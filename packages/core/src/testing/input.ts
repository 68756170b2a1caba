import { badInput, SideloadError } from '../document/errors'
import { keyOf, toList } from '../document/linkage'
import { getMember, isObject, setMember, type Members } from '../document/members'
import type { Identifier } from '../document/types'
import { fieldByName, type Model } from '../schema/model'
import { RESERVED_NAMES, type RelationshipField } from '../schema/shapes'
import { writeDocument } from '../server/build-document'
import { isRequired } from '../server/fields'
import { identifiersOf } from '../server/gather'
import { withMeta } from '../server/link-meta'
import { shapeOf } from '../server/options'
import { distinct, toLinkage, type Row } from './tables'

export type Relation = readonly [field: RelationshipField, targets: readonly Identifier[]]

/** Flat input, split into the attributes and the relationships that it gives. */
export function readInput(
  model: Model,
  type: string,
  input: unknown,
): { attributes: Members; relations: Relation[] } {
  const shape = shapeOf(model, type)
  if (!isObject(input)) throw badInput(type, 'an object of fields', input)
  const attributes: Members = {}
  const relations: Relation[] = []
  for (const [name, value] of Object.entries(input)) {
    const field = shape.byName.get(name)
    if (value === undefined || RESERVED_NAMES.includes(name)) continue
    if (field?.targets) {
      if (!field.options.from) relations.push([field, readTargets(model, field, value)])
    } else if (field) setMember(attributes, name, value)
    else if (!shape.computed.some(([computed]) => computed === name))
      throw new SideloadError(`${type} has no field "${name}"`)
  }
  // A value that cannot be served must fail now, and not at every later read.
  writeDocument(model, [type], { ...attributes, type, id: '' }, {})
  return { attributes, relations }
}

/** `{ type, id, meta }` has the `meta` of the link, unless the target's type has a field of that name. */
function readTargets(model: Model, field: RelationshipField, value: unknown): Identifier[] {
  const items = toList(value)
  return distinct(
    identifiersOf(field, value).map((target, index) => {
      const item = items[index]
      const isIdentifier = isObject(item) && Object.keys(item).sort().join() === 'id,meta,type'
      return isIdentifier && !fieldByName(model, target.type, 'meta') ? withMeta(target, item.meta) : target
    }),
  )
}

/** The type of the row that input makes: the subtype that it names, or else `type`. */
export function typeOfNew(model: Model, type: string, input: unknown): string {
  const { family } = shapeOf(model, type)
  const given = isObject(input) ? input.type : undefined
  if (given === undefined || family.length === 1) return type
  const member = family.find((candidate) => candidate === given)
  if (member === undefined) throw badInput(`${type}.type`, family.join(' or '), given)
  return member
}

export function newRow(model: Model, identifier: Identifier, attributes: Members): Row {
  const shape = shapeOf(model, identifier.type)
  const row: Members = { ...identifier }
  for (const field of shape.attributes) {
    const { name, options } = field
    let value = getMember(attributes, name)
    if (value === undefined && options.readOnly) value = options.placeholder?.()
    if (value === undefined && options.nullable) value = null
    if (value !== undefined) setMember(row, name, value)
    else if (isRequired(field) && !options.writeOnly)
      throw new SideloadError(`${keyOf(identifier)} has no ${name}`)
  }
  for (const field of shape.relationships) setMember(row, field.name, toLinkage(field, []))
  return row as Row
}

export function idOf(type: string, { id }: Members): string {
  if ((typeof id === 'string' && id) || typeof id === 'bigint' || Number.isSafeInteger(id)) return String(id)
  throw badInput(`${type}.id`, 'an id', id)
}
