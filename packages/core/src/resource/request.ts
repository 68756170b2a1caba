import { SideloadError } from '../document/errors'
import { isObject } from '../document/members'
import { familyOf, fieldByName, type Model } from '../schema/model'
import { encodeId } from './encode'
import { includeTree, type IncludeTree } from './include-tree'

/** What a read is of: a type's list, one resource with `id`, or its relationship with `relationship` too. */
export interface Target {
  readonly type: string
  readonly id?: string | undefined
  /** The app's name. */
  readonly relationship?: string | undefined
  /** One resource, by a route with no id. */
  readonly isSingle?: boolean | undefined
  /** Several resources, by their ids. */
  readonly ids?: readonly string[] | undefined
}

/** The options that decide what a response holds and how it is read. They are plain data, under the app's names. */
export interface RequestShape {
  readonly include?: readonly string[] | undefined
  readonly expand?: readonly string[] | undefined
  readonly partial?: readonly string[] | undefined
  readonly fields?: Readonly<Record<string, readonly string[] | undefined>> | undefined
  readonly filter?: string | object | undefined
  readonly sort?: readonly string[] | undefined
  readonly page?: object | undefined
  readonly params?: object | undefined
  readonly path?: string | undefined
  readonly variant?: string | undefined
}

/** The target and options of a call that takes `(type, id, options)`, or `(type, options)` for a route with no id. */
export function singleTarget<Options extends RequestShape>(
  place: string,
  type: string,
  idOrOptions: unknown,
  options: Options | undefined,
): [Target, Options] {
  if (!isObject(idOrOptions) || typeof idOrOptions.path !== 'string')
    return [{ type, id: encodeId(idOrOptions, `${place} ${type}`) }, options ?? ({} as Options)]
  return [{ type, isSingle: true }, idOrOptions as Options]
}

/** The types of a target's primary data, and whether it is a list. With no schema, a relationship tells neither. */
export function primaryOf(
  model: Model,
  { type, id, relationship, isSingle }: Target,
): { types: readonly string[]; many?: boolean } {
  if (relationship === undefined) return { types: familyOf(model, type), many: id === undefined && !isSingle }
  const field = fieldByName(model, type, relationship)
  if (field?.targets) return { types: field.isLoose ? [] : field.targets, many: field.many }
  if (model.shapes.has(type)) throw new SideloadError(`${type} has no relationship "${relationship}"`)
  return { types: [] }
}

/** The paths that a request's result resolves. With no target, nothing tells which types they start from. */
export function treeOf(
  model: Model,
  target: Target | undefined,
  { include = [], expand, partial }: RequestShape,
): IncludeTree {
  const types = target ? primaryOf(model, target).types : []
  if (partial) includeTree(model, types, partial, 'partial') // Refuses a bad path before the request is sent.
  return includeTree(model, types, expand ? include.concat(expand) : include)
}

/** The types that a request asks for with a sparse fieldset. */
export function sparseTypes(model: Model, { fields = {} }: RequestShape): string[] {
  return Object.keys(fields).flatMap((type) => (fields[type] ? familyOf(model, type) : []))
}
