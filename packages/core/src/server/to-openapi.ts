import { SideloadError } from '../document/errors'
import { MEDIA_TYPE } from '../document/media-type'
import type { Members } from '../document/members'
import { encode } from '../document/url'
import type { KeyFormat } from '../schema/keys'
import { familyOf, type Model } from '../schema/model'
import { isWritable, type RelationshipField } from '../schema/shapes'
import type { AnySchema } from '../schema/types'
import { readableFields, wireRelationships } from './fields'
import {
  anyType,
  arrayOf,
  componentSchemas,
  object,
  ref,
  safeName,
  STRING,
  targetsOf,
  type JsonSchema,
} from './openapi-schemas'
import { modelOf, routeOf, shapeOf } from './options'

/** The options of `toOpenApi`. */
export interface OpenApiOptions {
  readonly keys?: KeyFormat
  /** OpenAPI's Info Object. */
  readonly info: { readonly title: string; readonly version: string; readonly [member: string]: unknown }
  /** Becomes the one entry of `servers`. */
  readonly baseUrl?: string
}

/** An OpenAPI 3.1 document, as plain JSON that is yours to change. */
export type OpenApiDocument = {
  openapi: string
  info: OpenApiOptions['info']
  servers?: { url: string }[]
  paths: Record<string, Record<string, unknown>>
  components: Record<'schemas' | 'parameters' | 'responses', Record<string, unknown>>
}

const TOP_LEVEL = { links: ref('Links'), meta: ref('Meta'), jsonapi: ref('JsonApi') }
const ID = [{ name: 'id', in: 'path', required: true, schema: STRING }]
const NO_CONTENT = { 204: { description: 'Done, with nothing to send' } }

/**
 * Describes the routes and bodies of a schema in OpenAPI 3.1.
 *
 * - Each type has four components: `articles.identifier`, `articles.resource`, `articles.create` and `articles.update`.
 * - The routes of a type with subtypes take and give `oneOf` them.
 * - `attr.json`, `attr.from` and `attr.custom` are described as any value.
 * - Keywords that start with `x-sideload-` say the rest, so that `sideload generate` gets the schema back.
 */
export function toOpenApi(schema: AnySchema, { keys, info, baseUrl }: OpenApiOptions): OpenApiDocument {
  if (typeof info?.title !== 'string' || typeof info.version !== 'string')
    throw new SideloadError('toOpenApi: info needs a title and a version')
  const model = modelOf({ schema, keys })
  const paths = new Map<string, Members>()
  for (const [type, { lineage }] of model.shapes) {
    // A subtype whose `path` is that of a base is served by the base's routes.
    const base = lineage.slice(1).find((other) => routeOf(model, other) === routeOf(model, type))
    const described = new Set(base === undefined ? [] : pathsOf(model, base).map(([below]) => below))
    const slash = shapeOf(model, type).path?.endsWith('/') ? '/' : ''
    for (const [below, item] of pathsOf(model, type)) {
      if (described.has(below)) continue
      const path = `/${routeOf(model, type)}${below}${slash}`
      // Two subtypes on their base's route may each have a relationship of this name. The first is described.
      if (paths.has(path) && base !== undefined) continue
      if (paths.has(path))
        throw new SideloadError(`toOpenApi: ${type} shares the route ${path} with another type`)
      paths.set(path, item)
    }
  }
  const errors = object({ errors: arrayOf(ref('Error')), ...TOP_LEVEL }, ['errors'])
  const document = {
    openapi: '3.1.0',
    info,
    servers: baseUrl === undefined ? undefined : [{ url: baseUrl.replace(/(?<=.)\/$/, '') }],
    paths: Object.fromEntries(paths),
    components: {
      schemas: componentSchemas(model),
      parameters: componentParameters(model),
      responses: { Errors: { description: 'The request was refused', content: content(errors) } },
    },
  }
  // Parts are shared above. In a copy, an edit of one route changes no other, and YAML gets no anchors.
  return JSON.parse(JSON.stringify(document)) as OpenApiDocument
}

function content(schema: JsonSchema): Members {
  return { [MEDIA_TYPE]: { schema } }
}

function answer(description: string, data: JsonSchema): Members {
  return {
    description,
    content: content(object({ data, included: ref('Included'), ...TOP_LEVEL }, ['data'])),
  }
}

function body(data: JsonSchema): Members {
  return { required: true, content: content(object({ data, meta: ref('Meta') }, ['data'])) }
}

function commaList(name: string, description: string, items: JsonSchema = STRING): Members {
  return { name, in: 'query', description, style: 'form', explode: false, schema: arrayOf(items) }
}

function componentParameters(model: Model): Members {
  const nested = (name: string, description: string, schema: JsonSchema): Members => ({
    name,
    in: 'query',
    description,
    style: 'deepObject',
    explode: true,
    schema,
  })
  const count = (minimum: number): JsonSchema => ({ type: 'integer', minimum })
  const fieldsets = [...model.shapes.keys()].map((type) => {
    const names = readableFields(model, type).map(({ key }) => key)
    return [type, { ...STRING, description: `Some of these, with commas between: ${names.join(', ')}` }]
  })
  return {
    fields: nested('fields', 'The only fields to send, by type', object(Object.fromEntries(fieldsets))),
    filter: nested('filter', 'Which resources to list', { type: 'object', additionalProperties: STRING }),
    page: nested(
      'page',
      'A number and a size, or an offset and a limit',
      object({ number: count(1), size: count(1), offset: count(0), limit: count(1) }),
    ),
  }
}

function queryOf(model: Model, types: readonly string[], many: boolean): Members[] {
  const fields = types.flatMap((type) => readableFields(model, type))
  const keysOf = (list: typeof fields): string =>
    [...new Set(list.map(({ key }) => key))].join(', ') || 'none'
  const shared = (name: string): Members => ({ $ref: `#/components/parameters/${name}` })
  const query = [
    commaList(
      'include',
      `Dotted paths that start at a relationship: ${keysOf(fields.filter(({ targets }) => targets))}`,
    ),
    shared('fields'),
  ]
  if (!many) return query
  const sort = commaList(
    'sort',
    `id, or dotted paths that start at a field, with - for descending: ${keysOf(fields)}`,
  )
  return [...query, sort, shared('filter'), shared('page')]
}

function operation(type: string, name: string, summary: string, responses: Members, rest?: Members): Members {
  return {
    operationId: `${safeName(type)}.${name}`,
    summary,
    tags: [type],
    ...rest,
    responses: { ...responses, default: { $ref: '#/components/responses/Errors' } },
  }
}

/** The path items of a type, by their path below the type's route. */
function pathsOf(model: Model, type: string): [string, Members][] {
  const family = familyOf(model, type)
  const resource = anyType(family, 'resource')
  const one = answer('The resource', resource)
  const parameters = queryOf(model, family, false)
  const write = (use: 'create' | 'update'): Members => ({
    parameters,
    requestBody: body(anyType(family, use)),
  })
  const list = { 200: answer('A page of resources', arrayOf(resource)) }
  const collection = {
    get: operation(type, 'list', `List ${type}`, list, { parameters: queryOf(model, family, true) }),
    post: operation(type, 'create', `Create one of ${type}`, { 201: one, ...NO_CONTENT }, write('create')),
  }
  const single = {
    parameters: ID,
    get: operation(type, 'get', `Get one of ${type}`, { 200: one }, { parameters }),
    patch: operation(type, 'update', `Update one of ${type}`, { 200: one, ...NO_CONTENT }, write('update')),
    delete: operation(type, 'delete', `Delete one of ${type}`, NO_CONTENT),
  }
  const relationships = wireRelationships(model, type).flatMap((field) => relationshipPaths(model, field))
  return [['', collection], ['/{id}', single], ...relationships]
}

function relationshipPaths(model: Model, field: RelationshipField): [string, Members][] {
  const { owner, key, many, targets } = field
  const linkage = targetsOf(field, 'identifier')
  const found = { 200: answer('The linkage', linkage) }
  const named = (action: string): string => `${safeName(key)}.${action}`
  const write = (action: string, summary: string): Members =>
    operation(owner, named(action), summary, { ...found, ...NO_CONTENT }, { requestBody: body(linkage) })
  const related = { 200: answer('What it points at', targetsOf(field, 'resource')) }
  return [
    [
      `/{id}/${encode(key)}`,
      {
        parameters: ID,
        get: operation(owner, named('related'), `Get ${key}`, related, {
          parameters: queryOf(model, targets, many),
        }),
      },
    ],
    [
      `/{id}/relationships/${encode(key)}`,
      {
        parameters: ID,
        get: operation(owner, named('linkage'), `Get the linkage of ${key}`, found),
        ...(isWritable(field) && { patch: write('replaceRelated', `Replace ${key}`) }),
        ...(isWritable(field) &&
          many && {
            post: write('addRelated', `Add to ${key}`),
            delete: write('removeRelated', `Remove from ${key}`),
          }),
      },
    ],
  ]
}
