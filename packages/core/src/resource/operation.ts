import { advice } from '../document/development'
import { badInput, SideloadError } from '../document/errors'
import { writeInput } from '../document/files'
import { isIdentifier, toList } from '../document/linkage'
import { isArray, isObject, type Members } from '../document/members'
import type { ResourceObject } from '../document/types'
import type { WriteAction } from '../schema/input-types'
import { fieldByName, wireName, type Model } from '../schema/model'
import { isWritable } from '../schema/shapes'
import type { Edit } from './edit'
import { checkType, encodeEdits, encodeId, encodeLinkage, encodeRelationship, encodeResource } from './encode'
import { withoutWriteOnly } from './fit'
import type { FoundPartials } from './find-partials'
import { createTemporaryId } from './temporary-id'

/**
 * One write in wire form, as plain JSON: what the client sends, and what the store shows until it is confirmed.
 * A relationship action has its one relationship in `resource`. A create with no id has a temporary one.
 */
export interface Operation {
  readonly action: WriteAction
  readonly resource: ResourceObject
  /** The to-many relationships that came from `changes`. Until it is sent, `resource` has only each edit's `after`. */
  readonly edits?: Readonly<Record<string, Edit>> | undefined
}

/** Makes the id of a resource on the client, or leaves it to the server by giving `undefined`. */
export type GenerateId = (type: string) => string | undefined

export function createOperation(
  model: Model,
  action: WriteAction,
  type: string,
  input: unknown,
  generateId?: GenerateId,
): Operation {
  if (!isObject(input)) throw badInput(`${action} ${type}`, 'an object', input)
  let resource: object
  if (action === 'create') {
    const encoded = encodeResource(model, type, input)
    resource = { ...encoded, id: encoded.id ?? generateId?.(type) ?? createTemporaryId() }
  } else {
    const id = encodeId(input.id, `${action} ${type}: id`)
    checkType(type, input.type)
    if (action === 'update') resource = encodeUpdate(model, type, input)
    else if (action === 'delete') resource = { type, id }
    else resource = { type, id, relationships: encodeOneRelationship(model, action, type, input) }
  }
  const isEditing = action === 'update' || action === 'replaceRelated'
  const edits = isEditing ? encodeEdits(model, input, resource as ResourceObject) : undefined
  // The copy also keeps a later edit of the input from changing a write that is still waiting.
  return JSON.parse(writeInput(`${action} ${type}`, { action, resource, edits })) as Operation
}

function encodeUpdate(model: Model, type: string, input: Members): object {
  if (input.type === undefined) return encodeResource(model, type, input)
  throw new SideloadError(
    `update ${type}: a whole resource could unlink targets that its read did not see${advice('wholeResource')}`,
  )
}

function encodeOneRelationship(model: Model, action: WriteAction, type: string, input: Members): Members {
  const place = `${action} ${type}`
  const [entry, ...others] = Object.entries(input).filter(
    ([name, value]) => name !== 'id' && name !== '$partial' && value !== undefined,
  )
  if (!entry || others.length > 0)
    throw new SideloadError(`${place}: expected the id and exactly one relationship`)

  const [name, value] = entry
  const field = fieldByName(model, type, name)
  if (model.shapes.has(type) && (!field?.targets || !isWritable(field))) {
    throw new SideloadError(`${place}: "${name}" is no writable relationship`)
  }
  const data = field?.targets ? encodeRelationship(model, field, value) : encodeLinkage(value, place)
  if (action !== 'replaceRelated' && !isArray(data)) {
    throw new SideloadError(`${place}: "${name}" is to-one, so use replaceRelated`)
  }
  return { [wireName(model, type, name)]: { data } }
}

/**
 * An operation as it may be cached and stored: with no `writeOnly` value, and nothing malformed that came in through
 * `$raw`.
 */
export function toStorable(model: Model, { action, resource, edits }: Operation): Operation {
  const relationships = Object.entries(isObject(resource.relationships) ? resource.relationships : {}).filter(
    ([, relationship]) => relationship?.data !== undefined && toList(relationship.data).every(isIdentifier),
  )
  const kept = {
    type: resource.type,
    id: resource.id,
    ...(isObject(resource.attributes) && { attributes: resource.attributes }),
    ...(relationships.length > 0 && { relationships: Object.fromEntries(relationships) }),
  }
  return { action, resource: withoutWriteOnly(model, kept), ...(edits && { edits }) }
}

/** Whether an operation gives its fields whole values, rather than editing a list or deleting. */
export function setsFields({ action }: Operation): boolean {
  return action === 'create' || action === 'update' || action === 'replaceRelated'
}

/** A server's response to a write that it took. */
export interface WriteResponse {
  readonly status: number
  /** One for each operation. */
  readonly outcomes: readonly Outcome[]
  /** Every other resource in the response, such as a job. */
  readonly included: readonly ResourceObject[]
  readonly partials: FoundPartials
  /** The types that came with a sparse fieldset. */
  readonly sparse: readonly string[]
}

/** What a server made of one operation. */
export interface Outcome {
  /** What was sent, under the id that the server gave. */
  readonly operation: Operation
  /** The server's own copy of the resource, if the response has one. */
  readonly echo: ResourceObject | undefined
  /**
   * Set only for an action: the to-ones in `operation` that the app did not expect to change, and that the echo did
   * change.
   */
  readonly unforeseen?: readonly string[]
}
