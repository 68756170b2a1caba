import type { SideloadError } from '@sideload/core'
import type { Caller } from '../writes/plan'
import type { Delivery } from './delivery'
import type { StoredWrite } from './records'
import { namesCreatedBy } from './rules'

/** A write in the outbox. */
export interface Entry {
  record: StoredWrite
  /** The resources that it refers to. */
  readonly names: readonly string[]
  /** Whether this tab is in charge of it. */
  isOurs: boolean
  caller?: Caller | undefined
  /** Set while it waits. */
  delivery?: Delivery | undefined
  /** The failure of its last try in this tab. */
  error?: SideloadError | undefined
  /** It is new, and the storage has yet to take or refuse it. */
  isBeingStored?: boolean
  isInMemory?: boolean
  /** Another tab was told to discard it, and may have closed before it did. */
  isDiscarded?: boolean
}

/** The writes in the outbox, by id and by the resources that they name. */
export class Entries {
  readonly #byId = new Map<string, Entry>()
  readonly #mentions = new Map<string, number>()
  readonly #makers = new Map<string, Entry>()

  get size(): number {
    return this.#byId.size
  }

  get(id: string): Entry | undefined {
    return this.#byId.get(id)
  }

  /** Oldest first, in the same order in every tab. */
  all(): Entry[] {
    return [...this.#byId.values()].sort((a, b) => byAge(a.record, b.record))
  }

  readonly waiting = (): StoredWrite[] =>
    this.all().flatMap(({ record, delivery }) => (delivery ? record : []))

  add(entry: Entry): Entry {
    this.#byId.set(entry.record.id, entry)
    for (const name of entry.names) this.#mentions.set(name, (this.#mentions.get(name) ?? 0) + 1)
    for (const name of namesCreatedBy(entry.record.plan)) this.#makers.set(name, entry)
    return entry
  }

  delete(entry: Entry): void {
    if (this.get(entry.record.id) !== entry) return
    this.#byId.delete(entry.record.id)
    for (const name of entry.names) {
      const count = this.#mentions.get(name)! - 1
      if (count > 0) this.#mentions.set(name, count)
      else this.#mentions.delete(name)
      if (this.#makers.get(name) === entry) this.#makers.delete(name)
    }
  }

  readonly isNamed = (name: string): boolean => this.#mentions.has(name)

  /** The failed create of a resource that a write names, if there is one. */
  failedNeedOf(entry: Entry): Entry | undefined {
    const makers = entry.names.map((name) => this.#makers.get(name))
    return makers.find((maker) => maker?.record.failure && byAge(maker.record, entry.record) < 0)
  }
}

export function byAge(a: StoredWrite, b: StoredWrite): number {
  return a.at - b.at || (a.id < b.id ? -1 : a.id > b.id ? 1 : 0)
}
