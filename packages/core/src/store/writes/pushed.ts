// Turns what an app passes to `cache.push` into operations, so that it is applied like a confirmed write.

import { checkDepth } from '../../document/depth'
import { advice } from '../../document/development'
import { SideloadError } from '../../document/errors'
import { readJson } from '../../document/json'
import { isIdentifier, toList } from '../../document/linkage'
import { isFieldName, isObject } from '../../document/members'
import { parseSuccess } from '../../document/parse'
import type { JsonApiDocument } from '../../document/types'
import { admit } from '../../resource/fit'
import { toStorable, type WriteResponse, type Operation } from '../../resource/operation'
import {
  findPartialLinkage,
  onlyPartials,
  sharedResources,
  type FoundPartials,
} from '../../resource/find-partials'
import { sourceOf } from '../../resource/result-source'
import type { Model } from '../../schema/model'

const RESOURCE_MEMBERS = ['type', 'id', 'lid', 'links', 'meta']

/** A pushed document, or a result of the client, as operations. */
export function operationsIn(model: Model, body: unknown): Operation[] {
  const { request = {}, documents = [documentIn(model, body)], response } = sourceOf(body) ?? {}
  if (response) return operationsOf(model, response)
  return documents.flatMap((document) => asUpdates(document, findPartialLinkage(model, document, request)))
}

/**
 * Parses a pushed body. It refuses flat resources, which are a common mistake and would read as having no attributes.
 */
function documentIn(model: Model, body: unknown): JsonApiDocument {
  const root = readJson(body)
  const isResources =
    isObject(root) && root.data ? toList(root.data).some(isFlat) : toList(root).some(isIdentifier)
  if (isResources) {
    throw new SideloadError(`push: expected a JSON:API document, got resources${advice('pushedResources')}`)
  }
  const pushed = admit(model, parseSuccess(typeof root === 'object' ? root : body))
  checkDepth(pushed)
  const results = pushed['atomic:results']?.flatMap(({ data }) => toList(data)) ?? []
  return { ...pushed, data: [...toList(pushed.data), ...results] }
}

/** Whether it is `{ id, title }`, as hooks give it, and not `{ id, attributes: { title } }`. */
function isFlat(value: unknown): boolean {
  if (!isObject(value) || 'attributes' in value || 'relationships' in value) return false
  return (
    '$raw' in value ||
    Object.keys(value).some((name) => isFieldName(name) && !RESOURCE_MEMBERS.includes(name))
  )
}

/**
 * For the result of a client's write: what was sent, and then the response. After a 202, what was sent may not be
 * applied yet, and the resources in the response are not its result.
 */
function operationsOf(model: Model, { status, outcomes, included, partials }: WriteResponse): Operation[] {
  if (status === 202) return []
  const sent = outcomes.map(({ operation }): Operation => {
    const { action, resource } = toStorable(model, operation)
    return { action: action === 'create' ? 'update' : action, resource }
  })
  return [...sent, ...asUpdates({ data: outcomes.flatMap(({ echo }) => echo ?? []), included }, partials)]
}

/** Partial linkage does not say which targets are missing, so it only adds those that it has. */
function asUpdates(document: JsonApiDocument, partials: FoundPartials): Operation[] {
  return [
    ...sharedResources(document, partials).map((resource) => ({ action: 'update', resource }) as const),
    ...onlyPartials(partials).map((resource) => ({ action: 'addRelated', resource }) as const),
  ]
}
