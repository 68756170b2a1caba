import { development, type Aids } from '../document/development'
import { keyFormatter, type KeyFormat } from './keys'
import { defaultLog, type Log } from './log'
import { compileShapes, type Field, type RelationshipField, type Shapes } from './shapes'
import type { AnySchema } from './types'

/** How documents are read and written. */
export interface ModelOptions<S extends AnySchema = AnySchema> {
  /** Without a schema, every field is read under its wire name, loosely typed. */
  readonly schema?: S
  /** Turns field names into wire names. The default is `'as-is'`. */
  readonly keys?: KeyFormat
  /** Makes a value that does not fit its declaration, or an unknown type, a `DocumentError`. */
  readonly strict?: boolean
  /** What `attr.url()` resolves relative values against. */
  readonly baseUrl?: string
  /** Receives every log entry. The default prints warnings outside production. */
  readonly log?: Log
}

/** A schema compiled for one API: what everything inside works with. */
export interface Model {
  /** Empty when there is no schema. */
  readonly shapes: Shapes
  readonly hasWriteOnly: boolean
  readonly hasSubtypes: boolean
  readonly strict: boolean
  readonly baseUrl: string | undefined
  readonly log: Log
  /** Missing in production. */
  readonly aids: Aids | undefined
  /** The wire names of the relationships whose links have had `meta` in a response. It grows as they come. */
  readonly keysWithLinkMeta: Set<string>
  /** The client's option of that name. */
  readonly softDeleteFields?: readonly string[] | undefined
  readonly formatKey: (name: string) => string
  /** Logs a warning about a field, once. */
  readonly warn: (field: Pick<Field, 'owner' | 'name'>, problem: string) => void
}

export function createModel({
  schema,
  keys,
  strict = false,
  baseUrl,
  log = defaultLog,
}: ModelOptions): Model {
  const formatKey = keyFormatter(keys)
  const shapes: Shapes = schema ? compileShapes(schema, formatKey) : new Map()
  const warned = new Set<string>()
  return {
    shapes,
    hasWriteOnly: [...shapes.values()].some(({ attributes }) =>
      attributes.some(({ options }) => options.writeOnly),
    ),
    hasSubtypes: [...shapes.values()].some(({ family }) => family.length > 1),
    strict,
    baseUrl,
    log,
    aids: development(),
    keysWithLinkMeta: new Set(),
    formatKey,
    warn({ owner, name }, problem) {
      const field = `${owner}.${name}`
      if (warned.has(field)) return
      warned.add(field)
      log({ level: 'warn', domain: 'schema', message: `${field}: ${problem}` })
    },
  }
}

/** The type itself, and then all its subtypes. */
export function familyOf(model: Model, type: string): readonly string[] {
  return model.shapes.get(type)?.family ?? [type]
}

/** `types` and all their subtypes, each once. */
export function familiesOf(model: Model, types: readonly string[]): readonly string[] {
  return [...new Set(types.flatMap((type) => familyOf(model, type)))]
}

export function fieldByName(model: Model, type: string, name: string): Field | undefined {
  return model.shapes.get(type)?.byName.get(name)
}

export function relationshipByKey(model: Model, type: string, key: string): RelationshipField | undefined {
  const field = model.shapes.get(type)?.byKey.get(key)
  return field?.targets && field
}

export function wireName(model: Model, type: string, name: string): string {
  return fieldByName(model, type, name)?.key ?? model.formatKey(name)
}

/** The reverse of `wireName`. A key that the schema does not have stays as it is. */
export function fieldName(model: Model, type: string | undefined, key: string): string {
  return model.shapes.get(type ?? '')?.byKey.get(key)?.name ?? key
}

/**
 * The declared fields that each step of a path names: several for a type with subtypes or behind a
 * polymorphic relationship, and none from the first step that the schema does not know.
 */
export function walkPath(model: Model, types: readonly string[], steps: readonly string[]): Field[][] {
  return steps.map((step) => {
    const fields = familiesOf(model, types).flatMap((type) => fieldByName(model, type, step) ?? [])
    types = fields.flatMap((field) => field.targets ?? [])
    return fields
  })
}
