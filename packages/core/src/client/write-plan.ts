// A write has two steps. `planWrite` checks the app's input and encodes it as a plan, which is plain JSON. `sendWrite` sends
// a plan. In between, the hooks show it and queue it, and an outbox may store it across a reload.

import { badInput, SideloadError } from '../document/errors'
import { toList } from '../document/linkage'
import { isObject } from '../document/members'
import type { Identifier, JsonApiDocument } from '../document/types'
import { createOperation, type WriteResponse, type Operation } from '../resource/operation'
import { findPartialLinkage } from '../resource/find-partials'
import { sparseTypes, treeOf, type RequestShape } from '../resource/request'
import type { WriteAction } from '../schema/input-types'
import type { LooseResource } from '../schema/resource-type'
import { actionResult, createAction, expectedOperations, sendAction, type Action } from './actions'
import { collectOperations, sendAtomic, type OperationOf } from './atomic'
import { completeEdits, type CachedLinkage } from './complete-edits'
import type { Connection } from './connection'
import { keepLinkMeta, replacesLinkage } from './keep-link-meta'
import type { CallOptions } from './options'
import { writtenResources } from './results'
import type { SendOptions } from './transport'
import { sendOperation, type ParsedWriteResponse } from './writes'

/** The route of a write that is not atomic. */
export interface WriteRoute {
  readonly type: string
  readonly action: WriteAction
}

type PlanOptions = Pick<RequestShape, 'include' | 'expand' | 'fields' | 'params' | 'path' | 'variant'>

function planOptions({ include, expand, fields, params, path, variant }: PlanOptions): PlanOptions {
  return { include, expand, fields, params, path, variant }
}

/** All that one write asks for, as plain JSON. Headers and `context` are no part of it. */
export interface WritePlan extends PlanOptions {
  /** The type whose route it goes to. An atomic request has none. */
  readonly type: string | undefined
  readonly operations: readonly Operation[]
  /** What is sent in place of the operations. Only its body may be other than JSON. */
  readonly action?: Action | undefined
}

/**
 * Checks and encodes the input of a write. With no `route`, the input is the function that builds an atomic request.
 * `identify` gives the subtype of a resource that is named by its base type.
 */
export function planWrite(
  connection: Connection,
  route: WriteRoute | undefined,
  input: unknown,
  options: CallOptions,
  identify?: (resource: Identifier) => Identifier,
): WritePlan {
  const { model, options: client } = connection
  const operationOf: OperationOf = (action, type, input) => {
    const isExisting = identify && action !== 'create' && isObject(input)
    const ownType = isExisting ? identify({ type, id: String(input.id) }).type : type
    return createOperation(model, action, ownType, input, client.generateId)
  }
  const shape = planOptions(options)
  treeOf(model, route, shape) // Refuses a bad path before anything shows.
  const operations = route
    ? [operationOf(route.action, route.type, input)]
    : collectOperations(connection, input as () => void, operationOf)
  return { type: route?.type, operations, ...shape }
}

/** What an action makes of its input. */
export interface ActionRequest {
  readonly method: string
  readonly body: unknown
  /** The fields to show meanwhile. */
  readonly expected: unknown
}

/** The same for an action, which is on the resource with the input's `id`, or else on the type. */
export function planAction(
  { model }: Connection,
  type: string,
  input: unknown,
  { method, body, expected }: ActionRequest,
  options: CallOptions,
  identify: (resource: Identifier) => Identifier,
): WritePlan {
  const shape = planOptions(options)
  const { path } = shape
  if (typeof path !== 'string') throw badInput(`useAction ${type}: path`, 'a string', path)
  treeOf(model, { type }, shape)
  const operations = expectedOperations(model, type, input, expected, identify)
  if (operations.length === 0 && path.includes('{id}'))
    throw new SideloadError(`useAction ${type}: the path "${path}" has {id}, but the input has no id`)
  const action = createAction(method, body)
  return { type, operations, action, ...shape }
}

/** What `sendWrite` resolves to. */
export interface SendResult extends WriteResponse {
  readonly document: JsonApiDocument
  /** For each create or update, the fields that were sent, overlaid with the echo. For an action, its response's resource. */
  readonly written: readonly (LooseResource | undefined)[]
}

/** Sends a plan, after readOptions what it needs and is not `cached`: the whole of an edited to-many, and the `meta` of links. */
export async function sendWrite(
  connection: Connection,
  plan: WritePlan,
  transport: SendOptions,
  cached?: CachedLinkage,
): Promise<SendResult> {
  const { model } = connection
  const { type, action } = plan
  const options = { ...planOptions(plan), ...transport }
  // The app's `onResponse` is for the write, and not for the reads before it.
  const readOptions = { ...options, onAnswer: undefined }
  let { operations } = plan
  if (!action && operations.some(replacesLinkage))
    operations = await keepLinkMeta(connection, type, operations, readOptions, cached)
  if (operations.some(({ edits }) => edits))
    operations = await completeEdits(connection, type, operations, readOptions, cached)
  const [first] = operations
  let response: ParsedWriteResponse
  if (type === undefined) {
    response = await sendAtomic(connection, operations, options)
  } else if (action) {
    const before = first && cached?.confirmed(first.resource)
    response = await sendAction(connection, type, action, first, options, before)
  } else {
    response = await sendOperation(connection, type, first!, options)
  }

  const { status, document, outcomes, included } = response
  const echoes = outcomes.flatMap(({ echo }) => toList(echo))
  const partials = findPartialLinkage(model, action ? document : { data: echoes, included }, plan)
  const tree = treeOf(model, undefined, type === undefined ? {} : plan)
  const written = action ? [actionResult(model, tree, response)] : writtenResources(model, tree, response)
  return { status, document, outcomes, included, partials, sparse: sparseTypes(model, plan), written }
}
