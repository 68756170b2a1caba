import { toList } from '../document/linkage'
import { isObject } from '../document/members'
import { encode, getParameter } from '../document/url'
import type { FindPage, PageContext, Pagination } from './pagination-types'
import { withQuery } from './urls'

/** Follows the document's `next`, `prev`, `first` and `last` links. This is the default. */
export function byLinks(): Pagination {
  return {
    next: ({ document }) => document.links?.next ?? null,
    previous: ({ document }) => document.links?.prev ?? document.links?.previous ?? null,
    first: ({ document }) => document.links?.first ?? null,
    last: ({ document }) => document.links?.last ?? null,
  }
}

/** The options of `byPageNumber` and `byOffset`. */
export interface CountingOptions {
  /** The parameter that says where a page starts. */
  readonly param?: string
  /** The parameter that says how long a page is. */
  readonly sizeParam?: string
  /** Reads how many resources there are in all. By default, the usual names are looked for in `meta`. */
  readonly total?: (page: PageContext) => number | undefined
}

/** Counts `page[number]` up from `first`, which is 1. With no total to go by, a short or empty page is the last. */
export function byPageNumber(options: CountingOptions & { readonly first?: number } = {}): Pagination {
  const { param = 'page[number]', sizeParam = 'page[size]', first = 1, total = findTotal } = options
  return byCounting(param, options, (page) => {
    const size = numberIn(page.url, sizeParam)
    const resources = total(page)
    const pages =
      (options.total ? undefined : findPageCount(page)) ??
      (size && resources !== undefined ? Math.ceil(resources / size) : undefined)
    return { first, step: 1, advance: 1, size, end: pages === undefined ? undefined : first + pages }
  })
}

/** Counts `page[offset]` up by each page's length. With no total to go by, a short or empty page is the last. */
export function byOffset(options: CountingOptions = {}): Pagination {
  const { param = 'page[offset]', sizeParam = 'page[limit]', total = findTotal } = options
  return byCounting(param, options, (page) => {
    const size = numberIn(page.url, sizeParam)
    const step = size || lengthOf(page)
    // A server may cap the limit. Going on from the last row that came may repeat rows, but skips none.
    return { first: 0, step, advance: lengthOf(page) || step, size, end: total(page) }
  })
}

/**
 * Sends the cursor that `read` finds in a page, until it finds none.
 * It goes in `param`: by default `page[after]` if the request had that, and otherwise `page[cursor]`.
 */
export function byCursor(
  read: (page: PageContext) => unknown,
  { param }: { readonly param?: string } = {},
): Pagination {
  return {
    next(page) {
      const cursor = read(page)
      if (typeof cursor !== 'number' && (typeof cursor !== 'string' || !cursor)) return null
      return withParameter(
        page.url,
        param ?? (getParameter(page.url, 'page[after]') === undefined ? 'page[cursor]' : 'page[after]'),
        cursor,
      )
    },
  }
}

interface Scale {
  readonly first: number
  readonly step: number
  /** How far on the next page starts. */
  readonly advance: number
  readonly size: number | undefined
  /** The first position past the last resource. */
  readonly end: number | undefined
}

function byCounting(
  param: string,
  { total, sizeParam }: CountingOptions,
  measure: (page: PageContext) => Scale,
): Pagination {
  const move =
    (to: (at: number, scale: Scale, length: number) => number | false): FindPage =>
    (page) => {
      const scale = measure(page)
      const position = to(numberIn(page.url, param) ?? scale.first, scale, lengthOf(page))
      return position === false ? null : withParameter(page.url, param, position)
    }
  return {
    total,
    sizeParam,
    next: move(
      (at, { advance, size = 1, end }, length) =>
        advance > 0 && (end === undefined ? length >= size : at + advance < end) && at + advance,
    ),
    previous: move((at, { first, step }) => at > first && Math.max(first, at - step)),
    first: move((_, { first }) => first),
    last: move(
      (_, { first, step, end }) =>
        end !== undefined && step > 0 && first + Math.max(0, Math.ceil((end - first) / step) - 1) * step,
    ),
  }
}

function withParameter(url: URL, name: string, value: string | number): URL {
  return withQuery(url, `${encode(name)}=${encode(String(value))}`)
}

export function numberIn(url: URL, name: string): number | undefined {
  const value = parseInt(getParameter(url, name) ?? '')
  return Number.isNaN(value) ? undefined : value
}

export function lengthOf({ document }: PageContext): number {
  return toList(document.data).length
}

export function findTotal(page: PageContext): number | undefined {
  return findInMeta(page, /^(total.?(records|count|items)?|record.?count)$/i)
}

export function findPageCount(page: PageContext): number | undefined {
  return findInMeta(page, /^(total.?pages|page.?count|last.?page|pages)$/i)
}

function findInMeta({ document: { meta } }: PageContext, name: RegExp): number | undefined {
  const entries = [meta?.page, meta?.pagination, meta?.paging, meta].flatMap((place) =>
    isObject(place) ? Object.entries(place) : [],
  )
  return entries.find(
    (entry): entry is [string, number] => name.test(entry[0]) && typeof entry[1] === 'number',
  )?.[1]
}
