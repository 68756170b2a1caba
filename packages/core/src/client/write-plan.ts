import { badInput, SideloadError } from '../document/errors'
import { toList } from '../document/linkage'
import { isObject } from '../document/members'
import type { Identifier, JsonApiDocument } from '../document/types'
import { createOperation, type Answered, type Operation } from '../resource/operation'
import { findParts } from '../resource/parts'
import { sparseTypes, treeOf, type RequestShape } from '../resource/request'
import type { WriteAction } from '../schema/input-types'
import type { LooseResource } from '../schema/resource-type'
import { answeredResource, createAction, expectedOperations, sendAction, type Action } from './actions'
import { collectOperations, sendAtomic } from './atomic'
import { completeEdits, type CachedLinkage } from './complete-edits'
import type { Connection } from './connection'
import type { CallOptions } from './options'
import { writtenResources } from './results'
import type { SendOptions } from './transport'
import { sendOperation } from './writes'

/** The route of a write that is not atomic. */
export interface WriteRoute {
  readonly type: string
  readonly action: WriteAction
}

/** All that one write asks for, as plain JSON. Headers and `context` are no part of it. */
export interface WritePlan extends Pick<
  RequestShape,
  'include' | 'expand' | 'fields' | 'params' | 'path' | 'variant'
> {
  /** The type whose route it goes to. An atomic request has none. */
  readonly type: string | undefined
  readonly operations: readonly Operation[]
  /** What is sent in place of the operations. Only its body may be other than JSON. */
  readonly action?: Action | undefined
}

/**
 * Checks and encodes the input of a write: with no route, the function that builds an atomic request.
 * `identify` tells the subtype of a resource that is named by its base type.
 */
export function planWrite(
  connection: Connection,
  route: WriteRoute | undefined,
  input: unknown,
  { include, expand, fields, params, path, variant }: CallOptions,
  identify?: (resource: Identifier) => Identifier,
): WritePlan {
  const { model, options: client } = connection
  const typeOf = (type: string, action: WriteAction, input: unknown): string =>
    identify && action !== 'create' && isObject(input) ? identify({ type, id: String(input.id) }).type : type
  treeOf(model, route, { include, expand }) // Refuses a bad path before anything shows.
  const operations = route
    ? [
        createOperation(
          model,
          route.action,
          typeOf(route.type, route.action, input),
          input,
          client.generateId,
        ),
      ]
    : collectOperations(connection, input as () => void, typeOf)
  return { type: route?.type, operations, include, expand, fields, params, path, variant }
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
  { include, expand, fields, params, path, variant }: CallOptions,
  identify: (resource: Identifier) => Identifier,
): WritePlan {
  if (typeof path !== 'string') throw badInput(`useAction ${type}: path`, 'a string', path)
  treeOf(model, { type }, { include, expand })
  const operations = expectedOperations(model, type, input, expected, identify)
  if (operations.length === 0 && path.includes('{id}'))
    throw new SideloadError(`useAction ${type}: the path "${path}" has {id}, but the input has no id`)
  const action = createAction(method, body)
  return { type, operations, action, include, expand, fields, params, path, variant }
}

/** A server's answer to a plan. */
export interface Sent extends Answered {
  readonly document: JsonApiDocument
  /** For each create or update, what was sent with the server's answer over it. For an action, the answer's resource. */
  readonly written: readonly (LooseResource | undefined)[]
}

/** Sends a plan, after reading the whole of each to-many that it edits and that is not `cached`. */
export async function sendWrite(
  connection: Connection,
  plan: WritePlan,
  transport: SendOptions,
  cached?: CachedLinkage,
): Promise<Sent> {
  const { model } = connection
  const { type, action, include, expand, fields, params, path } = plan
  const options = Object.assign({ include, expand, fields, params, path }, transport)
  const operations = plan.operations.some(({ edits }) => edits)
    ? await completeEdits(connection, type, plan.operations, { ...options, onAnswer: undefined }, cached)
    : plan.operations
  const answer = await (type === undefined
    ? sendAtomic(connection, operations, options)
    : action
      ? sendAction(
          connection,
          type,
          action,
          operations[0],
          options,
          operations[0] && cached?.confirmed(operations[0].resource),
        )
      : sendOperation(connection, type, operations[0]!, options))

  const { status, document, outcomes, included } = answer
  const echoes = outcomes.flatMap(({ echo }) => toList(echo))
  const parts = findParts(model, action ? document : { data: echoes, included }, plan)
  const tree = treeOf(model, undefined, type === undefined ? {} : plan)
  const written = action ? [answeredResource(model, tree, answer)] : writtenResources(model, tree, answer)
  return { status, document, outcomes, included, parts, sparse: sparseTypes(model, plan), written }
}
