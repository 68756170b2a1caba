import { unique } from '../findings/lists'
import type { JsonSchema, Schemas } from './json-schema'

const isName = (value: unknown): value is string => typeof value === 'string' && value.trim() !== ''

/** The types that a description states for the schema of a resource or an identifier. */
export class StatedTypes {
  /** The value that a discriminator on `type` gives each schema. */
  readonly #mapped = new Map<object, string[]>()

  constructor({ references }: Schemas) {
    for (const [discriminator, mapping] of references.mappings) {
      if (discriminator.propertyName !== 'type') continue
      for (const [type, node] of mapping)
        this.#mapped.set(node, unique([...(this.#mapped.get(node) ?? []), type]))
    }
  }

  /** The type of a resource. There are several if one schema serves them all. */
  ofResource(schema: JsonSchema): string[] {
    const allowed = allowedTypes(schema)
    if (allowed.length === 1) return allowed
    const mapped = this.#mappedTo(schema)
    if (mapped.length > 0) return mapped
    const fallback = schema.members.get('type')?.get('default')
    return isName(fallback) ? [fallback] : allowed
  }

  /** The types that an identifier may have. */
  ofIdentifier(schema: JsonSchema): string[] {
    const own = this.ofResource(schema)
    const kinds = [...schema.kindsBy((name) => name === 'type').keys()]
    return unique([...own, ...(allowedTypes(schema).length === 1 ? [] : kinds)])
  }

  /** The type of the nearest resource schema that this one takes in. */
  baseOf(schema: JsonSchema, type: string, schemas: Schemas): string | undefined {
    for (const part of schema.parts.toReversed()) {
      if (schemas.references.nameOf(part) === undefined) continue
      const [base, ...others] = this.ofResource(schemas.of(part))
      if (base !== undefined && base !== type && others.length === 0) return base
    }
    return undefined
  }

  /** Whether a discriminator gives the schema its type. */
  isMapped(schema: JsonSchema): boolean {
    return this.#mappedTo(schema).length > 0
  }

  #mappedTo({ parts }: JsonSchema): string[] {
    return parts.map((part) => this.#mapped.get(part)).findLast((types) => types !== undefined) ?? []
  }
}

/** The one type that a schema's own `type` member gives, with no discriminator to help. */
export function ownType(schema: JsonSchema): string | undefined {
  const allowed = allowedTypes(schema)
  return allowed.length === 1 ? allowed[0] : schema.members.get('type')?.text('default')
}

function allowedTypes(schema: JsonSchema): string[] {
  const variants = schema.members.get('type')?.variants ?? []
  return unique(variants.flatMap((type) => type.constants ?? namesInPattern(type.text('pattern')))).filter(
    isName,
  )
}

/** The names in a pattern such as `^articles$` or `^(cats|dogs)$`. */
function namesInPattern(pattern = ''): string[] {
  return /^\^(?:([\w-]+)|\((?:\?:)?([\w|-]+)\))\$$/.exec(pattern)?.slice(1).join('').split('|') ?? []
}

/** The type that a schema gives as an example, unless that only stands for any text. */
export function exampleType(schema: JsonSchema): string | undefined {
  const whole = schema.example as { type?: unknown } | null | undefined
  const example = [schema.members.get('type')?.example, whole?.type].find(isName)
  return example && /^[\w.:-]+$/.test(example) && !/^(string|type|resources?)$/i.test(example)
    ? example
    : undefined
}

/** The words that the description of a schema's `type` quotes: the `articles` of "Always `articles`." */
export function quotedTypes(schema: JsonSchema): string[] {
  const text = schema.members.get('type')?.text('description') ?? ''
  return [...text.matchAll(/(?<!\w)["'`]([\w-]+)["'`]/g)]
    .map(([, word]) => word!)
    .filter((word) => word !== 'type')
}
