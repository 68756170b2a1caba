import { badInput, SideloadError } from '../document/errors'
import { toList } from '../document/linkage'
import { getMember, isArray, setMember, type Members } from '../document/members'
import type { Identifier, JsonApiDocument, Links, Meta, ResourceObject } from '../document/types'
import { encodeAttribute } from '../resource/encode'
import { includeTree } from '../resource/include-tree'
import type { Model } from '../schema/model'
import type { Fieldsets, IncludePath } from '../schema/path-types'
import type { DocumentMeta } from '../schema/resource-type'
import type { AttributeField } from '../schema/shapes'
import type { AnySchema, Family, RelationshipName, TypeName } from '../schema/types'
import { gather, identifiersOf, valueOf, type Gathered, type Resolve } from './gather'
import { mergeQuery, resolveLinks } from './link'
import { modelOf, shapeOf, type SchemaOptions } from './options'
import type { AnySourceObject, ParsedPath, SourceOf } from './source-types'

export const JSONAPI: Meta = Object.freeze({ version: '1.1' })

interface LinksAndMeta {
  readonly links?: Links | undefined
  readonly meta?: Meta | undefined
}

/** The links and meta of one resource, and those of its relationships by field name. */
export interface Decoration<Name extends string = string> extends LinksAndMeta {
  readonly relationships?: { readonly [Key in Name]?: LinksAndMeta }
}

/** The options of `buildDocument`. */
export interface BuildOptions<
  S extends AnySchema,
  T,
  Include extends string = never,
> extends SchemaOptions<S> {
  /** The paths whose resources go into `included`: literals, or what `parseQuery` gave. */
  readonly include?: readonly IncludePath<S, T, Include>[] | readonly ParsedPath<T>[] | undefined
  /** Sparse fieldsets: the only fields to send, by type. */
  readonly fields?: Fieldsets<S> | undefined
  /** The request's URL, which becomes the `self` link. */
  readonly url?: string | URL
  /** Every relative link is put below it. */
  readonly baseUrl?: string
  readonly links?: Links
  readonly meta?: DocumentMeta<S>
  /** Replaces `{ version: '1.1' }`. `false` leaves the member out. */
  readonly jsonapi?: Meta | false
  /**
   * Gives one resource's links and meta, and those of its relationships. An `undefined` relationship that gets links
   * goes out as links only.
   */
  readonly decorate?: (
    object: AnySourceObject<S>,
    type: TypeName<S>,
  ) => Decoration<RelationshipName<S, TypeName<S>>> | undefined
  /**
   * Finds the object to include where a relationship holds only an id or an identifier. It is synchronous, and is
   * called once for each resource.
   */
  readonly resolve?: (identifier: Identifier<TypeName<S>>) => object | undefined
}

/** `BuildOptions`, on the untyped side of the border. */
export interface LooseBuildOptions extends LinksAndMeta {
  readonly include?: readonly string[] | undefined
  readonly fields?: Readonly<Record<string, readonly string[] | undefined>> | undefined
  readonly url?: string | URL
  readonly baseUrl?: string
  readonly jsonapi?: Meta | false
  readonly decorate?: (object: never, type: string) => Decoration | undefined
  readonly resolve?: Resolve
}

/** A document whose primary data is known to be `Data`. */
export type DocumentOf<Data> = Omit<JsonApiDocument, 'data' | 'errors' | 'atomic:results'> & {
  readonly data: Data
}

/**
 * Writes plain nested objects, cycles allowed, as a response. Only declared fields go out, and no `writeOnly` one.
 * With several types, or one that has subtypes, each object says which it is in `type`.
 *
 * - Objects may be class instances with getters. An id may be a string, a safe integer or a bigint.
 * - A computed field, a relationship declared with `from` and an `undefined` value never go out.
 * - `included` has each resource once, and none that is primary. A path in `include` is followed even if `fields`
 *   leaves its linkage out.
 * - An id, or an object with only `type` and `id`, gives linkage, and is included only if `resolve` finds it.
 * - Copies of one resource are merged. For each field, the first copy that has it wins.
 * - For mixed primary data, pass the types as an array. A relationship with unknown targets links to any type, and
 *   includes only the declared ones.
 * @throws SideloadError for a value that does not fit the schema.
 */
export function buildDocument<
  S extends AnySchema,
  T extends TypeName<S>,
  Data extends SourceOf<S, Family<S, T>> | readonly SourceOf<S, Family<S, T>>[] | null,
  const Include extends string = never,
>(
  type: T | readonly T[],
  data: Data,
  options: BuildOptions<S, NoInfer<T>, Include>,
): DocumentOf<
  Data extends null ? null : Data extends readonly unknown[] ? readonly ResourceObject[] : ResourceObject
>
export function buildDocument(
  type: string | readonly string[],
  data: unknown,
  options: object,
): JsonApiDocument {
  return writeDocument(modelOf(options as SchemaOptions), toList(type), data, options)
}

export function writeDocument(
  model: Model,
  types: readonly string[],
  data: unknown,
  options: LooseBuildOptions,
): JsonApiDocument {
  const { include, url, baseUrl, meta, jsonapi = JSONAPI } = options
  for (const type of types) shapeOf(model, type)
  if (data === undefined) throw badInput(types.join(' or '), 'an object, an array or null', data)
  checkFieldsets(model, options)
  const tree = includeTree(model, types, include)
  const { primary, included } = gather(model, types, toList(data), tree, options.resolve)
  const write = (resource: Gathered): ResourceObject => writeResource(model, resource, options)
  const links = resolveLinks({ self: url && mergeQuery(String(url)), ...options.links }, baseUrl)
  return {
    ...(jsonapi && { jsonapi }),
    data: isArray(data) ? primary.map(write) : primary[0] ? write(primary[0]) : null,
    // The specification wants the member whenever `include` was asked for, even if it is empty.
    ...(include && { included: included.map(write) }),
    ...(links && { links }),
    ...(meta && { meta }),
  }
}

function checkFieldsets(model: Model, { fields = {} }: LooseBuildOptions): void {
  for (const [type, names = []] of Object.entries(fields)) {
    const { byName } = shapeOf(model, type)
    if (!isArray(names)) throw badInput(`fields.${type}`, 'an array', names)
    const unknown = names.find((name) => !byName.has(name))
    if (unknown !== undefined) throw new SideloadError(`fields: ${type} has no field "${unknown}"`)
  }
}

function writeResource(model: Model, resource: Gathered, options: LooseBuildOptions): ResourceObject {
  const { type, id } = resource
  const shape = shapeOf(model, type)
  const fieldset = getMember(options.fields, type)
  const [object] = resource.copies
  const decoration = options.decorate?.(object as never, type)

  let attributes: Members | undefined
  for (const field of shape.attributes) {
    if (field.options.writeOnly || fieldset?.includes(field.name) === false) continue
    const value = valueOf(resource, field.name)
    if (value === null && !mayBeNull(field))
      throw badInput(`${type}.${field.name}`, field.codec.expects, value)
    if (value !== undefined) setMember((attributes ??= {}), field.key, encodeAttribute(field, value))
  }

  let relationships: Members | undefined
  for (const field of shape.relationships) {
    if (field.options.from || fieldset?.includes(field.name) === false) continue
    const value = valueOf(resource, field.name)
    const targets = value === undefined ? undefined : identifiersOf(field, value)
    const relationship = decorated(
      targets ? { data: field.many ? targets : (targets[0] ?? null) } : {},
      getMember(decoration?.relationships, field.name),
      options,
    )
    if (Object.keys(relationship).length > 0) setMember((relationships ??= {}), field.key, relationship)
  }

  const written: Members = { type, id }
  if (attributes) written.attributes = attributes
  if (relationships) written.relationships = relationships
  return decorated(written, decoration, options) as unknown as ResourceObject
}

/** Free JSON and the user's own validators may take `null` without `nullable`. */
function mayBeNull({ options, codec }: AttributeField): boolean {
  return options.nullable === true || codec.kind === 'json' || codec.kind === 'custom'
}

function decorated(
  object: Members,
  given: LinksAndMeta | undefined,
  { baseUrl }: LooseBuildOptions,
): Members {
  const links = given?.links && resolveLinks(given.links, baseUrl)
  if (links) object.links = links
  if (given?.meta) object.meta = given.meta
  return object
}
