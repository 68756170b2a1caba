import { familyOf, type Model } from '../schema/model'
import type { AttributeField, Field, RelationshipField } from '../schema/shapes'
import { shapeOf } from './options'

/** A field by its wire name. A relationship with `from` is not in `byKey`, yet it can be included. */
export function fieldByKey(model: Model, type: string, key: string): Field | undefined {
  const { byKey, relationships } = shapeOf(model, type)
  return byKey.get(key) ?? relationships.find((field) => field.key === key)
}

/** A relationship of a type, or else of one of its subtypes, by its wire name. */
export function familyRelationship(model: Model, type: string, key: string): RelationshipField | undefined {
  return familyOf(model, type)
    .map((member) => fieldByKey(model, member, key))
    .find((field) => !!field?.targets)
}

/** A relationship with `from` is derived by the reader, and is in no document. */
export function wireRelationships(model: Model, type: string): RelationshipField[] {
  return shapeOf(model, type).relationships.filter(({ options }) => !options.from)
}

/** The fields that a response may hold. */
export function readableFields(model: Model, type: string): Field[] {
  return [...shapeOf(model, type).byKey.values()].filter((field) => !isWriteOnly(field))
}

export function isWriteOnly(field: Field): boolean {
  return !field.targets && Boolean(field.options.writeOnly)
}

/** Whether a create must give this attribute. */
export function isRequired({ options }: AttributeField): boolean {
  return !options.optional && !options.nullable && !options.readOnly && !options.version
}
