// Small parts of OpenAPI descriptions and of samples, to build the input of a test from.

export const STRING = { type: 'string' }
export const NUMBER = { type: 'number' }

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` })

export const object = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  properties,
  required,
})

export const arrayOf = (items) => ({ type: 'array', items })

/** `type` is a name, or else the schema of the `type` member. */
const typeMember = (type) => (typeof type === 'string' ? { type: 'string', enum: [type] } : type)

export const identifier = (type) => object({ type: typeMember(type), id: STRING })

export const one = (type) => object({ data: identifier(type) })

export const many = (type) => object({ data: arrayOf(identifier(type)) })

/** A resource whose attributes are all required, unless `required` names some. */
export function resource(type, attributes = { name: STRING }, relationships = {}, required = undefined) {
  return object({
    type: typeMember(type),
    id: STRING,
    attributes: object(attributes, required),
    relationships: object(relationships),
  })
}

const body = (data) => ({ content: { 'application/vnd.api+json': { schema: object({ data }) } } })

export const answering = (data, rest = {}) => ({ responses: { 200: body(data) }, ...rest })

export const taking = (data) => ({ requestBody: body(data), responses: { 204: {} } })

export const listing = (item, rest) => ({ get: answering(arrayOf(item), rest) })

export const openApi = (paths, schemas = {}) => ({ openapi: '3.1.0', paths, components: { schemas } })

/** A description of one type, `articles`. */
export const articlesWith = (attributes, schemas) =>
  openApi({ '/articles': listing(resource('articles', attributes)) }, schemas)

/** A response with one article for each set of attributes. */
export const sampleWith = (...attributeSets) => ({
  data: attributeSets.map((attributes, index) => ({ type: 'articles', id: `${index + 1}`, attributes })),
})

/** A browser's recording of `[url, body, status, method]` answers. */
export function harOf(...answers) {
  const entries = answers.map(([url, body, status = 200, method = 'GET']) => ({
    request: { method, url, headers: [{ name: 'Authorization', value: 'Bearer hunter2' }] },
    response: { status, content: { text: typeof body === 'string' ? body : JSON.stringify(body) } },
  }))
  return { log: { entries } }
}
