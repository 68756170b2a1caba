// A save may be several writes, and has one error. Its `fieldErrors` name the inputs of the form: a refusal that points at
// `/data/attributes/quantity`, for the write of the second item, becomes `items.1.quantity`.

import { JsonApiError, type ErrorObject } from '@sideload/core'
import { fieldName, getMember, type Members, type Model } from '@sideload/core/internal'
import { isConflict } from '../queries/retry'
import type { FormWrite } from './form-write'
import type { Step } from './plan-save'

type Failed = Pick<FormWrite, 'steps' | 'failure'>

/** The steps of a pointer below its field, as `city` is in `/data/attributes/address/city`. */
const BELOW_FIELD = /\/(?:attributes|relationships)\/[^/]+\/(.*)/

/** The error of a save whose writes, in order, have failed. A later write may have failed only for lack of an earlier one. */
export function saveError(model: Model, failed: readonly Failed[]): unknown {
  const refusals = failed.flatMap(({ steps, failure }) =>
    failure?.error instanceof JsonApiError ? { steps, error: failure.error } : [],
  )
  const messages = new Map<string, string[]>()
  for (const { steps, error } of refusals) {
    for (const object of error.errors) {
      for (const [path, message] of placeError(model, object, steps)) {
        if (!messages.has(path)) messages.set(path, [])
        messages.get(path)!.push(message)
      }
    }
  }

  // The user can do something about these two, so they lead.
  const errors = refusals.map(({ error }) => error)
  const main =
    errors.find(isConflict) ??
    errors.find(({ fieldErrors }) => Object.keys(fieldErrors).length > 0) ??
    failed[0]!.failure!.error
  if (!(main instanceof JsonApiError)) return main
  const { status, meta, retryAfter, message, operations } = main
  const error = new JsonApiError({ status, meta, retryAfter, errors: errors.flatMap((one) => one.errors) })
  return Object.assign(error, { message, operations, fieldErrors: Object.fromEntries(messages) })
}

/** The path and the message of one error object, if it points at a field. */
function placeError(model: Model, object: ErrorObject, steps: readonly Step[]): [string, string][] {
  const { fieldErrors, operations } = new JsonApiError({ errors: [object] })
  return Object.entries(fieldErrors).flatMap(([key, messages]): [string, string][] => {
    const message = messages![0]!
    const nameIn = ({ row }: Step): string => fieldName(model, row.type, key)
    // Some servers do not say which operation of an atomic request they mean.
    const candidates = steps.length === 1 ? steps : steps.filter((one) => nameIn(one) in one.input)
    const step = operations[0] ? steps[operations[0].index] : candidates.length === 1 && candidates[0]
    if (!step) return []
    // The form has no input for a row that it has removed, so that message goes to the list.
    if (!step.values) return [[step.path.join('.'), message]]
    const name = nameIn(step)
    const below = stepsInto(getMember(step.values, name), object.source?.pointer ?? '')
    return [[[...step.path, name, ...below].join('.'), message]]
  })
}

/** As much of the rest of a pointer as the field's value has. */
function stepsInto(value: unknown, pointer: string): string[] {
  const steps: string[] = []
  for (const escaped of BELOW_FIELD.exec(pointer)?.[1]?.split('/') ?? []) {
    const step = escaped.replace(/~1/g, '/').replace(/~0/g, '~')
    if (typeof value !== 'object' || !value || !Object.keys(value).includes(step)) break
    steps.push(step)
    value = (value as Members)[step]
  }
  return steps
}
