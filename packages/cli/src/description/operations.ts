import { isArray, isObject, type Members } from '../core'
import type { Base } from '../findings/findings'
import { ranked } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { segmentsOf } from '../findings/paths'
import { entriesOf } from '../samples/resources'
import type { JsonSchema, Schemas } from './json-schema'

const METHODS = ['get', 'post', 'patch', 'put', 'delete']

export interface Parameter {
  readonly name: string
  readonly schema: JsonSchema
  readonly description: string | undefined
}

/** One method of one route, alike for OpenAPI 3 and Swagger 2. */
export interface Operation {
  readonly method: string
  /** What it is below: the description's server, or one of its own. */
  readonly base: Base
  /** From the origin. */
  readonly path: string
  readonly query: readonly Parameter[]
  readonly requests: readonly JsonSchema[]
  /** The bodies of its successes. */
  readonly responses: readonly JsonSchema[]
  readonly examples: readonly unknown[]
}

/** The URL that a description's paths are below. */
export function baseOf(document: Members): Base {
  const { servers, host, basePath, schemes } = document
  const server = isArray(servers) && isObject(servers[0]) ? servers[0] : {}
  const scheme = isArray(schemes) && !schemes.includes('https') ? 'http' : 'https'
  let url = `${typeof host === 'string' ? `${scheme}://${host}` : ''}${typeof basePath === 'string' ? basePath : ''}`
  if (typeof server.url === 'string') url = server.url
  for (const [name, variable] of entriesOf(server.variables)) {
    if (isObject(variable)) url = url.replaceAll(`{${name}}`, () => String(variable.default))
  }
  // It need not be a URL that parses: it may be relative, or have variables left.
  const [, origin, path = ''] = /^((?:[^/]*:)?\/\/[^/]*)?([^?#]*)/.exec(url)!
  return { origin: origin?.replace(/\/\/.*@/, '//'), path: `/${segmentsOf(path).join('/')}` }
}

export function operationsOf(document: Members, schemas: Schemas, notes: Notes): Operation[] {
  const follow = (value: unknown): Members => schemas.references.follow(value)

  /** The JSON form of a request or response, or the thing itself in Swagger 2. */
  function mediaOf(body: Members): Members {
    const forms = entriesOf(body.content).filter(([mediaType]) => /json|^\*\/\*/i.test(mediaType))
    const [best] = ranked(forms, ([mediaType]) => [!mediaType.includes('vnd.api+json')])
    return best ? follow(best[1]) : body
  }

  const schemasOf = (bodies: Members[]): JsonSchema[] =>
    bodies.filter(({ schema }) => isObject(schema)).map(({ schema }) => schemas.of(schema))

  function examplesOf({ example, examples, schema }: Members): unknown[] {
    const listed = entriesOf(examples).map(([name, entry]) => valueOfExample(follow(entry), name) ?? entry)
    const body = schemas.of(schema)
    const data = body.members.get('data')?.example
    return [example, ...listed, body.example, data && { data }].filter((value) => value !== undefined)
  }

  function valueOfExample(
    { value, dataValue, serializedValue, externalValue }: Members,
    name: string,
  ): unknown {
    const given = value ?? dataValue ?? parseJson(serializedValue)
    if (given === undefined && externalValue)
      notes.add('skipped', 'The example is in another file: give that as an input', name)
    return given
  }

  function queryOf(parameters: readonly Members[]): Parameter[] {
    const query = parameters.flatMap((parameter): Parameter[] => {
      const [[, media] = []] = entriesOf(parameter.content)
      const schema = schemas.of(parameter.schema ?? follow(media).schema ?? parameter)
      // In OpenAPI 3.2, one parameter may describe the whole query string.
      if (parameter.in === 'querystring')
        return [...schema.members].map(([name, member]) => ({
          name,
          schema: member,
          description: member.text('description'),
        }))
      const description = typeof parameter.description === 'string' ? parameter.description : undefined
      return parameter.in === 'query' ? [{ name: String(parameter.name), schema, description }] : []
    })
    // An operation's parameter overrides that of its path.
    return [...new Map(query.map((parameter) => [parameter.name, parameter])).values()]
  }

  function operationOf(path: string, item: Members, method: string): Operation {
    const operation = follow(item[method])
    const parameters = [item.parameters, operation.parameters].filter(isArray).flat().map(follow)
    const requests = [follow(operation.requestBody), ...parameters.filter((each) => each.in === 'body')]
    const all = entriesOf(operation.responses)
    const successes = all.filter(([status]) => status.startsWith('2'))
    const responses = (successes.length > 0 ? successes : all.filter(([status]) => status === 'default')).map(
      ([, response]) => mediaOf(follow(response)),
    )
    const own = [operation, item].find(({ servers }) => isArray(servers) && servers.length > 0)
    const base = baseOf(own ?? document)
    return {
      method,
      base,
      path: `${base.path.replace(/\/$/, '')}/${path.replace(/^\/+|[?#].*/g, '')}`,
      query: queryOf(parameters),
      requests: schemasOf(requests.map(mediaOf)),
      responses: schemasOf(responses),
      examples: responses.flatMap(examplesOf),
    }
  }

  for (const [name] of entriesOf(document.webhooks))
    notes.add('skipped', 'A webhook is no route of the API', name)
  const paths = entriesOf(follow(document.paths)).filter(([path]) => !path.startsWith('x-'))
  return paths.flatMap(([path, value]) => {
    // A path item may have operations beside its `$ref`.
    const item = { ...follow(value), ...(isObject(value) ? value : {}) }
    const unsent = [
      ...(item.query ? ['QUERY'] : []),
      ...entriesOf(item.additionalOperations).map(([method]) => method),
    ]
    for (const method of unsent)
      notes.add('skipped', 'No action uses this method: use `client.request`', `${method} ${path}`)
    return METHODS.filter((method) => isObject(item[method])).map((method) => operationOf(path, item, method))
  })
}

function parseJson(text: unknown): unknown {
  try {
    return JSON.parse(String(text))
  } catch {
    return undefined // There is none, or it is in another format.
  }
}

/** The schemas that a description has names for, whether or not a route uses them. */
export function componentsOf(document: Members, { references }: Schemas): [name: string, node: unknown][] {
  const sections = [references.follow(document.components).schemas, document.definitions, document.$defs]
  return sections.flatMap((section) => entriesOf(references.follow(section)))
}
