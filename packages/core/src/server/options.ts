import { SideloadError } from '../document/errors'
import { encode } from '../document/url'
import type { KeyFormat } from '../schema/keys'
import { createModel, type Model } from '../schema/model'
import type { Shape } from '../schema/shapes'
import type { AnySchema } from '../schema/types'

/** What both sides of an API must agree on. */
export interface SchemaOptions<S extends AnySchema = AnySchema> {
  readonly schema: S
  /** Turns field names into wire names. The default is `'as-is'`. */
  readonly keys?: KeyFormat
}

/** A server's `baseUrl` is for its links, so it stays out of the model, where it would rewrite URL attributes. */
export function modelOf(options: SchemaOptions): Model {
  if (!options?.schema?.types) throw new SideloadError('schema: expected the result of defineSchema')
  return createModel({ schema: options.schema, keys: options.keys })
}

export function shapeOf(model: Model, type: string): Shape {
  const shape = model.shapes.get(type)
  if (!shape) throw new SideloadError(`The schema has no type "${type}"`)
  return shape
}

/** What an option that is listed by type has for this one, or else for its nearest base. */
export function inherited<Value>(
  model: Model,
  type: string,
  own: (type: string) => Value | undefined,
): Value | undefined {
  return shapeOf(model, type)
    .lineage.map(own)
    .find((value) => value !== undefined)
}

/** The topmost base of a type. All the types below one root share their ids, as its routes take any of them. */
export function rootOf(model: Model, type: string): string {
  return model.shapes.get(type)?.lineage.at(-1) ?? type
}

/** A type's route below `baseUrl`, encoded, with no slash at either end. */
export function routeOf(model: Model, type: string): string {
  const path = shapeOf(model, type).path ?? '{type}'
  return path.replaceAll('{type}', encode(type)).replace(/^\/+|\/+$/g, '')
}
