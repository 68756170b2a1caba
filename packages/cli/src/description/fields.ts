import { isFieldName } from '../core'
import type { DescribedAttribute, DescribedRelationship } from '../findings/findings'
import { unique } from '../findings/lists'
import { allowsNull, withoutNull } from '../findings/value'
import { linkOf } from '../samples/resources'
import { isList } from './documents'
import type { JsonSchema } from './json-schema'
import { exampleType, quotedTypes, type StatedTypes } from './stated-types'
import { documentationOf, saysNull, valueOf } from './values'

/** The `attributes` or `relationships` of a resource: one schema, or several to choose from. */
export function containersOf(resource: JsonSchema, member: string, type: string): JsonSchema[] {
  const container = resource.members.get(member)
  if (!container) return []
  // A subtype's resource may lead to its base's fields, which only a discriminator leads on from.
  const own = container.kindsBy(() => true).get(type)
  return (own ?? container).variants.filter(({ members }) => members.size > 0)
}

function fieldsOf(containers: readonly JsonSchema[]): string[] {
  return unique(containers.flatMap(({ members }) => [...members.keys()])).filter(isFieldName)
}

export function attributesOf(container: JsonSchema | undefined): Map<string, DescribedAttribute> {
  if (!container) return new Map()
  const required = new Set([...container.required].filter((key) => container.members.has(key as string)))
  const listsRequired = fieldsOf([container]).some((key) => required.has(key))

  function attributeOf(key: string, schema: JsonSchema): DescribedAttribute {
    const value = valueOf(schema)
    const isOptional = schema.is('x-sideload-optional')
    return {
      value: withoutNull(value),
      isNullable: allowsNull(value) || [schema, ...schema.variants].some(saysNull),
      isRequired: listsRequired || isOptional ? required.has(key) : undefined,
      isReadOnly: schema.is('readOnly') || container!.is('readOnly'),
      isWriteOnly: schema.is('writeOnly'),
      isVersion: schema.is('x-sideload-version'),
      example: schema.example,
      ...documentationOf(schema, key),
    }
  }
  return new Map(fieldsOf([container]).map((key) => [key, attributeOf(key, container.members.get(key)!)]))
}

export function relationshipsOf(
  containers: readonly JsonSchema[],
  stated: StatedTypes,
): Map<string, DescribedRelationship> {
  const relationships = new Map<string, DescribedRelationship>()
  for (const key of fieldsOf(containers)) {
    const container = containers.find(({ members }) => members.has(key))!
    const schema = container.members.get(key)!
    const data = linkageOf(schema)
    const identifiers = data?.elements ?? []
    relationships.set(key, {
      many: schema.isArray || (data && isList(data)),
      targets: unique(identifiers.flatMap((identifier) => stated.ofIdentifier(identifier))),
      hintedTargets: unique(identifiers.flatMap((each) => exampleType(each) ?? quotedTypes(each))),
      takesAnyType: identifiers.some((identifier) => identifier.is('x-sideload-any-type')),
      relatedPath: relatedPathOf(schema),
      isReadOnly: [container, schema, data].some((each) => each?.is('readOnly')),
      ...documentationOf(schema, key),
    })
  }
  return relationships
}

function relatedPathOf(relationship: JsonSchema): string | undefined {
  const links = relationship.members.get('links')
  const related = links?.members.get('related')?.example
  const examples = [{ links: { related } }, { links: links?.example }, relationship.example]
  return examples.map((example) => linkOf(example, 'related', undefined)).find(Boolean)?.pathname
}

/** The `data` of a relationship. Some descriptions put the identifiers in the relationship's own place. */
function linkageOf(relationship: JsonSchema): JsonSchema | undefined {
  const { elements } = relationship
  const data = elements.map(({ members }) => members.get('data')).find((each) => each !== undefined)
  return data ?? (elements.some(({ members }) => members.has('type')) ? relationship : undefined)
}
