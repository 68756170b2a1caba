// Brings this tab's entries in line with records that it did not write: those that an earlier page left in the storage,
// and those that another tab broadcasts. A record is one of four things:
//
// - A write. It shows here and waits, or is listed in `failed`.
// - A confirmation. Its write has ended, and the cache gets its real ids and lock versions.
// - Nothing. The write has ended or was discarded, or a confirmation is no longer needed.
// - Unreadable. It is listed in `failed`, and left in the storage.

import { SideloadError } from '@sideload/core'
import { isEqual, type Connection } from '@sideload/core/internal'
import type { Plan } from '../writes/plan'
import type { Backlog } from './backlog'
import type { Dispatcher } from './dispatcher'
import type { Entries, Entry } from './entries'
import type { Confirmations } from './confirmations'
import type { StoredConfirmation, StoredWrite, Unreadable } from './records'
import { describe, errorOf, unknownOutcome } from './errors'
import { isSafeToSend, writtenBy } from './resend'
import type { ReceivedChange } from './shared-storage'

export interface ReceiverParts {
  readonly model: Connection['model']
  readonly entries: Entries
  readonly backlog: Pick<Backlog, 'includeAll'>
  readonly confirmations: Confirmations
  readonly unreadable: Map<string, Unreadable>
  readonly dispatcher: Pick<
    Dispatcher,
    'resume' | 'retry' | 'discard' | 'drop' | 'fail' | 'removeUnusedConfirmations'
  >
  readonly idempotencyHeader: string | undefined
  readonly warn: (message: string) => void
  readonly onChange: (entry?: Entry) => void
  readonly markStale: (plan: Plan) => void
}

const SETTLED_ELSEWHERE = 'Another tab has settled this write'

export function receive(parts: ReceiverParts, changes: readonly ReceivedChange[]): void {
  const { entries, backlog, confirmations, unreadable, dispatcher, warn, onChange } = parts
  const newConfirmations: StoredConfirmation[] = []
  const waiting: Entry[] = []
  const retried: Entry[] = []
  for (const change of changes) {
    const { id, record, response, isOurs } = change
    if (record && 'plan' in record) {
      const wasFailed = entries.get(id)?.record.failure !== undefined
      const entry = upsertEntry(parts, record, isOurs)
      if (entry.isDiscarded && isOurs) {
        dispatcher.discard(entry)
        continue
      }
      if (!entry.record.failure && !entry.delivery) waiting.push(entry)
      if (!entry.record.failure && wasFailed) retried.push(entry)
      continue
    }
    const hasResponse = endEntry(parts, change)
    if (!record) {
      confirmations.delete(id)
      unreadable.delete(id)
    } else if ('problem' in record) {
      if (!unreadable.has(id))
        warn(`A stored write ${record.problem}. It is kept under ${id}, and is not sent`)
      unreadable.set(id, record)
    } else {
      const isNew = confirmations.set(record, { isOurs })
      // A relayed response gives the cache the real ids by itself.
      const isRelayed = response && hasResponse
      if (isNew && !isRelayed) newConfirmations.push(record)
    }
  }
  confirmations.restore(newConfirmations)
  dispatcher.resume(waiting)
  // Another tab has retried a failed create. This tab's writes that failed for lack of it are retried too.
  for (const entry of retried) dispatcher.retry(entry)
  if (changes.some(({ isOurs }) => isOurs)) backlog.includeAll()
  dispatcher.removeUnusedConfirmations()
  onChange()
}

/** Adds or updates a write's entry. If this tab is in charge of it and cannot send it, it goes to `failed`. */
function upsertEntry(parts: ReceiverParts, record: StoredWrite, isOurs: boolean): Entry {
  const { model, entries, dispatcher, idempotencyHeader, onChange, markStale } = parts
  const { id, plan, failure } = record
  const entry = entries.get(id) ?? entries.add({ record, isOurs })
  entry.isOurs = isOurs
  // This tab has the write's response already, so the record is out of date.
  if (entry.delivery?.hasResponse) return entry
  if (!isEqual(entry.record.plan.operations, plan.operations)) {
    entries.rewrite(entry, plan.operations)
    entry.delivery?.write.amend(plan.operations)
  }
  entry.record = record
  onChange(entry)

  const types = [plan.type, ...plan.operations.map(({ resource }) => resource.type)]
  const hasSchema = model.shapes.size > 0
  const removedType = hasSchema && types.find((type) => type !== undefined && !model.shapes.has(type))
  if (failure) {
    entry.delivery?.withdraw(errorOf(model, plan, failure))
  } else if (isOurs && !entry.delivery?.write.isSent && !isSafeToSend(record, idempotencyHeader)) {
    dispatcher.fail(entry, unknownOutcome(plan))
    markStale(plan)
  } else if (isOurs && removedType) {
    dispatcher.fail(
      entry,
      new SideloadError(
        `The ${describe(plan)} was not sent: the schema has no type "${removedType}" any more`,
      ),
    )
  }
  entry.delivery?.wake()
  return entry
}

/** Ends the entry of a record that is no longer a write, if there is one. Returns whether it ends with a response. */
function endEntry(
  { model, entries, dispatcher, markStale }: ReceiverParts,
  { id, response, isUnannounced }: ReceivedChange,
): boolean {
  const entry = entries.get(id)
  if (!entry) return false
  if (response) entry.delivery?.relay({ ...response, written: writtenBy(model, response.outcomes) })
  if (entry.delivery?.hasResponse) return true
  dispatcher.drop(entry, new SideloadError(SETTLED_ELSEWHERE))
  if (isUnannounced) markStale(entry.record.plan)
  return false
}
