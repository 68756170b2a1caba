import { JsonApiError } from '../document/errors'
import { buildErrorDocument, type ErrorDocument } from '../server/build-error-document'
import { readQuery } from '../server/parse-query'
import { readBody } from '../server/parse-request'
import { problem, refusal } from '../server/refusal'
import { applyAtomic } from './atomic'
import type { PlainResponse, Backend } from './backend'
import { standardQuery } from './list-query'
import type { MockRequest } from './mock-types'
import { checkAccept, checkContentType } from './negotiate'
import { present, resourceUrl } from './present'
import { read } from './reads'
import { checkReserved } from './reserved-parameters'
import type { Route } from './routes'
import { withoutSoftDeleted } from './soft-deletes'
import { applyWrite } from './writes'

/** Serves one request. A `JsonApiError`, also one that a callback throws, is the response; any other error is a 500. */
export function serve(
  backend: Backend,
  request: MockRequest,
  route: Route | undefined,
  body: string,
): PlainResponse {
  try {
    if (!route) throw refusal([problem(404, `There is no route ${request.url.pathname}`)])
    return dispatch(backend, request, route, body)
  } catch (error) {
    const response = responseToError(error, route)
    const document = backend.dialect.writeErrors?.(response.status, response.document.errors)
    return document ? { ...response, document } : response
  }
}

export function responseToError(error: unknown, route?: Route): PlainResponse & { document: ErrorDocument } {
  const refused = error instanceof JsonApiError ? error : refusal([problem(500, String(error))])
  const status = refused.status || 500
  const errors = refused.errors.length > 0 ? refused : problem(status, refused.message)
  const headers = status === 405 && route ? { allow: route.allowed.join(', ') } : undefined
  return { status, headers, document: buildErrorDocument(errors) }
}

function dispatch(backend: Backend, request: MockRequest, route: Route, text: string): PlainResponse {
  const { model, dialect, options, tables } = backend
  const { action } = route
  if (!action) throw refusal([problem(405, `${request.path} takes ${route.allowed.join(', ')}`)])
  checkAccept(request.headers)
  // A mock that was not told of the server's own parameters cannot know which ones the server would refuse.
  if (options.params) checkReserved(request.url.searchParams, [...options.params, ...(dialect.params ?? [])])
  if (action === 'list' || action === 'get' || action === 'related' || action === 'linkage')
    return { status: 200, document: read(backend, request, route) }

  const body = action === 'delete' ? undefined : standardBody(backend, request, route, text)
  if (action === 'atomic') {
    const apply = (): PlainResponse => applyAtomic(backend, request, body)
    return dialect.commitsEachOperation ? apply() : tables.transact(apply)
  }

  const type = route.type!
  const { include, fields } = readQuery(model, [type], standardQuery(backend, [type], request))
  const view = {
    isShown: withoutSoftDeleted(backend, request.url.searchParams),
    counted: dialect.countedIn?.(request),
  }
  return tables.transact((): PlainResponse => {
    const row = applyWrite(backend, request, { ...route, action, type, body })
    if (!row || route.field) return { status: 204 }
    const document = present(backend, [type], row, { include, fields }, view)
    if (action === 'update') return { status: 200, document }
    return { status: 201, document, headers: { location: resourceUrl(backend, row) } }
  })
}

/** A write's body, as text or as its dialect has rewritten it. */
function standardBody(backend: Backend, { headers }: MockRequest, route: Route, text: string): unknown {
  const { takesPlainJson, rewriteBody } = backend.dialect
  const isPlainJson = /^application\/json\s*(;|$)/i.test(headers.get('content-type') ?? '')
  if (!(takesPlainJson && isPlainJson)) checkContentType(headers, route.action === 'atomic')
  return rewriteBody ? rewriteBody(readBody(text), route, backend) : text
}
