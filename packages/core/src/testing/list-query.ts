import { readQuery, type ParsedQuery } from '../server/parse-query'
import type { Backend } from './backend'
import type { ListFilter } from './filters/scope'
import type { MockRequest } from './mock-types'
import { choosePager, type Slice } from './pagers'
import { sortRows } from './sort-rows'
import type { Row } from './tables'

export type ListQuery = Omit<ParsedQuery, 'filter'> & { readonly filter: ListFilter }

/** The size of a page when the request names only its number or offset, and the options name none. */
const FALLBACK_PAGE_SIZE = 20

/** A request's query, with what its dialect has in another form put in the standard one. */
export function standardQuery(
  { model, dialect }: Backend,
  types: readonly string[],
  request: MockRequest,
): URLSearchParams {
  const given = [...request.url.searchParams]
  return new URLSearchParams(dialect.rewriteQuery?.(given, { model, types, request }) ?? given)
}

/** Keeps the values of a repeated filter apart, as one of them may have a comma in it. */
export function readListQuery(
  { model, options }: Backend,
  types: readonly string[],
  params: URLSearchParams,
): ListQuery {
  return readQuery(model, types, params, options.maxPageSize, (values) => values)
}

/** All the rows, in the order that the query asks for. */
export function wholeList(backend: Backend, rows: readonly Row[], { sort }: ListQuery): Slice {
  return { rows: sortRows(backend, rows, sort), total: rows.length }
}

/** The page that the query asks for, with links that are made from `url`. */
export function pageOfList(backend: Backend, rows: readonly Row[], query: ListQuery, url: string): Slice {
  const { pageSize = FALLBACK_PAGE_SIZE, maxPageSize = Infinity } = backend.options
  const { sort, page } = query
  const defaultSize = Math.min(pageSize, maxPageSize)
  return choosePager(backend.dialect.pagers, page).slice({
    dataset: backend,
    rows,
    sort,
    page,
    defaultSize,
    url,
  })
}

export function namesPage({ page }: ListQuery): boolean {
  return Object.keys(page).length > 0
}
