// A stored comment may refer to an article by its temporary id. Once the article's create is confirmed, the real id is
// known only in memory, and a reload would leave the comment with nothing to refer to. Lock versions are the same.
//
// So a confirmed write leaves a confirmation in the storage, with the real ids and lock versions that it brought. That
// is kept for as long as any write in the outbox names one of its resources.

import { nextStamp, type Store } from '@sideload/core/internal'
import { UNKNOWN_AUTHOR, type StoredConfirmation } from './records'
import type { Author, Versions } from '../writes/versions'

export class Confirmations {
  /** Each with whether this tab is in charge of it. */
  readonly #byId = new Map<string, { readonly record: StoredConfirmation; readonly isOurs: boolean }>()
  readonly #store: Pick<Store, 'restore'>
  readonly #versions: Pick<Versions, 'add'>

  constructor(store: Pick<Store, 'restore'>, versions: Pick<Versions, 'add'>) {
    this.#store = store
    this.#versions = versions
  }

  get size(): number {
    return this.#byId.size
  }

  /** Who made the saves that replaced a lock version. */
  get authors(): Author[] {
    return [...this.#byId.values()].flatMap(({ record }) =>
      record.replacements.map(({ by = UNKNOWN_AUTHOR }) => by),
    )
  }

  /** Returns whether it is new, or has passed to or from this tab. */
  set(record: StoredConfirmation, { isOurs }: { readonly isOurs: boolean }): boolean {
    const isNew = this.#byId.get(record.id)?.isOurs !== isOurs
    this.#byId.set(record.id, { record, isOurs })
    return isNew
  }

  delete(id: string): void {
    this.#byId.delete(id)
  }

  clear(): void {
    this.#byId.clear()
  }

  /** Hands the cache their ids and versions. It has none after a reload, and forgets the versions when its last query goes. */
  restore(records = [...this.#byId.values()].map(({ record }) => record)): void {
    const inOrder = [...records].sort((a, b) => a.at - b.at)

    // Another tab's versions are left out: a form in this tab has not seen those saves, and has to get a conflict.
    const own = inOrder.filter(({ id }) => this.#byId.get(id)?.isOurs)
    for (const one of own.flatMap(({ replacements }) => replacements))
      this.#versions.add({ ...one, by: one.by ?? UNKNOWN_AUTHOR })
    const aliases = inOrder.flatMap((record) => record.aliases)
    const stamp = nextStamp()
    if (aliases.length > 0) this.#store.restore([{ stamp, startedAt: stamp, operations: [], aliases }])
  }

  /** Forgets this tab's confirmations that no write needs, and returns their ids. */
  deleteUnused(isNamed: (name: string) => boolean): string[] {
    const unused = [...this.#byId.values()].filter(
      ({ record, isOurs }) => isOurs && !record.names.some(isNamed),
    )
    for (const { record } of unused) this.#byId.delete(record.id)
    return unused.map(({ record }) => record.id)
  }
}
