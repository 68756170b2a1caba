import { isEqual } from '../document/equal'
import { identify, isSameResource, linkageOf, toList } from '../document/linkage'
import { getMember, isArray } from '../document/members'
import { linkageSlot, mergeResource } from '../document/merge'
import type { Identifier, Linkage, ResourceObject } from '../document/types'
import { relink, type Relinking } from '../resource/inverses'
import { withLinkMeta } from '../resource/link-meta'
import { setsFields, type Operation } from '../resource/operation'
import { Targets } from '../resource/targets'
import type { Model } from '../schema/model'
import type { Stamp } from './clock'
import { Part } from './part'
import type { StoreRecord } from './record'
import { changesLinkage, type Step } from './steps'

export interface ReplayOptions {
  /** The resource was created here, so it starts with no links, though no server has said so. */
  readonly isNew: boolean
  /** The first stamp that counts for linkage that was read at `readAt`. By default, that time itself. */
  readonly from?: (readAt: Stamp) => Stamp
}

/**
 * A record's confirmed state after `steps`, which are in order. A confirmed step has left its fields in the record
 * already, so only its linkage is replayed. Whatever no step changes keeps its identity.
 */
export function replay(
  model: Model,
  record: StoreRecord,
  steps: readonly Step[],
  { isNew, from = (readAt) => readAt }: ReplayOptions,
): ResourceObject | undefined {
  const part = record instanceof Part ? record : undefined
  const drafts = new Map<string, { readonly targets: Targets; readonly from: Stamp }>()
  const openDrafts = (resource: ResourceObject): void => {
    for (const [key, linkage] of loadedLinkage(model, resource, isNew && !part)) {
      if (!drafts.has(key))
        drafts.set(key, { targets: new Targets(linkage), from: from(record.stampOf(linkageSlot(key))) })
    }
  }

  let state = record.confirmed
  let opened: ResourceObject | undefined
  for (const step of steps) {
    if (step.stamp === Infinity && !part && isSameResource(step.operation.resource, record))
      state = withFields(record, state, step)
    if (!state) drafts.clear()
    if (!state || !changesLinkage(step) || part?.isAnswered?.(step.operation, step.respondedAt)) continue
    if (opened !== state) openDrafts((opened = state))
    for (const [key, { targets, from }] of drafts) {
      if (step.stamp < from) continue
      targets.keeps = part?.readAfter(step.stamp)
      relink(model, part ? within(part, step, targets) : step.relinking, record, key, targets)
    }
  }

  const isPending = steps.at(-1)?.stamp === Infinity
  for (const [key, { targets }] of drafts) {
    // A write gets the `meta` of the links that stay only when it is sent.
    const data = withLinkMeta(targets.linkage, isPending ? linkageOf(record.confirmed, key) : undefined)
    const known = linkageOf(state, key)
    if (known === undefined ? toList(data).length === 0 : isEqual(data, known)) continue
    state = mergeResource(state!, { ...identify(record), relationships: { [key]: { data } } })
  }
  return state
}

function loadedLinkage(model: Model, resource: ResourceObject, isNew: boolean): [string, Linkage][] {
  const loaded = Object.entries(resource.relationships ?? {}).flatMap(
    ([key, { data }]): [string, Linkage][] => (data === undefined ? [] : [[key, data]]),
  )
  for (const { key, many } of (isNew && model.shapes.get(resource.type)?.relationships) || []) {
    if (linkageOf(resource, key) === undefined) loaded.push([key, many ? [] : null])
  }
  return loaded
}

/** What a pending step does to its own resource, but for linkage that depends on what was there. */
function withFields(
  record: StoreRecord,
  state: ResourceObject | undefined,
  step: Step,
): ResourceObject | undefined {
  const { operation, standIns = {} } = step
  if (operation.action === 'delete') return undefined
  if (operation.action === 'create') state ??= { ...identify(record), attributes: standIns }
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
function within(part: Part, { partRelinking, isPush }: Step, shown: Targets): Relinking {
  const isNarrowed = part.kind === 'narrowed' || part.kind === 'declared'
  if (!isPush || !isNarrowed || !isSameResource(partRelinking.owner, part)) return partRelinking
  const changes = partRelinking.changes.map((change) => {
    if (change.key !== part.key || !isArray(change.whole)) return change
    return { ...change, whole: change.whole.filter((target) => shown.has(target)) }
  })
  return { ...partRelinking, changes }
}
