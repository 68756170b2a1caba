import { keyOf } from '../document/linkage'
import { isArray, setMember } from '../document/members'
import { parseSuccess } from '../document/parse'
import type { Identifier, ResourceObject, TopLevel } from '../document/types'
import { createModel, type Model, type ModelOptions } from '../schema/model'
import type { IncludePath } from '../schema/path-types'
import type { DocumentMeta, LooseResource, ResourceOf } from '../schema/resource-type'
import type { AnySchema, Schema, TypeName } from '../schema/types'
import { admit } from './fit'
import { flatten } from './flatten'
import { Origins } from './origin'
import { findPartialLinkage } from './find-partials'
import { createReader, readDocument, type ReadResource } from './read'
import { treeOf } from './request'

/** The options of `deserialize`. */
export interface DeserializeOptions<S extends AnySchema, T, Include extends string> extends ModelOptions<S> {
  /** The type of the primary data, which types the result. */
  readonly type?: T
  /** The relationships that hold resources. Without it, the whole document is linked, cycles included. */
  readonly include?: readonly IncludePath<S, NoInfer<T>, Include>[]
}

/** A document, read into flat resources. */
export interface Deserialized<S extends AnySchema, Item> extends TopLevel<DocumentMeta<S>> {
  readonly data: Item | readonly Item[] | null | undefined
  /** The resources that are not primary. */
  readonly included: readonly ResourceOf<S, TypeName<S>>[]
}

/** Reads a body (text, bytes or parsed JSON) into flat resources, with no cache. */
export function deserialize<
  S extends AnySchema = Schema,
  T extends TypeName<S> = TypeName<S>,
  const Include extends string = never,
>(body: unknown, options?: DeserializeOptions<S, T, Include>): Deserialized<S, ResourceOf<S, T, Include>>
export function deserialize(
  body: unknown,
  options: ModelOptions & { type?: string; include?: readonly string[] } = {},
): unknown {
  const model = createModel(options)
  const document = admit(model, parseSuccess(body))
  const tree = treeOf(model, options.type === undefined ? undefined : { type: options.type }, options)
  findPartialLinkage(model, document, options)
  return readDocument(model, document, tree, options.include ? createReader : linkAll)
}

/** Decodes first and links afterwards, so that neither a cycle nor a long chain recurses. */
function linkAll(model: Model, resources: ReadonlyMap<string, ResourceObject>): ReadResource {
  const decoded = new Map<string, LooseResource>()
  for (const [key, raw] of resources) decoded.set(key, flatten(model, raw))

  const find = (target: Identifier): Identifier => decoded.get(keyOf(target)) ?? target
  for (const resource of decoded.values()) {
    const names =
      model.shapes.get(resource.type)?.relationships.map(({ name }) => name) ??
      Object.keys(resource.$raw.relationships ?? {})
    for (const name of names) {
      const value = Object.prototype.propertyIsEnumerable.call(resource, name) ? resource[name] : undefined
      if (typeof value !== 'object' || !value) continue
      const linkage = value as Identifier | readonly Identifier[]
      const linked = isArray(linkage) ? linkage.map(find) : find(linkage)
      if (isArray(linked)) Origins.set(linked, Origins.get(value as readonly Identifier[])!)
      setMember(resource, name, linked)
    }
  }
  return (key) => decoded.get(key)
}
