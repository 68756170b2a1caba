import { badInput, SideloadError } from '../document/errors'
import { isIdentifier, toList } from '../document/linkage'
import { isArray, isObject } from '../document/members'
import { rootOf } from '../server/options'
import { readQuery } from '../server/parse-query'
import type { PlainResponse, Backend } from './backend'
import type { CustomRoute } from './custom-routes'
import type { Database } from './database'
import type { MockRequest } from './mock-types'
import { present } from './present'
import { responseToError } from './serve'
import type { Row } from './tables'

/** `undefined` is a network error. */
type Outcome = PlainResponse | Response | undefined

/** Answers a request by a handler of the `routes` option. */
export async function serveCustom(
  backend: Backend,
  request: MockRequest,
  { pattern, params, handler }: CustomRoute,
  wasReset: () => boolean,
): Promise<Outcome> {
  const db = untilReset(backend.db, wasReset)
  const answer = (result: unknown): Outcome => respondWith(backend, request, pattern, result)
  try {
    // An async handler is outside the transaction: taking it back would also undo the requests served meanwhile.
    return await backend.tables.transact(() => {
      const result = handler({ params, query: request.url.searchParams, request, db })
      return isObject(result) && typeof result.then === 'function'
        ? Promise.resolve(result).then(answer)
        : answer(result)
    })
  } catch (error) {
    return responseToError(error)
  }
}

/** A handler that one test left waiting must not write to the next test's data. */
function untilReset(db: Database, wasReset: () => boolean): Database {
  const open = (): Database => {
    if (wasReset()) throw new SideloadError('The mock was reset after this request came')
    return db
  }
  return {
    ...db,
    create: (type, input) => open().create(type, input),
    update: (type, input) => open().update(type, input),
    delete: (type, input) => open().delete(type, input),
  }
}

function respondWith(
  backend: Backend,
  { url, path }: MockRequest,
  pattern: string,
  result: unknown,
): Outcome {
  if (result === undefined) return { status: 204 }
  if (result instanceof Response) return result.type === 'error' ? undefined : result
  const { model, tables, root } = backend
  const rows = toList(result).map((item): Row => {
    // A relationship in `db` holds identifiers, so those stand for their rows.
    if (isIdentifier(item) && model.shapes.has(item.type)) return { ...tables.get(item), ...item }
    throw badInput(`routes: "${pattern}"`, 'resources of db, a Response or nothing to be returned', item)
  })
  const meta = isArray(result) ? { total: rows.length } : undefined
  // With no row there is no type to check `include` against. Other parameters are the handler's to read.
  const shaping = [...url.searchParams].filter(
    ([name]) => rows.length > 0 && /^(include$|fields\[)/.test(name),
  )
  const types = [...new Set(rows.map(({ type }) => rootOf(model, type)))]
  const { include, fields } = readQuery(model, types, new URLSearchParams(shaping))
  const data = isArray(result) ? rows : (rows[0] ?? null)
  return {
    status: 200,
    document: present(backend, types, data, { url: root + path + url.search, include, fields, meta }),
  }
}
