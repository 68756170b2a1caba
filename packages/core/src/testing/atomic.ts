import { toList } from '../document/linkage'
import { ATOMIC_MEDIA_TYPE } from '../document/media-type'
import { getMember, isArray, isObject, pointerStep, type Members } from '../document/members'
import type { ResourceObject } from '../document/types'
import type { WriteAction } from '../schema/input-types'
import type { Model } from '../schema/model'
import { JSONAPI } from '../server/build-document'
import { familyRelationship } from '../server/fields'
import { readBody } from '../server/parse-request'
import { problem, refusal } from '../server/refusal'
import type { PlainResponse, Backend } from './backend'
import type { MockRequest } from './mock-types'
import { present } from './present'
import { applyWrite, movePointers, type Write } from './writes'

const MEMBER = 'atomic:operations'

const ACTIONS: Readonly<Record<string, readonly [onResource: WriteAction, onRelationship: WriteAction]>> = {
  add: ['create', 'addRelated'],
  update: ['update', 'replaceRelated'],
  remove: ['delete', 'removeRelated'],
}

/** The ids that this request has made so far, by type and `lid`. */
type LocalIds = Map<string, string>

function refuse(status: number, pointer: string, detail: string): Error {
  return refusal([problem(status, detail, { pointer })])
}

/** Carries out Atomic Operations in order. If it throws, the caller must roll back. */
export function applyAtomic(backend: Backend, request: MockRequest, body: unknown): PlainResponse {
  const operations = readBody(body)[MEMBER]
  if (!isArray(operations) || operations.length === 0)
    throw refuse(
      400,
      operations === undefined ? '' : `/${MEMBER}`,
      `Expected ${MEMBER} with at least one operation`,
    )

  const ids: LocalIds = new Map()
  const results = operations.map((operation, index): { data?: ResourceObject } => {
    try {
      if (!isObject(operation)) throw refuse(400, '', 'Expected an operation object')
      const write = readOperation(backend.model, operation, ids)
      const apply = () => applyWrite(backend, request, write)
      const row = backend.dialect.commitsEachOperation ? backend.tables.transact(apply) : apply()
      if (!row || write.field) return {}
      const { lid } = operation.data as Members
      if (write.action === 'create' && lid !== undefined) {
        if (ids.has(localKey(row.type, lid)))
          throw refuse(400, '/data/lid', `The lid "${String(lid)}" is taken`)
        ids.set(localKey(row.type, lid), row.id)
      }
      return { data: toList(present(backend, [row.type], row).data)[0]! }
    } catch (error) {
      throw movePointers(error, (pointer) => `/${MEMBER}/${index}${pointer}`)
    }
  })
  if (!results.some(({ data }) => data)) return { status: 204 }
  const document = { jsonapi: JSONAPI, 'atomic:results': results }
  return { status: 200, document, headers: { 'content-type': ATOMIC_MEDIA_TYPE } }
}

function readOperation(model: Model, { op, ref, href, data }: Members, ids: LocalIds): Write {
  const actions = getMember(ACTIONS, String(op))
  if (!actions) throw refuse(400, op === undefined ? '' : '/op', 'op: expected add, update or remove')
  if (href !== undefined)
    throw refuse(400, '/href', 'The mock finds the target by ref or data, and not by href')
  const key = isObject(ref) ? ref.relationship : undefined
  const action = actions[key === undefined ? 0 : 1]
  if (action === 'delete' && ref === undefined) throw refuse(400, '', 'A remove needs a ref')

  const place = ref === undefined ? '/data' : '/ref'
  const target = action === 'create' ? (ref ?? data) : withId(ref ?? data, place, ids)
  if (!isObject(target) || typeof target.type !== 'string')
    throw refuse(400, target === undefined ? '' : place, 'Expected an object with a type')
  const { type, id } = target
  if (!model.shapes.has(type)) throw refuse(404, `${place}/type`, `There is no type "${type}"`)
  if (action === 'create') return { action, type, body: { data: withLinkedIds(data, ids) } }
  if (typeof id !== 'string') throw refuse(400, place, 'Expected an id or a lid')
  if (key === undefined)
    return { action, type, id, body: { data: withLinkedIds(withId(data, '/data', ids), ids) } }

  const field = familyRelationship(model, type, String(key))
  if (!field) throw refuse(404, '/ref/relationship', `${type} has no relationship "${String(key)}"`)
  if (!field.many && action !== 'replaceRelated')
    throw refuse(400, '/op', `${field.key} is to-one, so it takes only update`)
  return { action, type, id, field, body: { data: withId(data, '/data', ids) } }
}

function localKey(type: unknown, lid: unknown): string {
  return JSON.stringify([type, lid])
}

/** An identifier, or a list of them, with the id that each `lid` stands for. What is malformed is left to the parser. */
function withId(value: unknown, pointer: string, ids: LocalIds): unknown {
  const one = (item: unknown, place: string): unknown => {
    if (!isObject(item) || item.lid === undefined || item.id !== undefined) return item
    const id = ids.get(localKey(item.type, item.lid))
    if (id === undefined)
      throw refuse(400, `${place}/lid`, `No earlier operation made the lid "${String(item.lid)}"`)
    return { ...item, id }
  }
  return isArray(value) ? value.map((item, index) => one(item, `${pointer}/${index}`)) : one(value, pointer)
}

function withLinkedIds(resource: unknown, ids: LocalIds): unknown {
  if (!isObject(resource) || !isObject(resource.relationships)) return resource
  const relationships = Object.entries(resource.relationships).map(([key, relationship]) => [
    key,
    isObject(relationship)
      ? { data: withId(relationship.data, `/data/relationships/${pointerStep(key)}/data`, ids) }
      : relationship,
  ])
  return { ...resource, relationships: Object.fromEntries(relationships) }
}
