// One query may have a part of a relationship, such as a board's open cards, while another has all of it. Neither can
// be worked out from the other, and what looks like a part may be the whole. So when the newer of the two changes in a
// way that the older should have shared, the query with the older one is stale.

import { linkageOf, toList } from '../../document/linkage'
import type { Identifier, Linkage } from '../../document/types'
import { Targets } from '../../resource/targets'
import type { PartialLinkage } from '../queries/partial-linkage'

/**
 * After the whole changed: it has lost a target that the part still has, or gained one that the part lacks. The two
 * always differ, so comparing them at any other time would double the requests of every screen that has both.
 */
export function isPartialOutdated(partial: PartialLinkage, wholeBefore: Linkage | undefined): boolean {
  const whole = wholeOf(partial)
  if (!whole) return false
  const gained = wholeBefore === undefined ? [] : without(whole, toList(wholeBefore))
  return without(partial.targets, whole).length > 0 || without(gained, partial.targets).length > 0
}

/** After the part was read: it has gained a target that the whole lacks, or was all of the whole and has lost one. */
export function isWholeOutdated(partial: PartialLinkage, before: PartialLinkage | undefined): boolean {
  const whole = wholeOf(partial)
  if (!whole || partial.owner.linkageAt(partial.key) > partial.seenAt) return false
  const gained = without(partial.targets, before?.targets ?? [])
  const wasWhole = before !== undefined && without(whole, before.targets).length === 0
  return without(gained, whole).length > 0 || (wasWhole && without(whole, partial.targets).length > 0)
}

function wholeOf({ owner, key }: PartialLinkage): readonly Identifier[] | undefined {
  const linkage = linkageOf(owner.confirmed, key)
  return linkage === undefined ? undefined : toList(linkage)
}

function without(targets: readonly Identifier[], others: readonly Identifier[]): Identifier[] {
  const excluded = new Targets(others)
  return targets.filter((target) => !excluded.has(target))
}
