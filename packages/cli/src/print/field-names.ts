import { keyFormatter, RESERVED_NAMES } from '../core'
import { groupBy, ranked, unique } from '../findings/lists'
import type { Notes } from '../findings/notes'
import { camelCase, freeName, singular } from '../findings/words'
import type { ResourceType } from '../merge/api'
import { basesOf, lineageOf } from '../merge/subtypes'

const FORMATS = ['as-is', 'snake', 'kebab'] as const

/** The names that an app uses for fields. */
export interface FieldNames {
  readonly keys: (typeof FORMATS)[number]
  /** By type, and then by wire name. A type has those of its whole family. */
  readonly byType: ReadonlyMap<string, ReadonlyMap<string, string>>
}

const keysOf = ({ attributes, relationships }: ResourceType): string[] =>
  [...attributes, ...relationships].map(({ key }) => key)

export function nameFields(types: readonly ResourceType[], notes: Notes): FieldNames {
  const allKeys = types.flatMap(keysOf)
  const keys = ranked(FORMATS, (format) => [
    allKeys.filter((key) => keyFormatter(format)(camelCase(key)) !== key).length,
  ])[0]!

  // A family is named together, as a subtype has its base's fields under the same names.
  const bases = basesOf(types)
  const byType = new Map<string, Map<string, string>>()
  for (const [root, family] of groupBy(types, ({ name }) => lineageOf(name, bases).at(-1)!)) {
    const names = nameFamily(root, unique(family.flatMap(keysOf)), keyFormatter(keys), notes)
    for (const { name } of family) byType.set(name, names)
  }
  return { keys, byType }
}

function nameFamily(
  type: string,
  keys: readonly string[],
  format: (name: string) => string,
  notes: Notes,
): Map<string, string> {
  const names = new Map<string, string>()
  const taken = new Set(RESERVED_NAMES)
  const isReserved = (key: string): boolean => RESERVED_NAMES.includes(camelCase(key))
  // Where two keys want one name, it goes to the one that needs no `key` option.
  for (const key of ranked(keys, (each) => [isReserved(each), format(camelCase(each)) !== each])) {
    const choices = isReserved(key) ? [`${singular(type)} ${key}`, `${key} field`] : [key, `${key} field`]
    const wanted =
      choices.map(camelCase).find((each) => each !== '' && !taken.has(each)) ?? camelCase(choices[1]!)
    const name = freeName(wanted, (each) => taken.has(each))
    if (name !== camelCase(key))
      notes.add('adjusted', 'Renamed, as its name is taken', `${type}.${key} to ${name}`)
    names.set(key, name)
    taken.add(name)
  }
  return names
}
