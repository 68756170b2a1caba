import type { Identifier } from '@sideload/core'
import {
  fieldName,
  involvedFields,
  isTemporaryId,
  type Connection,
  type Effect,
  type Read,
  type WritePlan,
} from '@sideload/core/internal'
import type { Key, KeyedRequest } from '../queries/keys'

type Model = Connection['model']
type Operations = WritePlan['operations']

const HOOKS: Record<string, string> = {
  resource: 'useResource',
  resources: 'useResources',
  collection: 'useCollection',
  page: 'usePage',
  related: 'useRelated',
}

export function nameResource({ type, id }: Identifier): string {
  return `${type} ${isTemporaryId(id) ? `(new ${id.slice(-4)})` : id}`
}

/** A query as the call of the hook that asks for it. */
export function nameQuery(key: readonly unknown[]): string {
  const [, , , type, kind, { id, ids, relationship, isSingle, ...options }] = key as Key<KeyedRequest>
  const given = [
    type,
    id ?? ids,
    relationship,
    isSingle || Object.keys(options).length > 0 ? options : undefined,
  ]
  return `${HOOKS[kind]}(${given.flatMap((one) => JSON.stringify(one) ?? []).join(', ')})`
}

export function nameWrite({ type, action, path, operations }: WritePlan): string {
  const [first] = operations
  if (type === undefined) return `atomic request of ${operations.length}`
  if (action) return `${action.method} ${path}${first ? ` on ${nameResource(first.resource)}` : ''}`
  return `${first!.action} ${nameResource(first!.resource)}`
}

/** Why a write makes a query ask again, to follow "as". */
export function explainEffect(model: Model, read: Read, effect: Effect, operations: Operations): string {
  const subject = (action: string): string =>
    nameResource(
      (operations.find((one) => one.action === action && read.types.has(one.resource.type)) ?? operations[0]!)
        .resource,
    )
  if (effect.hasCreated) return `${subject('create')} was created, and only the server knows its place`
  if (effect.hasDeleted) return `${subject('delete')} was deleted, and another row may have moved up`
  if (!effect.isRearranged) return `a write to ${subject('update')} took a row out of the relationship`

  const involved = involvedFields(model, read)
  for (const { resource } of operations) {
    const keys = Object.keys({ ...resource.attributes, ...resource.relationships })
    const key = keys.find((one) => involved.includes(`${resource.type}/${one}`))
    if (key === undefined) continue
    const name = fieldName(model, resource.type, key)
    const isSorted = read.request.sort?.some((one) => one.split(/^-|\./).includes(name))
    return `${nameResource(resource)} changed ${name} and the list ${isSorted ? 'sorts by' : 'is narrowed by'} it`
  }
  return `${subject('update')} changed, and that may change which rows match or their order`
}
