import { keyFormatter } from '../core'
import type { Filter } from '../findings/findings'
import { GUESSES, type Place } from '../findings/guesses'
import type { Notes } from '../findings/notes'
import { formatOf, jsonKindOf, optionsOf, unionOf, type Member, type Value } from '../findings/value'
import { pascalCase, singular } from '../findings/words'
import type { Api, Attribute, Relationship, ResourceType } from '../merge/api'
import type { Inverse } from '../merge/inverses'
import type { FieldNames } from './field-names'
import { docComment, indent, oneLine, propertyName, quote, WIDTH } from './text'
import { ownDocumentation, TypeDeclarations } from './type-declarations'

const HEADER = [
  '// Written by `sideload generate`, which overwrites any edit.',
  '// To add to the schema, spread `types` into a `defineSchema` of your own.',
]

const MISTAKEN_FILTER = "The filter has a field's name but not its key: send it in `params`"

const FLAGS = ['nullable', 'optional', 'readOnly', 'writeOnly', 'version'] as const

/** How far in a field stands: in `types`, in its type, and in `attributes` or `relationships`. */
const FIELD_DEPTH = 3

export interface FileOptions {
  readonly names: FieldNames
  readonly inverses: ReadonlyMap<Relationship, Inverse>
  /** The package that has `defineSchema`. */
  readonly library: string
  readonly notes: Notes
}

interface Context extends FileOptions {
  readonly declarations: TypeDeclarations
  readonly imports: Set<string>
}

export function printSchemaFile(api: Api, options: FileOptions): string {
  const context = { ...options, declarations: new TypeDeclarations(), imports: new Set(['defineSchema']) }
  const types = api.types.flatMap((type) => printType(type, context))
  const blocks = [
    HEADER,
    [`import { ${[...context.imports].sort().join(', ')} } from ${quote(options.library)}`],
    [...printMarks({}, context), 'export const types = {', ...indent(types), '} as const'],
    ['export const schema = defineSchema(types)'],
    [`export const keys = ${quote(options.names.keys)} as const`],
    ...context.declarations.blocks,
  ]
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`
}

function block(name: string, lines: readonly string[]): string[] {
  return lines.length > 0 ? [`${name}: {`, ...indent(lines), '},'] : []
}

/** `[a, b]` with what stands before and after it, on one line if it fits. */
function list(before: string, items: readonly string[], after: string, depth: number): string[] {
  const line = `${before}[${items.join(', ')}]${after}`
  if (line.length + depth * 2 <= WIDTH) return [line]
  return [`${before}[`, ...indent(items.map((item) => `${item},`)), `]${after}`]
}

/** A comment on what was guessed at a place, if anything was. */
function printMarks(place: Place, { notes }: Context): string[] {
  const marks = notes
    .guessesAt(place)
    .map(({ kind, detail }) => GUESSES[kind].mark + (detail ? ` (${detail})` : ''))
  return marks.length > 0 ? [oneLine(`// Check: ${marks.join('; ')}`)] : []
}

function printType(type: ResourceType, context: Context): string[] {
  const { name, path, subtypes, attributes, relationships, filter } = type
  const members = [
    ...(path === undefined ? [] : [`path: ${quote(path)},`]),
    ...(subtypes.length > 0 ? list('subtypes: ', subtypes.map(quote), ',', 2) : []),
    ...block(
      'attributes',
      attributes.flatMap((attribute) => printAttribute(name, attribute, context)),
    ),
    ...block(
      'relationships',
      relationships.flatMap((relationship) => printRelationship(name, relationship, context)),
    ),
    ...(filter ? printFilter(name, filter, context) : []),
  ]
  const lines = members.length > 0 ? block(propertyName(name), members) : [`${propertyName(name)}: {},`]
  return [...docComment(type, 1), ...printMarks({ type: name }, context), ...lines]
}

/** A field's name in the file, and its `key` option if `keys` does not give the wire name. */
function nameOf(type: string, key: string, { names }: Context): [name: string, options: string[]] {
  const name = names.byType.get(type)!.get(key)!
  return [propertyName(name), keyFormatter(names.keys)(name) === key ? [] : [`key: ${quote(key)}`]]
}

/** The `attr` function for a value, and whether its type says all that is known. */
function codecOf(value: Value): { codec: string; isExact: boolean } {
  const options = optionsOf(value)
  const kinds = new Set(options.map(jsonKindOf))
  const [kind = 'unknown'] = kinds
  if (kinds.size > 1 || ['object', 'array', 'unknown'].includes(kind))
    return { codec: 'json', isExact: kinds.has('unknown') || kinds.size === 0 }
  const format = options.length === 1 ? formatOf(options[0]!) : undefined
  return { codec: format ?? kind, isExact: options.some((option) => option.kind !== 'literal') }
}

function printAttribute(type: string, attribute: Attribute, context: Context): string[] {
  const [name, options] = nameOf(type, attribute.key, context)
  const { codec, isExact } = codecOf(attribute.value)
  if (codec === 'unix') options.push("format: 'unix'")
  options.push(...FLAGS.filter((flag) => attribute[flag]).map((flag) => `${flag}: true`))

  const hint = pascalCase(singular(type)) + pascalCase(attribute.key)
  const narrowing = isExact ? '' : `.as<${context.declarations.write(attribute.value, hint, 'attribute')}>()`
  const call = `.${codec === 'unix' ? 'date' : codec}(${options.length > 0 ? `{ ${options.join(', ')} }` : ''})`
  const line = `${name}: attr${call}${narrowing},`
  const isLong = narrowing !== '' && line.length + FIELD_DEPTH * 2 > WIDTH
  context.imports.add('attr')
  return [
    ...docComment(isExact ? attribute : ownDocumentation(attribute), FIELD_DEPTH),
    ...printMarks({ type, key: attribute.key }, context),
    ...(isLong ? [`${name}: attr`, ...indent([call, `${narrowing},`])] : [line]),
  ]
}

function printRelationship(type: string, relationship: Relationship, context: Context): string[] {
  const [name, options] = nameOf(type, relationship.key, context)
  if (relationship.readOnly) options.push('readOnly: true')
  const declare = relationship.many ? 'toMany' : 'toOne'
  context.imports.add(declare)

  const targets = relationship.targets.map(quote)
  const last = options.length > 0 ? [`{ ${options.join(', ')} }`] : []
  const lines =
    targets.length > 1
      ? list(`${name}: ${declare}(`, targets, `${['', ...last].join(', ')}),`, FIELD_DEPTH)
      : [`${name}: ${declare}(${[...targets, ...last].join(', ')}),`]

  const inverse = context.inverses.get(relationship)
  const inverseName = inverse && context.names.byType.get(inverse.type)!.get(inverse.relationship.key)!
  if (inverseName) lines.push(`${lines.pop()} // Perhaps { inverse: ${quote(inverseName)} }`)
  return [
    ...docComment(relationship, FIELD_DEPTH),
    ...printMarks({ type, key: relationship.key }, context),
    ...lines,
  ]
}

function printFilter(type: string, filter: Filter, context: Context): string[] {
  context.imports.add('attr')
  // A named filter may contain itself, under wire names, and keeps its name for that.
  const hint = pascalCase(singular(type)) + (filter.value.kind === 'named' ? 'ListFilter' : 'Filter')
  const written = context.declarations.write(withFieldNames(filter.value, type, context), hint, 'filter')
  const declaration = written === 'string' ? 'attr.string()' : `attr.json().as<${written}>()`
  return [...docComment(filter, 2), `filter: ${declaration},`]
}

/** A client renames the top-level keys of a filter that name a field, and sends all others as they are. */
function withFieldNames(value: Value, type: string, context: Context): Value {
  const names = context.names.byType.get(type)!
  const fieldNames = new Set(names.values())
  const rename = (option: Value): Value => {
    if (option.kind !== 'object') return option
    const members = new Map<string, Member>()
    for (const [key, member] of option.members) {
      const isMistaken = !names.has(key) && fieldNames.has(key)
      if (isMistaken) context.notes.add('skipped', MISTAKEN_FILTER, `${type}: filter[${key}]`)
      else members.set(names.get(key) ?? key, member)
    }
    return [...option.members.keys()].every((key) => members.has(key)) ? option : { ...option, members }
  }
  const options = optionsOf(value)
  const renamed = options.map(rename)
  return renamed.every((option, index) => option === options[index]) ? value : unionOf(renamed)
}
