import { encode } from '../document/url'
import { mapOperations, type AtomicOperation } from './atomic-operations'
import type { Preset } from './preset'
import { notSent } from './routes'

/** For tobyz/json-api-server. Without it, an atomic `removeRelated` deletes the owner. */
export function tobyz(): Preset {
  return {
    dialect: 'tobyz',
    keys: 'as-is',
    arrays: 'brackets',
    adapter: (request, server) => server.send(mapOperations(request, byHref)),
  }
}

/** It ignores the `relationship` of a `ref`, and pastes its id into a path unencoded. An `href` has neither fault. */
function byHref(operation: AtomicOperation): object {
  const { op, ref, data } = operation
  const { type, id } = ref ?? operation.data
  if (!ref && op === 'add') return operation
  if (id === undefined) {
    if (!ref?.relationship) return operation
    throw notSent(
      'atomic',
      `this server cannot write ${type}.${ref.relationship} of a resource that the same request creates`,
      'Give the relationship in the create',
    )
  }
  const segments = ref?.relationship ? [type, id, 'relationships', ref.relationship] : [type, id]
  return { op, href: `/${segments.map(encode).join('/')}`, data }
}
