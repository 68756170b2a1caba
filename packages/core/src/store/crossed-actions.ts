import { isEqual } from '../document/equal'
import { isSameResource, linkageOf, toList } from '../document/linkage'
import { mergeResource } from '../document/merge'
import type { Identifier } from '../document/types'
import type { Outcome } from '../resource/operation'
import type { Stamp } from './clock'
import type { Records } from './records'
import type { Step, Steps } from './steps'

/** What is left open by an action that another write has crossed. */
export interface Crossing {
  /** Without the links that may be the other write's doing. */
  readonly outcome: Outcome
  readonly doubted: readonly Identifier[]
}

/**
 * An action does not say what it wrote. So where its answer disagrees with a write that was `confirmed` while it was
 * under way, only the server can tell which came last.
 */
export function crossingOf(
  outcome: Outcome,
  records: Records,
  confirmed: Steps,
  sentAt: Stamp,
): Crossing | undefined {
  const { operation, echo, unforeseen } = outcome
  const record = echo && unforeseen && records.find(echo)
  if (!record?.confirmed) return undefined
  const crossing = [...confirmed.naming(record)].filter(({ stamp }) => stamp > sentAt)
  if (crossing.length === 0) return undefined

  const contested = unforeseen!.filter((key) => crossing.some((step) => writesLink(step, record, key)))
  const isOverruled = (slot: string, known: unknown, value: unknown): boolean =>
    known !== undefined && record.stampOf(slot) > sentAt && !isEqual(known, value)
  if (contested.length === 0 && mergeResource(record.confirmed, echo!, isOverruled) === record.confirmed)
    return undefined

  const kept = Object.entries(operation.resource.relationships ?? {}).filter(
    ([key]) => !contested.includes(key),
  )
  const resource = { ...operation.resource, relationships: Object.fromEntries(kept) }
  const targets = contested.flatMap((key) =>
    [record.confirmed, echo].flatMap((one) => toList(linkageOf(one, key))),
  )
  return { outcome: { operation: { ...operation, resource }, echo }, doubted: [record, ...targets] }
}

/** Whether a step writes one relationship of a resource, from either side. */
function writesLink({ relinking: { owner, changes } }: Step, holder: Identifier, key: string): boolean {
  return changes.some(
    (change) =>
      (change.key === key && isSameResource(owner, holder)) ||
      change.field?.inverses.get(holder.type)?.key === key,
  )
}
