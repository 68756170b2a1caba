import { attributeSlot, linkageSlot } from '../document/merge'
import { getMember } from '../document/members'
import { linkageOf } from '../document/linkage'
import type { Graph } from './graph'
import type { Read } from './read'
import type { Step } from './steps'

/**
 * Whether the server has spoken, since its 202, of what one operation wrote. `read` is the one that has just
 * been answered, if any: a list speaks of a create or a delete by having its row or not.
 */
export function isSpokenOf(
  graph: Graph,
  { operation, stamp, variant }: Step,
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
  if (!(isLater && read.isAbout(resource, isListChange)) && !(record?.confirmed && record.seenAt > stamp))
    return false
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
