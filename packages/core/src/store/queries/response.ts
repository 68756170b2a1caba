import { toList } from '../../document/linkage'
import type { Identifier, JsonApiDocument } from '../../document/types'
import type { RequestShape, Target } from '../../resource/request'
import type { Stamp } from '../records/clock'

export type QueryRequest = Target & RequestShape

/** One document of a read. */
export interface QueryResponse {
  /** When its request was sent. */
  readonly stamp: Stamp
  /** `''` for a document that the store made from its own records. */
  readonly url: string
  readonly document: JsonApiDocument
  /** The URLs of the neighbouring pages. */
  readonly next?: string | undefined
  readonly previous?: string | undefined
  /** The rows that the list still takes from it, if not all. */
  readonly rows?: readonly Identifier[]
}

export function rowsOf({ rows, document }: QueryResponse): readonly Identifier[] {
  return rows ?? toList(document.data)
}
