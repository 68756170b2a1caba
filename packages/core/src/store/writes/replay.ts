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
import { Part } from '../queries/partial-linkage'
import type { StoreRecord } from '../records/record'
import { changesLinkage, type Step } from './operation-index'

/** The working copy of one linkage. */
interface Draft {
  readonly given: Linkage
  readonly targets: Targets
  /** An operation that is older than this is in the linkage already. */
  readonly readAt: Stamp
}

/**
 * `start` after `steps`, which are in order. Whatever they do not change keeps its identity.
 * With `isNew`, the app created the resource, so it has no links but those that writes give it.
 */
export function replay(
  model: Model,
  record: StoreRecord,
  start: ResourceObject | undefined,
  steps: readonly Step[],
  { isNew }: { readonly isNew: boolean },
): ResourceObject | undefined {
  const part = record instanceof Part ? record : undefined
  const drafts = new Map<string, Draft>()
  let state = start
  let drafted: ResourceObject | undefined

  for (const step of steps) {
    // A confirmed write has its own fields in the record already.
    const isOwnPending = step.stamp === Infinity && !part && isSameResource(step.operation.resource, record)
    if (isOwnPending) state = withFields(state, step)
    if (!state) drafts.clear()
    if (!state || !changesLinkage(step) || part?.hasRowOf(step)) continue

    if (drafted !== state) {
      drafted = state
      for (const [key, given] of knownLinkage(model, state, isNew && !part))
        if (!drafts.has(key))
          drafts.set(key, { given, targets: new Targets(given), readAt: record.linkageAt(key) })
    }
    for (const [key, { targets, readAt }] of drafts) {
      if (step.stamp < readAt) continue
      targets.keeps = part?.readAfter(step.stamp)
      relink(model, part ? forPartial(part, step, targets) : step.relinking, record, key, targets)
    }
  }

  const isPending = steps.at(-1)?.stamp === Infinity
  for (const [key, { given, targets }] of drafts) {
    if (targets.linkage === given) continue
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
  { operation, standIns = {} }: Step,
): ResourceObject | undefined {
  if (operation.action === 'delete') return undefined
  if (operation.action === 'create') state ??= { ...identify(operation.resource), attributes: standIns }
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
function forPartial(part: Part, { partRelinking, isPush }: Step, shown: Targets): Relinking {
  const isNarrowed = part.kind === 'narrowed' || part.kind === 'declared'
  if (!isPush || !isNarrowed || !isSameResource(partRelinking.owner, part)) return partRelinking
  const changes = partRelinking.changes.map((change) => {
    if (change.key !== part.key || !isArray(change.whole)) return change
    return { ...change, whole: change.whole.filter((target) => shown.has(target)) }
  })
  return { ...partRelinking, changes }
}
