import { getMember, isObject, setMember, type Members } from './members'
import type { ResourceObject } from './types'

/**
 * Decides whether the incoming value takes a slot. A slot is the smallest part that merges on its own,
 * named by its path: `/attributes/title`, `/relationships/author/data`, `/meta/views`.
 */
export type TakesSlot = (slot: string, known: unknown, incoming: unknown) => boolean

/** How many levels below each member of a resource its slots lie. */
const SLOT_DEPTH: Record<string, number> = { attributes: 1, links: 1, meta: 1, relationships: 2 }

/** Merges slot by slot, so that a sparse or links-only resource erases nothing. Unchanged parts keep their identity. */
export function mergeResource(
  known: ResourceObject,
  incoming: ResourceObject,
  takes: TakesSlot = () => true,
): ResourceObject {
  return mergeMembers(known as unknown as Members, incoming, '', takes) as unknown as ResourceObject
}

function mergeMembers(
  known: Members,
  incoming: object,
  path: string,
  takes: TakesSlot,
  depth?: number,
): Members {
  let merged: Members | undefined
  for (const [name, value] of Object.entries(incoming)) {
    if (value === undefined) continue
    const before = getMember(known, name)
    const slot = `${path}/${name}`
    const levels = depth ?? getMember(SLOT_DEPTH, name) ?? 0
    let after = before
    if (levels > 0 && isObject(value))
      after = mergeMembers(isObject(before) ? before : {}, value, slot, takes, levels - 1)
    else if (takes(slot, before, value)) after = value
    if (after !== before) setMember((merged ??= { ...known }), name, after)
  }
  return merged ?? known
}

/** The slots that a resource fills. */
export function slotsOf(resource: ResourceObject): string[] {
  const slots: string[] = []
  mergeResource(resource, resource, (slot) => {
    slots.push(slot)
    return false
  })
  return slots
}

export function attributeSlot(key: string): string {
  return `/attributes/${key}`
}

export function linkageSlot(key: string): string {
  return `/relationships/${key}/data`
}
