import { SideloadError } from '@sideload/core'
import type { Connection } from '@sideload/core/internal'
import type { Plan } from '../writes/plan'
import type { Dispatcher } from './dispatcher'
import type { Entries, Entry } from './entries'
import type { Confirmations } from './confirmations'
import type { StoredConfirmation, StoredWrite, Unreadable } from './records'
import { describe, mayRepeat, namesIn, unknownOutcome } from './rules'
import type { ReceivedChange } from './shared-storage'

export interface ReceiverParts {
  readonly model: Connection['model']
  readonly entries: Entries
  readonly confirmations: Confirmations
  readonly unreadable: Map<string, Unreadable>
  readonly dispatcher: Pick<Dispatcher, 'resume' | 'retry' | 'discard' | 'drop' | 'fail' | 'sweep'>
  readonly idempotencyHeader: string | undefined
  readonly warn: (message: string) => void
  readonly onChange: (entry?: Entry) => void
  readonly markStale: (plan: Plan) => void
}

const SETTLED_ELSEWHERE = 'Another tab has settled this write'

/** Takes in what an earlier page has stored, and what other tabs do. */
export function receive(parts: ReceiverParts, changes: readonly ReceivedChange[]): void {
  const { entries, confirmations, unreadable, dispatcher, warn, onChange } = parts
  const newConfirmations: StoredConfirmation[] = []
  const waiting: Entry[] = []
  const retried: Entry[] = []
  for (const change of changes) {
    const { id, record, answer, isOurs } = change
    if (record && 'plan' in record) {
      const wasFailed = entries.get(id)?.record.failure !== undefined
      const entry = takeWrite(parts, record, isOurs)
      if (entry.isDiscarded && isOurs) {
        dispatcher.discard(entry)
        continue
      }
      if (!entry.record.failure && !entry.delivery) waiting.push(entry)
      if (!entry.record.failure && wasFailed) retried.push(entry)
      continue
    }
    const isRelayed = endWrite(parts, change)
    if (!record) {
      confirmations.delete(id)
      unreadable.delete(id)
    } else if ('problem' in record) {
      if (!unreadable.has(id))
        warn(`A stored write ${record.problem}. It is kept under ${id}, and is not sent`)
      unreadable.set(id, record)
    } else if (confirmations.set(record, isOurs) && !(answer && isRelayed)) {
      newConfirmations.push(record)
    }
  }
  confirmations.recall(newConfirmations)
  dispatcher.resume(waiting)
  // This tab's writes may have failed for want of another tab's.
  for (const entry of retried) dispatcher.retry(entry)
  dispatcher.sweep()
  onChange()
}

function takeWrite(parts: ReceiverParts, record: StoredWrite, isOurs: boolean): Entry {
  const { model, entries, dispatcher, idempotencyHeader, onChange, markStale } = parts
  const { id, plan, failure } = record
  const entry = entries.get(id) ?? entries.add({ record, names: namesIn(model, plan), isOurs })
  // The storage is behind what this tab has heard.
  if (entry.delivery?.hasResponse) return Object.assign(entry, { isOurs })
  Object.assign(entry, { record, isOurs })
  onChange(entry)

  const types = [plan.type, ...plan.operations.map(({ resource }) => resource.type)]
  const lostType = types.find(
    (type) => type !== undefined && model.shapes.size > 0 && !model.shapes.has(type),
  )
  if (failure) {
    entry.delivery?.withdraw(new SideloadError(SETTLED_ELSEWHERE))
  } else if (isOurs && !mayRepeat(record, idempotencyHeader)) {
    dispatcher.fail(entry, unknownOutcome(plan))
    markStale(plan)
  } else if (isOurs && lostType) {
    dispatcher.fail(
      entry,
      new SideloadError(`The ${describe(plan)} was not sent: the schema has no type "${lostType}" any more`),
    )
  }
  entry.delivery?.wake()
  return entry
}

/** Ends the write that a record was, if there is one. Returns whether it ends with an answer. */
function endWrite(
  { entries, dispatcher, markStale }: ReceiverParts,
  { id, answer, isUnannounced }: ReceivedChange,
): boolean {
  const entry = entries.get(id)
  if (answer) entry?.delivery?.relay(answer)
  if (!entry || entry.delivery?.hasResponse) return entry !== undefined
  dispatcher.drop(entry, new SideloadError(SETTLED_ELSEWHERE))
  if (isUnannounced) markStale(entry.record.plan)
  return false
}
