import { attributeSlot, linkageSlot, mergeResource } from '../document/merge'
import { getMember } from '../document/members'
import { identify, linkageOf } from '../document/linkage'
import { linkageAfter } from '../resource/inverses'
import type { Operation } from '../resource/operation'
import { Targets } from '../resource/targets'
import { isTemporaryId } from '../resource/temporary-id'
import type { Graph } from './graph'
import type { Read } from './read'
import type { Step } from './steps'

/**
 * Whether the server has spoken, since its 202, of what one operation wrote. `read` is the one that has just
 * been answered, if any: a list speaks of a create or a delete by having its row or not.
 */
export function isSpokenOf(
  graph: Graph,
  { operation, stamp, variant, readers }: Step,
  read: Read | undefined,
): boolean {
  const { action, resource } = operation
  const isListChange = action === 'create' || action === 'delete'
  const record = graph.records.find(resource)
  const isLater =
    read !== undefined &&
    read.request.variant === variant &&
    read.placedAt > stamp &&
    read.placedAt < Infinity
  // A relationship's list is no place to look for a resource that would not show in it.
  const isAbout =
    isLater &&
    read.isAbout(resource, isListChange) &&
    (action !== 'create' || !read.related || readers?.has(read.related))
  if (!isAbout && !(record?.confirmed && record.seenAt > stamp)) return false
  if (isListChange || !record?.confirmed) return true

  // An older value would show again in its place.
  const { attributes } = record.confirmed
  const held = [
    ...Object.keys(resource.attributes ?? {})
      .filter((key) => getMember(attributes, key) !== undefined)
      .map(attributeSlot),
    ...Object.keys(resource.relationships ?? {})
      .filter((key) => linkageOf(record.confirmed, key) !== undefined)
      .map(linkageSlot),
  ]
  return held.every((slot) => record.stampOf(slot) > stamp)
}

/** Whether nothing that was read since its 202 says that the server has not made an operation. */
export function isBorneOut(graph: Graph, step: Step): boolean {
  const { action, resource } = step.operation
  if (isTemporaryId(resource.id)) return false
  const record = graph.records.ensure(resource)
  if (action === 'delete') return !record.confirmed || record.seenAt < step.stamp
  return [record, ...(record.parts ?? [])].every((holder) =>
    step.relinking.changes.every(({ key }) => {
      const linkage = linkageOf(holder.confirmed, key)
      if (linkage === undefined || holder.stampOf(linkageSlot(key)) < step.stamp) return true
      const [before, after] = [
        new Targets(linkage),
        new Targets(linkageAfter(graph.model, step.operation, holder, key, linkage)),
      ]
      return (
        before.list.every((target) => after.has(target)) &&
        (holder !== record || after.list.every((target) => before.has(target)))
      )
    }),
  )
}

/** An operation that is borne out. That speaks only for its edits, so the whole that was sent for one gives way to a later read. */
export function asRead(graph: Graph, { operation, stamp }: Step): Operation {
  const record = graph.records.ensure(operation.resource)
  let { resource } = operation
  for (const key of Object.keys(operation.edits ?? {})) {
    const data = linkageOf(record.confirmed, key)
    if (data !== undefined && record.stampOf(linkageSlot(key)) > stamp)
      resource = mergeResource(resource, { ...identify(resource), relationships: { [key]: { data } } })
  }
  return { ...operation, resource }
}
