// The part of the outbox's storage that one tab at a time is in charge of. A storage cannot list its keys, so the records
// are in numbered cells, and the key itself holds the number of cells:
//
//   <key>    "3"
//   <key>:0  a write
//   <key>:2  a confirmation      Cell 1 was removed, and the next record will take it.
//
// A change touches one cell, so it costs the same however many records there are. Calls must not overlap.

import { SideloadError } from '@sideload/core'
import type { OutboxStorage } from './outbox-type'
import type { OutboxRecord } from './records'

/** If the count is damaged, cells are read until this many cells in a row are empty. */
const LONGEST_GAP = 2000

/** A stored record is no longer as this tab left it. Where there are no locks, another tab may have sent it. */
export class TakenError extends SideloadError {}

export class TabStorage {
  readonly key: string
  readonly #storage: OutboxStorage
  readonly #parse: (key: string, text: string) => OutboxRecord
  /** By record id, with the text that this tab last read or wrote. */
  readonly #cells = new Map<string, { readonly key: string; readonly text: string }>()
  #freeKeys: string[] = []
  #count = 0

  constructor(storage: OutboxStorage, key: string, parse: (key: string, text: string) => OutboxRecord) {
    this.key = key
    this.#storage = storage
    this.#parse = parse
  }

  get isEmpty(): boolean {
    return this.#cells.size === 0
  }

  get ids(): Iterable<string> {
    return this.#cells.keys()
  }

  has(id: string): boolean {
    return this.#cells.has(id)
  }

  /** Reads only the count, which is stored before the first record and removed after the last. */
  async isInUse(): Promise<boolean> {
    return (await this.#get(this.key)) !== undefined
  }

  async read(): Promise<OutboxRecord[]> {
    const texts = await this.#readCells()
    this.#cells.clear()
    this.#freeKeys = []
    this.#count = texts.length
    return texts.flatMap((text, index) => {
      const key = `${this.key}:${index}`
      if (text === undefined) {
        this.#freeKeys.push(key)
        return []
      }
      const record = this.#parse(key, text)
      this.#cells.set(record.id, { key, text })
      return record
    })
  }

  /** @throws TakenError, or what the storage throws. */
  async put(record: OutboxRecord): Promise<void> {
    const isNew = !this.has(record.id)
    const key = isNew ? await this.#takeFreeCell() : await this.#unchangedCell(record.id)
    const text = JSON.stringify(record)
    try {
      await this.#storage.setItem(key, text)
    } catch (error) {
      if (isNew) await this.#release(key)
      throw error
    }
    this.#cells.set(record.id, { key, text })
  }

  /** @throws TakenError, or what the storage throws. */
  async remove(id: string): Promise<void> {
    const key = await this.#unchangedCell(id)
    await this.#storage.removeItem(key)
    this.#cells.delete(id)
    await this.#release(key)
  }

  /** Empties it, whoever is in charge. */
  async wipe(): Promise<void> {
    const count = Math.max(this.#count, (await this.#readCells()).length)
    for (let index = 0; index < count; index++) await this.#storage.removeItem(`${this.key}:${index}`)
    if (count > 0) await this.#storage.removeItem(this.key)
    await this.read()
  }

  async #readCells(): Promise<(string | undefined)[]> {
    const count = (await this.#get(this.key)) ?? '0'
    const cell = (index: number): Promise<string | undefined> => this.#get(`${this.key}:${index}`)
    if (/^\d{1,6}$/.test(count))
      return Promise.all(Array.from({ length: Number(count) }, (_, index) => cell(index)))

    const texts: (string | undefined)[] = []
    let length = 1
    while (texts.length < length + LONGEST_GAP) {
      texts.push(await cell(texts.length))
      if (texts.at(-1) !== undefined) length = texts.length
    }
    return texts.slice(0, length)
  }

  /** The count is stored first, so that no crash leaves a record where it would not be found. */
  async #takeFreeCell(): Promise<string> {
    for (;;) {
      const key = this.#freeKeys.pop() ?? `${this.key}:${this.#count++}`
      // Where there are no locks, another tab may be using these cells too.
      if ((await this.#get(key)) !== undefined) continue
      const isCounted = Number(await this.#get(this.key)) >= this.#count
      if (!isCounted) await this.#storage.setItem(this.key, String(this.#count))
      return key
    }
  }

  /** The key of a record's cell, if that still has what this tab put there. */
  async #unchangedCell(id: string): Promise<string> {
    const { key, text } = this.#cells.get(id)!
    if ((await this.#get(key)) === text) return key
    this.#cells.delete(id)
    throw new TakenError(
      'The write was not sent: another tab has taken it from the storage, or that was emptied',
    )
  }

  /** Frees a cell. After the last one, the count is removed too. */
  async #release(key: string): Promise<void> {
    this.#freeKeys.push(key)
    if (!this.isEmpty || (await this.read()).length > 0) return
    await this.#storage.removeItem(this.key)
    this.#freeKeys = []
    this.#count = 0
  }

  async #get(key: string): Promise<string | undefined> {
    return (await this.#storage.getItem(key)) ?? undefined
  }
}
