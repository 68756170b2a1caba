// An action is a request to a route that the specification does not have, such as `POST /articles/1/publish`. To the
// store it is an update of the fields that the app expects to change. That operation shows meanwhile, and is never sent.

import { isEqual } from '../document/equal'
import { badInput } from '../document/errors'
import { isRaw, writeInput } from '../document/files'
import { identify, keyOf, linkageOf, resourcesOf, toList } from '../document/linkage'
import { isArray, isObject } from '../document/members'
import { indexResources } from '../document/normalize'
import type { Identifier, JsonApiDocument, ResourceObject } from '../document/types'
import { encodeId, encodeResource } from '../resource/encode'
import type { IncludeTree } from '../resource/include-tree'
import type { Operation, Outcome } from '../resource/operation'
import { createReader } from '../resource/read'
import { findTemporaryIds } from '../resource/temporary-id'
import { familyOf, fieldName, type Model } from '../schema/model'
import type { LooseResource } from '../schema/resource-type'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { temporaryIdsInForm } from './request-body'
import { send, type SendOptions } from './transport'
import { routeUrl } from './urls'
import { isEchoOf, type ParsedWriteResponse } from './writes'

/** What is really sent, in place of the operation. */
export interface Action {
  readonly method: string
  /** JSON, or a file or a form, which is sent as it is. */
  readonly body: unknown
  readonly temporaryIds: readonly string[]
}

export function createAction(method: string, body: unknown): Action {
  method = method.toUpperCase()
  if (body !== undefined && ['GET', 'HEAD'].includes(method))
    throw badInput(`useAction: ${method}`, 'no body', body)
  if (body === undefined || isRaw(body)) return { method, body, temporaryIds: temporaryIdsInForm(body) }
  // The copy keeps a later edit of the input from changing a write that is still waiting.
  const json = writeInput('useAction', body)
  return { method, body: JSON.parse(json), temporaryIds: findTemporaryIds(json) }
}

/** The update that shows while an action on one resource is pending. It is never sent, so it may have `readOnly` fields. */
export function expectedOperations(
  model: Model,
  type: string,
  input: unknown,
  fields: unknown,
  identifyAs: (resource: Identifier) => Identifier,
): Operation[] {
  if (!isObject(input) || input.id === undefined) return []
  if (!isObject(fields)) throw badInput(`${type}: optimistic`, 'an object of fields', fields)
  const id = encodeId(input.id, `${type}: id`)
  const resource = encodeResource(model, identifyAs({ type, id }).type, { ...fields, id }, true)
  return [JSON.parse(writeInput(`${type}: optimistic`, { action: 'update', resource })) as Operation]
}

/** `before` is the resource as it is cached. */
export function sendAction(
  connection: Connection,
  type: string,
  { method, body }: Action,
  operation: Operation | undefined,
  options: CallOptions & SendOptions,
  before: ResourceObject | undefined,
): Promise<ParsedWriteResponse> {
  const { model } = connection
  const route = { action: 'update', type, id: operation?.resource.id } as const
  const url = routeUrl(connection, route, familyOf(model, type), options)

  const read = (document: JsonApiDocument, status: number): ParsedWriteResponse => {
    const resources = [...toList(document.data), ...(document.included ?? [])]
    const echo = operation && resources.find((one) => isEchoOf(model, operation, one))
    const outcomes = toList(operation).map(({ resource }): Outcome => {
      const moved = changedToOnes(echo, before)
      const relationships = { ...resource.relationships, ...moved }
      const made = { ...resource, ...identify(echo ?? resource), relationships }
      const unforeseen = Object.keys(moved ?? {}).filter((key) => linkageOf(resource, key) === undefined)
      return { operation: { action: 'update', resource: made }, echo, unforeseen }
    })
    return { status, document, outcomes, included: resources.filter((one) => one !== echo) }
  }
  const nameField = (key: string): string => fieldName(model, type, key)
  return send(connection, { method, url, body, nameField, read }, options)
}

/** The to-ones that an action changed. They count as written, so that a new `author` also moves the article between people. */
function changedToOnes(
  echo: ResourceObject | undefined,
  before: ResourceObject | undefined,
): ResourceObject['relationships'] {
  const moved = Object.entries(echo?.relationships ?? {}).filter(([key, { data }]) => {
    const known = linkageOf(before, key)
    const isKnownToOne = data !== undefined && known !== undefined && !isArray(data)
    return isKnownToOne && !isEqual(toList(data).map(keyOf), toList(known).map(keyOf))
  })
  return Object.fromEntries(moved)
}

/** The resource that an action resolves to: its response's primary data, or if that is a list, the one that it acted on. */
export function actionResult(
  model: Model,
  tree: IncludeTree,
  { document, outcomes }: ParsedWriteResponse,
): LooseResource | undefined {
  const subject = isArray(document.data) ? outcomes[0]?.echo : document.data
  return subject
    ? createReader(model, indexResources(resourcesOf(document)))(keyOf(subject), tree)
    : undefined
}
