import { badInput, SideloadError } from '../document/errors'
import { MEDIA_TYPE } from '../document/media-type'
import { isArray } from '../document/members'
import { formatUrl, isAbsolute, parseBase } from '../schema/base-url'
import { fieldByName, type Model } from '../schema/model'
import type { AnySchema } from '../schema/types'
import { modelOf, shapeOf, type SchemaOptions } from '../server/options'
import type { PlainResponse, Backend, LooseMockOptions } from './backend'
import { createCustomRouter, withCustomMethods } from './custom-routes'
import { createDatabase } from './database'
import { dialectNamed } from './dialects'
import type { Dialect } from './dialects/dialect'
import { createFailures } from './failures'
import type { MockApi, MockApiOptions, MockDelay, MockRequest } from './mock-types'
import { createPaths } from './paths'
import { readBody } from './request-body'
import { createRouter } from './routes'
import { seedTables } from './seed'
import { serve } from './serve'
import { serveCustom } from './serve-custom'

/** Keeps a mock that backs a long-lived page from growing without end. */
const LOGGED_REQUESTS = 1000

/**
 * Makes a JSON:API server in memory, with every route of the schema. With a preset among its options, it responds as that server does.
 *
 * With no preset, a list has `meta.total`, a create gets a 201 with `Location`, and a delete or a write to a
 * relationship's route a 204. Atomic Operations take `ref` and `lid`, but no `href`. A type's `path` replaces its name
 * in routes, and a client's `router` is unknown to it. A refused request changes nothing. Besides what `parseQuery` and
 * `parseRequest` refuse, it responds with:
 *
 * - 400 to an unknown filter, a raw `filter=…` or a cursor;
 * - 404 to an unknown route, resource or target of a relationship;
 * - 405, 406 or 415 to a wrong method, `Accept` or `Content-Type`;
 * - 409 to a create with an id that is taken;
 * - 500 if a callback throws, with its message in `detail`.
 * @throws SideloadError when `data` does not fit the schema, or links to a resource that it does not have,
 * when a key of `routes` is no method and path, or when there is no global `Response`.
 */
export function createMockApi<S extends AnySchema, Patterns extends string = string>(
  options: MockApiOptions<S, Patterns>,
): MockApi<S>
export function createMockApi(given: object): unknown {
  checkPlatform()
  const model = modelOf(given as SchemaOptions)
  const dialect = dialectNamed((given as LooseMockOptions).dialect)
  const options = withDefaults(given as LooseMockOptions, dialect)
  checkOptions(model, options)
  const { baseUrl } = options
  const base = parseBase(baseUrl)
  const basePath = base.pathname.slice(0, -1)
  const tables = seedTables(model, options.data)
  const restore = tables.snapshot()
  const db = createDatabase(model, tables, options.generateId)
  const root = formatUrl(new URL(base.pathname, base), baseUrl).slice(0, -1)
  const pathOf = createPaths(model, options.defaultPath)
  const backend: Backend = { model, dialect, options, tables, db, root, pathOf }
  const findRoute = createRouter(model, pathOf, { ...dialect, atomicPath: options.atomicPath })
  const findCustom = createCustomRouter(options.routes)
  const failures = createFailures()
  const requests: MockRequest[] = []
  const listeners = new Set<(request: MockRequest) => void>()
  let delay = options.delay
  let resets = 0

  /** Gives `undefined` for a network error. It builds no `Request`, which takes neither a relative URL nor jsdom's signal. */
  async function exchange(
    input: string | URL | Request,
    init: RequestInit = {},
  ): Promise<Response | undefined> {
    const source = typeof input === 'object' && 'url' in input ? input : undefined
    const url = new URL(source?.url ?? String(input), base)
    const method = (init.method ?? source?.method ?? 'GET').toUpperCase()
    const signal = init.signal ?? source?.signal
    const headers = new Headers(init.headers ?? source?.headers)
    const reading = readBody(init.body, method === 'GET' ? undefined : source, headers)
    const body = reading instanceof Promise ? await reading : reading

    const isOurs =
      `${url.pathname}/`.startsWith(base.pathname) && (!isAbsolute(baseUrl) || url.origin === base.origin)
    const path = url.pathname.slice(isOurs ? basePath.length : 0)
    const customs = isOurs ? findCustom(path) : []
    const custom = customs.find((one) => one.method === (method === 'HEAD' ? 'GET' : method))
    const route = isOurs ? withCustomMethods(findRoute(method, path), customs) : undefined
    const request = {
      method,
      url,
      path,
      headers,
      body: body.value,
      action: route?.action,
      type: route?.type,
      id: route?.id,
      relationship: route?.field?.name,
      status: undefined as number | undefined,
    }
    if (requests.push(request) > LOGGED_REQUESTS) requests.shift()
    const announce = (): void => listeners.forEach((listener) => listener(request))

    try {
      announce()
      const failure = failures.take(request)
      const resetsBefore = resets
      const wasReset = (): boolean => resets !== resetsBefore
      await wait(typeof delay === 'function' ? delay(request) : delay, signal)
      // A write that one test left waiting must not land in the next test's data.
      if (failure === 'network' || wasReset()) return undefined
      if (custom && !failure) {
        const serving = serveCustom(backend, request, custom, wasReset)
        await wait(serving, signal)
        const answer = await serving
        if (!answer || wasReset()) return undefined
        request.status = answer.status
        return toResponse(answer, method)
      }
      const answer = failure ?? serve(backend, request, route, body.text)
      request.status = answer.status
      return toResponse(answer, method)
    } finally {
      request.status ??= 0
      announce()
    }
  }

  return {
    async fetch(input: string | URL | Request, init?: RequestInit) {
      const response = await exchange(input, init)
      if (!response) throw new TypeError('Failed to fetch')
      return response
    },
    async handle(request: Request) {
      try {
        return (await exchange(request)) ?? Response.error()
      } catch (error) {
        // MSW would print an abort as a fault of the handler.
        if (request.signal.aborted) return Response.error()
        throw error
      }
    },
    failNext: failures.plan,
    setDelay: (next: MockDelay) => void (delay = next),
    requests,
    subscribe(listener: (request: MockRequest) => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    db,
    reset() {
      resets++
      restore()
      failures.clear()
      requests.length = 0
      delay = options.delay
    },
  }
}

/** Thrown by a request, this would be a network error, which the hooks retry until the test times out. */
function checkPlatform(): void {
  if (typeof Response === 'undefined')
    throw new SideloadError(
      'createMockApi: expected a global Response, found none. jest-environment-jsdom leaves it out: ' +
        'set testEnvironment to one that adds it, as in "Jest" in docs/testing.md',
    )
}

function withDefaults(given: LooseMockOptions, dialect: Dialect): LooseMockOptions {
  // A client's options may be spread into a mock that names no dialect, which then stays the standard one.
  if (given.dialect === undefined)
    return { ...given, defaultPath: undefined, includeLimit: undefined, softDeleteFields: undefined }
  const stated = Object.entries(given).filter(([, value]) => value !== undefined)
  return { ...dialect.defaults?.(given), ...Object.fromEntries(stated), baseUrl: given.baseUrl }
}

function checkOptions(model: Model, options: LooseMockOptions): void {
  const { baseUrl, params = [], filters, onCreate, onUpdate, validate, meta } = options
  const linksOnly = options.linksOnly === true ? undefined : options.linksOnly
  if (typeof baseUrl !== 'string') throw badInput('baseUrl', `a URL such as '/api'`, baseUrl)
  if (!isArray(params) || params.some((name) => typeof name !== 'string'))
    throw badInput('params', `an array of names such as ['search']`, params)
  for (const name of ['includeLimit', 'pageSize', 'maxPageSize'] as const) {
    const size = options[name] ?? 1
    if (!Number.isInteger(size) || size < 1) throw badInput(name, 'an integer of 1 or more', size)
  }
  for (const [name, byType = {}] of Object.entries({
    filters,
    onCreate,
    onUpdate,
    validate,
    meta,
    linksOnly,
  })) {
    if (typeof byType !== 'object') throw badInput(name, 'an object with a member for each type', byType)
    for (const type of Object.keys(byType)) shapeOf(model, type)
  }
  for (const [type, names = []] of Object.entries(linksOnly ?? {})) {
    const stray = names.find((name) => !fieldByName(model, type, name)?.targets)
    if (stray) throw new SideloadError(`linksOnly: ${type} has no relationship "${stray}"`)
  }
}

/** With no delay it sets no timer, so it works under fake timers. */
function wait(delay: number | void | Promise<unknown>, signal: AbortSignal | undefined): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined
  let abort!: () => void
  return new Promise((resolve, reject) => {
    abort = () => reject(signal!.reason)
    if (signal?.aborted) return abort()
    signal?.addEventListener('abort', abort)
    if (typeof delay === 'number' && delay > 0) timer = setTimeout(resolve, Math.min(delay, 2 ** 31 - 1))
    else Promise.resolve(delay).then(resolve, reject)
  }).finally(() => {
    clearTimeout(timer)
    signal?.removeEventListener('abort', abort)
  })
}

function toResponse(answer: PlainResponse | Response, method: string): Response {
  if ('ok' in answer) return method === 'HEAD' ? new Response(null, answer) : answer
  const { status, document, headers: given = {} } = answer
  const headers = new Headers(given)
  if (document && !headers.has('content-type')) headers.set('content-type', MEDIA_TYPE)
  return new Response(document && method !== 'HEAD' ? JSON.stringify(document) : null, { status, headers })
}
