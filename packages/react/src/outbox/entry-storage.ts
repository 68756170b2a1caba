import { SideloadError } from '@sideload/core'
import type { Entry } from './entries'
import type { StoredWrite } from './records'
import { describe } from './rules'
import { TakenError } from './tab-storage'
import type { RecordChange, SharedStorage } from './shared-storage'

export interface EntryStorageParts {
  readonly sharedStorage: Pick<SharedStorage, 'change'>
  readonly warn: (message: string) => void
  readonly onChange: (entry: Entry) => void
}

/** What is done when the storage refuses a change. No write is lost by that, and none is sent twice. */
export class EntryStorage {
  readonly #parts: EntryStorageParts
  /** The removals that the storage has refused. */
  readonly #unsettled: RecordChange[] = []

  constructor(parts: EntryStorageParts) {
    this.#parts = parts
  }

  /** Stores a new write, unless it has a `secret`. Never rejects. */
  async add(entry: Entry, secret: string | undefined): Promise<void> {
    const { record } = entry
    if (secret) return this.#leaveOut(entry, `it has ${secret}`)
    await this.#parts.sharedStorage
      .change({ id: record.id, record }, true)
      .catch((error: unknown) => this.#refused(entry, error))
  }

  /** If this fails, the stored write stays as it was, and is tried again after a reload. */
  update(record: StoredWrite): void {
    this.#parts.sharedStorage
      .change({ id: record.id, record })
      .catch((error: unknown) => this.#couldNot(error))
  }

  /** @throws when the storage still has the write as unsent, so that it must not be sent. */
  async markSent(entry: Entry, sent: 0 | 1): Promise<void> {
    const record = { ...entry.record, sent }
    // An earlier write that is still stored would be sent again after this one.
    for (const change of this.#unsettled.splice(0)) this.settle(change)
    try {
      await this.#parts.sharedStorage.change({ id: record.id, record })
    } catch (error) {
      if (error instanceof TakenError) throw error
      await this.#parts.sharedStorage.change({ id: record.id }).catch((cause: unknown) => {
        throw new SideloadError(`The ${describe(record.plan)} was not sent, as the storage has failed`, {
          cause,
        })
      })
      this.#refused(entry, error)
    }
    entry.record = record
  }

  /** Removes a record, or puts a note in its place. */
  settle(change: RecordChange): void {
    const { sharedStorage } = this.#parts
    sharedStorage.change(change, change.record !== undefined).catch((error: unknown) => {
      this.#couldNot(error)
      if (change.record) this.settle({ ...change, record: undefined })
      else if (!(error instanceof TakenError)) this.#unsettled.push(change)
    })
  }

  #leaveOut(entry: Entry, reason: string): void {
    entry.isInMemory = true
    this.#parts.onChange(entry)
    this.#parts.warn(
      `The ${describe(entry.record.plan)} is not stored, and will not survive a reload: ${reason}`,
    )
  }

  #refused(entry: Entry, error: unknown): void {
    this.#leaveOut(entry, `the storage refused it (${String(error)})`)
  }

  #couldNot(error: unknown): void {
    if (!(error instanceof TakenError))
      this.#parts.warn(`The outbox could not update its storage: ${String(error)}`)
  }
}
