// The life of an entry in the outbox:
//
//   `start` (new) or `resume` (stored) → waiting → confirmed, or discarded: it leaves the outbox
//                                `retry` ↑     └→ failed: it stays until the user retries or discards it
//
// A waiting entry has a `Delivery`, which holds an ordinary `Write`. So it shows, queues and is confirmed as it would
// be with no outbox. A refusal that the app will see, as the form is still open, only rejects. One that nobody would
// see, as after a reload, goes to `failed`, so that what the user typed is not lost. So does a create that
// another hook's writes need, as they can be saved only after it.

import { SideloadError } from '@sideload/core'
import { nextStamp, type Connection, type Operation, type Stamp } from '@sideload/core/internal'
import type { Binding } from '../cache/binding'
import { delayRetry } from '../queries/retry'
import { CancelledError, retryableCause } from '../writes/errors'
import type { Caller, Plan } from '../writes/plan'
import { findReplacedIds, withReplacedIds } from '../writes/replaced-ids'
import type { Write } from '../writes/write'
import { Authors } from './authors'
import type { Backlog } from './backlog'
import { Delivery, type DeliveryEnd, type DeliveryParts } from './delivery'
import type { Entries, Entry } from './entries'
import { describe, failureOf, unknownOutcome, UnmetNeedError } from './errors'
import { planToStore, createConfirmation, createRecord, retriedRecord } from './new-record'
import type { Confirmations } from './confirmations'
import { byAge, withoutOutdatedIncludes } from './records'
import { isSafeToSend, isServerError } from './resend'
import { secretIn } from './secrets'
import type { EntryStorage } from './entry-storage'
import { TakenError } from './tab-storage'
import { Folding } from './folding'

export interface DispatcherParts extends Pick<Binding, 'start' | 'store' | 'versions' | 'queue'> {
  /** It sends the writes that come from the storage. */
  readonly connection: Connection
  readonly entries: Entries
  readonly backlog: Backlog
  readonly confirmations: Confirmations
  readonly entryStorage: EntryStorage
  readonly idempotencyHeader: string | undefined
  /** For the writes that have none from a hook. */
  readonly defaults: Pick<Caller, 'retry' | 'retryDelay'>
  readonly pause: DeliveryParts['pause']
  readonly reopening: DeliveryParts['reopening']
  readonly onChange: (entry: Entry) => void
  /** Refetches the types of a write that no longer shows, and that the server may have applied. */
  readonly markStale: (plan: Plan) => void
  /** Called when the cache has cancelled a write, as on `queryClient.clear()`. */
  readonly onCancel: () => void
  /** Called whenever the last waiting write has ended. */
  readonly onIdle: () => void
}

export class Dispatcher {
  readonly #parts: DispatcherParts
  readonly #folding: Folding
  readonly #authors: Authors
  /** The storage takes a burst of writes one by one. The app is notified once, when it has them all. */
  readonly #justStored: Entry[] = []
  #storingCount = 0
  #isOpen = false

  constructor(parts: DispatcherParts) {
    this.#parts = parts
    this.#authors = new Authors(parts.versions)
    this.#folding = new Folding({ ...parts, discard: (entry) => this.discard(entry) })
  }

  /** Starts a write that the app has just made. */
  readonly start = (plan: Plan, caller: Caller): Write => {
    const { connection, entries, entryStorage, onChange } = this.#parts
    const secret = secretIn(connection, plan, caller)
    const author = this.#authors.ofNew(plan, caller.changes ?? caller.input)
    const record = createRecord(secret ? plan : planToStore(this.#parts, plan, author), author, caller.retry)
    const entry: Entry = { record, isOurs: true, isBeingStored: true, caller }
    const { write } = this.#deliver(entry, plan, caller)
    entries.add(entry)
    this.#authors.onShown([record], entries.waiting)
    this.#storingCount++
    void entryStorage.add(entry, secret).then(() => {
      entry.isBeingStored = false
      this.#justStored.push(entry)
      this.#storingCount--
      if (this.#storingCount === 0) for (const one of this.#justStored.splice(0)) onChange(one)
      this.#folding.fold(entry)
      entry.delivery?.wake()
    })
    return write
  }

  /** Starts writes that no hook waits for: stored ones, another tab's, or retried ones. Each is queued by its age. */
  resume(resumed: readonly Entry[]): void {
    const { entries, backlog, queue } = this.#parts
    const inOrder = [...resumed].sort((a, b) => byAge(a.record, b.record))
    const oldest = inOrder[0]?.record
    const newestAt = inOrder.at(-1)?.record.at ?? 0
    nextStamp(newestAt) // Moves the clock past them, so that new writes come later.
    const clockLead = this.#isOpen ? 0 : this.#dateEarlyWritesAfter(newestAt)
    const isOutOfOrder = oldest !== undefined && oldest.at <= backlog.newestAt
    const started = inOrder.flatMap((entry) => this.#resumeOne(entry, clockLead) ?? [])
    if (isOutOfOrder) {
      for (const { record, delivery } of entries.all())
        if (delivery && !delivery.write.isSent && byAge(record, oldest) > 0) queue.requeue(delivery.write)
      backlog.sort()
    }
    const records = inOrder.map(({ record }) => record)
    this.#authors.onShown(records, entries.waiting)
    for (const write of started) write.run().catch(() => {})
  }

  /** Call it once the storage has been read, and its writes resumed. */
  open(): void {
    const { entries, confirmations, backlog } = this.#parts
    const records = entries.all().map(({ record }) => record)
    this.#authors.open(records, confirmations.authors)
    this.#isOpen = true
    backlog.open()
  }

  /** Moves a failed write back to waiting, with those that failed only for lack of it. Each tab moves its own. */
  retry(failed: Entry, corrected?: readonly Operation[]): void {
    const { connection, entries, backlog, confirmations, entryStorage, idempotencyHeader } = this.#parts
    const ids = new Set([failed.record.id])
    const retried: Entry[] = []
    for (const entry of entries.all()) {
      const { id, failure } = entry.record
      if (entry !== failed && !ids.has(failure?.needs ?? '')) continue
      ids.add(id)
      if (entry.isOurs && failure) retried.push(entry)
    }
    for (const entry of retried) {
      const isCorrected = entry === failed && corrected !== undefined
      if (isCorrected) entries.rewrite(entry, corrected)
      entry.record = {
        ...retriedRecord(entry.record, idempotencyHeader, { isCorrected }),
        by: this.#authors.ofRetried(entry.record),
      }
      entry.error = undefined
      entryStorage.updateCorrected(entry, secretIn(connection, entry.record.plan, { connection }))
    }
    confirmations.restore()
    this.resume(retried)
    if (retried.length > 0) backlog.includeAll()
  }

  /** Rolls a write back, and removes it from the storage. */
  discard(entry: Entry): void {
    this.drop(entry, new SideloadError(`The ${describe(entry.record.plan)} was discarded`))
    this.#parts.entryStorage.remove({ id: entry.record.id })
    if (entry.record.sent) this.#parts.markStale(entry.record.plan)
    this.removeUnusedConfirmations()
  }

  /** Rolls a write back and forgets it, but leaves the storage as it is. `isForced` is as in `Delivery.withdraw`. */
  drop(entry: Entry, reason: SideloadError, options?: { readonly isForced: boolean }): void {
    this.#parts.entries.delete(entry)
    entry.delivery?.withdraw(reason, options)
    this.#parts.onChange(entry)
  }

  /** Rolls a write back, and moves it to `failed`. */
  fail(entry: Entry, error: SideloadError): void {
    entry.delivery?.withdraw(error)
    entry.record = { ...entry.record, failure: failureOf(error) }
    entry.error = error
    void this.#parts.entryStorage.update(entry.record)
    this.#parts.onChange(entry)
    this.#folding.fold(entry)
  }

  /** This visits every confirmation, so while writes wait it runs only once there are more than two for each entry. */
  removeUnusedConfirmations(): void {
    const { entries, confirmations, entryStorage, backlog } = this.#parts
    if (backlog.isEmpty || confirmations.size > 2 * entries.size)
      for (const id of confirmations.deleteUnused(entries.isNamed)) entryStorage.remove({ id })
  }

  #resumeOne(entry: Entry, clockLead: number): Write | undefined {
    const { connection } = this.#parts
    const { plan } = entry.record
    // A retried write keeps its credentials, but not the callbacks of its hook.
    const { headers, context, connection: sender = connection } = entry.caller ?? {}
    entry.caller = { connection: sender, input: undefined, headers, context }
    // Another tab's write is coalesced there, and the response that it relays counts here even while offline.
    const overrides = !entry.isOurs && ({ coalesce: false, networkMode: 'always' } as const)
    try {
      const resumed = { ...withoutOutdatedIncludes(connection.model, plan), ...overrides }
      return this.#deliver(entry, resumed, entry.caller, clockLead).write
    } catch (cause) {
      // A schema's own functions may throw, which must not keep the other writes from going.
      const message = `The ${describe(plan)} cannot be shown: ${String(cause)}`
      if (entry.isOurs) this.fail(entry, new SideloadError(message, { cause }))
      return undefined
    }
  }

  /**
   * A write that this page made before the storage was read is later than all the stored ones. If the clock was set back
   * since those, its `at` says otherwise, so it gets a new one. Returns by how much the stored writes were ahead.
   */
  #dateEarlyWritesAfter(newestAt: Stamp): number {
    const early = this.#parts.entries.all().filter(({ delivery }) => delivery)
    const clockLead = newestAt + 1 - (early[0]?.record.at ?? Infinity)
    if (clockLead <= 0) return 0
    for (const entry of early) {
      entry.record = { ...entry.record, at: nextStamp() }
      this.#parts.backlog.add(entry.delivery!)
      void this.#parts.entryStorage.update(entry.record)
    }
    return clockLead
  }

  /** Shows and queues an entry's write. `clockLead` dates it before the writes that this page has queued already. */
  #deliver(entry: Entry, plan: Plan, caller: Caller, clockLead = 0): Delivery {
    const { entries, backlog, queue, entryStorage, idempotencyHeader, defaults, pause, reopening, onChange } =
      this.#parts
    const delivery: Delivery = new Delivery(
      {
        idempotencyHeader,
        startedAt: entry.record.at - clockLead,
        author: this.#authors.of(entry.record),
        connection: this.#parts.connection,
        entry,
        backlog,
        queue,
        pause,
        reopening,
        isByThisTab: entry.record.by?.tab === this.#parts.versions.newAuthor().tab,
        retry: caller.retry ?? entry.record.retry ?? defaults.retry,
        backoff: delayRetry(caller.retryDelay ?? defaults.retryDelay),
        failedNeed: () => entries.failedNeedOf(entry)?.record,
        markSent: (sent, key) =>
          entryStorage.markSent(entry, sent, key).catch((error: unknown) => {
            if (error instanceof TakenError) this.drop(entry, error, { isForced: true })
            throw error
          }),
        onRetry: (error, serverErrors) => {
          if (isServerError(error)) {
            entry.record = { ...entry.record, serverErrors }
            void entryStorage.update(entry.record)
          }
          entry.error = error
          onChange(entry)
        },
        onReady: () => this.#folding.fold(entry),
        onEnd: (end) => {
          backlog.delete(delivery)
          entry.delivery = undefined
          if (entries.get(entry.record.id) === entry) this.#onDeliveryEnd(entry, end)
          if (backlog.isEmpty) this.#parts.onIdle()
        },
      },
      (overrides) => this.#parts.start(plan, { ...caller, ...overrides }),
    )
    backlog.add(delivery)
    entry.delivery = delivery
    onChange(entry)
    return delivery
  }

  #onDeliveryEnd(entry: Entry, { state, error, response, replacements, isWithdrawn }: DeliveryEnd): void {
    const { entries, confirmations, entryStorage, idempotencyHeader, onChange, markStale, onCancel } =
      this.#parts
    const { record, caller } = entry
    if (state === 'cancelled' && error instanceof CancelledError) return this.discard(entry)
    if (state === 'cancelled') return isWithdrawn ? undefined : onCancel()

    if (state === 'failed') {
      const cause =
        error instanceof SideloadError ? error : new SideloadError(String(error), { cause: error })
      const isUnknown = !isSafeToSend(record, idempotencyHeader)
      if (record.sent) queueMicrotask(() => markStale(record.plan))
      const wouldBeMissed = caller?.isGone?.() ?? true
      const isRefusal =
        !record.sent && !isServerError(retryableCause(error)) && !(error instanceof UnmetNeedError)
      const isNeeded = entries.dependentsOf(entry).some((one) => one.caller?.callerId !== caller?.callerId)
      if (!isRefusal || wouldBeMissed || isNeeded)
        return this.fail(entry, isUnknown ? unknownOutcome(record.plan, cause) : cause)
    }
    // They are stored before the create is removed, so that no crash leaves them with the client's id.
    const replaced = findReplacedIds(record.plan.operations, response?.outcomes ?? [])
    for (const later of replaced.size > 0 ? entries.dependentsOf(entry) : []) {
      entries.rewrite(later, withReplacedIds(later.record.plan.operations, replaced))
      void entryStorage.update(later.record)
      onChange(later)
    }
    entries.delete(entry)
    onChange(entry)
    if (entry.isOurs) {
      const confirmation = response && createConfirmation(record, response, replacements)
      const needed = confirmation?.names.some(entries.isNamed) ? confirmation : undefined
      if (needed) confirmations.set(needed, { isOurs: true })
      // The other tabs need no document, and work out the written resources from the outcomes.
      const relayed = response && { ...response, document: {}, written: [] }
      entryStorage.remove({ id: record.id, record: needed, response: relayed })
    }
    this.removeUnusedConfirmations()
  }
}
