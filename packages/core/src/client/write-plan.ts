import { toList } from '../document/linkage'
import { isObject } from '../document/members'
import type { Identifier, JsonApiDocument } from '../document/types'
import { createOperation, type Answered, type Operation } from '../resource/operation'
import { findParts } from '../resource/parts'
import { sparseTypes, treeOf, type RequestShape } from '../resource/request'
import type { WriteAction } from '../schema/input-types'
import type { LooseResource } from '../schema/resource-type'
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

/** A server's answer to a plan. */
export interface Sent extends Answered {
  readonly document: JsonApiDocument
  /** For each create or update, what was sent with the server's answer over it. */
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
  const { type, include, expand, fields, params, path } = plan
  const options = Object.assign({ include, expand, fields, params, path }, transport)
  const operations = plan.operations.some(({ edits }) => edits)
    ? await completeEdits(connection, type, plan.operations, options, cached)
    : plan.operations
  const answer = await (type === undefined
    ? sendAtomic(connection, operations, options)
    : sendOperation(connection, type, operations[0]!, options))

  const { status, document, outcomes, included } = answer
  const parts = findParts(model, { data: outcomes.flatMap(({ echo }) => toList(echo)), included }, plan)
  const written = writtenResources(model, treeOf(model, undefined, type === undefined ? {} : plan), answer)
  return { status, document, outcomes, included, parts, sparse: sparseTypes(model, plan), written }
}
