import type { NoteKind, Notes } from '../findings/notes'
import type { Api, Relationship } from '../merge/api'
import type { Inverse } from '../merge/inverses'
import type { FieldNames } from './field-names'
import { indent, oneLine, quote, WIDTH, wrap } from './text'

const MOST_SUBJECTS = 30

const HEADINGS: readonly (readonly [NoteKind, string])[] = [
  ['guessed', 'Guessed'],
  ['corrected', 'Corrected by samples'],
  ['skipped', 'Skipped'],
]

export interface ReportOptions {
  /** A line for each input, that says what it is. */
  readonly inputs: readonly string[]
  readonly names: FieldNames
  readonly inverses: ReadonlyMap<Relationship, Inverse>
  readonly notes: Notes
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`
}

export function printReport(api: Api, options: ReportOptions): string {
  const sections: (readonly [string, readonly string[]])[] = [
    ['Read', options.inputs],
    ['Found', found(api, options.names)],
    ...HEADINGS.map(([kind, heading]) => [heading, reasons(options.notes, kind)] as const),
    ['Possible inverses, to declare once you are sure of them', inversePairs(api, options)],
  ]
  return sections
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [heading, ...indent(lines.map(oneLine)), ''].join('\n'))
    .join('\n')
}

function listed(subjects: readonly string[]): string[] {
  const more = subjects.length - MOST_SUBJECTS
  const text = subjects.slice(0, MOST_SUBJECTS).join(', ') + (more > 0 ? `, and ${more} more` : '')
  return indent(wrap(text, WIDTH - 4))
}

function found({ types, base }: Api, { keys }: FieldNames): string[] {
  const counts = [
    count(types.flatMap(({ attributes }) => attributes).length, 'attribute'),
    count(types.flatMap(({ relationships }) => relationships).length, 'relationship'),
    count(types.filter(({ filter }) => filter).length, 'filter'),
  ]
  const baseUrl = base && (base.origin === undefined ? base.path : base.origin + base.path.replace(/\/$/, ''))
  return [
    `${count(types.length, 'type')}, with ${counts[0]}, ${counts[1]} and ${counts[2]}:`,
    ...listed(types.map(({ name }) => name)),
    `keys: ${quote(keys)}`,
    ...(baseUrl === undefined ? [] : [`baseUrl: ${quote(baseUrl)}`]),
  ]
}

function reasons(notes: Notes, kind: NoteKind): string[] {
  return [...notes.of(kind)].flatMap(([reason, subjects]) => [`${reason}:`, ...listed([...subjects])])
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
  return [...new Set(pairs)]
}
