import type { JsonApiDocument, Link } from '../document/types'

/** A page that has arrived, and the URL that it was asked for at. */
export interface PageContext {
  readonly document: JsonApiDocument
  readonly url: URL
}

/** Gives another page's URL, or `null` when there is none. */
export type FindPage = (page: PageContext) => URL | Link | undefined

/** How to get from one page to the others, and how to count them. */
export interface Pagination {
  readonly next: FindPage
  readonly previous?: FindPage
  readonly first?: FindPage
  readonly last?: FindPage
  /** Reads how many resources the list has in all. By default, the usual names are looked for in `meta`. */
  readonly total?: ((page: PageContext) => number | undefined) | undefined
  /** The parameter that says how long a page is, if that is neither `page[size]` nor `page[limit]`. */
  readonly sizeParam?: string | undefined
}
