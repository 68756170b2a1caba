import { JsonApiError, type ResourceObject } from '@sideload/core'
import {
  fetchPage,
  flatten,
  isTemporaryId,
  toStorable,
  sendWrite,
  toList,
  type Connection,
  type SendResult,
  type WritePlan,
} from '@sideload/core/internal'
import { isMissing, isTransient } from '../queries/retry'
import { isUnauthorized } from './rules'

/** Sends a write that the server may have already. A refusal may then mean just that, and counts as success. */
export const resend: typeof sendWrite = async (connection, plan, transport, cached) => {
  try {
    return await sendWrite(connection, plan, transport, cached)
  } catch (refusal) {
    if (!(refusal instanceof JsonApiError) || isTransient(refusal) || isUnauthorized(refusal)) throw refusal
    const { type, operations, params } = plan
    if (type !== undefined && operations[0]?.action === 'delete' && isMissing(refusal))
      return asMade(connection, plan)

    const creates = operations.filter(({ action }) => action === 'create').map(({ resource }) => resource)
    if (creates.length === 0 || creates.some(({ id }) => isTemporaryId(id))) throw refusal
    // Servers refuse a taken id with 409, 422 or 400, as they do much else. Only a read tells.
    const { id, type: createdType } = creates[0]!
    const options = { ...transport, params, onAnswer: undefined, isAttempt: true }
    const { document } = await fetchPage(connection, { type: createdType, id }, options).catch(
      (error: unknown) => {
        throw isTransient(error) || isUnauthorized(error) ? error : refusal
      },
    )
    const found = toList(document.data).find((one) => one.id === id)
    if (!found) throw refusal
    return asMade(connection, plan, (resource) => (resource === creates[0] ? found : undefined))
  }
}

function asMade(
  { model }: Connection,
  { operations }: WritePlan,
  echoOf?: (resource: ResourceObject) => ResourceObject | undefined,
): SendResult {
  const outcomes = operations.map((operation) => ({ operation, echo: echoOf?.(operation.resource) }))
  const written = outcomes.map(({ operation, echo }) =>
    ['create', 'update'].includes(operation.action)
      ? flatten(model, echo ?? toStorable(model, operation).resource)
      : undefined,
  )
  return { status: 200, document: {}, outcomes, included: [], partials: new Map(), sparse: [], written }
}
