import { GUESSES, subjectOf, type Guess } from '../findings/guesses'
import { groupBy, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import type { Api, Relationship } from '../merge/api'
import type { Inverse } from '../merge/inverses'
import { printClientCall } from './client-call'
import type { FieldNames } from './field-names'
import { indent, oneLine, WIDTH, wrap } from './text'

// The report leads with what needs a decision. If all of it does not fit a screen, it is printed more briefly:
// first with one line of places for each guess and only counts for the rest, and then with one line for each guess.

const SCREEN_LINES = 40
const MOST_BRIEF_INPUTS = 3

export interface ReportOptions {
  /** A line for each input, that says what it is. */
  readonly inputs: readonly string[]
  readonly names: FieldNames
  readonly inverses: ReadonlyMap<Relationship, Inverse>
  readonly notes: Notes
  /** The package that has `createClient`. */
  readonly library: string
  /** Whether to print everything, however long it is. */
  readonly isVerbose: boolean
}

type Section = readonly [heading: string, lines: readonly string[]]

/** A reason, and the things that it applies to. */
type Group = readonly [reason: string, subjects: readonly string[]]

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

export function printReport(api: Api, options: ReportOptions): string {
  const full = print(fullSections(api, options))
  if (options.isVerbose || fitsScreen(full)) return full
  const brief = print(briefSections(api, options, withFirstSubjects))
  return fitsScreen(brief) ? brief : print(briefSections(api, options, withCount))
}

function fitsScreen(report: string): boolean {
  return report.split('\n').length <= SCREEN_LINES
}

function print(sections: readonly Section[]): string {
  return sections
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [heading, ...indent(lines.map(oneLine)), ''].join('\n'))
    .join('\n')
}

const TO_CHECK = 'To check, each marked with "// Check:" in the file'

function fullSections(api: Api, options: ReportOptions): Section[] {
  const { notes, inputs } = options
  const typeNames = api.types.map(({ name }) => name)
  return [
    [TO_CHECK, guessGroups(notes).flatMap(withAllSubjects)],
    ['Skipped', noteGroups(notes, 'skipped').flatMap(withAllSubjects)],
    ['Read', inputs],
    ['Found', withAllSubjects([totals(api), typeNames])],
    ['Corrected by samples', noteGroups(notes, 'corrected').flatMap(withAllSubjects)],
    ['Adjusted', noteGroups(notes, 'adjusted').flatMap(withAllSubjects)],
    ['Possible inverses, to declare once you are sure of them', inversePairs(api, options)],
    clientSection(api, options),
  ]
}

function briefSections(api: Api, options: ReportOptions, printGuess: (group: Group) => string[]): Section[] {
  const { notes, inputs } = options
  const changes = [...noteGroups(notes, 'corrected'), ...noteGroups(notes, 'adjusted')]
  const changeCount = count(changes.flatMap(([, subjects]) => subjects).length, 'correction')
  const inverseCount = count(inversePairs(api, options).length, 'possible inverse')
  return [
    [TO_CHECK, guessGroups(notes).flatMap(printGuess)],
    ['Skipped', noteGroups(notes, 'skipped').flatMap(withCount)],
    [
      'Found',
      [
        ...(inputs.length > MOST_BRIEF_INPUTS ? [count(inputs.length, 'input')] : inputs),
        totals(api),
        `--verbose lists all of the above, ${changeCount} and ${inverseCount}`,
      ],
    ],
    clientSection(api, options),
  ]
}

function clientSection(api: Api, { library, notes }: ReportOptions): Section {
  const heading = api.server ? `Client, for what looks like ${api.server.name}` : 'Client'
  return [heading, printClientCall(api, library, notes)]
}

function guessGroups({ guesses }: Notes): Group[] {
  const label = (guess: Guess): string => subjectOf(guess) + (guess.detail ? ` (${guess.detail})` : '')
  return [...groupBy(guesses, ({ kind }) => kind)].map(([kind, group]) => [
    GUESSES[kind].reason,
    group.filter(({ type }) => type !== undefined).map(label),
  ])
}

function noteGroups(notes: Notes, kind: Parameters<Notes['of']>[0]): Group[] {
  return [...notes.of(kind)].map(([reason, subjects]) => [reason, [...subjects]])
}

function withAllSubjects([reason, subjects]: Group): string[] {
  return subjects.length === 0 ? [reason] : [`${reason}:`, ...indent(wrap(subjects.join(', '), WIDTH - 4))]
}

function withFirstSubjects([reason, subjects]: Group): string[] {
  const whole = withAllSubjects([reason, subjects])
  if (whole.length <= 2) return whole
  const lineOf = (shown: number): string =>
    [
      ...subjects.slice(0, shown),
      ...(shown < subjects.length ? [`and ${subjects.length - shown} more`] : []),
    ].join(', ')
  let shown = 1
  while (lineOf(shown + 1).length <= WIDTH - 4) shown++
  return [`${reason}:`, ...indent([lineOf(shown)])]
}

function withCount([reason, subjects]: Group): string[] {
  const whole = `${reason}: ${subjects.join(', ')}`
  if (subjects.length === 0) return [reason]
  return [whole.length <= WIDTH - 2 ? whole : `${reason} (${subjects.length})`]
}

function totals({ types }: Api): string {
  const attributes = count(types.flatMap((type) => type.attributes).length, 'attribute')
  const relationships = count(types.flatMap((type) => type.relationships).length, 'relationship')
  const filters = count(types.filter(({ filter }) => filter).length, 'filter')
  return `${count(types.length, 'type')}, with ${attributes}, ${relationships} and ${filters}`
}

function inversePairs({ types }: Api, { names, inverses }: ReportOptions): string[] {
  const label = (type: string, { key }: Relationship): string =>
    `${type}.${names.byType.get(type)!.get(key)!}`
  const pairs = types.flatMap(({ name, relationships }) =>
    relationships.flatMap((relationship) => {
      const inverse = inverses.get(relationship)
      return inverse
        ? [label(name, relationship), label(inverse.type, inverse.relationship)].sort().join(' and ')
        : []
    }),
  )
  return unique(pairs)
}
