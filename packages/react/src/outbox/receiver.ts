import { SideloadError } from '@sideload/core'
import type { Connection } from '@sideload/core/internal'
import type { Plan } from '../writes/plan'
import type { Dispatcher } from './dispatcher'
import type { Entries, Entry } from './entries'
import type { Notes } from './notes'
import type { StoredNote, StoredWrite, Unreadable } from './records'
import { describe, mayRepeat, namesIn, unknownOutcome } from './rules'
import type { Found } from './shelves'

export interface ReceiverParts {
  readonly model: Connection['model']
  readonly entries: Entries
  readonly notes: Notes
  readonly unreadable: Map<string, Unreadable>
  readonly dispatcher: Pick<Dispatcher, 'resume' | 'retry' | 'discard' | 'drop' | 'fail' | 'sweep'>
  readonly idempotencyHeader: string | undefined
  readonly warn: (message: string) => void
  readonly onChange: (entry?: Entry) => void
  readonly onDoubt: (plan: Plan) => void
}

const SETTLED_ELSEWHERE = 'Another tab has settled this write'

/** Takes in what an earlier page has stored, and what other tabs do. */
export function receive(parts: ReceiverParts, changes: readonly Found[]): void {
  const { entries, notes, unreadable, dispatcher, warn, onChange } = parts
  const newNotes: StoredNote[] = []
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
      notes.delete(id)
      unreadable.delete(id)
    } else if ('problem' in record) {
      if (!unreadable.has(id))
        warn(`A stored write ${record.problem}. It is kept under ${id}, and is not sent`)
      unreadable.set(id, record)
    } else if (notes.set(record, isOurs) && !(answer && isRelayed)) {
      newNotes.push(record)
    }
  }
  notes.recall(newNotes)
  dispatcher.resume(waiting)
  // This tab's writes may have failed for want of another tab's.
  for (const entry of retried) dispatcher.retry(entry)
  dispatcher.sweep()
  onChange()
}

function takeWrite(parts: ReceiverParts, record: StoredWrite, isOurs: boolean): Entry {
  const { model, entries, dispatcher, idempotencyHeader, onChange, onDoubt } = parts
  const { id, plan, failure } = record
  const entry = entries.get(id) ?? entries.add({ record, names: namesIn(model, plan), isOurs })
  // The storage is behind what this tab has heard.
  if (entry.delivery?.hasAnswer) return Object.assign(entry, { isOurs })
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
    onDoubt(plan)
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
function endWrite({ entries, dispatcher, onDoubt }: ReceiverParts, { id, answer, isUntold }: Found): boolean {
  const entry = entries.get(id)
  if (answer) entry?.delivery?.relay(answer)
  if (!entry || entry.delivery?.hasAnswer) return entry !== undefined
  dispatcher.drop(entry, new SideloadError(SETTLED_ELSEWHERE))
  if (isUntold) onDoubt(entry.record.plan)
  return false
}
