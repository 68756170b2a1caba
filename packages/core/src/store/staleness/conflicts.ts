// The app's writes to one resource are sent one at a time. But a push, or a write to another resource, can be confirmed
// while a write is in flight, and set the same thing: `articles/1 { author: 8 }` and `people/9 { articles: [1] }`.
// No client can know which of the two the server applied last. So the later response shows, and a refetch decides.

import { isEqual } from '../../document/equal'
import { isSameResource } from '../../document/linkage'
import { getMember } from '../../document/members'
import { mergeResource } from '../../document/merge'
import type { Identifier } from '../../document/types'
import { relink } from '../../resource/inverses'
import type { Outcome } from '../../resource/operation'
import { Targets } from '../../resource/targets'
import type { Model } from '../../schema/model'
import type { Stamp } from '../records/clock'
import {
  detachedBy,
  namedBy,
  indexOperations,
  type IndexedOperation,
  type OperationIndex,
} from '../writes/operation-index'

/**
 * An operation and the operations that disagree with it, of those confirmed since its request. Empty if none does.
 * Marking every overlap instead would refetch after each burst of writes to one parent, and whenever a socket echoes
 * the app's own write.
 */
export function findConflict(
  model: Model,
  outcome: Outcome,
  confirmedIndex: OperationIndex,
  { sentAt, variant }: { readonly sentAt: Stamp; readonly variant: string | undefined },
): IndexedOperation[] {
  const { operation, echo, unforeseen } = outcome
  // An action does not say what it wrote, so that may be anything in its response.
  const resource = unforeseen && echo ? mergeResource(operation.resource, echo) : operation.resource
  const [own] = indexOperations(model, { stamp: sentAt, startedAt: sentAt }, [
    { ...operation, resource },
  ]) as [IndexedOperation]

  const exclusive = new Targets(detachedBy(own))
  const mayDisagreeOn = (shared: Identifier, other: IndexedOperation): boolean =>
    isSameResource(shared, resource) ||
    isSameResource(shared, other.operation.resource) ||
    exclusive.has(shared)
  const rivals = namedBy(own).flatMap((shared) =>
    [...confirmedIndex.naming(shared)].filter(
      (other) => other.respondedAt > sentAt && other.variant === variant && mayDisagreeOn(shared, other),
    ),
  )
  const conflicting = rivals.filter(
    (other) => setsOtherValue(own, other) || undoesLink(model, own, other) || undoesLink(model, other, own),
  )
  return conflicting.length > 0 ? [own, ...conflicting] : []
}

function setsOtherValue(
  { operation: { resource } }: IndexedOperation,
  { operation: other }: IndexedOperation,
): boolean {
  if (!isSameResource(resource, other.resource)) return false
  return Object.entries(resource.attributes ?? {}).some(([key, value]) => {
    const otherValue = getMember(other.resource.attributes, key)
    return otherValue !== undefined && !isEqual(value, otherValue)
  })
}

/** Whether `second` would remove a link that `first` makes. A delete is no conflict, as nothing can follow it. */
function undoesLink(
  model: Model,
  { relinking: first }: IndexedOperation,
  { relinking: second }: IndexedOperation,
): boolean {
  if (second.isDeletion) return false
  return first.changes.some(({ key, linked }) => {
    const targets = new Targets(linked.linkage)
    relink(model, second, first.owner, key, targets)
    return targets.hasLost
  })
}

/** An action's outcome without the links that only its response names, as those may be the other write's doing. */
export function withoutUnforeseen({ operation, echo, unforeseen = [] }: Outcome): Outcome {
  const named = Object.entries(operation.resource.relationships ?? {}).filter(
    ([key]) => !unforeseen.includes(key),
  )
  const resource = { ...operation.resource, relationships: Object.fromEntries(named) }
  return { operation: { ...operation, resource }, echo }
}
