import { isArray, type Members } from '../document/members'
import type { Identifier, Linkage, LinkedIdentifier } from '../document/types'
import type { SerializeInput } from '../schema/input-types'
import { createModel, type ModelOptions } from '../schema/model'
import type { AnySchema, Schema, TypeName } from '../schema/types'
import { partRefused, shownBefore, type Shown } from './edit'
import { encodeEdits, encodeLinkage, encodeResource, type RequestResource } from './encode'

type SerializeOptions<S extends AnySchema> = Pick<ModelOptions<S>, 'schema' | 'keys'>

/**
 * Writes flat input as a request document. `undefined` and read-only fields are left out, and `null` clears.
 *
 * It can fetch nothing. So it throws for an edit of partial linkage as it was read, and takes a deep copy of `before`
 * for the whole.
 */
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
    const edits = encodeEdits(model, item as Members, resource) ?? {}
    for (const [key, edit] of Object.entries(edits)) refusePart(`${type}.${key}`, edit)
    return resource
  }
  return { data: isArray(input) ? input.map(encode) : encode(input) }
}

/** Writes resources or identifiers as a relationship document. */
export function serializeLinkage(
  targets: Identifier | LinkedIdentifier | readonly (Identifier | LinkedIdentifier)[] | null,
): { data: Linkage } {
  refusePart('The linkage', isArray(targets) ? shownBefore.get(targets) : undefined)
  return { data: encodeLinkage(targets, 'serializeLinkage') }
}

function refusePart(place: string, shown: Shown | undefined): void {
  if (shown?.extent && shown.extent !== 'whole') throw partRefused(place, 'serializing cannot read the rest')
}
