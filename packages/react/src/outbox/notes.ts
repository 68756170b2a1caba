import { nextStamp, type Store, type Versions } from '@sideload/core/internal'
import type { StoredNote } from './records'

interface NotesParts {
  readonly store: Pick<Store, 'restore'>
  readonly versions: Pick<Versions, 'replace'>
}

/** The real ids and lock versions that confirmed writes have left for those still in the outbox. */
export class Notes {
  /** Each with whether this tab is in charge of it. */
  readonly #notes = new Map<string, { readonly note: StoredNote; readonly isOurs: boolean }>()
  readonly #parts: NotesParts

  constructor(parts: NotesParts) {
    this.#parts = parts
  }

  get size(): number {
    return this.#notes.size
  }

  /** Returns whether it has anything new to tell. */
  set(note: StoredNote, isOurs: boolean): boolean {
    const isNew = this.#notes.get(note.id)?.isOurs !== isOurs
    this.#notes.set(note.id, { note, isOurs })
    return isNew
  }

  delete(id: string): void {
    this.#notes.delete(id)
  }

  clear(): void {
    this.#notes.clear()
  }

  /** Tells the cache of notes that it has not heard of, as after a reload. */
  tell(notes: readonly StoredNote[]): void {
    this.#tellOfVersions(notes)
    this.#tellOfIds(notes)
  }

  /** Tells the cache again what it may have forgotten. */
  recall(): void {
    this.tell([...this.#notes.values()].map(({ note }) => note))
  }

  /** Forgets this tab's notes that no write needs, and gives their ids. */
  sweep(isNamed: (name: string) => boolean): string[] {
    const unused = [...this.#notes.values()].filter(({ note, isOurs }) => isOurs && !note.names.some(isNamed))
    for (const { note } of unused) this.#notes.delete(note.id)
    return unused.map(({ note }) => note.id)
  }

  #tellOfVersions(notes: readonly StoredNote[]): void {
    // A form here has not seen what another tab has saved.
    const own = inOrder(notes).filter(({ id }) => this.#notes.get(id)?.isOurs)
    for (const one of own.flatMap(({ replacements }) => replacements)) this.#parts.versions.replace(one)
  }

  #tellOfIds(notes: readonly StoredNote[]): void {
    const aliases = inOrder(notes).flatMap((note) => note.aliases)
    if (aliases.length === 0) return
    const stamp = nextStamp()
    this.#parts.store.restore([{ stamp, startedAt: stamp, operations: [], aliases }])
  }
}

function inOrder(notes: readonly StoredNote[]): StoredNote[] {
  return [...notes].sort((a, b) => a.at - b.at)
}
