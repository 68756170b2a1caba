// In Graphiti, an update never replaces linkage. It adds the targets that it names, and unlinks those that are marked
// `method: 'disassociate'`. So with the tags [1, 2], sending [3, { 1, disassociate }] leaves [2, 3], and `[]` changes nothing.

import { isIdentifier, isSameResource, toList } from '../../document/linkage'
import { getMember, isArray, isObject, pointerStep, type Members } from '../../document/members'
import type { RelationshipField } from '../../schema/shapes'
import { fieldByKey } from '../../server/fields'
import { problem, refusal } from '../../server/refusal'
import type { Route } from '../routes'
import { linkedBy, type Dataset, type Row } from '../tables'

/** A write's body with the whole linkage that it would leave. What is malformed is left to the parser. */
export function readSideposts(
  body: Members,
  { action, type, id }: Route,
  { model, tables }: Dataset,
): Members {
  const { data } = body
  if (!isObject(data) || !isObject(data.relationships)) return body
  const owner = action === 'update' ? tables.find({ type: type!, id: id! }) : undefined

  const relationships = Object.entries(data.relationships).map(([key, relationship]) => {
    if (!isObject(relationship)) return [key, relationship]
    checkMethods(key, relationship.data)
    const field = owner && fieldByKey(model, owner.type, key)
    const isWellFormed =
      field?.targets && relationship.data !== undefined && isArray(relationship.data) === field.many
    return [key, isWellFormed ? { data: applyTo(owner!, field, toList(relationship.data)) } : relationship]
  })
  return { ...body, data: { ...data, relationships: Object.fromEntries(relationships) } }
}

function methodOf(target: unknown): unknown {
  return isObject(target) ? getMember(target, 'method') : undefined
}

function checkMethods(key: string, linkage: unknown): void {
  const method = toList(linkage)
    .map(methodOf)
    .find((one) => one !== undefined && one !== 'disassociate')
  if (method === undefined) return
  const detail = `Of the sidepost methods, the mock has only disassociate. Serve "${String(method)}" from one of its routes`
  throw refusal([problem(400, detail, { pointer: `/data/relationships/${pointerStep(key)}` })])
}

function applyTo(owner: Row, field: RelationshipField, sent: readonly unknown[]): unknown {
  const added = sent.filter((target) => methodOf(target) === undefined)
  const removed = sent.filter((target) => methodOf(target) !== undefined).filter(isIdentifier)
  const kept = linkedBy(owner, field).filter((target) => !removed.some((one) => isSameResource(one, target)))
  return field.many ? [...kept, ...added] : (added[0] ?? kept[0] ?? null)
}
