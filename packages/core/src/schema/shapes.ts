import { advice } from '../document/development'
import { SideloadError } from '../document/errors'
import { getMember } from '../document/members'
import type { Attribute, AttributeKind, AttributeOptions, Codec } from './attributes'
import type { Relationship, RelationshipOptions } from './relationships'
import { traceLineages, withSubtypes, type Lineages } from './subtypes'
import type { AnySchema, Schema, TypeDeclarations } from './types'

interface Named {
  /** The type that has this field. */
  readonly owner: string
  /** The app's name. */
  readonly name: string
  /** The wire name. */
  readonly key: string
}

export interface AttributeField extends Named {
  readonly codec: Codec
  readonly options: AttributeOptions
  readonly targets?: undefined
}

export interface RelationshipField extends Named {
  /** The declared targets, and then their subtypes. For a loose relationship, every type of the schema. */
  readonly targets: readonly string[]
  /** It names no target, so it may also point at types that the schema lacks. */
  readonly isLoose: boolean
  readonly many: boolean
  readonly options: RelationshipOptions
  /** The field that points back, by target type. It is there whichever side declared it. */
  readonly inverses: Map<string, RelationshipField>
}

export type Field = AttributeField | RelationshipField

export function isWritable(field: Field): boolean {
  return field.targets
    ? !field.options.readOnly && !field.options.from
    : isVersion(field) || !field.options.readOnly
}

/** The only types that a relationship may point at, or `undefined` if it may point at any. */
export function allowedTargets(field: RelationshipField): readonly string[] | undefined {
  return field.isLoose ? undefined : field.targets
}

const VERSION_KINDS: readonly AttributeKind[] = ['string', 'number', 'date', 'unix']

export function isVersion(field: AttributeField): boolean {
  return field.options.version === true
}

/** The names of the lock versions in every schema, by type. `changes` has no schema, and its `before` may be a copy. */
export const versionNames = new Map<string, Set<string>>()

const wireTexts = new WeakMap<object, unknown>()

/** A version goes back as the server wrote it. A `Date` would lose its microseconds, and so never match. */
function keepingText(codec: Codec): Codec {
  return {
    ...codec,
    decode(wire) {
      const value = codec.decode(wire)
      if (value instanceof Date) wireTexts.set(value, wire)
      return value
    },
    encode: (value) => wireTexts.get(value as object) ?? codec.encode(value),
  }
}

type Compute = (resource: object) => unknown

/** One type's declaration, with what it inherits, wire names worked out and inverses joined up. */
export interface Shape {
  /** The type, and then all its subtypes. */
  readonly family: readonly string[]
  /** The type, and then its bases, nearest first. */
  readonly lineage: readonly string[]
  readonly path: string | undefined
  readonly attributes: readonly AttributeField[]
  readonly relationships: readonly RelationshipField[]
  readonly computed: readonly (readonly [name: string, compute: Compute])[]
  readonly byName: ReadonlyMap<string, Field>
  readonly byKey: ReadonlyMap<string, Field>
}

export type Shapes = ReadonlyMap<string, Shape>

type Format = (name: string) => string

/** The members of every resource, which no field may take. */
export const RESERVED_NAMES = ['type', 'id', '$raw', '$key', '$pending']

const compiled = new WeakMap<AnySchema, WeakMap<Format, Shapes>>()

/** Checks a schema and compiles it, once for each key format. */
export function compileShapes(schema: AnySchema, format: Format): Shapes {
  const byFormat = compiled.get(schema) ?? new WeakMap<Format, Shapes>()
  let shapes = byFormat.get(format)
  if (!shapes) {
    const declared = schema as Schema<TypeDeclarations, Record<string, Record<string, Compute>>>
    const lineages = traceLineages(declared.types)
    shapes = new Map(
      [...lineages.keys()].map((type) => [type, compileShape(declared, lineages, type, format)]),
    )
    for (const type of Object.keys(declared.computed)) {
      if (!shapes.has(type)) throw new SideloadError(`Schema: computed names the unknown type "${type}"`)
    }
    for (const shape of shapes.values()) for (const field of shape.relationships) joinInverses(field, shapes)
    compiled.set(schema, byFormat.set(format, shapes))
  }
  return shapes
}

function refuse({ owner, name }: Pick<Named, 'owner' | 'name'>, problem: string): SideloadError {
  return new SideloadError(`Schema: ${owner}.${name} ${problem}`)
}

function compileShape(
  schema: Schema<TypeDeclarations, Record<string, Record<string, Compute>>>,
  lineages: Lineages,
  owner: string,
  format: Format,
): Shape {
  const { types } = schema
  const lineage = lineages.get(owner)!
  const inherit = <Value>(own: (type: string) => Readonly<Record<string, Value>> | undefined) =>
    Object.entries(lineage.reduce<Record<string, Value>>((nearer, type) => ({ ...own(type), ...nearer }), {}))
  const named = (name: string, key: string | undefined): Named => ({ owner, name, key: key ?? format(name) })

  const attributes = inherit((type) => types[type]!.attributes).map(([name, declared]) =>
    compileAttribute(named(name, declared.options?.key), declared),
  )
  const relationships = inherit((type) => types[type]!.relationships).map(([name, declared]) =>
    compileRelationship(named(name, declared.options?.key), declared, types),
  )
  const computed = inherit((type) => getMember(schema.computed, type))
  const fields = [...attributes, ...relationships]

  const names = new Set(RESERVED_NAMES)
  for (const name of [...fields.map((field) => field.name), ...computed.map(([name]) => name)]) {
    if (names.has(name)) throw refuse({ owner, name }, `has a name that is taken${advice('takenName', name)}`)
    names.add(name)
  }
  const byKey = new Map<string, Field>()
  for (const field of fields) {
    if (field.targets && field.options.from) continue // It is not on the wire.
    const twin = byKey.get(field.key)
    if (twin) throw refuse(field, `has the same wire name as ${twin.name}: "${field.key}"`)
    byKey.set(field.key, field)
  }
  const byName = new Map(fields.map((field) => [field.name, field]))
  const family = withSubtypes(types, [owner])
  return { family, lineage, path: types[owner]!.path, attributes, relationships, computed, byName, byKey }
}

function compileAttribute(named: Named, { codec, options }: Attribute): AttributeField {
  const field = { ...named, codec, options }
  if (!codec) throw refuse(field, 'is no attribute, such as attr.string()')
  if (!options.version) return field
  if (!VERSION_KINDS.includes(codec.kind))
    throw refuse(field, 'cannot be a version: expected attr.string, attr.number or attr.date')
  versionNames.set(named.owner, (versionNames.get(named.owner) ?? new Set<string>()).add(named.name))
  return { ...field, codec: keepingText(codec) }
}

function compileRelationship(
  named: Named,
  { targets, many, options, isLoose = false }: Relationship,
  types: TypeDeclarations,
): RelationshipField {
  if (!isLoose && !targets?.length) throw refuse(named, 'is no relationship, such as toOne(type)')
  if (isLoose && options.inverse !== undefined)
    throw refuse(named, `has an inverse but no target${advice('looseInverse')}`)
  targets = isLoose ? Object.keys(types) : withSubtypes(types, targets)
  return { ...named, targets, isLoose, many, options, inverses: new Map() }
}

function joinInverses(field: RelationshipField, shapes: Shapes): void {
  const { inverse } = field.options
  for (const target of field.targets) {
    const shape = shapes.get(target)
    if (!shape) throw refuse(field, `points at the unknown type "${target}"`)
    if (inverse === undefined) continue
    const other = shape.byName.get(inverse)
    const back = other?.targets?.includes(field.owner) && !other.isLoose ? other : undefined
    // A subtype that declares the way back again may point it elsewhere, or give it another inverse.
    const isSubtype = field.targets.includes(shape.lineage[1]!)
    if (isSubtype && (!back || (back.options.inverse ?? field.name) !== field.name)) continue
    if (!back)
      throw refuse(field, `has the inverse ${target}.${inverse}, which is no relationship to ${field.owner}`)
    if (
      (back.inverses.get(field.owner) ?? field) !== field ||
      (field.inverses.get(target) ?? back) !== back
    ) {
      throw refuse(field, `has the inverse ${target}.${inverse}, but one of the two has another inverse`)
    }
    field.inverses.set(target, back)
    back.inverses.set(field.owner, field)
  }
}
