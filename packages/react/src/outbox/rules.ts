import { JsonApiError, SideloadError } from '@sideload/core'
import {
  isRaw,
  isSameSender,
  isTemporaryId,
  keyOf,
  orderOf,
  treeOf,
  type Connection,
  type WritePlan,
} from '@sideload/core/internal'
import type { Caller, Plan } from '../writes/plan'
import type { StoredWrite } from './records'

type Model = Connection['model']

/** What a write has that must never be stored, if anything. */
export function secretIn(
  { model, options }: Connection,
  { operations, action }: WritePlan,
  caller: Caller,
): string | undefined {
  // After a reload, the outbox's own client would send it.
  const theirs = caller.connection.options
  if (
    !isSameSender(options, theirs) ||
    options.fetch !== theirs.fetch ||
    options.credentials !== theirs.credentials
  )
    return "the credentials of another client than the outbox's"
  if (caller.headers) return 'headers of its own'
  if (caller.context !== undefined) return 'a context'
  if (isRaw(action?.body)) return 'a file or a form'
  if (!model.hasWriteOnly) return undefined
  // An action's body has no known shape, so any member with the name of a secret counts.
  const body = JSON.stringify(action?.body) ?? ''
  const secret = [...model.shapes.values()]
    .flatMap(({ attributes }) => attributes.filter(({ options }) => options.writeOnly))
    .find(
      ({ owner, name, key }) =>
        [name, key].some((one) => body.includes(`${JSON.stringify(one)}:`)) ||
        operations.some(
          ({ resource }) => resource.type === owner && resource.attributes?.[key] !== undefined,
        ),
    )
  return secret && `the writeOnly value ${secret.owner}.${secret.name}`
}

/** Whether sending a write twice does what sending it once does. The server refuses a second create with the same id. */
function isRepeatable({ type, action, operations }: WritePlan): boolean {
  const creates = operations.filter((one) => one.action === 'create')
  if (creates.length === 0) return !action && type !== undefined
  return creates.every(({ resource }) => !isTemporaryId(resource.id))
}

/** Whether the server may have applied a write that got this response. A gateway's 502 or 504 does not tell. */
export function mayBeAppliedAfter({ status, redirected }: Response): boolean {
  const isTurnedAway = [401, 408, 429, 503].includes(status)
  // After a 303, it is the GET that was turned away.
  return isTurnedAway ? redirected === true : status < 400 || status >= 500
}

export function isUnauthorized(error: unknown): boolean {
  return error instanceof JsonApiError && error.status === 401
}

/** The names by which a write refers to resources: `type:id`, and each temporary id by itself. */
export function namesIn(model: Model, { operations, path, params, action }: WritePlan): string[] {
  const { needs } = orderOf(model, operations, [path, params, action?.temporaryIds])
  return [...needs, ...operations.map(({ resource }) => keyOf(resource))]
}

/** The names of the resources that a write creates. */
export function namesCreatedBy({ operations }: WritePlan): string[] {
  return operations.flatMap(({ action, resource }) =>
    action !== 'create' ? [] : isTemporaryId(resource.id) ? resource.id : keyOf(resource),
  )
}

/** Whether it is safe to send a write, given what may have happened to it so far. */
export function mayRepeat({ sent, plan }: StoredWrite, idempotencyHeader: string | undefined): boolean {
  return !sent || idempotencyHeader !== undefined || isRepeatable(plan)
}

export function unknownOutcome(plan: WritePlan, cause?: SideloadError): SideloadError {
  const reason = cause?.message ?? 'its page was closed before the answer came'
  const message = `The ${describe(plan)} has an unknown outcome: it may have reached the server, and is not sent twice (${reason})`
  return new SideloadError(message, { cause })
}

/** A stored plan without the shape of its answer, if the schema has changed under that. Nobody waits for the answer. */
export function asSchemaAllows(model: Model, plan: Plan): Plan {
  try {
    treeOf(model, plan.type === undefined ? undefined : { type: plan.type }, plan)
    return plan
  } catch {
    return { ...plan, include: undefined, expand: undefined, fields: undefined }
  }
}

/** For messages: `update of articles`. */
export function describe({ type, action, operations }: WritePlan): string {
  return type === undefined ? 'atomic request' : `${action ? 'action' : operations[0]!.action} of ${type}`
}

/** A write is not sent, as a create that it needs has failed. */
export class UnmetNeedError extends SideloadError {
  /** The id of that write. */
  readonly needs: string

  constructor({ plan }: StoredWrite, needed: StoredWrite) {
    super(`The ${describe(plan)} was not sent, as the ${describe(needed.plan)} that it needs has failed`)
    this.needs = needed.id
  }
}
