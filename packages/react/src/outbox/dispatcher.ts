import { SideloadError } from '@sideload/core'
import { nextStamp, type Connection, type Stamp } from '@sideload/core/internal'
import type { Binding } from '../cache/binding'
import { delayRetry } from '../queries/retry'
import type { Caller, Plan } from '../writes/plan'
import type { Write } from '../writes/write'
import { Authors } from './authors'
import { Delivery, type DeliveryEnd } from './delivery'
import { byAge, type Entries, type Entry } from './entries'
import { failureOf } from './public-state'
import { asKnownNow, createConfirmation, createRecord } from './new-record'
import type { Confirmations } from './confirmations'
import {
  asSchemaAllows,
  describe,
  isUnauthorized,
  mayRepeat,
  namesIn,
  secretIn,
  unknownOutcome,
  UnmetNeedError,
} from './rules'
import type { EntryStorage } from './entry-storage'
import { TakenError } from './tab-storage'
import { Superseding } from './superseding'

export interface DispatcherParts extends Pick<Binding, 'start' | 'store' | 'versions' | 'queue'> {
  /** It sends the writes that come from the storage. */
  readonly connection: Connection
  readonly entries: Entries
  readonly confirmations: Confirmations
  readonly entryStorage: EntryStorage
  readonly idempotencyHeader: string | undefined
  /** For the writes that have no hook. */
  readonly retryDelay: Caller['retryDelay']
  /** Hears of the 401 that pauses it. */
  readonly onPause: () => void
  readonly onChange: (entry: Entry) => void
  /** Hears of a write that the server may have applied, though nothing shows it. */
  readonly markStale: (plan: Plan) => void
  /** Hears when the cache itself has cancelled a write. */
  readonly onCancel: () => void
  /** Hears whenever the last waiting write has ended. */
  readonly onIdle: () => void
}

/** Takes each entry from waiting to settled or failed, and back. */
export class Dispatcher {
  readonly #parts: DispatcherParts
  readonly #superseding: Superseding
  readonly #authors: Authors
  readonly #deliveries = new Set<Delivery>()
  /** The storage takes a burst of writes one by one, and the app is told once it has them all. */
  readonly #justStored: Entry[] = []
  #storing = 0
  /** Nothing is sent until the stored writes have their places, nor after a 401. */
  #isReady = false
  #isPaused = false
  #newest: Stamp = 0

  constructor(parts: DispatcherParts) {
    this.#parts = parts
    this.#authors = new Authors(parts.versions)
    this.#superseding = new Superseding(parts.versions, (entry, reason) => this.discard(entry, reason))
  }

  get isIdle(): boolean {
    return this.#deliveries.size === 0
  }

  /** Starts a write that the app has just made. */
  readonly start = (plan: Plan, caller: Caller): Write => {
    const { connection, store, versions, entries, entryStorage, onChange } = this.#parts
    const secret = secretIn(connection, plan, caller)
    const author = this.#authors.ofNew(plan, caller.input)
    const record = createRecord(secret ? plan : asKnownNow(plan, author, store, versions), author)
    const names = namesIn(connection.model, record.plan)
    const entry: Entry = { record, names, isOurs: true, isBeingStored: true, caller }
    const { write } = this.#deliver(entry, plan, caller)
    entries.add(entry)
    this.#authors.noteShown([record], entries.waiting)
    this.#storing++
    const stored = entryStorage.add(entry, secret).then(() => {
      entry.isBeingStored = false
      this.#justStored.push(entry)
      if (--this.#storing === 0) for (const one of this.#justStored.splice(0)) onChange(one)
      entry.delivery?.wake()
    })
    this.#superseding.follow(entry, write, { plan, caller }, stored)
    return write
  }

  /** Starts writes that nobody waits for, each in the place that its age gives it. */
  resume(resumed: readonly Entry[]): void {
    const { connection, entries, queue } = this.#parts
    const inOrder = [...resumed].sort((a, b) => byAge(a.record, b.record))
    const oldest = inOrder[0]?.record
    const newest = inOrder.at(-1)?.record.at ?? 0
    nextStamp(newest)
    const lead = this.#isReady ? 0 : this.#putEarlyWritesAfter(newest)
    const isOutOfOrder = oldest !== undefined && oldest.at <= this.#newest
    const started = inOrder.flatMap((entry) => {
      const { plan } = entry.record
      this.#superseding.note(entry)
      const { headers, context, connection: sender = connection } = entry.caller ?? {}
      entry.caller = { connection: sender, input: undefined, headers, context }
      // The tab that sends it decides what goes along, and its answer counts here even offline.
      const asOthers = !entry.isOurs && ({ coalesce: false, networkMode: 'always' } as const)
      try {
        return this.#deliver(
          entry,
          { ...asSchemaAllows(connection.model, plan), ...asOthers },
          entry.caller,
          lead,
        ).write
      } catch (cause) {
        // A schema's own functions may throw, which must not keep the other writes from going.
        if (entry.isOurs)
          this.fail(
            entry,
            new SideloadError(`The ${describe(plan)} cannot be shown: ${String(cause)}`, { cause }),
          )
        return []
      }
    })
    for (const { record, delivery } of isOutOfOrder ? entries.all() : [])
      if (delivery && !delivery.write.isSent && byAge(record, oldest!) > 0) queue.requeue(delivery.write)
    this.#authors.noteShown(
      inOrder.map(({ record }) => record),
      entries.waiting,
    )
    for (const write of started) write.run().catch(() => {})
  }

  open(): void {
    const { entries, confirmations } = this.#parts
    this.#authors.open(
      entries.all().map(({ record }) => record),
      confirmations.authors,
    )
    this.#isReady = true
    this.wake()
  }

  wake(endsBackoff?: 'forNetwork'): void {
    for (const delivery of this.#deliveries) delivery.wake(endsBackoff)
  }

  /** Sends nothing until a write is retried, or none is left. */
  pause(): void {
    this.#isPaused = !this.isIdle
  }

  /** Ends a pause, and has a write that waits go now. */
  hurry(entry?: Entry): void {
    entry?.delivery?.wake('always')
    if (!this.#isPaused) return
    this.#isPaused = false
    this.wake()
  }

  /** Has a failed write of this tab wait again, and those that failed only for want of it. */
  retry(failed: Entry): void {
    const { entries, confirmations, entryStorage, idempotencyHeader } = this.#parts
    const ids = new Set([failed.record.id])
    const retried = entries.all().filter((entry) => {
      const isRetried = entry === failed || ids.has(entry.record.failure?.needs ?? '')
      return isRetried && ids.add(entry.record.id) && entry.isOurs && entry.record.failure
    })
    for (const entry of retried) {
      // The user has decided to risk it.
      const sent = mayRepeat(entry.record, idempotencyHeader) ? entry.record.sent : 0
      Object.assign(entry, {
        record: { ...entry.record, sent, failure: undefined, by: this.#authors.ofRetried(entry.record) },
        error: undefined,
      })
      entryStorage.update(entry.record)
    }
    confirmations.recall()
    this.resume(retried)
  }

  discard(entry: Entry, reason?: SideloadError): void {
    this.drop(entry, reason ?? new SideloadError(`The ${describe(entry.record.plan)} was discarded`))
    this.#parts.entryStorage.settle({ id: entry.record.id })
    if (entry.record.sent) this.#parts.markStale(entry.record.plan)
    this.sweep()
  }

  /** Forgets a write, and leaves the storage as it is. */
  drop(entry: Entry, reason: SideloadError, isAtOnce?: boolean): void {
    this.#parts.entries.delete(entry)
    entry.delivery?.withdraw(reason, isAtOnce)
    this.#parts.onChange(entry)
  }

  /** Moves a write to `failed`. */
  fail(entry: Entry, error: SideloadError): void {
    entry.delivery?.withdraw(error)
    entry.record = { ...entry.record, failure: failureOf(error) }
    entry.error = error
    this.#parts.entryStorage.update(entry.record)
    this.#parts.onChange(entry)
  }

  /**
   * What this page wrote before the storage had answered is later than all that was stored, though the clock may have been
   * set back since. Returns by how much the stored writes are ahead of that clock.
   */
  #putEarlyWritesAfter(newest: Stamp): number {
    const early = this.#parts.entries.all().filter(({ delivery }) => delivery)
    const lead = Math.max(0, newest + 1 - (early[0]?.record.at ?? Infinity))
    for (const entry of lead > 0 ? early : []) {
      this.#newest = nextStamp()
      entry.record = { ...entry.record, at: this.#newest }
      this.#parts.entryStorage.update(entry.record)
    }
    return lead
  }

  #deliver(entry: Entry, plan: Plan, caller: Caller, lead = 0): Delivery {
    const { entries, entryStorage, idempotencyHeader, retryDelay, onPause, onChange } = this.#parts
    const delivery: Delivery = new Delivery(
      {
        idempotencyHeader,
        startedAt: entry.record.at - lead,
        author: this.#authors.of(entry.record),
        record: () => entry.record,
        maySend: () => this.#isReady && !this.#isPaused && entry.isOurs && !entry.isBeingStored,
        backoff: delayRetry(caller.retryDelay ?? retryDelay),
        failedNeed: () => entries.failedNeedOf(entry)?.record,
        markSent: (sent) =>
          entryStorage.markSent(entry, sent).catch((error: unknown) => {
            if (error instanceof TakenError) this.drop(entry, error, true)
            throw error
          }),
        onRetry: (error) => {
          if (isUnauthorized(error) && !this.#isPaused) onPause()
          this.#isPaused ||= isUnauthorized(error)
          entry.error = error
          onChange(entry)
        },
        onEnd: (ending) => {
          this.#deliveries.delete(delivery)
          entry.delivery = undefined
          if (entries.get(entry.record.id) === entry) this.#settle(entry, ending)
          if (!this.isIdle) return
          this.#isPaused = false
          this.#parts.onIdle()
        },
      },
      (steering) => this.#parts.start(plan, { ...caller, ...steering }),
    )
    this.#deliveries.add(delivery)
    this.#newest = Math.max(this.#newest, entry.record.at)
    entry.delivery = delivery
    onChange(entry)
    return delivery
  }

  #settle(entry: Entry, { state, error, answer, replacements, isWithdrawn }: DeliveryEnd): void {
    const { entries, confirmations, entryStorage, idempotencyHeader, onChange, markStale, onCancel } =
      this.#parts
    const { record, caller } = entry
    if (state === 'cancelled') return isWithdrawn ? undefined : onCancel()

    if (state === 'failed') {
      const cause =
        error instanceof SideloadError ? error : new SideloadError(String(error), { cause: error })
      const isUnknown = !mayRepeat(record, idempotencyHeader)
      if (isUnknown) queueMicrotask(() => markStale(record.plan))
      if (record.sent || error instanceof UnmetNeedError || (caller?.isGone?.() ?? true))
        return this.fail(entry, isUnknown ? unknownOutcome(record.plan, cause) : cause)
    }
    entries.delete(entry)
    onChange(entry)
    if (!entry.isOurs) return this.sweep()

    const note = answer && createConfirmation(record, answer, replacements)
    const kept = note?.names.some(entries.isNamed) ? note : undefined
    if (kept) confirmations.set(kept, true)
    entryStorage.settle({
      id: record.id,
      record: kept,
      answer: answer && { ...answer, document: {}, written: [] },
    })
    this.sweep()
  }

  /** Removes the confirmations that no write needs. That visits every note, so it is not done at each call. */
  sweep(): void {
    const { entries, confirmations, entryStorage } = this.#parts
    if (this.isIdle || confirmations.size > 2 * entries.size)
      for (const id of confirmations.sweep(entries.isNamed)) entryStorage.settle({ id })
  }
}
