import { isEqual } from '../../document/equal'
import { linkageOf } from '../../document/linkage'
import { getMember, isArray } from '../../document/members'
import { mergeResource, slotsOf } from '../../document/merge'
import type { Identifier } from '../../document/types'
import type { Outcome } from '../../resource/operation'
import type { Model } from '../../schema/model'
import type { QueryData } from '../queries/query-data'
import type { Stamp } from '../records/clock'
import { findConflict, withoutUnforeseen } from './conflicts'
import { dependentsOf } from './dependents'
import type { Graph } from '../records/graph'
import type { ConfirmedWrites } from '../writes/confirmed-writes'
import type { StoreRecord } from '../records/record'
import type { Marks, StaleScope } from './marks'
import type { Reason, ReasonKind } from './reasons'
import { reachedBy, indexOperations, type IndexedOperation } from '../writes/operation-index'

/** What a write's response leaves open. */
export interface Uncertainty {
  /** The outcomes, without what they cannot be trusted for. */
  readonly outcomes: readonly Outcome[]
  /** What to mark stale once they are confirmed. */
  readonly marks: readonly (readonly [StaleScope, Reason])[]
}

interface Context {
  /** The write's own variant. */
  readonly graph: Graph
  readonly graphs: Iterable<Graph>
  readonly confirmed: Pick<ConfirmedWrites, 'index' | 'newest'>
  readonly queries: Iterable<QueryData>
  readonly marked: Pick<Marks, 'onResource' | 'newestOnResource'>
  readonly sentAt: Stamp
}

/** Call it before the write is confirmed, while the links that it removes are still there. */
export function findUncertainty(
  given: readonly Outcome[],
  { graph, graphs, confirmed, queries, marked, sentAt }: Context,
): Uncertainty {
  const { model, records, variant } = graph
  const allGraphs = [...graphs]
  const marks: [StaleScope, Reason][] = []
  const markReached = (ops: readonly IndexedOperation[], kind: ReasonKind, cause: Identifier): void => {
    for (const resource of ops.flatMap((op) => [...reachedBy(op, records)]))
      marks.push([
        { resource, variant },
        { kind, resource: cause },
      ])
  }

  const indexed = ({ operation }: Outcome): IndexedOperation[] =>
    indexOperations(model, { stamp: sentAt, startedAt: sentAt }, [operation])
  // An unconfirmed write may have come after this one. A refetch that says so would count as older, so another is needed.
  const crossesUnconfirmed = (outcome: Outcome): boolean =>
    marked.newestOnResource > sentAt &&
    [...reachedBy(indexed(outcome)[0]!, records)]
      .flatMap((record) => marked.onResource(record, variant))
      .some(({ kind, at }) => kind === 'unconfirmed' && at > sentAt)

  // Say an action closes issue 1 with no `optimistic`, and another write is confirmed meanwhile. The `state` in its response
  // then dates from its request (see `confirm.ts`), so a later read that the server handled first would show it open again.
  const mayLoseToRead = (outcome: Outcome): boolean =>
    isAction(outcome) &&
    confirmed.newest > sentAt &&
    hasUnexpectedValues(outcome, records.find(outcome.operation.resource))

  const outcomes = given.map((outcome) => {
    const { operation } = outcome
    const cause = { type: operation.resource.type, id: operation.resource.id }
    for (const one of operation.action === 'delete' ? allGraphs : []) {
      for (const resource of dependentsOf(one, cause))
        marks.push([
          { resource, variant: one.variant },
          { kind: 'cascade', resource: cause },
        ])
    }
    if (hidesOrRestores(model, outcome, records.find(cause)))
      marks.push([{ type: cause.type }, { kind: 'softDeleted', resource: cause }])
    if (isPartlyConfirmed(outcome, records.find(cause))) markReached(indexed(outcome), 'unconfirmed', cause)
    else if (crossesUnconfirmed(outcome) || mayLoseToRead(outcome))
      markReached(indexed(outcome), 'conflict', cause)
    // A first response that is on its way may bring partial linkage from before the action.
    for (const query of isAction(outcome) ? queries : []) {
      if (query.responses.length === 0 && query.shows({ type: cause.type }))
        marks.push([{ query }, { kind: 'action', resource: cause }])
    }

    const conflict = findConflict(model, outcome, confirmed.index, { sentAt, variant })
    markReached(conflict, 'conflict', cause)
    return conflict.length > 0 ? withoutUnforeseen(outcome) : outcome
  })
  return { outcomes, marks }
}

/** Whether an update changes an attribute such as `deletedAt`. Any list or relationship may then lose or gain the resource. */
function hidesOrRestores(
  { softDeleteFields = [] }: Model,
  { operation: { action, resource }, echo }: Outcome,
  record: StoreRecord | undefined,
): boolean {
  const isChanged = (key: string): boolean => {
    const before = getMember(record?.confirmed?.attributes, key)
    // With nothing cached to compare it to, a value that the response only repeats is no sign of a change.
    const after = getMember({ ...resource.attributes, ...(before !== undefined && echo?.attributes) }, key)
    return after !== undefined && after !== before
  }
  return action === 'update' && softDeleteFields.some(isChanged)
}

/**
 * An action's operation is only what the app expected, so a field that the response does not repeat may be wrong. So may
 * a to-many of the resource, unless the response has it as it is cached, and any partial linkage.
 */
function isPartlyConfirmed(outcome: Outcome, record: StoreRecord | undefined): boolean {
  const { operation, echo } = outcome
  if (!isAction(outcome)) return false
  if (!echo || record?.partials?.size) return true
  const repeated = slotsOf(echo)
  const cached = Object.entries(record?.confirmed?.relationships ?? {})
  return (
    slotsOf(operation.resource).some((slot) => !repeated.includes(slot)) ||
    cached.some(([key, { data }]) => isArray(data) && !isEqual(data, linkageOf(echo, key)))
  )
}

/** Whether a response has values that are neither cached nor in its operation. */
function hasUnexpectedValues(
  { operation: { resource }, echo }: Outcome,
  record: StoreRecord | undefined,
): boolean {
  const expected = mergeResource(record?.confirmed ?? resource, resource)
  return echo !== undefined && !isEqual(mergeResource(expected, echo), expected)
}

function isAction({ unforeseen }: Outcome): boolean {
  return unforeseen !== undefined
}
