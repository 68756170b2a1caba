import type { Identifier } from '@sideload/core'
import {
  fieldName,
  isTemporaryId,
  type Connection,
  type QueryData,
  type Reason,
  type ReasonKind,
  type WritePlan,
} from '@sideload/core/internal'
import type { Key, KeyedRequest } from '../queries/keys'

type Model = Connection['model']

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

/** Why a query is stale, to follow "as". */
export function explainReason(model: Model, { kind, resource, field }: Reason, query: QueryData): string {
  const subject = resource ? nameResource(resource) : 'a resource'
  const [type, key] = field?.split('/') ?? []
  const name = type === resource?.type && key !== '*' ? key && fieldName(model, type, key) : undefined
  const isSorted = query.request.sort?.some((key) => key.split(/^-|\./).includes(name!))
  const wordings: Record<ReasonKind, string> = {
    created: `${subject} was created, and only the server knows its place`,
    deleted: `${subject} was deleted, and another row may have moved up`,
    unlinked: `a write to ${subject} took a row out of the relationship`,
    rearranged: name
      ? `${subject} changed ${name} and the list ${isSorted ? 'sorts by' : 'is narrowed by'} it`
      : `${subject} changed, and that may change which rows match or their order`,
    moved: `${subject} joined the list, left it or changed its place, and the server has the last word`,
    action: `an action on ${query.request.type} may have changed any row`,
    cascade: `${subject} was deleted, and the server may have deleted more with it`,
    softDeleted: `${subject} was soft-deleted or restored`,
    conflict: `two overlapping writes disagreed about ${subject}`,
    accepted: `a write to ${subject} got a 202, and the server may not have applied it`,
    unconfirmed: `the response to a write did not show what became of ${subject}`,
    refused: `a write to ${subject} was refused, so something that it names is gone or has changed`,
    otherVariant: `${subject} was written in another variant`,
    unknownSubtype: `${subject} was written, and its subtype is unknown`,
    missing: `it links to what is not cached: ${subject}`,
    notFound: `${subject} was not found`,
    partialLinkage: `a part of a relationship of ${subject} and the whole of it changed apart`,
    relatedLink: 'the related link of its owner changed',
    pageGap: 'the list changed while a page was loading',
    serverRender: 'a server render brought a new first page',
    lostWrite: 'a stored write could not be read',
    invalidated: 'the app invalidated it',
    queryInvalidated: 'the app invalidated it',
  }
  return wordings[kind]
}
