import { JsonApiError } from '@sideload/core'
import { fieldName, type Connection } from '@sideload/core/internal'
import type { Plan } from './plan'

// Coalesced updates go as one request, so one bad value has the server refuse them all. These functions tell which of
// them the refusal is about. Of { name: 'A' }, { name: '' } and { note: '…' }, a 422 that points at `name` is about
// the second, which sent that value, and the first, of which nothing was sent. The third has done nothing wrong.

type Model = Connection['model']
type Update = { readonly plan: Plan }

/** The statuses that a single field can cause. */
const ABOUT_A_VALUE = [400, 403, 413, 422]

/**
 * The updates, of those that went as one request, that fail with its error. The others are to be sent again.
 * It gives none if one of them may be at fault, and the error does not say which.
 */
export function blame<One extends Update>(
  model: Model,
  updates: readonly One[],
  error: unknown,
): readonly One[] {
  if (updates.length === 1 || !(error instanceof JsonApiError)) return updates
  const unclaimed = new Set(Object.keys(error.fieldErrors))
  const overwritten = new Set<string>()
  const blamed = [...updates].reverse().filter((update) => {
    const fields = fieldsOf(model, update)
    const isAtFault = fields.filter((name) => unclaimed.delete(name)).length > 0
    const saysNoMore = overwritten.size > 0 && fields.every((name) => overwritten.has(name))
    if (isAtFault) for (const name of fields) overwritten.add(name)
    return isAtFault || saysNoMore
  })
  if (blamed.length > 0) return blamed
  const areAlike = updates.every((update) => haveSameFields(model, update, updates[0]!))
  return areAlike || !ABOUT_A_VALUE.includes(error.status) ? updates : []
}

export function haveSameFields(model: Model, a: Update, b: Update): boolean {
  return String(fieldsOf(model, a).sort()) === String(fieldsOf(model, b).sort())
}

function fieldsOf(model: Model, { plan }: Update): string[] {
  const { type, attributes, relationships } = plan.operations[0]!.resource
  return Object.keys({ ...attributes, ...relationships }).map((key) => fieldName(model, type, key))
}
