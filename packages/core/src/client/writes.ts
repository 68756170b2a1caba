import { DocumentError, type FieldNamer } from '../document/errors'
import { identify, identifyLink, isSameResource, toList } from '../document/linkage'
import { isArray } from '../document/members'
import type { JsonApiDocument, ResourceObject } from '../document/types'
import { saysPartial } from '../resource/narrowing'
import type { Answered, Operation, Outcome } from '../resource/operation'
import { checkCardinality } from '../resource/read'
import { isTemporaryId, resolveIds } from '../resource/temporary-id'
import { familyOf, fieldName, type Model } from '../schema/model'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { send, type SendOptions } from './transport'
import { routeUrl } from './urls'

/** An answer as it came, before its partial linkage is looked for. */
export interface WriteAnswer extends Omit<Answered, 'parts' | 'sparse'> {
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

export function needsId({ action, resource }: Operation): boolean {
  return action === 'create' && isTemporaryId(resource.id)
}

export function fieldNamer(model: Model, operations: readonly Operation[]): FieldNamer {
  return (key, index) => fieldName(model, operations[index]?.resource.type, key)
}

/** Sends one operation to the route of `type`, which may be a base of its resource's own. */
export async function sendOperation(
  connection: Connection,
  type: string,
  operation: Operation,
  options: CallOptions & SendOptions,
): Promise<WriteAnswer> {
  const { action, resource } = operation
  const relationship = relationshipOf(operation)
  // A router sees the real id.
  const id = action === 'create' ? undefined : (options.realId?.(resource.id) ?? resource.id)
  const url = routeUrl(
    connection,
    { action, type, id, relationship },
    familyOf(connection.model, type),
    options,
  )

  let body: unknown
  if (relationship) body = resource.relationships![relationship]
  else if (action !== 'delete')
    body = { data: needsId(operation) ? { ...resource, id: undefined } : resource }

  const read = (document: JsonApiDocument, status: number): WriteAnswer => {
    const { data, included = [] } = document
    if (!relationship && action !== 'delete' && toList(data).length > 0) checkCardinality(document, false)
    const sent = options.realId ? resolveIds(operation, options.realId) : operation
    const outcome = relationship
      ? linkageOutcome(sent, relationship, document)
      : outcomeOf(connection.model, sent, toList(data)[0], status, '/data')
    const others = toList(data).filter((item) => item !== outcome.echo && !(relationship && !item.attributes))
    return {
      status,
      document,
      outcomes: [outcome],
      included: action === 'delete' && status !== 202 ? [] : included.concat(others),
    }
  }
  return send(
    connection,
    { method: METHODS[action], url, body, nameField: fieldNamer(connection.model, [operation]), read },
    options,
  )
}

/** Pairs an operation with the data that came for it. That may be of a subtype. Any other, such as a job, supplies no id. */
export function outcomeOf(
  model: Model,
  operation: Operation,
  data: ResourceObject | undefined,
  status: number,
  pointer: string,
): Outcome {
  const { action, resource } = operation
  if (data && action !== 'delete' && isAnswerTo(model, operation, data)) {
    return { operation: { ...operation, resource: { ...resource, ...identify(data) } }, echo: data }
  }
  if (needsId(operation) && status !== 202) {
    const got = data ? `data of the type ${data.type}` : 'no data'
    throw new DocumentError(
      pointer,
      `expected the id of the new ${resource.type} resource, got ${got}. If the client makes ids, set generateId`,
    )
  }
  return { operation, echo: undefined }
}

export function isAnswerTo(model: Model, { action, resource }: Operation, data: ResourceObject): boolean {
  return (
    familyOf(model, resource.type).includes(data.type) && (action === 'create' || data.id === resource.id)
  )
}

/** A relationship route may answer with the whole linkage. Some servers answer with the owner instead. */
function linkageOutcome(operation: Operation, key: string, document: JsonApiDocument): Outcome {
  const { data } = document
  const { resource } = operation
  if (!isArray(data))
    return { operation, echo: data?.relationships && isSameResource(data, resource) ? data : undefined }
  const isWhole = !saysPartial(document)
  return {
    operation,
    echo: isWhole
      ? { ...identify(resource), relationships: { [key]: { data: data.map(identifyLink) } } }
      : undefined,
  }
}
