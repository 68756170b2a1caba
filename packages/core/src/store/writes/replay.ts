// Applies operations to one record, for confirmed and pending writes alike. `relink` says what one operation does to
// one linkage. This file picks the operations that count for each linkage, and keeps one working copy of it, so that a
// thousand operations cost one pass.

import { isEqual } from '../../document/equal'
import { identify, isSameResource, linkageOf } from '../../document/linkage'
import { getMember, isArray } from '../../document/members'
import { mergeResource } from '../../document/merge'
import type { Linkage, ResourceObject } from '../../document/types'
import { relink, type Relinking } from '../../resource/inverses'
import { withLinkMeta } from '../../resource/link-meta'
import { setsFields, type Operation } from '../../resource/operation'
import { Targets } from '../../resource/targets'
import type { Model } from '../../schema/model'
import type { Stamp } from '../records/clock'
import { PartialLinkage } from '../queries/partial-linkage'
import type { StoreRecord } from '../records/record'
import { changesLinkage, type IndexedOperation } from './operation-index'

/** The working copy of one linkage. */
interface Draft {
  readonly given: Linkage
  readonly targets: Targets
  /** An operation that is older than this is in the linkage already. */
  readonly readAt: Stamp
}

/**
 * `start` after `ops`, which are in order. Whatever they do not change keeps its identity.
 * If the app created the resource, at `createdAt`, it has no links but those that writes have given it since.
 */
export function replay(
  model: Model,
  record: StoreRecord,
  start: ResourceObject | undefined,
  ops: readonly IndexedOperation[],
  createdAt: Stamp | undefined,
): ResourceObject | undefined {
  const partial = record instanceof PartialLinkage ? record : undefined
  const drafts = new Map<string, Draft>()
  let state = start
  let drafted: ResourceObject | undefined

  for (const op of ops) {
    // A confirmed write has its own fields in the record already.
    const isOwnPending = op.stamp === Infinity && !partial && isSameResource(op.operation.resource, record)
    if (isOwnPending) state = withFields(state, op)
    if (!state) drafts.clear()
    if (!state || !changesLinkage(op) || partial?.hasPlaced(op)) continue

    if (drafted !== state) {
      drafted = state
      for (const [key, given] of knownLinkage(model, state, createdAt !== undefined && !partial)) {
        const readAt = linkageOf(record.base, key) === undefined ? (createdAt ?? 0) : record.linkageAt(key)
        if (!drafts.has(key)) drafts.set(key, { given, targets: new Targets(given), readAt })
      }
    }
    for (const [key, { targets, readAt }] of drafts) {
      if (op.stamp < readAt) continue
      targets.keeps = partial?.readAfter(op.stamp)
      relink(model, partial ? forPartial(partial, op, targets) : op.relinking, record, key, targets)
    }
  }

  const isPending = ops.at(-1)?.stamp === Infinity
  for (const [key, { given, targets }] of drafts) {
    if (targets.linkage === given && !targets.hasLost) continue
    // A write gets the `meta` of the links that stay only when it is sent.
    const data = withLinkMeta(targets.linkage, isPending ? linkageOf(start, key) : undefined)
    if (isEqual(data, linkageOf(state, key))) continue
    state = mergeResource(state!, { ...identify(record), relationships: { [key]: { data } } })
  }
  return state
}

function knownLinkage(model: Model, resource: ResourceObject, isNew: boolean): [string, Linkage][] {
  const known = Object.entries(resource.relationships ?? {}).flatMap(
    ([key, { data }]): [string, Linkage][] => (data === undefined ? [] : [[key, data]]),
  )
  for (const { key, many } of (isNew && model.shapes.get(resource.type)?.relationships) || []) {
    if (linkageOf(resource, key) === undefined) known.push([key, many ? [] : null])
  }
  return known
}

/** What a pending operation does to its own resource, except for linkage that depends on what was there. */
function withFields(
  state: ResourceObject | undefined,
  { operation, placeholders = {} }: IndexedOperation,
): ResourceObject | undefined {
  if (operation.action === 'delete') return undefined
  if (operation.action === 'create') state ??= { ...identify(operation.resource), attributes: placeholders }
  return state && setsFields(operation) ? mergeResource(state, withoutEdits(operation)) : state
}

function withoutEdits({ resource, edits }: Operation): ResourceObject {
  if (!edits) return resource
  const whole = Object.entries(resource.relationships!).filter(([key]) => !getMember(edits, key))
  return { ...resource, relationships: Object.fromEntries(whole) }
}

/**
 * Only the server knows which targets pass the filter of narrowed linkage. The app's own write shows all that it names
 * until the refetch. A push of the whole linkage can remove and reorder targets, but adds none.
 */
function forPartial(
  partial: PartialLinkage,
  { editRelinking, isPush }: IndexedOperation,
  shown: Targets,
): Relinking {
  const isNarrowed = partial.kind === 'narrowed' || partial.kind === 'declared'
  if (!isPush || !isNarrowed || !isSameResource(editRelinking.owner, partial)) return editRelinking
  const changes = editRelinking.changes.map((change) => {
    if (change.key !== partial.key || !isArray(change.whole)) return change
    return { ...change, whole: change.whole.filter((target) => shown.has(target)) }
  })
  return { ...editRelinking, changes }
}
