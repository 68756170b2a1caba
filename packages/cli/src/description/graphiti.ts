import { isArray, isObject, type Members } from '../core'
import type {
  DescribedAttribute,
  DescribedRelationship,
  Description,
  Endpoint,
  Filter,
  Shape,
} from '../findings/findings'
import { unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { commonBase, isNested, segmentsOf } from '../findings/paths'
import { SERVERS } from '../findings/servers'
import {
  BOOLEAN,
  isScalar,
  NUMBER,
  STRING,
  unionOf,
  UNKNOWN,
  type Member,
  type Value,
} from '../findings/value'
import { singular } from '../findings/words'
import { entriesOf } from '../samples/resources'

// Reads the `schema.json` that Graphiti writes. It lists resource classes by name, and for each endpoint the class
// that serves each action.

const VALUES = new Map<string, Value>([
  ['string', STRING],
  ['string_enum', STRING],
  ['uuid', STRING],
  ['integer_id', STRING],
  // Rails writes a decimal as text, so that no digit is lost.
  ['big_decimal', STRING],
  ['integer', NUMBER],
  ['integer_enum', NUMBER],
  ['float', NUMBER],
  ['boolean', BOOLEAN],
  ['date', { kind: 'string', format: 'day' }],
  ['datetime', { kind: 'string', format: 'date' }],
  ['hash', { kind: 'object', members: new Map() }],
  ['array', { kind: 'array', item: UNKNOWN }],
])

const ACTIONS = new Map([
  ['index', { method: 'get', suffix: '' }],
  ['show', { method: 'get', suffix: '/{id}' }],
  ['create', { method: 'post', suffix: '' }],
  ['update', { method: 'patch', suffix: '/{id}' }],
  ['destroy', { method: 'delete', suffix: '/{id}' }],
])

const TO_MANY = ['has_many', 'many_to_many', 'polymorphic_has_many']

const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value !== '' ? value : undefined

const objectsIn = (members: unknown): [string, Members][] =>
  entriesOf(members).filter((entry): entry is [string, Members] => isObject(entry[1]))

export function isGraphitiSchema({ resources, endpoints }: Members): boolean {
  return isArray(resources) && isObject(endpoints)
}

export function readGraphitiSchema(document: Members, notes: Notes): Description {
  const all = [document.resources].flat().filter(isObject)
  const resources = new Map(
    all.filter(({ type }) => textOf(type)).map((resource) => [resource.name, resource]),
  )
  for (const { name } of all.filter(({ remote }) => remote))
    notes.add('skipped', 'A remote resource is served by another API', String(name))
  const typesOf = (names: unknown): string[] =>
    unique([names].flat().flatMap((name) => textOf(resources.get(name)?.type) ?? []))

  const endpoints = objectsIn(document.endpoints).flatMap(([path, { actions }]) =>
    objectsIn(actions).flatMap(([action, { resource }]) =>
      resources.has(resource) ? (endpointOf(path, action, resources.get(resource)!) ?? []) : [],
    ),
  )
  const shapes = [...resources.values()].map((resource): Shape => ({
    type: String(resource.type),
    use: 'response',
    endpoint: undefined,
    description: textOf(resource.description),
    attributes: attributesOf(resource),
    relationships: new Map(
      objectsIn(resource.relationships).map(([key, sideload]) => [key, relationshipOf(sideload, typesOf)]),
    ),
    hasMeta: false,
  }))
  const bases = [...resources.values()].flatMap(({ type, children }) =>
    typesOf(children).map((child) => [child, String(type)] as const),
  )
  const parents = objectsIn(document.endpoints)
    .map(([path]) => segmentsOf(path).slice(0, -1).join('/'))
    .filter((path) => !isNested(path))
  return {
    base: commonBase(parents.map((path) => ({ origin: undefined, path }))) ?? {
      origin: undefined,
      path: '/',
    },
    shapes,
    endpoints,
    bases: new Map(bases),
    examples: [],
    mentionedTypes: [],
    servers: [SERVERS.graphiti],
  }
}

function endpointOf(path: string, action: string, resource: Members): Endpoint | undefined {
  const { method, suffix } = ACTIONS.get(action) ?? {}
  if (!method) return undefined
  const isList = action === 'index'
  return {
    method,
    path: `/${segmentsOf(path).join('/')}${suffix}`,
    answer: { many: isList, targets: [String(resource.type)] },
    request: { many: undefined, targets: [] },
    filter: isList ? filterOf(resource) : undefined,
    parameters: [],
    includes: [],
    sorts: isList ? entriesOf(resource.sorts).map(([key]) => key) : [],
  }
}

function valueOf(type: unknown): Value {
  const [, items] = /^array_of_(.+)/.exec(String(type)) ?? []
  return items ? { kind: 'array', item: valueOf(singular(items)) } : (VALUES.get(String(type)) ?? UNKNOWN)
}

function attributesOf({ attributes, extra_attributes: extras }: Members): Map<string, DescribedAttribute> {
  const attributeOf = ({ type, readable, writable, description }: Members): DescribedAttribute => ({
    value: valueOf(type),
    isNullable: false,
    isRequired: undefined,
    isReadOnly: !writable,
    isWriteOnly: !readable,
    isVersion: false,
    example: undefined,
    description: textOf(description),
  })
  const asExtra = (attribute: Members): Members => ({
    ...attribute,
    description:
      `${textOf(attribute.description) ?? ''}\n\nSent only if \`extra_fields\` asks for it.`.trim(),
  })
  return new Map([
    ...objectsIn(attributes)
      .filter(([key]) => key !== 'id')
      .map(([key, attribute]) => [key, attributeOf(attribute)] as const),
    ...objectsIn(extras).map(([key, attribute]) => [key, attributeOf(asExtra(attribute))] as const),
  ])
}

function relationshipOf(sideload: Members, typesOf: (names: unknown) => string[]): DescribedRelationship {
  return {
    many: TO_MANY.includes(String(sideload.type)),
    targets: typesOf(sideload.resources ?? sideload.resource),
    hintedTargets: [],
    takesAnyType: false,
    relatedPath: undefined,
    isReadOnly: false,
    description: textOf(sideload.description),
  }
}

/** Each filter takes a value, a list of them, or either under an operator: `filter[age][gt]=30`. */
function filterOf({ filters }: Members): Filter | undefined {
  const members = objectsIn(filters).map(([key, { type, operators, single, allow }]): [string, Member] => {
    const literals = isArray(allow)
      ? allow.map((each): Value => ({ kind: 'literal', literal: String(each) }))
      : []
    const one = literals.length > 0 && valueOf(type) === STRING ? unionOf(literals) : valueOf(type)
    const value = single || !isScalar(one) ? one : unionOf([one, { kind: 'array', item: one }])
    const names = isArray(operators) ? operators.map(String) : []
    const byOperator: Value = {
      kind: 'object',
      members: new Map(names.map((name) => [name, { value, isOptional: true }])),
    }
    return [key, { value: names.length > 0 ? unionOf([value, byOperator]) : value, isOptional: true }]
  })
  return members.length > 0 ? { value: { kind: 'object', members: new Map(members) } } : undefined
}
