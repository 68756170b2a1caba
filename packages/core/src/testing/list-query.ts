import type { ErrorObject } from '../document/types'
import { pageRange, type PageQuery, type PageRange } from '../server/paging'
import { readQuery, type ParsedQuery } from '../server/parse-query'
import { problem, refusal } from '../server/refusal'
import type { Backend } from './backend'
import type { MockSettings } from './mock-types'

/** A `FilterQuery` in which a parameter has all the values that it was given. */
export interface ListFilter {
  readonly [name: string]: string | readonly string[] | ListFilter | undefined
}

/** The size of a page when the request names only its number or offset, and the options name none. */
const FALLBACK_PAGE_SIZE = 20

/** Keeps the values of a repeated filter apart, as one of them may have a comma in it. */
export function readListQuery(
  { model, options }: Backend,
  types: readonly string[],
  params: URLSearchParams,
): Omit<ParsedQuery, 'filter'> & { readonly filter: ListFilter } {
  return readQuery(model, types, params, options.maxPageSize, (values) => values)
}

export function rangeOf(page: PageQuery, { pageSize, maxPageSize = Infinity }: MockSettings): PageRange {
  return pageRange(page, Math.min(pageSize ?? FALLBACK_PAGE_SIZE, maxPageSize))
}

/** Ignoring a cursor or a raw filter would answer with the wrong rows. */
export function checkSupported({ page, params }: Pick<ParsedQuery, 'page' | 'params'>): void {
  const errors: ErrorObject[] = Object.keys(page)
    .filter((name) => !['number', 'size', 'offset', 'limit'].includes(name))
    .map((name) =>
      problem(400, 'The mock pages by number and size, or by offset and limit', {
        parameter: `page[${name}]`,
      }),
    )
  if (params.has('filter'))
    errors.push(problem(400, 'The mock takes filters as filter[name]', { parameter: 'filter' }))
  if (errors.length > 0) throw refusal(errors)
}
