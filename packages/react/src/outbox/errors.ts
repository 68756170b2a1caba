import { JsonApiError, NetworkError, SideloadError } from '@sideload/core'
import { fieldName, type Connection, type Model, type WritePlan } from '@sideload/core/internal'
import type { Failure, StoredWrite } from './records'

/** For messages: `update of articles`. */
export function describe({ type, action, operations }: WritePlan): string {
  return type === undefined ? 'atomic request' : `${action ? 'action' : operations[0]!.action} of ${type}`
}

export function isUnauthorized(error: unknown, { unauthorizedStatuses }: Connection): boolean {
  return error instanceof JsonApiError && unauthorizedStatuses.includes(error.status)
}

export function unknownOutcome(plan: WritePlan, cause?: SideloadError): SideloadError {
  const reason = cause?.message ?? 'its page was closed before the response came'
  const message = `The ${describe(plan)} has an unknown outcome: it may have reached the server, and is not sent twice (${reason})`
  return new SideloadError(message, { cause })
}

/** A write is not sent, as a create that it needs has failed: a comment on an article that the server refused. */
export class UnmetNeedError extends SideloadError {
  /** The id of the failed create's entry. */
  readonly needs: string

  constructor({ plan }: StoredWrite, needed: StoredWrite) {
    super(`The ${describe(plan)} was not sent, as the ${describe(needed.plan)} that it needs has failed`)
    this.needs = needed.id
  }
}

/** It is a `NetworkError`, so that the write goes on waiting: now for the other tab's response. */
export class TakenOverError extends NetworkError {}

/** An error as plain JSON, to be stored. */
export function failureOf(error: SideloadError): Failure {
  const refusal = error instanceof JsonApiError && { status: error.status, errors: error.errors }
  return {
    message: error.message,
    ...refusal,
    ...(error instanceof UnmetNeedError && { needs: error.needs }),
  }
}

/** A stored failure as an error again. */
export function errorOf(
  model: Model,
  { operations }: WritePlan,
  { message, status, errors }: Failure,
): SideloadError {
  const nameField = (key: string, index: number): string =>
    fieldName(model, operations[index]?.resource.type, key)
  return errors
    ? Object.assign(new JsonApiError({ status, errors, nameField }), { message })
    : new SideloadError(message)
}
