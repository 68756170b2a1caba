// The Atomic Operations extension: several operations in one request, of which all succeed or none. A resource that the
// request creates is named by a `lid` on the wire, and by a temporary id everywhere else. The results are read in order, so
// once the first has given a new article its id, a later comment on that article is confirmed with the real id.

import { advice } from '../document/development'
import { SideloadError } from '../document/errors'
import { identify, isIdentifier, isSameResource, targetsOf } from '../document/linkage'
import { ATOMIC_MEDIA_TYPE } from '../document/media-type'
import type { Identifier, JsonApiDocument, ResourceObject } from '../document/types'
import type { Operation } from '../resource/operation'
import { resolveIds } from '../resource/temporary-id'
import type { WriteAction, WriteInputs } from '../schema/input-types'
import type { Model } from '../schema/model'
import { catchIfThenable } from '../schema/thenable'
import type { AnySchema, TypeName } from '../schema/types'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { queryString } from './query-string'
import { send, type SendOptions } from './transport'
import { pathUrl, withQuery } from './urls'
import {
  fieldNamer,
  isEchoOf,
  linkageOutcome,
  needsId,
  outcomeOf,
  relationshipOf,
  type ParsedWriteResponse,
} from './writes'

/** Collects the operations of one atomic request. Each gives an identifier that later ones can refer to. */
export type Transaction<S extends AnySchema> = {
  readonly [Action in WriteAction]: <T extends TypeName<S>>(
    type: T,
    input: NoInfer<WriteInputs<S, T>[Action]>,
  ) => Identifier<T>
}

const OPS = {
  create: 'add',
  update: 'update',
  delete: 'remove',
  addRelated: 'add',
  removeRelated: 'remove',
  replaceRelated: 'update',
}

export const WRITE_ACTIONS = /* @__PURE__ */ Object.keys(OPS) as WriteAction[]

/** Checks and encodes the input of one write. */
export type OperationOf = (action: WriteAction, type: string, input: unknown) => Operation

export function collectOperations(
  { options }: Connection,
  build: (tx: never) => unknown,
  operationOf: OperationOf,
): Operation[] {
  if (options.atomic === false)
    throw new SideloadError('atomic was not sent, as the client has atomic: false. Send each write by itself')
  const operations: Operation[] = []
  const methods = WRITE_ACTIONS.map((action) => {
    const method = (type: string, input: unknown): Identifier => {
      const operation = operationOf(action, type, input)
      operations.push(operation)
      return identify(operation.resource)
    }
    return [action, method]
  })
  if (catchIfThenable(build(Object.fromEntries(methods) as never))) {
    throw new SideloadError(`atomic: the function must not be async${advice('asyncAtomic')}`)
  }
  return operations
}

/** Sends operations as one request of the Atomic Operations extension. */
export async function sendAtomic(
  connection: Connection,
  operations: readonly Operation[],
  options: CallOptions & SendOptions,
): Promise<ParsedWriteResponse> {
  if (operations.length === 0) return { status: 204, document: {}, outcomes: [], included: [] }
  const { model, options: client } = connection
  const url = withQuery(
    pathUrl(connection, options.path ?? client.atomicPath ?? 'operations'),
    queryString(model, [], options),
  )

  const read = (document: JsonApiDocument, status: number): ParsedWriteResponse => {
    const ids = new Map<string, string>()
    const realId = (id: string): string => ids.get(id) ?? options.realId?.(id) ?? id
    const results = document['atomic:results'] ?? []
    const unmatched = results.flatMap(({ data }) => data ?? [])
    const outcomes = operations.map((operation, index) => {
      const sent = resolveIds(operation, realId)
      const data =
        results.length === operations.length ? results[index]!.data : takeMatch(model, sent, unmatched)
      const key = relationshipOf(sent)
      // A result has no status of its own, so in a 200 it counts as a create's 201.
      const outcome = key
        ? linkageOutcome(model, sent, key, { data })
        : outcomeOf(model, sent, data ?? undefined, status === 200 ? 201 : status, '/atomic:results')
      if (needsId(operation)) ids.set(operation.resource.id, outcome.operation.resource.id)
      return outcome
    })
    return { status, document, outcomes, included: document.included ?? [] }
  }
  const body = { 'atomic:operations': withLocalIds(operations) }
  return send(
    connection,
    {
      method: 'POST',
      url,
      body,
      mediaType: ATOMIC_MEDIA_TYPE,
      nameField: fieldNamer(model, operations),
      read,
    },
    options,
  )
}

/** Some servers leave out the results that have no data, so position alone cannot match them. This takes the next if it fits. */
function takeMatch(
  model: Model,
  operation: Operation,
  unmatched: ResourceObject[],
): ResourceObject | undefined {
  const { action, resource } = operation
  const [data] = unmatched
  if (!data || action === 'delete') return undefined
  const isMatch = relationshipOf(operation)
    ? !data.attributes && targetsOf(resource).some((target) => isSameResource(target, data))
    : isEchoOf(model, operation, data) && (needsId(operation) || data.id === resource.id)
  return isMatch ? unmatched.shift() : undefined
}

/** A resource that this request creates has no id yet, so every identifier of it has a `lid` instead. */
function withLocalIds(operations: readonly Operation[]): unknown {
  const lids = new Map(
    operations.filter(needsId).map(({ resource }, index) => [resource.id, String(index + 1)]),
  )
  const wire = operations.map((operation) => {
    const { action, resource } = operation
    const op = OPS[action]
    const relationship = relationshipOf(operation)
    if (relationship)
      return { op, ref: { ...identify(resource), relationship }, ...resource.relationships![relationship] }
    return action === 'delete' ? { op, ref: resource } : { op, data: resource }
  })
  return JSON.parse(JSON.stringify(wire), (_, value: unknown) =>
    isIdentifier(value) && lids.has(value.id) ? { ...value, id: undefined, lid: lids.get(value.id) } : value,
  )
}
