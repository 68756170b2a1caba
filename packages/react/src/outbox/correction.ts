// `entry.retry({ title: 'Shorter' })` sends a failed write again with some of its fields changed.

import { SideloadError, type LooseResource } from '@sideload/core'
import { isPlainObject, planWrite, toList, type Connection, type Operation } from '@sideload/core/internal'
import { describe } from './errors'
import type { StoredWrite } from './records'

/**
 * A write's operations with `given` in the first, which shows as `resource`. Returns nothing if that changes no field.
 * @throws if the write cannot be corrected, or a field is invalid.
 */
export function correct(
  connection: Connection,
  { plan, failure }: StoredWrite,
  resource: LooseResource | undefined,
  given: unknown,
): Operation[] | undefined {
  // With `onClick={retry}`, it is an event.
  if (!isPlainObject(given) || (given.type !== undefined && given.type !== resource?.type)) return undefined
  const changed = Object.entries(given).filter(
    ([name, value]) => value !== undefined && value !== resource?.[name],
  )
  if (changed.length === 0) return undefined

  const [first, ...others] = plan.operations
  if (!first || plan.action || first.action === 'delete')
    throw new SideloadError(`retry: expected no fields, as the ${describe(plan)} has none to correct`)
  if (!failure) throw new SideloadError(`retry: expected no fields, as the ${describe(plan)} has not failed`)
  if (changed.some(([name]) => name === 'id'))
    throw new SideloadError(`retry: the id of the ${describe(plan)} cannot be changed`)

  const { type, id } = first.resource
  const route = { type, action: first.action === 'create' ? 'update' : first.action }
  const [correction] = planWrite(connection, route, { ...Object.fromEntries(changed), id }, {}).operations
  return [overwrite(first, correction!), ...others]
}

/** An operation with the fields of a later one in it. */
export function overwrite(operation: Operation, later: Operation): Operation {
  const { action, resource } = operation
  const { attributes, relationships, meta } = later.resource
  // A relationship route takes one relationship.
  const kept = action.endsWith('Related') ? undefined : resource.relationships
  // An edit stays one. As a whole list, it would unlink the targets that its form did not show.
  const edits = Object.entries(action === 'create' ? {} : { ...later.edits, ...operation.edits }).map(
    ([key, edit]) => {
      const after = relationships?.[key] ? toList(relationships[key].data) : edit.after
      return [key, { ...edit, after }] as const
    },
  )
  return {
    action,
    resource: {
      ...resource,
      ...(attributes && { attributes: { ...resource.attributes, ...attributes } }),
      ...(relationships && { relationships: { ...kept, ...relationships } }),
      ...(meta && { meta: { ...resource.meta, ...meta } }),
    },
    ...(edits.length > 0 && { edits: Object.fromEntries(edits) }),
  }
}
