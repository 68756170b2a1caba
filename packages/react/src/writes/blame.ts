// Coalesced updates go as one request, so one bad value makes the server refuse them all. This works out which of them
// should fail. The others are sent again.
//
// Of { name: 'A' }, { name: '' } and { note: '…' }, a 422 that points at `name` fails the second, whose value was
// sent. It also fails the first, which the second overwrote completely. The third is sent again.

import { JsonApiError } from '@sideload/core'
import { fieldName, type Model } from '@sideload/core/internal'
import type { Plan } from './plan'

type Update = { readonly plan: Plan }

/** The statuses that a single field's value can cause. */
const FIELD_STATUSES = [400, 403, 413, 422]

/** The updates that fail with their request's error. There are none if one field may be at fault, and it does not say which. */
export function blame<One extends Update>(
  model: Model,
  updates: readonly One[],
  error: unknown,
): readonly One[] {
  if (updates.length === 1 || !(error instanceof JsonApiError)) return updates
  const refusedFields = new Set(Object.keys(error.fieldErrors))
  const blamedFields = new Set<string>()
  // Newest first, as the value that was sent for a field is that of the last update to set it.
  const blamed = [...updates].reverse().filter((update) => {
    const fields = fieldsOf(model, update)
    const isAtFault = fields.some((name) => refusedFields.has(name))
    const isOverwritten = blamedFields.size > 0 && fields.every((name) => blamedFields.has(name))
    for (const name of isAtFault ? fields : []) {
      refusedFields.delete(name)
      blamedFields.add(name)
    }
    return isAtFault || isOverwritten
  })
  if (blamed.length > 0) return blamed
  const areAlike = updates.every((update) => haveSameFields(model, update, updates[0]!))
  return areAlike || !FIELD_STATUSES.includes(error.status) ? updates : []
}

export function haveSameFields(model: Model, a: Update, b: Update): boolean {
  return String(fieldsOf(model, a).sort()) === String(fieldsOf(model, b).sort())
}

function fieldsOf(model: Model, { plan }: Update): string[] {
  const { type, attributes, relationships } = plan.operations[0]!.resource
  return Object.keys({ ...attributes, ...relationships }).map((key) => fieldName(model, type, key))
}
