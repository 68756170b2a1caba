// One user's outbox in a storage that several tabs share. `localStorage` has no transactions, so two tabs must never
// write the same key. The storage is therefore divided into 32 `TabStorage`s, each with a Web Lock. A tab writes only to
// those whose lock it has, sends only the writes in them, and broadcasts each change so that the other tabs can show it.
//
// Tab A stores a write in number 0. Tab B gets the message, shows the write, and queues for lock 0. When A closes, B gets
// the lock, reads number 0 again, and from then on sends what is left in it.
//
// A page that the browser freezes could send nothing, so it gives up its locks as if it had closed. When it resumes, it
// takes in the messages that it has missed, and reads the storage again.

import type { Operation, SendResult } from '@sideload/core/internal'
import { runAfter } from '../queries/retry'
import { watchFreezing } from './page-lifecycle'
import type { OutboxRecord } from './records'
import type { TabStorage } from './tab-storage'
import { joinTabs, type Release, type Tabs } from './tabs'

/** So many tabs can have stored writes at once. A fixed number needs no shared list, which two tabs could overwrite. */
const MOST_TABS = 32

/** A tab sees another's changes to `localStorage` a moment late, and maybe after it has got that tab's lock. */
const HANDOVER_DELAY = 200

/** A record that was added or changed, or with no `record`, removed. */
export interface RecordChange {
  readonly id: string
  readonly record?: OutboxRecord | undefined
  /** The server's response, if it has confirmed the write. It goes to the other tabs, and is not stored. */
  readonly response?: SendResult | undefined
}

/** A change that was read from the storage, or came from another tab. */
export interface ReceivedChange extends RecordChange {
  /** This tab is in charge of the record. */
  readonly isOurs: boolean
  /** The record is gone, and its tab closed before it said why. */
  readonly isUnannounced?: boolean
}

export type Command =
  | { readonly does: 'retry'; readonly id: string; readonly corrected?: readonly Operation[] | undefined }
  | { readonly does: 'discard'; readonly id: string }
  | { readonly does: 'clear' | 'pause' }
  // A tab of an earlier release ignores a command whose `id` it does not know, and takes any other for a `pause`.
  | { readonly does: 'wait'; readonly id: ''; readonly delay: number }

/** A tab of an earlier release may still be open, so these members keep their names. `shelf` is a `TabStorage`'s index. */
type Message =
  | Command
  | (Omit<RecordChange, 'response'> & { readonly shelf: number; readonly answer: SendResult | undefined })
  | { readonly shelf: number; readonly records: readonly OutboxRecord[] }

export interface StorageListener {
  /** Called with the records that were stored earlier, or by another tab. */
  readonly onChanges: (changes: readonly ReceivedChange[]) => void
  /** Called with the ids of the records that this tab is no longer in charge of. */
  readonly onLetGo: (ids: Iterable<string>) => void
  readonly onCommand: (command: Command) => void
  readonly warn: (message: string) => void
}

/** A `TabStorage`, and how this tab stands to it. */
interface Section {
  readonly storage: TabStorage
  readonly index: number
  /** While another tab has its lock: the ids of the records that the listener was given. */
  readonly foreignIds: Set<string>
  /** Set while this tab has its lock. */
  release?: Release | undefined
  /** Set while this tab waits for its lock. */
  lockRequest?: Promise<Release | undefined> | undefined
}

export class SharedStorage {
  /** Resolves after `close`, once every task before that is done. */
  readonly closed: Promise<void>
  /** Set from when the page freezes until it has read the storage again. */
  reopening: Promise<void> | undefined
  #onClosed!: () => void
  readonly #unwatchFreezing: () => void
  readonly #sections: readonly Section[]
  readonly #listener: StorageListener
  readonly #tabs: Tabs<Message>
  /** Where new records go. Its lock is kept even while it is empty. */
  #home: Section | undefined
  /** The storage is given one task at a time, so that a crash leaves it as it was at some moment. */
  #lastTask: Promise<unknown>

  /** It does not touch the storage until `after` resolves. */
  constructor(
    name: string,
    storageAt: (key: string) => TabStorage,
    listener: StorageListener,
    after: Promise<unknown>,
  ) {
    this.#sections = Array.from({ length: MOST_TABS }, (_, index) => ({
      storage: storageAt(`${name}:${index}`),
      index,
      foreignIds: new Set(),
    }))
    this.#listener = listener
    this.#lastTask = after
    this.closed = new Promise((resolve) => {
      this.#onClosed = resolve
    })
    this.#tabs = joinTabs(name, (message) => void this.#enqueue(async () => this.#onMessage(message)))
    this.#unwatchFreezing = watchFreezing((resumed) => this.#freeze(resumed))
  }

  /** Reads all the stored records, and takes charge of those that no open tab has. */
  open(): Promise<void> {
    return this.#enqueue(async () => {
      const failures: unknown[] = []
      const found = this.#sections.map(async (section) => {
        try {
          if (!(await section.storage.isInUse())) return this.#changesIn(section, [])
          section.release ??= await this.#tabs.lock(section.storage.key, { waits: false })
          const changes = await this.#read(section)
          this.#unlockIfUnused(section)
          return changes
        } catch (error) {
          this.#unlock(section)
          failures.push(error)
          return []
        }
      })
      this.#listener.onChanges((await Promise.all(found)).flat())
      if (failures.length > 0)
        this.#listener.warn(`The outbox cannot read its storage: ${String(failures[0])}`)
    })
  }

  /**
   * Stores or removes a record, and notifies the other tabs. One that this tab has not stored is skipped, unless `mayAdd`.
   * @throws what `TabStorage` throws.
   */
  change({ id, record, response }: RecordChange, { mayAdd = false } = {}): Promise<void> {
    return this.#enqueue(async () => {
      const holder = this.#sections.find(({ release, storage }) => release && storage.has(id))
      const section = holder ?? (mayAdd && (await this.#findHome()))
      if (!section) return
      await (record ? section.storage.put(record) : section.storage.remove(id))
      // The other tabs never saw a write that was only in memory, so they have no use for its response.
      this.#tabs.post({ id, record, answer: holder && response, shelf: section.index })
      this.#unlockIfUnused(section)
    })
  }

  broadcast(command: Command): void {
    this.#tabs.post(command)
  }

  /** Removes every tab's records, or only those that this tab is in charge of. */
  wipe(which: 'all' | 'own'): Promise<void> {
    return this.#enqueue(async () => {
      for (const { storage, foreignIds, release } of this.#sections) {
        foreignIds.clear()
        if (which === 'all' || release) await storage.wipe()
      }
    })
  }

  close(): void {
    this.#unwatchFreezing()
    void this.#enqueue(async () => this.#tabs.close()).then(this.#onClosed)
  }

  #enqueue(task: () => Promise<void>): Promise<void> {
    const done = this.#lastTask.then(task)
    this.#lastTask = done.catch(() => {})
    return done
  }

  #freeze(resumed: Promise<void>): void {
    // This task lasts until the page resumes, so that no other asks for a lock meanwhile.
    void this.#enqueue(() => {
      for (const section of this.#sections) {
        if (section.release) {
          for (const id of section.storage.ids) section.foreignIds.add(id)
          this.#listener.onLetGo(section.foreignIds)
        }
        section.release = undefined
        section.lockRequest = undefined
      }
      this.#home = undefined
      this.#tabs.releaseAll()
      return resumed
    })
    const reopening = resumed.then(async () => {
      await new Promise<void>((resolve) => runAfter(HANDOVER_DELAY, resolve))
      await this.open()
      // It may have been frozen again by now.
      if (this.reopening === reopening) this.reopening = undefined
    })
    this.reopening = reopening
  }

  #onMessage(message: Message): void {
    if ('does' in message) return this.#listener.onCommand(message)
    const section = this.#sections[message.shelf]!
    // The message is from before this tab took the section over and read it.
    if (section.release) return
    if ('records' in message) return this.#listener.onChanges(this.#changesIn(section, message.records))
    const { id, record, answer: response } = message
    if (record) section.foreignIds.add(id)
    else section.foreignIds.delete(id)
    this.#listener.onChanges([{ id, record, response, isOurs: false }])
    this.#takeOverWhenFree(section)
  }

  async #read(section: Section): Promise<ReceivedChange[]> {
    const records = await section.storage.read()
    // The tab that had it may have closed between making a change and broadcasting it.
    if (section.release) this.#tabs.post({ shelf: section.index, records })
    return this.#changesIn(section, records)
  }

  /** Given all of a section's records: each of them, and each that the listener knew there and is gone. */
  #changesIn(section: Section, records: readonly OutboxRecord[]): ReceivedChange[] {
    const isOurs = section.release !== undefined
    const ids = new Set(records.map(({ id }) => id))
    const gone = [...section.foreignIds].filter((id) => !ids.has(id))
    section.foreignIds.clear()
    if (!isOurs) for (const { id } of records) section.foreignIds.add(id)
    this.#takeOverWhenFree(section)
    return [
      ...gone.map((id) => ({ id, isOurs, isUnannounced: true })),
      ...records.map((record) => ({ id: record.id, record, isOurs })),
    ]
  }

  /** Queues for the lock of a section in which another tab has records. */
  #takeOverWhenFree(section: Section): void {
    if (section.lockRequest || section.foreignIds.size === 0) return
    const request = this.#tabs.lock(section.storage.key, { waits: true })
    section.lockRequest = request
    const takeOver = async (release: Release): Promise<void> => {
      // The page was frozen during the delay, and has given the lock up.
      if (section.lockRequest !== request) return
      section.release = release
      section.lockRequest = undefined
      try {
        this.#listener.onChanges(await this.#read(section))
        this.#unlockIfUnused(section)
      } catch (error) {
        this.#unlock(section)
        this.#listener.warn(`The outbox cannot read its storage: ${String(error)}`)
      }
    }
    void request.then((release) => {
      if (release) runAfter(HANDOVER_DELAY, () => void this.#enqueue(() => takeOver(release)))
    })
  }

  /** A section whose lock this tab has already, or else the first whose lock is free. */
  async #findHome(): Promise<Section> {
    this.#home ??= this.#sections.find(({ release }) => release)
    for (const section of this.#sections) {
      if (this.#home) break
      section.release = await this.#tabs.lock(section.storage.key, { waits: false })
      if (!section.release) continue
      try {
        this.#listener.onChanges(await this.#read(section))
      } catch (error) {
        this.#unlock(section)
        throw error
      }
      this.#home = section
    }
    if (!this.#home) throw new Error(`${MOST_TABS} other tabs are using it`)
    return this.#home
  }

  #unlockIfUnused(section: Section): void {
    if (section !== this.#home && section.storage.isEmpty) this.#unlock(section)
  }

  #unlock(section: Section): void {
    section.release?.()
    section.release = undefined
    if (section === this.#home) this.#home = undefined
  }
}
