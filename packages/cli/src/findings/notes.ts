import { GUESSES, type Guess, type GuessKind, type Place } from './guesses'

/** What needs no decision: a change that samples or the description itself justify, or something left out. */
export type NoteKind = 'corrected' | 'adjusted' | 'skipped'

const idOf = ({ type, key }: Place): string => JSON.stringify([type, key])

const ORDER = Object.keys(GUESSES)

const mostHarmfulFirst = (guesses: Iterable<Guess>): Guess[] =>
  [...guesses].sort((one, other) => ORDER.indexOf(one.kind) - ORDER.indexOf(other.kind))

/** What the report has to say, and the file has to mark. */
export class Notes {
  readonly #kinds = new Map<NoteKind, Map<string, Set<string>>>()
  readonly #guessesByPlace = new Map<string, Map<GuessKind, Guess>>()

  add(kind: NoteKind, reason: string, subject: string): void {
    const reasons = this.#kinds.get(kind) ?? new Map<string, Set<string>>()
    reasons.set(reason, (reasons.get(reason) ?? new Set<string>()).add(subject))
    this.#kinds.set(kind, reasons)
  }

  /** For each reason, the things that it applies to. */
  of(kind: NoteKind): ReadonlyMap<string, ReadonlySet<string>> {
    return this.#kinds.get(kind) ?? new Map()
  }

  guess(kind: GuessKind, { type, key }: Place, detail?: string): void {
    const guess = { kind, type, key, detail }
    const guesses = this.#guessesByPlace.get(idOf(guess)) ?? new Map<GuessKind, Guess>()
    this.#guessesByPlace.set(idOf(guess), guesses.set(kind, guess))
  }

  get guesses(): Guess[] {
    return mostHarmfulFirst([...this.#guessesByPlace.values()].flatMap((guesses) => [...guesses.values()]))
  }

  guessesAt(place: Place): Guess[] {
    return mostHarmfulFirst(this.#guessesByPlace.get(idOf(place))?.values() ?? [])
  }
}
