import { JsonApiError, SideloadError } from '../document/errors'
import { keyOf, toList } from '../document/linkage'
import { getMember, isObject, type Members } from '../document/members'
import type { ErrorObject } from '../document/types'
import type { WriteAction } from '../schema/input-types'
import { fieldByName, type Model } from '../schema/model'
import type { RelationshipField } from '../schema/shapes'
import { catchIfThenable } from '../schema/thenable'
import { inherited, shapeOf } from '../server/options'
import { readBody, readLinkageRequest, readRequest } from '../server/parse-request'
import { pointerTo, problem, refusal } from '../server/refusal'
import type { Backend, LooseMockOptions } from './backend'
import { findRow, relationshipOf } from './database'
import type { MockRequest } from './mock-types'
import { linkedBy, toLinkage, type Row } from './tables'

/** One write, from a route of its own or from an atomic request. */
export interface Write {
  readonly action: WriteAction
  readonly type: string
  readonly id?: string | undefined
  readonly field?: RelationshipField | undefined
  readonly body: unknown
}

const WITH_META = { keepsMeta: true }

/** Carries out a write, and gives the resource that it leaves. If it throws, the caller must roll back. */
export function applyWrite(backend: Backend, request: MockRequest, write: Write): Row | undefined {
  const { model, tables, db, options } = backend
  const { action, type, id } = write
  const previous = action === 'create' ? undefined : findRow(tables, { type, id: id! })
  if (action === 'delete') return void db.delete(type, { id })

  const field = write.field && relationshipOf(model, previous!, write.field)
  const { input, saved } = withDialectStatus(backend, () => saveInput(backend, { ...write, field }, previous))

  const context = { action, input, previous, request, db }
  const run = (callbacks: LooseMockOptions['validate'], row: Row): Members | undefined =>
    checkSynchronous(inherited(model, row.type, (name) => getMember(callbacks, name))?.(row, context))
  const row = db.update(type, { ...run(previous ? options.onUpdate : options.onCreate, saved), id: saved.id })
  const messages = run(options.validate, row)
  const errors = Object.entries(messages ?? {}).flatMap(([name, details]): ErrorObject[] => {
    const invalid = fieldByName(model, row.type, name)
    const source = { pointer: invalid && !field ? pointerTo(invalid) : '/data' }
    return toList((details || undefined) as string | undefined).map((detail) => problem(422, detail, source))
  })
  if (errors.length > 0) throw dialectRefusal(backend, errors)
  return row
}

/** Reads a write's body, and stores what it gives. */
function saveInput(
  backend: Backend,
  write: Write,
  previous: Row | undefined,
): { input: Members; saved: Row } {
  const { model, db, options } = backend
  const { action, type, id, field, body } = write
  if (field) {
    const input = { id, [field.name]: readLinkageRequest(field, body, WITH_META) }
    return { input, saved: changeLinkage(backend, action, previous!, field, input as Row) }
  }
  if (previous) {
    const input = readUpdate(model, previous, body)
    return { input, saved: db.update(type, input) }
  }
  const input = readRequest(model, type, body, { action: 'create' }, WITH_META)
  if (input.id !== undefined && options.clientIds === false)
    throw refusal([problem(403, 'The server makes the ids', { pointer: '/data/id' })])
  return { input, saved: db.create(type, input) }
}

/** Has what `change` refuses go out under the dialect's status. A callback's own errors do not pass through here. */
function withDialectStatus<Result>(backend: Backend, change: () => Result): Result {
  try {
    return change()
  } catch (error) {
    throw error instanceof JsonApiError && backend.dialect.statusOf
      ? dialectRefusal(backend, error.errors)
      : error
  }
}

function dialectRefusal({ dialect }: Backend, errors: readonly ErrorObject[]): JsonApiError {
  return refusal(
    errors.map((error) => {
      const status = dialect.statusOf?.(error)
      return status ? problem(status, error.detail!, error.source) : error
    }),
  )
}

/** The body may name the row's type or a base of it. A row never changes its type. */
function readUpdate(model: Model, { type, id }: Row, body: unknown): Members {
  const { data } = readBody(body)
  const { lineage, family } = shapeOf(model, type)
  if (isObject(data) && lineage.includes(data.type as string))
    return readRequest(model, type, { data: { ...data, type } }, { id }, WITH_META)
  if (isObject(data) && family.includes(data.type as string))
    throw refusal([
      problem(409, `Expected the type ${type}, got ${String(data.type)}`, { pointer: '/data/type' }),
    ])
  return readRequest(model, type, body, { id }, WITH_META)
}

function changeLinkage(
  { db }: Backend,
  action: WriteAction,
  owner: Row,
  field: RelationshipField,
  input: Row,
): Row {
  const given = linkedBy(input, field)
  const named = new Set(given.map(keyOf))
  const present = linkedBy(owner, field)
  let targets = given
  if (action === 'addRelated') targets = [...present, ...given]
  if (action === 'removeRelated') targets = present.filter((target) => !named.has(keyOf(target)))
  try {
    return db.update(owner.type, { id: owner.id, [field.name]: toLinkage(field, targets) })
  } catch (error) {
    // In this body the linkage is the primary data.
    throw movePointers(error, () => '/data')
  }
}

/** The same refusal about another place in the body. Any other error is returned as it is. */
export function movePointers(error: unknown, move: (pointer: string) => string): unknown {
  if (!(error instanceof JsonApiError)) return error
  const { status, meta } = error
  const errors = error.errors.map((entry) => ({
    ...entry,
    source: { pointer: move(entry.source?.pointer ?? '') },
  }))
  return new JsonApiError({ status, errors, meta })
}

function checkSynchronous(result: Members | undefined): Members | undefined {
  if (catchIfThenable(result)) throw new SideloadError('onCreate, onUpdate and validate must not be async')
  return result
}
