// Finds out whether the records can stand in for a request. After a list of articles has loaded with their authors,
// `useResource('articles', '1', { include: ['author'] })` needs none: `recall` builds the document that the server
// would send. It does so only if every field and every included resource that the query would show is cached.

import { linkageOf, targetsOf } from '../../document/linkage'
import { getMember, isArray } from '../../document/members'
import { attributeSlot, linkageSlot, slotsOf } from '../../document/merge'
import type { Identifier, JsonApiDocument, LinkedIdentifier, ResourceObject } from '../../document/types'
import { linkageByName } from '../../resource/decode'
import type { IncludeTree } from '../../resource/include-tree'
import { countIn } from '../../resource/narrowing'
import type { RequestShape } from '../../resource/request'
import { Targets } from '../../resource/targets'
import { isTemporaryId } from '../../resource/temporary-id'
import { wireName, type Model } from '../../schema/model'
import type { Stamp } from '../records/clock'
import type { Graph } from '../records/graph'
import type { Marks } from '../staleness/marks'
import { partialsOf } from './partial-linkage'
import type { StoreRecord } from '../records/record'
import { confirmedOf, withOverlay, type Overlay } from './overlay'
import { reach } from '../records/walk'

type Fields = RequestShape['fields']

/** What a query asks for. */
export interface Wanted {
  readonly tree: IncludeTree
  readonly fields?: Fields
  readonly overlay?: Overlay | undefined
}

/** The response that a server would give, made from the records. */
export interface CachedResponse {
  readonly document: JsonApiDocument
  /** The stamp of the oldest field in the document. */
  readonly stamp: Stamp
  /**
   * The stamp of the oldest field that the query asks for, to compare with `staleTime`. 0 if one is marked stale or
   * missing.
   */
  readonly freshAt: Stamp
}

/** When the oldest field that a query shows of a record was read, or `undefined` if one is not cached. */
export function readAtOf(model: Model, record: StoreRecord, wanted: Wanted): Stamp | undefined {
  const resource = record.isCached ? withOverlay(record, wanted.overlay, confirmedOf) : undefined
  const slots = resource && wantedSlots(model, resource, record, wanted)
  return slots && oldestStamp(record, slots, Infinity)
}

/**
 * The response for one resource: if all of it is cached, or the app created it, or it is known to be deleted (`data:
 * null`).
 */
export function recall(
  graph: Graph,
  marks: Pick<Marks, 'lastAt'>,
  identifier: Identifier,
  { tree, fields }: Wanted,
): CachedResponse | undefined {
  const root = graph.records.find(identifier)
  if (!root?.isCached) {
    const stamp = root?.deletedAt
    return stamp ? { document: { data: null }, stamp, freshAt: stamp } : undefined
  }
  let stamp = Infinity
  let freshAt = Infinity
  const included = new Set<ResourceObject>()
  for (const [record, subtree] of reach(graph, { identifiers: [root], tree })) {
    const { confirmed } = record
    const readAt = readAtOf(graph.model, record, { tree: subtree, fields })
    if (readAt === undefined && !graph.creationOf(root)) return undefined
    const isFresh = readAt !== undefined && readAt >= marks.lastAt(record, graph.variant)
    freshAt = isFresh ? Math.min(freshAt, readAt) : 0
    if (!confirmed || !record.isCached) continue
    // After a 202 it may link to a temporary id. This document is stored, and that id would outlive its resource.
    if (targetsOf(confirmed).some(({ id }) => isTemporaryId(id))) return undefined
    stamp = oldestStamp(record, slotsOf(confirmed), stamp)
    if (record !== root) included.add(confirmed)
  }
  return { document: { data: root.confirmed!, included: [...included] }, stamp, freshAt }
}

/**
 * A to-many's whole linkage, if it was read no earlier than `since`, and no newer partial linkage shows that it has
 * grown.
 */
export function wholeLinkage(
  graph: Graph,
  owner: Identifier,
  key: string,
  since: Stamp,
): readonly LinkedIdentifier[] | undefined {
  const record = graph.records.find(owner)
  const linkage = linkageOf(record?.confirmed, key)
  if (!record || !isArray(linkage)) return undefined
  const whole = new Targets(linkage)
  const readAt = graph.linkageKnownAt(record, key)
  const hasGrown = partialsOf(record).some((partial) => {
    const isNewerTarget = partial.key === key && partial.readAfter(readAt)
    if (!isNewerTarget) return false
    const newerPieces = partial.pieces.filter(({ stamp }) => stamp > readAt)
    const countsMore = newerPieces.some(({ relationship }) => countIn(relationship.meta) > linkage.length)
    return countsMore || partial.targets.some((target) => isNewerTarget(target) && !whole.has(target))
  })
  return hasGrown || readAt < since ? undefined : linkage
}

function oldestStamp(record: StoreRecord, slots: readonly string[], start: Stamp): Stamp {
  return slots.reduce((stamp, slot) => Math.min(stamp, record.stampOf(slot)), start)
}

/** The slots that a query would show of a record, or `undefined` when one of them is unknown. */
function wantedSlots(
  model: Model,
  confirmed: ResourceObject,
  { hasAllFields }: StoreRecord,
  { tree, fields }: Wanted,
): string[] | undefined {
  const { type } = confirmed
  const shape = model.shapes.get(type)
  const names = getMember(fields, type) ?? (shape && [...shape.byName.keys()])
  if (!names && !hasAllFields) return undefined

  const slots = names ? ['/id'] : slotsOf(confirmed)
  for (const name of names ?? []) {
    const field = shape?.byName.get(name)
    const key = wireName(model, type, name)
    const isNeverSent = field?.targets ? field.options.from : field?.options.writeOnly
    const isRequiredAttribute = field && !field.targets && !field.options.optional
    if (isNeverSent) continue
    if (getMember(confirmed.attributes, key) !== undefined) slots.push(attributeSlot(key))
    else if (linkageOf(confirmed, key) !== undefined) slots.push(linkageSlot(key))
    else if (!hasAllFields || isRequiredAttribute) return undefined
  }
  for (const name of tree.keys()) {
    if (linkageByName(model, confirmed, name) === undefined) return undefined
    const key = wireName(model, type, name)
    if (getMember(confirmed.relationships, key)) slots.push(linkageSlot(key))
  }
  return slots
}
