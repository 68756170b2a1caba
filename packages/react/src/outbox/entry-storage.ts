// Stores the entries, and deals with a storage that refuses a change, as a full one does. No write is lost by that, and
// none is sent twice: a write that cannot be stored goes on in memory, with a warning. Only if the storage would still
// list it as unsent is it not sent, as the next page would send it again.

import { SideloadError } from '@sideload/core'
import type { Entry } from './entries'
import type { StoredKey, StoredWrite } from './records'
import { describe } from './errors'
import { TakenError } from './tab-storage'
import type { RecordChange, SharedStorage } from './shared-storage'

export interface EntryStorageParts {
  readonly sharedStorage: Pick<SharedStorage, 'change'>
  readonly warn: (message: string) => void
  readonly onChange: (entry: Entry) => void
}

export class EntryStorage {
  readonly #parts: EntryStorageParts
  readonly #failedRemovals: RecordChange[] = []

  constructor(parts: EntryStorageParts) {
    this.#parts = parts
  }

  /** Stores a new write, unless it has a `secret`. Never rejects. */
  async add(entry: Entry, secret: string | undefined): Promise<void> {
    const { record } = entry
    if (secret) return this.#keepInMemory(entry, `it has ${secret}`)
    await this.#parts.sharedStorage
      .change({ id: record.id, record }, { mayAdd: true })
      .catch((error: unknown) => this.#onRefused(entry, error))
  }

  /** Stores a write that has been corrected, unless it now has a `secret`. */
  updateCorrected(entry: Entry, secret: string | undefined): void {
    if (!secret || entry.isInMemory) return void this.update(entry.record)
    this.remove({ id: entry.record.id })
    this.#keepInMemory(entry, `it has ${secret}`)
  }

  /** Resolves to whether it worked. If not, the stored write stays as it was, and is tried again after a reload. */
  async update(record: StoredWrite): Promise<boolean> {
    try {
      await this.#parts.sharedStorage.change({ id: record.id, record })
      return true
    } catch (error) {
      this.#warnOf(error)
      return false
    }
  }

  /** @throws when the storage still has the write as unsent, so that it must not be sent. */
  async markSent(entry: Entry, sent: 0 | 1, key: StoredKey | undefined = entry.record.key): Promise<void> {
    const { sharedStorage } = this.#parts
    let record: StoredWrite = { ...entry.record, sent, key }
    // An earlier write that is still stored would be sent again after a reload, and overwrite this one.
    for (const change of this.#failedRemovals.splice(0)) this.remove(change)
    try {
      await sharedStorage.change({ id: record.id, record }).catch((error: unknown) => {
        if (error instanceof TakenError) throw error
        // A full storage still takes a record that is no longer than it was.
        record = { ...entry.record, sent, serverErrors: undefined }
        return sharedStorage.change({ id: record.id, record })
      })
    } catch (error) {
      if (error instanceof TakenError) throw error
      // It cannot be marked, so it is removed, and goes on in memory.
      await sharedStorage.change({ id: record.id }).catch((cause: unknown) => {
        throw new SideloadError(`The ${describe(record.plan)} was not sent, as the storage has failed`, {
          cause,
        })
      })
      this.#onRefused(entry, error)
    }
    entry.record = record
  }

  /** Removes a record. A confirmation in `change.record` replaces it in one `setItem`, so that no crash loses both. */
  remove(change: RecordChange): void {
    const { sharedStorage } = this.#parts
    sharedStorage.change(change, { mayAdd: change.record !== undefined }).catch((error: unknown) => {
      this.#warnOf(error)
      if (change.record) this.remove({ ...change, record: undefined })
      else if (!(error instanceof TakenError)) this.#failedRemovals.push(change)
    })
  }

  #keepInMemory(entry: Entry, reason: string): void {
    entry.isInMemory = true
    this.#parts.onChange(entry)
    this.#parts.warn(
      `The ${describe(entry.record.plan)} is not stored, and will not survive a reload: ${reason}`,
    )
  }

  #onRefused(entry: Entry, error: unknown): void {
    this.#keepInMemory(entry, `the storage refused it (${String(error)})`)
  }

  #warnOf(error: unknown): void {
    if (!(error instanceof TakenError))
      this.#parts.warn(`The outbox could not update its storage: ${String(error)}`)
  }
}
