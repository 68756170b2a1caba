import { DocumentError, reasonOf } from '../document/errors'
import { linkageOf, toList } from '../document/linkage'
import { describe, getMember, isArray, pointerStep } from '../document/members'
import type { JsonApiDocument, Linkage, ResourceObject } from '../document/types'
import type { Model } from '../schema/model'
import type { AttributeField, Field, RelationshipField } from '../schema/shapes'
import { noteLinkMeta } from './link-meta'

/** Is called with a value that does not fit its declaration. */
export type OnMisfit = (field: Field, problem: string) => void

/** An attribute's value for the app. One that does not fit stays as sent. */
export function decodeAttribute(
  model: Model,
  field: AttributeField,
  wire: unknown,
  onMisfit: OnMisfit,
): unknown {
  if (wire === null && field.options.nullable) return null
  let reason = ''
  try {
    const value = field.codec.decode(wire, model.baseUrl)
    if (value !== undefined || field.codec.onlyThrows) return value
  } catch (error) {
    reason = ` (${reasonOf(error)})`
  }
  onMisfit(field, `expected ${field.codec.expects}, got ${describe(wire)}${reason}`)
  return wire
}

export function checkLinkage(field: RelationshipField, linkage: Linkage, onMisfit: OnMisfit): void {
  if (isArray(linkage) !== field.many) {
    onMisfit(
      field,
      `expected ${field.many ? 'an array' : 'one identifier or null'}, got ${describe(linkage)}`,
    )
  }
  if (field.isLoose) return
  for (const { type } of toList(linkage)) {
    if (type !== field.targets[0] && !field.targets.includes(type))
      onMisfit(field, `expected the type ${field.targets.join(' or ')}, got ${type}`)
  }
}

/** Reports all that `strict` objects to in a resource, by pointers relative to it. */
export function findMisfits(
  model: Model,
  raw: ResourceObject,
  report: (pointer: string, problem: string) => void,
): void {
  const shape = model.shapes.get(raw.type)
  if (!shape) {
    if (model.shapes.size > 0) report('/type', `the schema has no type "${raw.type}"`)
    return
  }
  const onMisfit: OnMisfit = ({ targets, key }, problem) =>
    report(targets ? `/relationships/${pointerStep(key)}/data` : `/attributes/${pointerStep(key)}`, problem)
  for (const field of shape.attributes) {
    const wire = getMember(raw.attributes, field.key)
    if (wire !== undefined) decodeAttribute(model, field, wire, onMisfit)
  }
  for (const field of shape.relationships) {
    const linkage = linkageOf(raw, field.key)
    if (linkage !== undefined) checkLinkage(field, linkage, onMisfit)
  }
}

export function withoutWriteOnly(model: Model, raw: ResourceObject): ResourceObject {
  for (const { key, options } of model.shapes.get(raw.type)?.attributes ?? []) {
    if (options.writeOnly && getMember(raw.attributes, key) !== undefined) {
      const attributes = { ...raw.attributes }
      delete attributes[key]
      raw = { ...raw, attributes }
    }
  }
  return raw
}

/**
 * The last step before anything keeps a document: `strict` has its say, echoed `writeOnly` values are dropped, and the
 * model learns which links have `meta`.
 */
export function admit(model: Model, document: JsonApiDocument): JsonApiDocument {
  noteLinkMeta(model.keysWithLinkMeta, document)
  if (!model.strict && !model.hasWriteOnly) return document

  const admitOne = (raw: ResourceObject, place: string): ResourceObject => {
    raw = withoutWriteOnly(model, raw)
    if (model.strict) {
      findMisfits(model, raw, (pointer, problem) => {
        throw new DocumentError(place + pointer, problem)
      })
    }
    return raw
  }
  const admitAll = (list: readonly ResourceObject[], place: string): ResourceObject[] =>
    list.map((raw, index) => admitOne(raw, `${place}/${index}`))

  const { data, included, 'atomic:results': results } = document
  return {
    ...document,
    ...(data && { data: isArray(data) ? admitAll(data, '/data') : admitOne(data, '/data') }),
    ...(included && { included: admitAll(included, '/included') }),
    ...(results && {
      'atomic:results': results.map((result, index) =>
        result.data ? { ...result, data: admitOne(result.data, `/atomic:results/${index}/data`) } : result,
      ),
    }),
  }
}
