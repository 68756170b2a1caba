// Sends one operation to its route, and finds the written resource in the response: its echo. Not everything in `data` is
// one. A create may get a job with a 202, a relationship route may return the linkage or its owner, and a 204 has nothing.

import { advice } from '../document/development'
import { DocumentError, type FieldNamer } from '../document/errors'
import { identify, linkageOf, toLink, toList } from '../document/linkage'
import { getMember, isArray } from '../document/members'
import type { JsonApiDocument, Linkage, ResourceObject } from '../document/types'
import { saysPartial } from '../resource/narrowing'
import type { WriteResponse, Operation, Outcome } from '../resource/operation'
import { checkCardinality } from '../resource/read'
import { isTemporaryId, resolveIds } from '../resource/temporary-id'
import { familyOf, fieldName, relationshipByKey, type Model } from '../schema/model'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { send, type SendOptions } from './transport'
import { routeUrl } from './urls'

/** A response to a write, before its partial linkage is looked for. */
export interface ParsedWriteResponse extends Omit<WriteResponse, 'partials' | 'sparse'> {
  readonly document: JsonApiDocument
}

const METHODS = {
  create: 'POST',
  update: 'PATCH',
  delete: 'DELETE',
  addRelated: 'POST',
  removeRelated: 'DELETE',
  replaceRelated: 'PATCH',
}

/** The wire name of the relationship that a relationship action writes. */
export function relationshipOf({ action, resource }: Operation): string | undefined {
  return action.endsWith('Related') ? Object.keys(resource.relationships!)[0] : undefined
}

/** Whether it creates a resource whose id the server has to make. */
export function needsId({ action, resource }: Operation): boolean {
  return action === 'create' && isTemporaryId(resource.id)
}

export function fieldNamer(model: Model, operations: readonly Operation[]): FieldNamer {
  return (key, index) => fieldName(model, operations[index]?.resource.type, key)
}

/** Sends one operation to the route of `type`, which may be a base type of its resource. */
export async function sendOperation(
  connection: Connection,
  type: string,
  operation: Operation,
  options: CallOptions & SendOptions,
): Promise<ParsedWriteResponse> {
  const { model } = connection
  const { action, resource } = operation
  const relationship = relationshipOf(operation)
  // The app's own routing must not see a temporary id.
  const id = action === 'create' ? undefined : (options.realId?.(resource.id) ?? resource.id)
  const route = { action, type, id, relationship }
  const url = routeUrl(connection, route, familyOf(model, type), options)

  let body: unknown
  if (relationship) body = resource.relationships![relationship]
  else if (action !== 'delete')
    body = { data: needsId(operation) ? { ...resource, id: undefined } : resource }

  const read = (document: JsonApiDocument, status: number): ParsedWriteResponse => {
    const { data, included = [] } = document
    if (!relationship && action !== 'delete' && toList(data).length > 0) checkCardinality(document, false)
    const sent = options.realId ? resolveIds(operation, options.realId) : operation
    const outcome = relationship
      ? linkageOutcome(model, sent, relationship, document)
      : outcomeOf(model, sent, toList(data)[0], status, '/data')
    // What a relationship route returns with no attributes is linkage, and not a resource.
    const others = toList(data).filter((item) => item !== outcome.echo && !(relationship && !item.attributes))
    // A delete may return the deleted resource, which must not be cached again.
    const isDeleted = (one: ResourceObject): boolean =>
      action === 'delete' && status !== 202 && isEchoOf(model, sent, one)
    const remaining = [...included, ...others].filter((one) => !isDeleted(one))
    return { status, document, outcomes: [outcome], included: remaining }
  }
  const nameField = fieldNamer(model, [operation])
  const written = id === undefined ? undefined : { type: resource.type, id }
  return send(
    connection,
    { method: METHODS[action], url, body, route, resource: written, nameField, read },
    options,
  )
}

/**
 * Pairs an operation with the data that came for it. Data of another type is its echo if the schema declares that as a
 * subtype, or if it comes with a 201 and looks like what was sent. Otherwise it is something else, such as a job.
 */
export function outcomeOf(
  model: Model,
  operation: Operation,
  data: ResourceObject | undefined,
  status: number,
  pointer: string,
): Outcome {
  const { action, resource } = operation
  const isCreated = data && action === 'create' && status === 201 && looksLike(model, resource, data)
  if (data && action !== 'delete' && (isCreated || isEchoOf(model, operation, data))) {
    return { operation: { ...operation, resource: { ...resource, ...identify(data) } }, echo: data }
  }
  if (needsId(operation) && status !== 202) {
    const got = data ? `data of the type ${data.type}` : 'no data'
    throw new DocumentError(
      pointer,
      `expected the id of the new ${resource.type} resource, got ${got}${advice('noId')}`,
    )
  }
  return { operation, echo: undefined }
}

/** Whether a resource of another type has, or is declared with, any of the attributes that were sent. */
function looksLike(model: Model, { attributes = {} }: ResourceObject, data: ResourceObject): boolean {
  const shape = model.shapes.get(data.type)
  const keys = Object.keys(attributes)
  return keys.length === 0
    ? shape !== undefined
    : keys.some((key) => shape?.byKey.has(key) || getMember(data.attributes, key) !== undefined)
}

/** Whether `data` is the resource that an operation wrote. For a create, any id will do. */
export function isEchoOf(model: Model, { action, resource }: Operation, data: ResourceObject): boolean {
  return (
    familyOf(model, resource.type).includes(data.type) && (action === 'create' || data.id === resource.id)
  )
}

/** A relationship route may respond with the whole linkage. Some servers respond with the owner instead. */
export function linkageOutcome(
  model: Model,
  operation: Operation,
  key: string,
  document: JsonApiDocument,
): Outcome {
  const { data } = document
  const { resource } = operation
  const echoOf = (linkage: Linkage): Outcome => ({
    operation,
    echo: { ...identify(resource), relationships: { [key]: { data: linkage } } },
  })
  if (isArray(data) && !saysPartial(document)) return echoOf(data.map(toLink))
  // Many servers respond to any write with `data: null`, so that does not mean an empty to-one.
  if (!data || isArray(data)) return { operation, echo: undefined }
  if (isEchoOf(model, operation, data)) return { operation, echo: data.relationships && data }

  const sent = linkageOf(resource, key)
  const targets =
    relationshipByKey(model, resource.type, key)?.targets ?? toList(sent).map(({ type }) => type)
  const isToOneTarget = !isArray(sent) && targets.includes(data.type)
  return isToOneTarget ? echoOf(toLink(data)) : { operation, echo: undefined }
}
