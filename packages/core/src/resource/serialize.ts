import { isArray, type Members } from '../document/members'
import type { Identifier, Linkage, LinkedIdentifier } from '../document/types'
import type { SerializeInput } from '../schema/input-types'
import { createModel, type ModelOptions } from '../schema/model'
import type { AnySchema, Schema, TypeName } from '../schema/types'
import { partRefused } from './edit'
import { encodeEdits, encodeLinkage, encodeResource, type RequestResource } from './encode'

type SerializeOptions<S extends AnySchema> = Pick<ModelOptions<S>, 'schema' | 'keys'>

/** Writes flat input as a request document. `undefined` and read-only fields are left out, and `null` clears. */
export function serialize<S extends AnySchema = Schema, T extends TypeName<S> = TypeName<S>>(
  type: T,
  input: readonly NoInfer<SerializeInput<S, T>>[],
  options?: SerializeOptions<S>,
): { data: RequestResource[] }
export function serialize<S extends AnySchema = Schema, T extends TypeName<S> = TypeName<S>>(
  type: T,
  input: NoInfer<SerializeInput<S, T>>,
  options?: SerializeOptions<S>,
): { data: RequestResource }
export function serialize(type: string, input: unknown, options: ModelOptions = {}): { data: unknown } {
  const model = createModel(options)
  const encode = (item: unknown): RequestResource => {
    const resource = encodeResource(model, type, item)
    for (const [key, { extent = 'whole' }] of Object.entries(
      encodeEdits(model, item as Members, resource) ?? {},
    )) {
      if (extent !== 'whole') throw partRefused(`${type}.${key}`, 'serialize cannot read the rest')
    }
    return resource
  }
  return { data: isArray(input) ? input.map(encode) : encode(input) }
}

/** Writes resources or identifiers as a relationship document. */
export function serializeLinkage(
  targets: Identifier | LinkedIdentifier | readonly (Identifier | LinkedIdentifier)[] | null,
): { data: Linkage } {
  return { data: encodeLinkage(targets, 'serializeLinkage') }
}
