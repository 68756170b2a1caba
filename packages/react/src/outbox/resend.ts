// When a response is lost, the server may or may not have applied the write. It is sent again only if that cannot apply
// it twice: an update or a delete, a create whose id the client made, or anything whose idempotency key the server knows.
//
// The repeat may be refused just because the first try worked. A second delete gets a 404, and a second create finds
// its id taken. Both count as a success.
//
// A browser may repeat a request by itself, when a connection that it has reused dies. So even the first try of a create
// may find its id taken by its own doing.

import { JsonApiError, type ResourceObject } from '@sideload/core'
import {
  fetchPage,
  flatten,
  isEqual,
  isTemporaryId,
  toStorable,
  sendWrite,
  toList,
  type Connection,
  type Outcome,
  type SendResult,
  type WritePlan,
} from '@sideload/core/internal'
import { isMissing, isTransient } from '../queries/retry'
import { isUnauthorized } from './errors'
import { isKeyRemembered } from './idempotency'
import type { StoredWrite } from './records'

/** Whether the outbox waits and tries again after an error, for a write that is safe to send. */
export function isRetryable(error: unknown, connection: Connection): boolean {
  return isTransient(error) || isUnauthorized(error, connection)
}

/** Whether it counts against a write's `retry`. A 503 says that the server is down, and nothing about the write. */
export function isServerError(error: unknown): boolean {
  return error instanceof JsonApiError && error.status >= 500 && error.status !== 503
}

/** Whether the server may have applied a write that got this response. It may have, behind a gateway's 502 or 504. */
export function mayBeAppliedAfter({ status, redirected }: Response): boolean {
  const isTurnedAway = [401, 408, 429, 503].includes(status)
  // After a 303, it is the GET that was turned away, and the write itself has worked.
  return isTurnedAway ? redirected === true : status < 400 || status >= 500
}

/** Whether it is safe to send a write, given what may have happened to it so far. */
export function isSafeToSend(record: StoredWrite, idempotencyHeader: string | undefined): boolean {
  return (
    !record.sent || isIdempotent(record.plan) || (idempotencyHeader !== undefined && isKeyRemembered(record))
  )
}

/** Whether sending a write twice does what sending it once does. The server refuses a second create with the same id. */
export function isIdempotent({ type, action, operations }: WritePlan): boolean {
  const creates = operations.filter((one) => one.action === 'create')
  if (creates.length === 0) return !action && type !== undefined
  return creates.every(({ resource }) => !isTemporaryId(resource.id))
}

/** `sendWrite`, where a refusal counts as a success if it shows that the server has applied the write already. */
export async function sendOnce(
  { sent }: StoredWrite,
  ...[connection, plan, transport, cached]: Parameters<typeof sendWrite>
): Promise<SendResult> {
  try {
    return await sendWrite(connection, plan, transport, cached)
  } catch (refusal) {
    if (!(refusal instanceof JsonApiError) || isRetryable(refusal, connection)) throw refusal
    if (!sent && !(refusal.status === 409 && connection.options.generateId)) throw refusal
    const { type, operations, params } = plan
    const isDelete = type !== undefined && operations[0]?.action === 'delete'
    if (isDelete && isMissing(refusal)) return successOf(connection, plan)

    const creates = operations.filter(({ action }) => action === 'create').map(({ resource }) => resource)
    if (creates.length === 0 || creates.some(({ id }) => isTemporaryId(id))) throw refusal
    // Servers refuse a taken id with 409, 422 or 400, as they do much else. So look whether the resource exists.
    const { id, type: createdType, attributes = {} } = creates[0]!
    const options = { ...transport, params, onAnswer: undefined, isAttempt: true }
    const { document } = await fetchPage(connection, { type: createdType, id }, options).catch(
      (error: unknown) => {
        throw isRetryable(error, connection) ? error : refusal
      },
    )
    const found = toList(document.data).find((one) => one.id === id)
    // On a first try, it may as well be another's resource.
    const isOwn =
      sent || Object.entries(attributes).every(([key, value]) => isEqual(value, found?.attributes?.[key]))
    if (!found || !isOwn) throw refusal
    return successOf(connection, plan, (resource) => (resource === creates[0] ? found : undefined))
  }
}

/** Stands in for the response that was lost. */
function successOf(
  { model }: Connection,
  { operations }: WritePlan,
  echoOf?: (resource: ResourceObject) => ResourceObject | undefined,
): SendResult {
  const outcomes = operations.map((operation) => ({ operation, echo: echoOf?.(operation.resource) }))
  const written = writtenBy(model, outcomes)
  return { status: 200, document: {}, outcomes, included: [], partials: new Map(), sparse: [], written }
}

/** What a write resolves to, where only its outcomes are at hand. */
export function writtenBy(model: Connection['model'], outcomes: readonly Outcome[]): SendResult['written'] {
  return outcomes.map(({ operation, echo }) =>
    ['create', 'update'].includes(operation.action)
      ? flatten(model, echo ?? toStorable(model, operation).resource)
      : undefined,
  )
}
