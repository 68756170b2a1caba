import { badInput, DocumentError } from '../document/errors'
import { readJson } from '../document/json'
import {
  describe,
  getMember,
  isArray,
  isFieldName,
  isObject,
  pointerStep,
  setMember,
  type Members,
} from '../document/members'
import type { ErrorObject, Identifier, Linkage, Meta } from '../document/types'
import { decodeAttribute } from '../resource/fit'
import type { WriteInputs } from '../schema/input-types'
import { fieldName, type Model } from '../schema/model'
import { isWritable, type AttributeField, type RelationshipField } from '../schema/shapes'
import { NO_VERDICT } from '../schema/standard-schema'
import type { IsFlat } from '../schema/subtype-types'
import type { AnySchema, Family, Flatten, RelationshipName, RelationshipsOf, TypeName } from '../schema/types'
import { isRequired } from './fields'
import { withMeta } from './link-meta'
import { modelOf, shapeOf, type SchemaOptions } from './options'
import { pointerTo, problem, refusal } from './refusal'
import type { LinkageOf, WithLinkage } from './source-types'

/** What the route says about a request. With neither member, a body with no id is a create. */
export interface RequestRoute {
  /** A create needs every required attribute, and an update needs an id. */
  readonly action?: 'create' | 'update'
  /** The id in the URL. It makes the request an update, whose body must have the same id. */
  readonly id?: string
}

/** Whether identifiers keep their `meta`, as the mock needs. */
interface Reading {
  readonly keepsMeta?: boolean
}

type Action = 'create' | 'update'

type Fields<S extends AnySchema, T extends TypeName<S>, A extends Action> = WithLinkage<
  S,
  T,
  Omit<WriteInputs<S, T>[A], '$raw'> & { readonly $raw?: { readonly meta: Meta } }
>

type TypedFields<S extends AnySchema, T, A extends Action> =
  T extends TypeName<S> ? Flatten<{ readonly type: T } & Fields<S, T, A>> : never

type Parsed<S extends AnySchema, T extends TypeName<S>, A extends Action> = S extends unknown
  ? IsFlat<S['types']> extends true
    ? Fields<S, T, A>
    : T extends unknown
      ? [Family<S, T>] extends [T]
        ? Fields<S, T, A>
        : TypedFields<S, Family<S, T>, A>
      : never
  : never

/** The body of a create as flat input. Relationships hold identifiers. */
export type ParsedCreate<S extends AnySchema, T extends TypeName<S>> = Parsed<S, T, 'create'>

/** The body of an update as flat input. Relationships hold identifiers. */
export type ParsedUpdate<S extends AnySchema, T extends TypeName<S>> = Parsed<S, T, 'update'>

type Report = (status: number, pointer: string, detail: string) => void

/**
 * Reads the body of a create or an update (text, bytes or parsed JSON) as flat input.
 * A type with subtypes takes a body of any of them, and the input says which in `type`.
 * @throws JsonApiError with an error and a `source.pointer` for each thing that is wrong, up to 100.
 */
export function parseRequest<S extends AnySchema, T extends TypeName<S>>(
  type: T,
  body: unknown,
  options: SchemaOptions<S> & { readonly action: 'create' },
): ParsedCreate<S, T>
export function parseRequest<S extends AnySchema, T extends TypeName<S>>(
  type: T,
  body: unknown,
  options: SchemaOptions<S> & RequestRoute & ({ readonly action: 'update' } | { readonly id: string }),
): ParsedUpdate<S, T>
export function parseRequest<S extends AnySchema, T extends TypeName<S>>(
  type: T,
  body: unknown,
  options: SchemaOptions<S> & RequestRoute,
): ParsedCreate<S, T> | ParsedUpdate<S, T>
export function parseRequest(type: string, body: unknown, options: SchemaOptions & RequestRoute): unknown {
  return readRequest(modelOf(options), type, body, options)
}

/**
 * Reads the body of a request to a relationship's own route as identifiers.
 * @throws JsonApiError with an error and a `source.pointer` for each thing that is wrong, up to 100.
 */
export function parseLinkage<S extends AnySchema, T extends TypeName<S>, Name extends RelationshipName<S, T>>(
  type: T,
  name: Name,
  body: unknown,
  options: SchemaOptions<S>,
): LinkageOf<RelationshipsOf<S, T>[Name & keyof RelationshipsOf<S, T>]>
export function parseLinkage(type: string, name: string, body: unknown, options: SchemaOptions): unknown {
  const field = shapeOf(modelOf(options), type).byName.get(name)
  if (!field?.targets) throw badInput(`${type}.${name}`, 'the name of a relationship', name)
  return readLinkageRequest(field, body)
}

export function readLinkageRequest(field: RelationshipField, body: unknown, reading: Reading = {}): Linkage {
  const errors: ErrorObject[] = []
  const linkage = readRelationship(field, readBody(body), '', collectIn(errors), reading)
  if (errors.length > 0) throw refusal(errors)
  return linkage
}

export function readRequest(
  model: Model,
  base: string,
  body: unknown,
  route: RequestRoute,
  reading: Reading = {},
): Members {
  const { family } = shapeOf(model, base)
  const { data } = readBody(body)
  if (!isObject(data)) {
    const pointer = data === undefined ? '' : '/data'
    throw refusal([problem(400, `data: expected a resource object, got ${describe(data)}`, { pointer })])
  }
  const errors: ErrorObject[] = []
  const report = collectIn(errors)
  const action = route.action ?? (route.id !== undefined ? 'update' : data.id === undefined && 'create')
  const type = family.find((member) => member === data.type) ?? base
  const shape = shapeOf(model, type)
  const input: Members = family.length > 1 ? { type } : {}

  if (typeof data.type !== 'string') reportKind(data, 'type', '/data', 'a string', report)
  else if (data.type !== type)
    report(409, '/data/type', `Expected the type ${family.join(' or ')}, got ${data.type}`)
  if (typeof data.id === 'string' && data.id) {
    input.id = data.id
    if (data.id !== (route.id ?? data.id)) report(409, '/data/id', 'The id is not the one in the URL')
  } else if (data.id !== undefined || action === 'update') {
    reportKind(data, 'id', '/data', 'a string', report)
  }
  // The fields of another type would each be an error, and none of them the real one.
  if (typeof data.type === 'string' && data.type !== type) throw refusal(errors)

  for (const member of ['attributes', 'relationships']) {
    for (const [key, value] of Object.entries(readMember(data, member, report) ?? {})) {
      const field = shape.byKey.get(key)
      const pointer = `/data/${member}/${pointerStep(key)}`
      if (field && pointerTo(field) === pointer) {
        const read = field.targets
          ? readRelationship(field, value, pointer, report, reading)
          : readAttribute(model, field, value, report)
        setMember(input, field.name, read)
      } else if (isFieldName(key)) {
        report(400, pointer, `${type} has no ${member.slice(0, -1)} "${key}"`)
      }
    }
  }
  for (const field of action === 'create' ? shape.attributes : []) {
    if (isRequired(field) && !Object.hasOwn(input, field.name))
      report(422, pointerTo(field), `${field.key} is required`)
  }
  const meta = readMember(data, 'meta', report)
  if (meta) input.$raw = { meta }

  if (errors.length > 0) throw refusal(errors, (key) => fieldName(model, type, key))
  return input
}

export function readBody(body: unknown): Members {
  let json: unknown
  try {
    json = readJson(body)
  } catch (error) {
    throw error instanceof DocumentError ? refusal([problem(400, error.message, { pointer: '' })]) : error
  }
  if (isObject(json)) return json
  throw refusal([problem(400, `Expected a JSON:API document, got ${describe(json)}`, { pointer: '' })])
}

/** An error is far longer than the entry that causes it: 1 MB of `0,0,0…` would get a response of 61 MB. */
const MAX_ERRORS = 100

function collectIn(errors: ErrorObject[]): Report {
  return (status, pointer, detail) => {
    if (errors.length < MAX_ERRORS) errors.push(problem(status, detail, { pointer }))
  }
}

/** A member that is missing is reported at its holder, as a pointer must lead to something. */
function reportKind(holder: Members, name: string, pointer: string, expects: string, report: Report): void {
  const value = getMember(holder, name)
  const place = value === undefined ? pointer : `${pointer}/${name}`
  report(400, place, `${name}: expected ${expects}, got ${describe(value)}`)
}

function readMember(data: Members, name: string, report: Report): Members | undefined {
  const value = data[name]
  if (value === undefined || isObject(value)) return value
  reportKind(data, name, '/data', 'an object', report)
  return undefined
}

function readAttribute(model: Model, field: AttributeField, wire: unknown, report: Report): unknown {
  const pointer = pointerTo(field)
  if (!isWritable(field)) return report(403, pointer, `${field.key} is read-only`)
  // How the server's validator is written is nothing that a client can act on.
  return decodeAttribute(model, field, wire, (_, misfit) =>
    report(422, pointer, `${field.key}: ${misfit.replace(` (${NO_VERDICT})`, '')}`),
  )
}

function readRelationship(
  field: RelationshipField,
  value: unknown,
  pointer: string,
  report: Report,
  { keepsMeta }: Reading,
): Linkage {
  const { key, many, targets } = field
  const readIdentifier = (item: unknown, place: string): Identifier => {
    if (!isObject(item)) {
      report(400, place, `${key}: expected an identifier, got ${describe(item)}`)
      return item as never
    }
    const { type, id } = item
    if (typeof type !== 'string') reportKind(item, 'type', place, 'a string', report)
    else if (!field.isLoose && !targets.includes(type))
      report(422, `${place}/type`, `${key}: expected the type ${targets.join(' or ')}, got ${type}`)
    if (typeof id !== 'string') reportKind(item, 'id', place, 'a string', report)
    return withMeta({ type, id } as Identifier, keepsMeta && item.meta)
  }

  const data = isObject(value) ? value.data : undefined
  if (!isWritable(field)) report(403, pointer, `${key} is read-only`)
  else if (data === undefined) report(400, pointer, `${key}: expected an object with data`)
  else if (isArray(data) !== many)
    report(
      400,
      `${pointer}/data`,
      `${key}: expected ${many ? 'an array' : 'one identifier or null'}, got ${describe(data)}`,
    )
  else if (isArray(data)) return data.map((item, index) => readIdentifier(item, `${pointer}/data/${index}`))
  else if (data !== null) return readIdentifier(data, `${pointer}/data`)
  return null
}
