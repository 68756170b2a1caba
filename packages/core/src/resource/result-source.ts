import type { JsonApiDocument } from '../document/types'
import type { WriteResponse } from './operation'
import type { RequestShape } from './request'

/** What a result of the client was read from, so that a cache can take the result. */
export interface ResultSource {
  readonly request: RequestShape
  /** Those of a read. */
  readonly documents: readonly JsonApiDocument[]
  /** That of a write. */
  readonly response?: WriteResponse
}

/** Registered, so that the ESM and CommonJS builds know each other's results. */
export const SOURCE = Symbol.for('sideload.source')

export function sourceOf(result: unknown): ResultSource | undefined {
  return (result as { [SOURCE]?: ResultSource } | null | undefined)?.[SOURCE]
}
