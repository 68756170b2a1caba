import { toList } from '../../document/linkage'
import type { Identifier, JsonApiDocument } from '../../document/types'
import type { RequestShape, Target } from '../../resource/request'
import type { Stamp } from '../records/clock'

export type QueryRequest = Target & RequestShape

/** One document of a query. A list has one for each page. */
export interface QueryResponse {
  /** When its request was sent. */
  readonly stamp: Stamp
  /** `''` for a seed: a document that the store made from its own records, and did not fetch. */
  readonly url: string
  readonly document: JsonApiDocument
  /** The URLs of the neighbouring pages. */
  readonly next?: string | undefined
  readonly previous?: string | undefined
  /** Set on a page that a refetch has replaced: those of its rows that moved to another page, and still show. */
  readonly rows?: readonly Identifier[]
}

export function rowsOf({ rows, document }: QueryResponse): readonly Identifier[] {
  return rows ?? toList(document.data)
}
