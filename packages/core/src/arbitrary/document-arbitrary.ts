import * as fc from 'fast-check'
import { identify, isSameResource, keyOf, toList } from '../document/linkage'
import type { Members } from '../document/members'
import type { Identifier, Linkage, ResourceObject } from '../document/types'
import { includeTree } from '../resource/include-tree'
import type { KeyFormat } from '../schema/keys'
import { familyOf, walkPath, type Model } from '../schema/model'
import type { IncludePath } from '../schema/path-types'
import type { RelationshipField } from '../schema/shapes'
import type { AnySchema, TypeName } from '../schema/types'
import { writeDocument, type DocumentOf } from '../server/build-document'
import { wireRelationships } from '../server/fields'
import { modelOf, rootOf } from '../server/options'
import { attributesArbitrary, idArbitrary, type ArbitraryOptions, type LooseOptions } from './fields'

/** The options of `documentArbitrary`. */
export interface DocumentArbitraryOptions<
  S extends AnySchema,
  T,
  Include extends string = never,
> extends ArbitraryOptions<S> {
  readonly keys?: KeyFormat
  /** The paths to include. By default each document has its own, of up to two steps. */
  readonly include?: readonly IncludePath<S, T, Include>[]
  /** `true` for collections only, `false` for one resource only. By default there are both, and `null`. */
  readonly many?: boolean
}

type Settings = LooseOptions & { keys?: KeyFormat; include?: readonly string[]; many?: boolean }

type Node = Identifier & Members

/** A resource before it is linked: for each relationship, numbers that pick its targets among those that exist. */
type Draft = readonly [id: string, attributes: Members, picks: number[][]]

/** Few enough that resources share targets and form cycles. */
const MOST_PER_TYPE = 4

/**
 * Generates valid responses. Every included path is complete, and both sides of each inverse agree. They have shared
 * targets and cycles, and no `writeOnly` attribute or relationship declared with `from`.
 */
export function documentArbitrary<
  S extends AnySchema,
  T extends TypeName<S>,
  const Include extends string = never,
>(
  schema: S,
  type: T,
  options?: DocumentArbitraryOptions<NoInfer<S>, NoInfer<T>, Include>,
): fc.Arbitrary<DocumentOf<ResourceObject | readonly ResourceObject[] | null>>
export function documentArbitrary(
  schema: AnySchema,
  type: string,
  given: object = {},
): fc.Arbitrary<unknown> {
  const options: Settings = given
  const model = modelOf({ schema, keys: options.keys })
  const family = familyOf(model, type)
  const paths = options.include ?? shortPaths(model, family)
  includeTree(model, [type], paths)

  // Only a type that can go out in full needs attributes. The rest are no more than the ends of linkage.
  const reached = paths.flatMap((path) => walkPath(model, [type], path.split('.')).flat())
  const full = new Set([...family, ...reached.flatMap(({ targets }) => targets ?? [])])
  const ends = [...full].flatMap((name) => wireRelationships(model, name).flatMap(({ targets }) => targets))
  const types = [...new Set([...full, ...ends])]
  const pools = types.map((name) => {
    const picks = wireRelationships(model, name).map(({ many }) =>
      fc.array(fc.nat(99), { maxLength: full.has(name) ? (many ? 3 : 1) : 0 }),
    )
    const attributes = full.has(name) ? attributesArbitrary(model, name, options) : fc.constant({})
    return fc.uniqueArray(fc.tuple(idArbitrary(options), attributes, fc.tuple(...picks)), {
      selector: ([id]) => id,
      minLength: name === type ? 1 : 0,
      maxLength: MOST_PER_TYPE,
    })
  })
  const include = options.include
    ? fc.constant(options.include)
    : fc.subarray([...paths], { maxLength: Math.min(paths.length, 4) })
  const many = options.many === undefined ? fc.boolean() : fc.constant(options.many)
  const count = fc.integer({ min: options.many === false ? 1 : 0, max: MOST_PER_TYPE })

  return fc.tuple(fc.tuple(...pools), include, many, count).map(([drafts, include, many, count]) => {
    const nodes = linkDrafts(model, types, drafts)
    const members = [...nodes.values()].filter((node) => family.includes(node.type))
    // In the order of their pools, the base would crowd out its subtypes.
    if (family.length > 1) members.sort((a, b) => (a.id < b.id ? -1 : 1))
    const primary = members.slice(0, count)
    return writeDocument(model, [type], many ? primary : (primary[0] ?? null), {
      include: include.length > 0 ? include : undefined,
      resolve: (identifier) => nodes.get(keyOf(identifier)),
    })
  })
}

function shortPaths(model: Model, types: readonly string[]): string[] {
  const paths = types
    .flatMap((type) => wireRelationships(model, type))
    .flatMap(({ name, targets }) => [
      name,
      ...targets.flatMap((target) => wireRelationships(model, target).map((next) => `${name}.${next.name}`)),
    ])
  return [...new Set(paths)]
}

function linkDrafts(
  model: Model,
  types: readonly string[],
  pools: readonly (readonly Draft[])[],
): Map<string, Node> {
  const taken = new Set<string>()
  const drafted = types.flatMap((type, index) =>
    pools[index]!.flatMap(([id, attributes, picks]) => {
      const key = keyOf({ type: rootOf(model, type), id })
      if (taken.has(key)) return []
      taken.add(key)
      const fields = wireRelationships(model, type)
      const empty = Object.fromEntries(fields.map(({ name, many }) => [name, many ? [] : null]))
      const node: Node = { type, id, ...attributes, ...empty }
      return { node, fields, picks }
    }),
  )
  const nodes = drafted.map(({ node }) => node)
  for (const { node, fields, picks } of drafted) {
    fields.forEach((field, index) => {
      const candidates = nodes.filter(({ type }) => field.targets.includes(type))
      for (const pick of candidates.length > 0 ? picks[index]! : []) {
        const target = candidates[pick % candidates.length]!
        const back = field.inverses.get(target.type)
        if (!hasRoom(node, field, target) || (back && !hasRoom(target, back, node))) continue
        add(node, field, target)
        if (back) add(target, back, node)
      }
    })
  }
  return new Map(nodes.map((node) => [keyOf(node), node]))
}

function hasRoom(holder: Node, { name, many }: RelationshipField, target: Node): boolean {
  return toList(holder[name] as Linkage).every((linked) => many && !isSameResource(linked, target))
}

/** A resource that is its own target in a relationship that is its own inverse comes here twice. */
function add(holder: Node, field: RelationshipField, target: Node): void {
  if (!hasRoom(holder, field, target)) return
  holder[field.name] = field.many ? [...toList(holder[field.name]), identify(target)] : identify(target)
}
