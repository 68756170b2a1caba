import { isRaw, isSameSender, type Connection, type WritePlan } from '@sideload/core/internal'
import type { Caller } from '../writes/plan'

/** What a write has that must not or cannot be stored, worded to follow "it has". Such a write stays in memory. */
export function secretIn(
  { model, options }: Connection,
  { operations, action }: WritePlan,
  caller: Pick<Caller, 'connection' | 'headers' | 'context'>,
): string | undefined {
  // After a reload, the outbox's own client would send it, and so with the wrong credentials.
  const theirs = caller.connection.options
  const hasSameCredentials =
    isSameSender(options, theirs) &&
    options.fetch === theirs.fetch &&
    options.credentials === theirs.credentials
  if (!hasSameCredentials) return "the credentials of another client than the outbox's"
  if (caller.headers) return 'headers of its own'
  if (caller.context !== undefined) return 'a context'
  if (isRaw(action?.body)) return 'a file or a form'
  if (!model.hasWriteOnly) return undefined

  const body = JSON.stringify(action?.body) ?? ''
  const writeOnly = [...model.shapes.values()].flatMap(({ attributes }) =>
    attributes.filter(({ options }) => options.writeOnly),
  )
  const secret = writeOnly.find(({ owner, name, key }) => {
    // An action's body has no known shape, so a member such as "password" counts wherever it is.
    const isInBody = [name, key].some((one) => body.includes(`${JSON.stringify(one)}:`))
    const isInOperation = operations.some(
      ({ resource }) => resource.type === owner && resource.attributes?.[key] !== undefined,
    )
    return isInBody || isInOperation
  })
  return secret && `the writeOnly value ${secret.owner}.${secret.name}`
}
