import { isArray, isObject, type Members } from '../core'
import { groupBy, unique } from '../findings/lists'
import type { References } from './references'

/** The keywords that shape a value. A schema without any only annotates what it refers to. */
const STRUCTURE = ['properties', 'items', 'prefixItems', 'oneOf', 'anyOf', 'enum', 'const']

const listOf = (value: unknown): readonly unknown[] => (isArray(value) ? value : [])

/** For each name under `properties`, its schema in each of `parts` that has one. */
function propertiesIn(parts: readonly Members[]): Map<string, unknown[]> {
  const entries = parts.flatMap(({ properties }) => (isObject(properties) ? Object.entries(properties) : []))
  return new Map(
    [...groupBy(entries, ([name]) => name)].map(([name, group]) => [name, group.map(([, node]) => node)]),
  )
}

/** Gives the same `JsonSchema` for the same parts, so that schemas can be told apart by identity. */
export class Schemas {
  readonly references: References
  readonly #parts = new Map<Members, Members[] | undefined>()
  readonly #ids = new Map<Members, number>()
  readonly #known = new Map<string, JsonSchema>()

  constructor(references: References) {
    this.references = references
  }

  /** The schema that all of `nodes` make together. */
  of(...nodes: unknown[]): JsonSchema {
    const parts = unique(nodes.filter(isObject).flatMap((node) => this.partsOf(node)))
    for (const part of parts) if (!this.#ids.has(part)) this.#ids.set(part, this.#ids.size)
    const key = parts.map((part) => this.#ids.get(part)).join()
    if (!this.#known.has(key)) this.#known.set(key, new JsonSchema(this, parts))
    return this.#known.get(key)!
  }

  /** What a node takes in by `$ref` and `allOf`, and then the node itself. */
  partsOf(node: Members): Members[] {
    if (!this.#parts.has(node)) {
      this.#parts.set(node, undefined)
      const bases = [this.references.targetOf(node), ...listOf(node.allOf)].filter(isObject)
      const cyclic = bases.find((base) => this.#parts.has(base) && !this.#parts.get(base))
      if (cyclic) throw this.references.cycleAt(node.$ref ?? cyclic.$ref)
      const inherited = unique(bases.flatMap((base) => this.partsOf(base)))
      const isBareReference = typeof node.$ref === 'string' && Object.keys(node).length === 1
      this.#parts.set(node, isBareReference ? inherited : [...inherited, node])
    }
    return this.#parts.get(node)!
  }
}

/** A JSON Schema, seen through its `$ref`s and `allOf`s. */
export class JsonSchema {
  readonly #schemas: Schemas
  /** The most general comes first. */
  readonly parts: readonly Members[]
  #members: Map<string, JsonSchema> | undefined

  constructor(schemas: Schemas, parts: readonly Members[]) {
    this.#schemas = schemas
    this.parts = parts
  }

  /** A keyword, from the most specific part that has it. */
  get(keyword: string): unknown {
    return this.parts.findLast((part) => part[keyword] !== undefined)?.[keyword]
  }

  text(keyword: string): string | undefined {
    const text = this.get(keyword)
    return typeof text === 'string' && text.trim() !== '' ? text : undefined
  }

  is(keyword: string): boolean {
    return this.get(keyword) === true
  }

  get example(): unknown {
    return this.get('example') ?? listOf(this.get('examples'))[0]
  }

  /** The schema under a keyword such as `items`. */
  below(keyword: string): JsonSchema | undefined {
    const nodes = this.parts.map((part) => part[keyword]).filter(isObject)
    return nodes.length > 0 ? this.#schemas.of(...nodes) : undefined
  }

  /** The schemas under a keyword such as `prefixItems`. */
  eachBelow(keyword: string): JsonSchema[] {
    return listOf(this.get(keyword)).map((node) => this.#schemas.of(node))
  }

  get types(): string[] {
    return [this.get('type')].flat().filter((type) => typeof type === 'string')
  }

  get isArray(): boolean {
    return this.types.includes('array') || (this.types.length === 0 && this.get('items') !== undefined)
  }

  get members(): ReadonlyMap<string, JsonSchema> {
    if (!this.#members) {
      const always = propertiesIn(this.parts)
      const sometimes = propertiesIn(this.#branches.flatMap((branch) => this.#schemas.partsOf(branch)))
      this.#members = new Map()
      // A property whose schema is `false` must be absent.
      for (const [name, nodes] of always)
        if (!nodes.includes(false)) this.#members.set(name, this.#schemas.of(...nodes))
      for (const [name, nodes] of sometimes) {
        const choices = nodes.filter(isObject)
        if (!always.has(name) && choices.length > 0)
          this.#members.set(name, this.#schemas.of(choices.length > 1 ? { anyOf: choices } : choices[0]))
      }
    }
    return this.#members
  }

  /** The schemas that apply only under a condition. */
  get #branches(): Members[] {
    return this.parts
      .flatMap((part) => [
        part.then,
        part.else,
        ...(isObject(part.dependentSchemas) ? Object.values(part.dependentSchemas) : []),
      ])
      .filter(isObject)
  }

  /** The schema of the members that `properties` does not name, if it has one. */
  get rest(): JsonSchema | undefined {
    const patterns = this.parts.flatMap(({ patternProperties }) =>
      isObject(patternProperties) ? Object.values(patternProperties) : [],
    )
    const rest = this.below('additionalProperties') ?? this.below('unevaluatedProperties')
    if (patterns.length === 0) return rest
    return this.#schemas.of({ anyOf: [...patterns, ...(rest ? [{ allOf: rest.parts }] : [])] })
  }

  get required(): ReadonlySet<unknown> {
    // Draft 3 has `required: true` on the member itself.
    const marked = [...this.members].filter(([, member]) => member.is('required')).map(([name]) => name)
    return new Set([...this.parts.flatMap(({ required }) => listOf(required)), ...marked])
  }

  /** The values that `const` or `enum` allows. */
  get constants(): readonly unknown[] | undefined {
    const lists = this.parts
      .map((part) => (part.const === undefined ? listOf(part.enum) : [part.const]))
      .filter((list) => list.length > 0)
    const common = lists.at(-1)?.filter((value) => lists.every((list) => list.includes(value)))
    return common?.length ? common : lists.at(-1)
  }

  /** The alternatives of `oneOf` or `anyOf`, each without what this schema says besides. */
  get choices(): JsonSchema[] {
    const nodes = this.parts.map((part) => [...listOf(part.oneOf), ...listOf(part.anyOf)])
    const choices = nodes.findLast((list) => list.length > 0)?.map((node) => this.#schemas.of(node)) ?? []
    // A base may list its subtypes, each of which takes in the base. Inside a subtype, the choice has been made.
    const isMade = choices.some((choice) => choice.parts.length > 0 && this.extends(choice))
    // Alternatives that only list what is required are rules for a value, and not kinds of it.
    return isMade || (this.members.size > 0 && !choices.some((choice) => choice.isShaped)) ? [] : choices
  }

  /** The schemas that its own `allOf` lists, if it says nothing else of a value's form. */
  get joined(): JsonSchema[] {
    const holder = this.parts.findLast(({ allOf }) => listOf(allOf).length > 1)
    const joined = listOf(holder?.allOf).map((node) => this.#schemas.of(node))
    const rest = this.parts.filter((part) => !joined.some(({ parts }) => parts.includes(part)))
    return rest.some((part) => STRUCTURE.some((keyword) => keyword in part)) ? [] : joined
  }

  /** Whether it says anything of a value's form, beyond its being an object. */
  get isShaped(): boolean {
    const hasStructure = STRUCTURE.some((keyword) => this.get(keyword) !== undefined)
    return hasStructure || this.types.some((type) => type !== 'object') || !!this.rest
  }

  /** Each thing that this schema allows, with no choice left in it. */
  get variants(): JsonSchema[] {
    const found = new Set<JsonSchema>([this])
    const variants: JsonSchema[] = []
    for (const schema of found) {
      const { choices } = schema
      if (choices.length === 0) variants.push(schema)
      for (const choice of choices) found.add(schema.members.size > 0 ? schema.with(choice) : choice)
    }
    return variants
  }

  /** The variants of this schema, or of its items if it is a list. */
  get elements(): JsonSchema[] {
    return this.variants.flatMap((variant) =>
      variant.isArray ? (variant.below('items')?.variants ?? variant.eachBelow('items')) : [variant],
    )
  }

  with(other: JsonSchema): JsonSchema {
    return this.#schemas.of(...this.parts, ...other.parts)
  }

  extends(other: JsonSchema): boolean {
    return other.parts.every((part) => this.parts.includes(part))
  }

  /** The named schema that this one is, but for annotations. */
  get component(): { readonly name: string; readonly schema: JsonSchema } | undefined {
    const structural = this.parts.filter((part) => STRUCTURE.some((keyword) => keyword in part))
    for (const part of this.parts.toReversed()) {
      const name = this.#schemas.references.nameOf(part)
      if (!name) continue
      const schema = this.#schemas.of(part)
      if (structural.every((other) => schema.parts.includes(other))) return { name, schema }
    }
    return undefined
  }

  /** The schemas that discriminators on `property` lead to, by value, if they are kinds of this one. */
  kindsBy(property: (name: unknown) => boolean): Map<string, JsonSchema> {
    const kinds = new Map<string, JsonSchema>()
    const own = this.component?.schema ?? this
    for (const { discriminator } of this.parts) {
      if (!isObject(discriminator) || !property(discriminator.propertyName)) continue
      for (const [value, node] of this.#schemas.references.mappings.get(discriminator) ?? []) {
        const kind = this.#schemas.of(node)
        if (kind.extends(own)) kinds.set(value, kind)
      }
    }
    return kinds
  }
}
