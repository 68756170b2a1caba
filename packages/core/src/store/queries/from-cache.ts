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

/** What a read asks for. */
export interface Wanted {
  readonly tree: IncludeTree
  readonly fields?: Fields
  readonly overlay?: Overlay | undefined
}

/** The answer that a server would give, made from the store. */
export interface CachedResponse {
  readonly document: JsonApiDocument
  /** The stamp of its oldest part. */
  readonly stamp: Stamp
  /** The stamp of the oldest part that was asked for, which decides whether it is stale. 0 if that is marked stale. */
  readonly freshAt: Stamp
}

/** When the oldest field that a query shows of a record was read, or `undefined` if one is not cached. */
export function readAtOf(model: Model, record: StoreRecord, wanted: Wanted): Stamp | undefined {
  const resource = record.isCached ? withOverlay(record, wanted.overlay, confirmedOf) : undefined
  const slots = resource && wantedSlots(model, resource, record.hasAllFields, wanted)
  return slots && oldest(record, slots, Infinity)
}

/** Answers a read of one resource, if the store holds all of it, or knows of its creation or deletion. */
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
  for (const [record, left] of reach(graph, { identifiers: [root], tree })) {
    const { confirmed } = record
    const readAt = readAtOf(graph.model, record, { tree: left, fields })
    if (readAt === undefined && !graph.creationOf(root)) return undefined
    const isFresh = readAt !== undefined && readAt >= marks.lastAt(record, graph.variant)
    freshAt = isFresh ? Math.min(freshAt, readAt) : 0
    if (!confirmed || !record.isCached) continue
    // After a 202 it may link to a temporary id. This document is stored, and that id would outlive its resource.
    if (targetsOf(confirmed).some(({ id }) => isTemporaryId(id))) return undefined
    stamp = oldest(record, slotsOf(confirmed), stamp)
    if (record !== root) included.add(confirmed)
  }
  return { document: { data: root.confirmed!, included: [...included] }, stamp, freshAt }
}

/** A to-many's whole linkage, unless it is unknown, was read before `since`, or a newer part has or counts more. */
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
  const readAt = record.stampOf(linkageSlot(key))
  const isBelied = partialsOf(record).some((partial) => {
    const isNewer = partial.key === key && partial.readAfter(readAt)
    const count = Math.max(
      ...partial.pieces.map(({ stamp, relationship }) => (stamp > readAt ? countIn(relationship.meta) : 0)),
    )
    return (
      isNewer &&
      (count > linkage.length || partial.targets.some((target) => isNewer(target) && !whole.has(target)))
    )
  })
  return isBelied || readAt < since ? undefined : linkage
}

function oldest(record: StoreRecord, slots: readonly string[], start: Stamp): Stamp {
  return slots.reduce((stamp, slot) => Math.min(stamp, record.stampOf(slot)), start)
}

/** The slots that a read would show of a record, or `undefined` when one of them is unknown. */
function wantedSlots(
  model: Model,
  confirmed: ResourceObject,
  hasAllFields: boolean,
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
    if (field?.targets ? field.options.from : field?.options.writeOnly) continue
    if (getMember(confirmed.attributes, key) !== undefined) slots.push(attributeSlot(key))
    else if (linkageOf(confirmed, key) !== undefined) slots.push(linkageSlot(key))
    else if (!hasAllFields || (field && !field.targets && !field.options.optional)) return undefined
  }
  for (const name of tree.keys()) {
    if (linkageByName(model, confirmed, name) === undefined) return undefined
    if (getMember(confirmed.relationships, wireName(model, type, name)))
      slots.push(linkageSlot(wireName(model, type, name)))
  }
  return slots
}
