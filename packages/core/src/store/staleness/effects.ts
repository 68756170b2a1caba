// A write changes a row's values at once. But only the server knows which rows a list has, and in which order. This
// file finds the lists that a write may have changed in that way: a create or a delete of their type, or a change to a
// field that they filter or sort by. Fields are named `type/key` here, such as `articles/title`.

import { isEqual } from '../../document/equal'
import { identify, isSameResource, keyOf, linkageOf, targetsOf, toList } from '../../document/linkage'
import { getMember } from '../../document/members'
import { mergeResource } from '../../document/merge'
import type { Linkage, ResourceObject } from '../../document/types'
import { relink } from '../../resource/inverses'
import type { Outcome } from '../../resource/operation'
import { Targets } from '../../resource/targets'
import { relationshipByKey, type Model } from '../../schema/model'
import type { Graph } from '../records/graph'
import { ANY_FIELD, involvedFields } from './involved-fields'
import type { QueryData } from '../queries/query-data'
import type { Reason } from './reasons'
import {
  changesLinkage,
  detachedBy,
  reachedBy,
  indexOperations,
  type IndexedOperation,
} from '../writes/operation-index'

/** For each query that a write may have changed, the reasons why. */
export type Effects = ReadonlyMap<QueryData, readonly Reason[]>

interface Change extends Outcome {
  readonly op: IndexedOperation
}

/** One operation, and the fields that it changes. */
interface FieldChange extends Change {
  /** Those of its own resource: the ones that it sent, and the ones that the server changed besides. */
  readonly ownFields: ReadonlySet<string>
  /** Those of other resources: inverses, and links to a deleted resource. */
  readonly otherFields: ReadonlySet<string>
}

/**
 * Call it before the write is confirmed. A push has no list refetch, so it rearranges none. An unconfirmed write may
 * have been applied by the server, but does not show in the records.
 */
export function effectsOf(
  graph: Graph,
  outcomes: readonly Outcome[],
  queries: Iterable<QueryData>,
  source: 'write' | 'push' | 'unconfirmed',
): Effects {
  const changes = outcomes.map(({ operation, echo }) => ({
    operation,
    echo,
    op: indexOperations(graph.model, { stamp: 0, startedAt: 0 }, [operation])[0]!,
  }))
  // Only a query that filters or sorts needs these.
  let withFields: FieldChange[] | undefined
  const fieldChanges = (): FieldChange[] => {
    withFields ??= changes.map((one) => findFields(graph, one))
    return withFields
  }
  const linkOps = changes.map(({ op }) => op).filter(changesLinkage)
  const relinked = new Set(linkOps.flatMap((op) => [...reachedBy(op, graph.records)]))
  const rowChanges = changes.filter(({ operation: { action } }) => action === 'create' || action === 'delete')

  const effects = new Map<QueryData, Reason[]>()
  const note = (query: QueryData, reason: Reason | undefined): void => {
    if (!reason) return
    const isShown = source === 'write' && query.request.variant === graph.variant
    effects.set(query, [...(effects.get(query) ?? []), { isOfRows: isShown, ...reason }])
  }
  for (const query of queries) {
    if (rowChanges.length > 0) for (const reason of rowsChanged(query, rowChanges)) note(query, reason)
    if (query.related && relinked.has(query.related.owner))
      note(query, rowUnlinked(graph.model, query, linkOps))
    if (source !== 'push') note(query, rearranged(graph.model, query, fieldChanges))
  }
  return effects
}

function findFields({ model, records }: Graph, change: Change): FieldChange {
  const { operation, echo } = change
  const { type, attributes, relationships } = operation.resource
  const cached = records.find(operation.resource)?.confirmed
  const keys = [...Object.keys({ ...attributes, ...relationships }), ...(echo ? changedIn(echo, cached) : [])]

  const inverses = keys.flatMap((key) => [...(relationshipByKey(model, type, key)?.inverses.values() ?? [])])
  const allRelationships =
    operation.action === 'delete' ? [...model.shapes.values()].flatMap((one) => one.relationships) : []
  const linksToDeleted = allRelationships.filter(({ targets }) => targets.includes(type))
  return {
    ...change,
    ownFields: new Set(keys.flatMap((key) => [`${type}/${key}`, `${type}/${ANY_FIELD}`])),
    otherFields: new Set([
      ...inverses.flatMap(({ owner, key }) => [`${owner}/${key}`, `${owner}/${ANY_FIELD}`]),
      ...linksToDeleted.map(({ owner, key }) => `${owner}/${key}`),
    ]),
  }
}

/** The fields in which a response differs from the cache. Linkage that was not cached is no sign of a change. */
function changedIn(echo: ResourceObject, cached: ResourceObject | undefined): string[] {
  const attributes = Object.entries(echo.attributes ?? {}).filter(
    ([key, value]) => !isEqual(value, getMember(cached?.attributes, key)),
  )
  const relationships = Object.entries(echo.relationships ?? {}).filter(([key, { data }]) => {
    const known = linkageOf(cached, key)
    const keysIn = (linkage: Linkage): string[] => toList(linkage).map(keyOf).sort()
    return data !== undefined && known !== undefined && !isEqual(keysIn(data), keysIn(known))
  })
  return [...attributes, ...relationships].map(([key]) => key)
}

function rowsChanged(query: QueryData, changes: readonly Change[]): Reason[] {
  const listed = changes.filter(({ operation }) => query.isList && query.types.has(operation.resource.type))
  return (['create', 'delete'] as const).flatMap((action): Reason | [] => {
    const change = listed.find((one) => one.operation.action === action && concerns(query, one))
    const kind = action === 'create' ? 'created' : 'deleted'
    return change ? { kind, resource: identify(change.operation.resource) } : []
  })
}

function rowUnlinked(
  model: Model,
  { related, isList }: QueryData,
  ops: readonly IndexedOperation[],
): Reason | undefined {
  if (!related || !isList) return undefined
  const targets = new Targets(related.targets)
  for (const { editRelinking } of ops) {
    relink(model, editRelinking, related, related.key, targets)
    if (targets.hasLost) return { kind: 'unlinked', resource: editRelinking.owner }
  }
  return undefined
}

function rearranged(
  model: Model,
  query: QueryData,
  changes: () => readonly FieldChange[],
): Reason | undefined {
  const { ofRows, ofOthers } = involvedFields(model, query)
  const involved = [...ofOthers, ...ofRows]
  const listedField = query.related && `${query.related.type}/${query.related.key}`

  const isChangedBy = (change: FieldChange, field: string): boolean => {
    const { action, resource } = change.operation
    // A row that comes or goes does not reorder the other rows of its list.
    if (field === listedField && (action === 'create' || action === 'delete')) return false
    const isNewRow = action === 'create' && query.isList && query.types.has(resource.type)
    const changesOtherResource = change.otherFields.has(field)
    if (!changesOtherResource && (isNewRow || !change.ownFields.has(field))) return false
    // A new `people/name` may reorder any list that sorts by `author.name`. But a new `comments/body` only matters to
    // a list that has, or may have, that comment.
    const mattersOnlyForRows = !ofOthers.includes(field) && (field === listedField || !changesOtherResource)
    return !mattersOnlyForRows || concerns(query, change)
  }

  for (const field of involved) {
    const change = changes().find((one) => isChangedBy(one, field))
    if (!change) continue
    const reason = { kind: 'rearranged', resource: identify(change.operation.resource), field } as const
    return ofOthers.includes(field) ? { ...reason, isOfRows: false } : reason
  }
  return undefined
}

/**
 * Whether an operation is about a row that a list has, or may have. A new comment on one article does not concern the
 * lists of comments of 200 other articles.
 */
function concerns(query: QueryData, { operation: { action, resource }, echo, op }: Change): boolean {
  const owner = query.related
  if (!owner) return true
  const written = echo ? mergeResource(resource, echo) : resource
  if ([written, ...targetsOf(written)].some((named) => isSameResource(named, owner))) return true
  if (action === 'create' && query.membership.mayInclude(resource, { created: written })) return true
  const existing = [resource, ...detachedBy(op)].filter(
    (one) => action !== 'create' || !isSameResource(one, resource),
  )
  return existing.some((one) => query.membership.mayInclude(one))
}
