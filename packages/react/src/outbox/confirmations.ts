import { nextStamp, type Store } from '@sideload/core/internal'
import { UNKNOWN_AUTHOR, type StoredConfirmation } from './records'
import type { Author, Versions } from '../writes/versions'

/** The real ids and lock versions that confirmed writes have left for those still in the outbox. */
export class Confirmations {
  /** Each with whether this tab is in charge of it. */
  readonly #confirmations = new Map<string, { readonly note: StoredConfirmation; readonly isOurs: boolean }>()
  readonly #store: Pick<Store, 'restore'>
  readonly #versions: Pick<Versions, 'add'>

  constructor(store: Pick<Store, 'restore'>, versions: Pick<Versions, 'add'>) {
    this.#store = store
    this.#versions = versions
  }

  get size(): number {
    return this.#confirmations.size
  }

  /** Who made the saves that the confirmations are of. */
  get authors(): Author[] {
    return [...this.#confirmations.values()].flatMap(({ note }) =>
      note.replacements.map(({ by = UNKNOWN_AUTHOR }) => by),
    )
  }

  /** Returns whether it has anything new to tell. */
  set(note: StoredConfirmation, isOurs: boolean): boolean {
    const isNew = this.#confirmations.get(note.id)?.isOurs !== isOurs
    this.#confirmations.set(note.id, { note, isOurs })
    return isNew
  }

  delete(id: string): void {
    this.#confirmations.delete(id)
  }

  clear(): void {
    this.#confirmations.clear()
  }

  /** Tells the cache, which knows nothing of them after a reload, and forgets them once it is empty. */
  recall(
    confirmations: readonly StoredConfirmation[] = [...this.#confirmations.values()].map(({ note }) => note),
  ): void {
    const inOrder = [...confirmations].sort((a, b) => a.at - b.at)

    // A form here has not seen what another tab has saved.
    const own = inOrder.filter(({ id }) => this.#confirmations.get(id)?.isOurs)
    for (const one of own.flatMap(({ replacements }) => replacements))
      this.#versions.add({ ...one, by: one.by ?? UNKNOWN_AUTHOR })
    const aliases = inOrder.flatMap((note) => note.aliases)
    const stamp = nextStamp()
    if (aliases.length > 0) this.#store.restore([{ stamp, startedAt: stamp, operations: [], aliases }])
  }

  /** Forgets this tab's confirmations that no write needs, and gives their ids. */
  sweep(isNamed: (name: string) => boolean): string[] {
    const unused = [...this.#confirmations.values()].filter(
      ({ note, isOurs }) => isOurs && !note.names.some(isNamed),
    )
    for (const { note } of unused) this.#confirmations.delete(note.id)
    return unused.map(({ note }) => note.id)
  }
}
