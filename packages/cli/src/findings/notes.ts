export type NoteKind = 'guessed' | 'corrected' | 'skipped'

/** What the report has to say: for each reason, the things that it applies to. */
export class Notes {
  readonly #kinds = new Map<NoteKind, Map<string, Set<string>>>()

  add(kind: NoteKind, reason: string, subject: string): void {
    const reasons = this.#kinds.get(kind) ?? new Map<string, Set<string>>()
    reasons.set(reason, (reasons.get(reason) ?? new Set<string>()).add(subject))
    this.#kinds.set(kind, reasons)
  }

  of(kind: NoteKind): ReadonlyMap<string, ReadonlySet<string>> {
    return this.#kinds.get(kind) ?? new Map()
  }
}
