import { TEXT_MEMBERS } from '../document/error-objects'
import type { Members } from '../document/members'
import type { AttributeKind } from '../schema/attributes'
import type { Model } from '../schema/model'
import { isWritable, type AttributeField, type RelationshipField } from '../schema/shapes'
import { isRequired, readableFields } from './fields'
import { shapeOf } from './options'

/** A JSON Schema, as OpenAPI 3.1 has them. */
export type JsonSchema = Readonly<Members>

export const STRING = { type: 'string' }

// The `x-sideload-` keywords say what JSON Schema cannot, so that `sideload generate` gets the same schema back.

const KINDS: Readonly<Record<AttributeKind, JsonSchema>> = {
  string: STRING,
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date-time' },
  unix: {
    type: 'number',
    description: 'Seconds since 1970-01-01T00:00:00Z',
    'x-sideload-format': 'unix-time',
  },
  day: { type: 'string', format: 'date' },
  url: { type: 'string', format: 'uri-reference' },
  json: {},
  custom: {},
}

export function ref(name: string): JsonSchema {
  return { $ref: `#/components/schemas/${name}` }
}

/** A component's name has a narrower alphabet than a type's. The escape keeps two types from sharing a name. */
export function safeName(name: string): string {
  return name.replace(/[^\w-]/gu, (letter) => `.${letter.codePointAt(0)!.toString(16)}.`)
}

export function object(properties: Members, required: readonly string[] = []): JsonSchema {
  return { type: 'object', properties, ...(required.length > 0 && { required }) }
}

export function arrayOf(items: JsonSchema): JsonSchema {
  return { type: 'array', items }
}

/** One of a component of each type. */
export function anyType(
  types: readonly string[],
  component: 'identifier' | 'resource' | 'create' | 'update',
): JsonSchema {
  const refs = types.map((type) => ref(`${safeName(type)}.${component}`))
  return refs.length === 1 ? refs[0]! : { oneOf: refs }
}

/** An identifier or a resource, of a type that the schema need not have. */
const ANY_TARGET: JsonSchema = {
  type: 'object',
  required: ['type', 'id'],
  properties: { type: { type: 'string' }, id: { type: 'string' } },
  'x-sideload-any-type': true,
}

/** What a relationship points at, as identifiers or as resources. */
export function targetsOf(field: RelationshipField, component: 'identifier' | 'resource'): JsonSchema {
  const target = field.isLoose ? ANY_TARGET : anyType(field.targets, component)
  return field.many ? arrayOf(target) : { oneOf: [target, { type: 'null' }] }
}

function orNull(schema: JsonSchema): JsonSchema {
  return 'type' in schema ? { ...schema, type: [schema.type, 'null'] } : { anyOf: [schema, { type: 'null' }] }
}

function attributeSchema({ codec, options }: AttributeField): JsonSchema {
  const schema = KINDS[codec.kind]
  return {
    ...(options.nullable ? orNull(schema) : schema),
    ...(options.optional && { 'x-sideload-optional': true }),
    ...(options.version && { 'x-sideload-version': true }),
    ...(options.readOnly && { readOnly: true }),
    ...(options.writeOnly && { writeOnly: true }),
  }
}

function resourceSchema(model: Model, type: string, use: 'resource' | 'create' | 'update'): JsonSchema {
  const isResponse = use === 'resource'
  const fields = isResponse
    ? readableFields(model, type)
    : [...shapeOf(model, type).byKey.values()].filter(isWritable)
  const attributes = fields.filter((field) => !field.targets)
  // A sparse fieldset may leave any field out of a response.
  const required = use === 'create' ? attributes.filter(isRequired).map(({ key }) => key) : []
  const links = isResponse && { links: ref('Links') }
  const relationships = fields
    .filter((field) => !!field.targets)
    .map((field) => {
      const members = { data: targetsOf(field, 'identifier'), ...links, meta: ref('Meta') }
      const schema = object(members, isResponse ? [] : ['data'])
      return [field.key, isWritable(field) ? schema : { ...schema, readOnly: true }]
    })
  return object(
    {
      type: { type: 'string', const: type },
      id: STRING,
      attributes: object(
        Object.fromEntries(attributes.map((field) => [field.key, attributeSchema(field)])),
        required,
      ),
      relationships: object(Object.fromEntries(relationships)),
      ...links,
      meta: ref('Meta'),
    },
    ['type', ...(use !== 'create' ? ['id'] : required.length > 0 ? ['attributes'] : [])],
  )
}

function subtypesOf(model: Model, type: string): JsonSchema {
  const subtypes = shapeOf(model, type).family.filter((member) => shapeOf(model, member).lineage[1] === type)
  return subtypes.length > 0 ? { 'x-sideload-subtypes': subtypes } : {}
}

/** The shared parts of documents, and four components for each type. */
export function componentSchemas(model: Model): Record<string, JsonSchema> {
  const error = object({
    ...Object.fromEntries(TEXT_MEMBERS.map((name) => [name, STRING])),
    source: object({ pointer: STRING, parameter: STRING, header: STRING }),
    links: ref('Links'),
    meta: ref('Meta'),
  })
  const schemas: Record<string, JsonSchema> = {
    Meta: { type: 'object' },
    Link: { oneOf: [STRING, object({ href: STRING, meta: ref('Meta') }, ['href']), { type: 'null' }] },
    Links: { type: 'object', additionalProperties: ref('Link') },
    JsonApi: object({ version: STRING }),
    Error: error,
    Included: arrayOf(anyType([...model.shapes.keys()], 'resource')),
  }
  for (const type of model.shapes.keys()) {
    const identity = { type: { type: 'string', const: type }, id: STRING, meta: ref('Meta') }
    schemas[`${safeName(type)}.identifier`] = object(identity, ['type', 'id'])
    for (const use of ['resource', 'create', 'update'] as const)
      schemas[`${safeName(type)}.${use}`] = {
        ...resourceSchema(model, type, use),
        ...(use === 'resource' && subtypesOf(model, type)),
      }
  }
  return schemas
}
