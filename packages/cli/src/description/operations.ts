import { isArray, isObject, type Members } from '../core'
import type { Base } from '../findings/findings'
import { ranked } from '../findings/lists'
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

export function operationsOf(document: Members, schemas: Schemas): Operation[] {
  const follow = (value: unknown): Members => schemas.references.follow(value)
  const base = baseOf(document).path.replace(/\/$/, '')

  /** The JSON form of a request or response, or the thing itself in Swagger 2. */
  function mediaOf(body: Members): Members {
    const forms = entriesOf(body.content).filter(([mediaType]) => /json|^\*\/\*/i.test(mediaType))
    const [best] = ranked(forms, ([mediaType]) => [!mediaType.includes('vnd.api+json')])
    return best ? follow(best[1]) : body
  }

  const schemasOf = (bodies: Members[]): JsonSchema[] =>
    bodies.filter(({ schema }) => isObject(schema)).map(({ schema }) => schemas.of(schema))

  function examplesOf({ example, examples, schema }: Members): unknown[] {
    const listed = entriesOf(examples).map(([, entry]) => follow(entry).value ?? entry)
    const body = schemas.of(schema)
    const data = body.members.get('data')?.get('example')
    return [example, ...listed, body.get('example'), data && { data }].filter((value) => value !== undefined)
  }

  function parameterOf(parameter: Members): Parameter {
    const { name, schema, description } = parameter
    return {
      name: String(name),
      schema: schemas.of(schema ?? parameter),
      description: typeof description === 'string' ? description : undefined,
    }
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
    return {
      method,
      path: `${base}/${path.replace(/^\/+|[?#].*/g, '')}`,
      query: parameters.filter((each) => each.in === 'query').map(parameterOf),
      requests: schemasOf(requests.map(mediaOf)),
      responses: schemasOf(responses),
      examples: responses.flatMap(examplesOf),
    }
  }

  return entriesOf(follow(document.paths)).flatMap(([path, value]) => {
    const item = follow(value)
    return METHODS.filter((method) => isObject(item[method])).map((method) => operationOf(path, item, method))
  })
}

/** The schemas that a description has names for, whether or not a route uses them. */
export function componentsOf(document: Members, { references }: Schemas): [name: string, node: unknown][] {
  const sections = [references.follow(document.components).schemas, document.definitions, document.$defs]
  return sections.flatMap((section) => entriesOf(references.follow(section)))
}
