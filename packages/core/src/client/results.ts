import { keyOf, toList } from '../document/linkage'
import { indexResources } from '../document/normalize'
import type { TopLevel } from '../document/types'
import type { IncludeTree } from '../resource/include-tree'
import { toStorable, type WriteResponse } from '../resource/operation'
import { createReader } from '../resource/read'
import { SOURCE, type ResultSource } from '../resource/result-source'
import type { Model } from '../schema/model'
import type { DocumentMeta, LooseResource, ResourceOf } from '../schema/resource-type'
import type { AnySchema, Schema, TypeName } from '../schema/types'

/** What a call resolves to. */
export interface Result<S extends AnySchema, Data> extends TopLevel<DocumentMeta<S>> {
  readonly data: Data
  /** The resources that are not primary. Their relationships hold identifiers. */
  readonly included: readonly ResourceOf<S, TypeName<S>>[]
  readonly status: number
  /** The headers of the response, or of the last one. They are not enumerable, so a copy of the result has none. */
  readonly headers: Headers
}

/** What a read resolves to. */
export interface ReadResult<S extends AnySchema, Data> extends Result<S, Data> {
  /** Refetches, and resolves to a new result. */
  reload(): Promise<this>
}

export type LooseResult<Data = unknown> = Omit<Result<Schema, Data>, 'headers'>

/** What a result has that is not enumerable, and so never stored or sent on with it. */
export interface HiddenMembers {
  readonly headers: Headers | undefined
  readonly source: ResultSource
}

export function withHidden<Result extends object>(
  result: Result,
  { headers, source }: HiddenMembers,
): Result {
  return Object.defineProperties(result, {
    headers: { value: headers ?? new Headers(), configurable: true },
    [SOURCE]: { value: source, configurable: true },
  })
}

/** For each create or update, the fields that were sent, overlaid with the echo. Any other operation has nothing. */
export function writtenResources(
  model: Model,
  tree: IncludeTree,
  response: Omit<WriteResponse, 'partials' | 'sparse'>,
): (LooseResource | undefined)[] {
  return response.outcomes.map(({ operation, echo }) => {
    if (operation.action !== 'create' && operation.action !== 'update') return undefined
    const { resource } = toStorable(model, operation)
    const resources = indexResources([resource, ...response.included, ...toList(echo)])
    return createReader(model, resources, response.status === 202)(keyOf(resource), tree)
  })
}
