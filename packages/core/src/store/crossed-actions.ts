import { isEqual } from '../document/equal'
import { getMember } from '../document/members'
import { mergeResource } from '../document/merge'
import type { Outcome } from '../resource/operation'
import type { Stamp } from './clock'
import type { Records } from './records'
import type { Steps } from './steps'

// An action does not say what it wrote. Where another write to its resource was confirmed while it was under way, and
// the two disagree, only the server can tell which came last.

export function isCrossed(
  { echo, moved }: Outcome,
  records: Records,
  confirmed: Steps,
  sentAt: Stamp,
): boolean {
  if (!echo || !moved || ![...confirmed.naming(echo)].some(({ stamp }) => stamp > sentAt)) return false
  const cached = records.find(echo)?.confirmed
  return !!cached && mergeResource(cached, echo, (_, known, value) => !isEqual(known, value)) !== cached
}

/** What its answer points elsewhere may then be the other write's doing, and does not count as written. */
export function withoutMoved({ operation: { action, resource }, echo, moved }: Outcome): Outcome {
  const kept = Object.entries(resource.relationships ?? {}).filter(([key]) => !getMember(moved, key))
  return { operation: { action, resource: { ...resource, relationships: Object.fromEntries(kept) } }, echo }
}
