// A write changes a row's values at once. But only the server knows which rows a list has, and in which order. This
// file finds the lists that a write may have changed in that way: a create or a delete of their type, or a change to a
// field that they filter or sort by. Fields are named `type/key` here, such as `articles/title`.

import { isEqual } from '../../document/equal'
import { identify, isSameResource, targetsOf } from '../../document/linkage'
import { getMember } from '../../document/members'
import { mergeResource } from '../../document/merge'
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

/** One operation, and the fields that it changes. */
interface Change extends Outcome {
  readonly op: IndexedOperation
  /** Those of its own resource: the ones that it sent, and the ones that the server changed besides. */
  readonly ownFields: ReadonlySet<string>
  /** Those of other resources: inverses, and links to a deleted resource. */
  readonly otherFields: ReadonlySet<string>
}

/** Call it before the write is confirmed. A push changes resources and not which lists hold them, so it rearranges none. */
export function effectsOf(
  graph: Graph,
  outcomes: readonly Outcome[],
  queries: Iterable<QueryData>,
  { isPush = false } = {},
): Effects {
  const changes = outcomes.map((outcome) => changeOf(graph, outcome))
  const relinking = changes.map(({ op }) => op).filter(changesLinkage)
  const relinked = new Set(relinking.flatMap((op) => [...reachedBy(op, graph.records)]))
  const rowChanges = changes.filter(({ operation: { action } }) => action === 'create' || action === 'delete')

  const effects = new Map<QueryData, Reason[]>()
  const note = (query: QueryData, reason: Reason | undefined): void => {
    if (reason) effects.set(query, [...(effects.get(query) ?? []), reason])
  }
  for (const query of queries) {
    if (rowChanges.length > 0) for (const reason of rowsChanged(query, rowChanges)) note(query, reason)
    if (query.related && relinked.has(query.related.owner))
      note(query, rowUnlinked(graph.model, query, relinking))
    if (!isPush) note(query, rearranged(graph.model, query, changes))
  }
  return effects
}

function changeOf({ model, records }: Graph, outcome: Outcome): Change {
  const { operation, echo } = outcome
  const { type, attributes, relationships } = operation.resource
  const cached = records.find(operation.resource)?.confirmed?.attributes
  const derived = Object.entries(echo?.attributes ?? {}).filter(
    ([key, value]) => !isEqual(value, getMember(cached, key)),
  )
  const keys = [...Object.keys({ ...attributes, ...relationships }), ...derived.map(([key]) => key)]

  const inverses = keys.flatMap((key) => [...(relationshipByKey(model, type, key)?.inverses.values() ?? [])])
  const allRelationships =
    operation.action === 'delete' ? [...model.shapes.values()].flatMap((one) => one.relationships) : []
  const linksToDeleted = allRelationships.filter(({ targets }) => targets.includes(type))
  return {
    ...outcome,
    op: indexOperations(model, { stamp: 0, startedAt: 0 }, [operation])[0]!,
    ownFields: new Set(keys.flatMap((key) => [`${type}/${key}`, `${type}/${ANY_FIELD}`])),
    otherFields: new Set([
      ...inverses.flatMap(({ owner, key }) => [`${owner}/${key}`, `${owner}/${ANY_FIELD}`]),
      ...linksToDeleted.map(({ owner, key }) => `${owner}/${key}`),
    ]),
  }
}

function rowsChanged(query: QueryData, changes: readonly Change[]): Reason[] {
  const listed = changes.filter(({ operation }) => query.isList && query.types.has(operation.resource.type))
  return (['create', 'delete'] as const).flatMap((action) => {
    const change = listed.find((one) => one.operation.action === action && concerns(query, one))
    return change ? { kind: `${action}d` as const, resource: identify(change.operation.resource) } : []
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

function rearranged(model: Model, query: QueryData, changes: readonly Change[]): Reason | undefined {
  const { ofRows, ofOthers } = involvedFields(model, query)
  const involved = [...ofRows, ...ofOthers]
  const listedField = query.related && `${query.related.type}/${query.related.key}`

  for (const change of involved.length > 0 ? changes : []) {
    const { action, resource } = change.operation
    // A row that comes or goes does not reorder the other rows of its list.
    const comesOrGoes = action === 'create' || action === 'delete'
    const isNewRow = action === 'create' && query.isList && query.types.has(resource.type)
    const isChanged = (field: string): boolean => {
      const isOwn = change.ownFields.has(field) && !isNewRow
      const isOthers = change.otherFields.has(field)
      if (field === listedField && comesOrGoes) return false
      const needsRow = !ofOthers.includes(field) && (field === listedField || !isOthers)
      return (isOwn || isOthers) && (!needsRow || concerns(query, change))
    }
    const field = involved.find(isChanged)
    if (field) return { kind: 'rearranged', resource: identify(resource), field }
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
