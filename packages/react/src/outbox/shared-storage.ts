import type { SendResult } from '@sideload/core/internal'
import { runAfter } from '../queries/retry'
import type { OutboxRecord } from './records'
import type { TabStorage } from './tab-storage'
import { joinTabs, type Release, type Tabs } from './tabs'

/** So many tabs can have stored writes at once. A fixed number needs no shared list, which two tabs could overwrite. */
const SHELVES = 32

/** A tab sees another's changes to `localStorage` a moment late, and maybe after it has got that tab's lock. */
const HANDOVER_DELAY = 200

/** A record that has changed, or is gone. */
export interface RecordChange {
  readonly id: string
  readonly record?: OutboxRecord | undefined
  /** The server's answer, if it has confirmed the write. */
  readonly answer?: SendResult | undefined
}

/** `isOurs` says that this tab is in charge of it, and `isUnannounced` that it went with no word from the tab that was. */
export type ReceivedChange = RecordChange & { readonly isOurs: boolean; readonly isUnannounced?: boolean }

export type Command =
  { readonly does: 'retry' | 'discard'; readonly id: string } | { readonly does: 'clear' | 'pause' }

type Message =
  Command | ((RecordChange | { readonly records: readonly OutboxRecord[] }) & { readonly shelf: number })

export interface StorageListener {
  /** Hears of records that were stored earlier or by another tab. */
  readonly onChanges: (changes: readonly ReceivedChange[]) => void
  readonly onCommand: (command: Command) => void
  readonly warn: (message: string) => void
}

interface Share {
  readonly shelf: TabStorage
  readonly index: number
  /** The records that the listener knows to be there, while another tab is in charge. */
  readonly known: Set<string>
  /** Set while this tab is in charge. */
  release?: Release | undefined
  isAwaited?: boolean
}

/** One owner's records in the storage. Each tab writes only to sharedStorage whose lock it has, and takes over those of a tab that closes. */
export class SharedStorage {
  /** Resolves once it is closed, and has done all that it was asked before. */
  readonly closed: Promise<void>
  #onClosed!: () => void
  readonly #places: readonly Share[]
  readonly #listener: StorageListener
  readonly #tabs: Tabs<Message>
  /** Where new records go. */
  #home: Share | undefined
  /** The storage is given one task at a time, so that a crash leaves it as it was at some moment. */
  #last: Promise<unknown>

  constructor(
    name: string,
    shelfAt: (key: string) => TabStorage,
    listener: StorageListener,
    after: Promise<unknown>,
  ) {
    this.#places = Array.from({ length: SHELVES }, (_, index) => ({
      shelf: shelfAt(`${name}:${index}`),
      index,
      known: new Set(),
    }))
    this.#listener = listener
    this.#last = after
    this.closed = new Promise((resolve) => (this.#onClosed = resolve))
    this.#tabs = joinTabs(name, (message) => void this.#inTurn(async () => this.#hear(message)))
  }

  open(): Promise<void> {
    return this.#inTurn(async () => {
      const failures: unknown[] = []
      const found = this.#places.map(async (place) => {
        try {
          if (!(await place.shelf.isInUse())) return []
          place.release = await this.#tabs.lock(place.shelf.key, false)
          const changes = await this.#look(place)
          if (place.shelf.isEmpty) this.#letGo(place)
          return changes
        } catch (error) {
          this.#letGo(place)
          failures.push(error)
          return []
        }
      })
      this.#listener.onChanges((await Promise.all(found)).flat())
      if (failures.length > 0)
        this.#listener.warn(`The outbox cannot read its storage: ${String(failures[0])}`)
    })
  }

  /** Stores or removes a record, and tells the other tabs. One that is not there is added only if it `mayBeNew`. @throws what the shelf throws. */
  change(change: RecordChange, mayBeNew = false): Promise<void> {
    return this.#inTurn(async () => {
      const { id, record } = change
      const own = this.#places.find(({ release, shelf }) => release && shelf.has(id))
      const place = own ?? (mayBeNew && (await this.#findHome()))
      if (!place) return
      await (record ? place.shelf.put(record) : place.shelf.remove(id))
      this.#tabs.post({ id, record, answer: own && change.answer, shelf: place.index })
      if (place !== this.#home && place.shelf.isEmpty) this.#letGo(place)
    })
  }

  tell(command: Command): void {
    this.#tabs.post(command)
  }

  /** Empties every shelf, or only those that this tab is in charge of. */
  wipe(which: 'all' | 'own'): Promise<void> {
    return this.#inTurn(async () => {
      for (const { shelf, known, release } of this.#places) {
        known.clear()
        if (which === 'all' || release) await shelf.wipe()
      }
    })
  }

  close(): void {
    void this.#inTurn(async () => this.#tabs.close()).then(this.#onClosed)
  }

  #inTurn(task: () => Promise<void>): Promise<void> {
    const done = this.#last.then(task)
    this.#last = done.catch(() => {})
    return done
  }

  #hear(message: Message): void {
    if ('does' in message) return this.#listener.onCommand(message)
    const place = this.#places[message.shelf]!
    // It is from before this tab took the shelf over and read it.
    if (place.release) return
    if ('records' in message) return this.#listener.onChanges(this.#compare(place, message.records))
    place.known[message.record ? 'add' : 'delete'](message.id)
    this.#listener.onChanges([{ ...message, isOurs: false }])
    this.#awaitHandover(place)
  }

  /** Reads a shelf, and gives what the listener has to hear of it. */
  async #look(place: Share): Promise<ReceivedChange[]> {
    const records = await place.shelf.read()
    // The tab that had it may have closed between a change and telling of it.
    if (place.release) this.#tabs.post({ shelf: place.index, records })
    return this.#compare(place, records)
  }

  #compare(place: Share, records: readonly OutboxRecord[]): ReceivedChange[] {
    const isOurs = place.release !== undefined
    const ids = new Set(records.map(({ id }) => id))
    const gone = [...place.known].filter((id) => !ids.has(id))
    place.known.clear()
    if (!isOurs) for (const { id } of records) place.known.add(id)
    this.#awaitHandover(place)
    return [
      ...gone.map((id) => ({ id, isOurs, isUnannounced: true })),
      ...records.map((record) => ({ id: record.id, record, isOurs })),
    ]
  }

  #awaitHandover(place: Share): void {
    if (place.isAwaited || place.known.size === 0) return
    place.isAwaited = true
    const takeOver = async (release: Release): Promise<void> => {
      Object.assign(place, { release, isAwaited: false })
      try {
        this.#listener.onChanges(await this.#look(place))
        if (place.shelf.isEmpty) this.#letGo(place)
      } catch (error) {
        this.#letGo(place)
        this.#listener.warn(`The outbox cannot read its storage: ${String(error)}`)
      }
    }
    void this.#tabs
      .lock(place.shelf.key, true)
      .then(
        (release) => release && runAfter(HANDOVER_DELAY, () => void this.#inTurn(() => takeOver(release))),
      )
  }

  async #findHome(): Promise<Share> {
    this.#home ??= this.#places.find(({ release }) => release)
    for (const place of this.#places) {
      if (this.#home) break
      place.release = await this.#tabs.lock(place.shelf.key, false)
      if (!place.release) continue
      try {
        this.#listener.onChanges(await this.#look(place))
      } catch (error) {
        this.#letGo(place)
        throw error
      }
      this.#home = place
    }
    if (!this.#home) throw new Error(`${SHELVES} other tabs are using it`)
    return this.#home
  }

  #letGo(place: Share): void {
    place.release?.()
    place.release = undefined
  }
}
