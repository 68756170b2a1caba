// What one changed resource does to a list. After 5,000 pushed messages, a list has 5,000 changed resources, and the next
// push changes none of them. So a verdict is kept until its resource or the list itself has changed.

import { hasSameItems } from '../../document/equal'
import type { LooseResource } from '../../schema/resource-type'
import type { StoreRecord } from '../records/record'
import type { LiveList, Membership } from './membership'

export interface Verdict {
  readonly isIn: boolean
  /** What it adds to the server's total. */
  readonly gained: number
  /** Whether it leaves its place among the loaded rows, and whether it takes a new one. A row that moves does both. */
  readonly leaves: boolean
  readonly joins: boolean
}

export interface Candidate {
  readonly record: StoreRecord
  readonly shown: LooseResource | undefined
  /** Whether it is among the loaded rows. */
  readonly isRow: boolean
}

/** There is no verdict on what is cached only in part. A refetch will tell. */
export function judge(
  list: LiveList,
  membership: Membership,
  { record, shown, isRow }: Candidate,
  { isLive }: { isLive: boolean },
): Verdict | undefined {
  const { rule, sent, countedAt } = list
  if (shown && !isRow && !membership.hasFields(record)) return undefined
  const isIn = shown !== undefined && ((!isLive && isRow) || membership.isIn(record, shown))
  const gained = countedAt === undefined ? 0 : Number(isIn) - Number(membership.wasIn(record, countedAt))
  if (!isLive || !isIn) return { isIn, gained, leaves: isLive && isRow, joins: false }

  const asSent = sent.read(record)
  const stays = isRow && (asSent ? !membership.sortsApart(asSent, shown) : !rule.compare)
  if (stays) return { isIn, gained, leaves: false, joins: false }
  return { isIn, gained, leaves: isRow, joins: !membership.isUnloaded(record, shown) }
}

interface Kept extends Candidate {
  readonly revision: number
  readonly verdict: Verdict
}

export class Verdicts {
  #inputs: readonly unknown[] = []
  #kept = new WeakMap<StoreRecord, Kept>()

  /** Returns a function that judges the resources of a live list as it is now. */
  judgeIn(list: LiveList, membership: Membership): (candidate: Candidate) => Verdict | undefined {
    const { graph, query, rule, sent, hasPrevious, hasNext, countedAt } = list
    const inputs = [query, rule, sent, hasPrevious, hasNext, countedAt]
    // In a relationship, a verdict also depends on the owner's linkage.
    if (query.related || !hasSameItems(inputs, this.#inputs)) this.#kept = new WeakMap()
    this.#inputs = inputs

    return (candidate) => {
      const { record, shown, isRow } = candidate
      const revision = graph.history.revisionOf(record)
      const kept = this.#kept.get(record)
      if (kept && kept.shown === shown && kept.isRow === isRow && kept.revision === revision)
        return kept.verdict
      const verdict = judge(list, membership, candidate, { isLive: true })
      if (verdict) this.#kept.set(record, { record, shown, isRow, revision, verdict })
      return verdict
    }
  }
}
