// The ways to cut a list into pages. A dialect lists those that its server has, and a request picks one by its parameters.

import { isArray } from '../document/members'
import type { Links } from '../document/types'
import { mergeQuery } from '../server/link'
import { pageLinks, pageRange, type PageQuery, type PageRange } from '../server/paging'
import type { SortField } from '../server/parse-query'
import { problem, refusal } from '../server/refusal'
import { compareKeys, sortKeys, sortRows, type SortKeys } from './sort-rows'
import type { Dataset, Row } from './tables'

/** The rows that a request's filters leave, and what it asks of them. */
export interface Listing {
  readonly dataset: Dataset
  readonly rows: readonly Row[]
  readonly sort: readonly SortField[]
  readonly page: PageQuery
  /** The size of a page where the request names none. */
  readonly defaultSize: number
  /** The request's URL, which page links are made from. */
  readonly url: string
}

/** The rows to send, and their place in the list. */
export interface Slice {
  readonly rows: readonly Row[]
  readonly total: number
  /** Missing where the list is sent whole. */
  readonly range?: PageRange
  readonly links?: Links
  /** The cursors of the first and last row, if the request pages by cursors. An empty page has `null`. */
  readonly cursors?: { readonly first: string | null; readonly last: string | null }
}

export interface Pager {
  /** The members of `page` that it reads. */
  readonly parameters: readonly string[]
  /** Names them in a refusal. */
  readonly summary: string
  readonly slice: (listing: Listing) => Slice
}

export const BY_NUMBER: Pager = {
  parameters: ['number', 'size'],
  summary: 'number and size',
  slice: sliceByCounting,
}

export const BY_OFFSET: Pager = {
  parameters: ['offset', 'limit'],
  summary: 'offset and limit',
  // The links count as the URL does, which may have named no page.
  slice: (listing) =>
    sliceByCounting({
      ...listing,
      url: mergeQuery(listing.url, { page: { offset: listing.page.offset ?? 0 } }),
    }),
}

/** The first pager that reads all of `page`. Ignoring a parameter would respond with the wrong rows. */
export function choosePager(pagers: readonly Pager[], page: PageQuery): Pager {
  const names = Object.keys(page)
  const pager = pagers.find(({ parameters }) => names.every((name) => parameters.includes(name)))
  if (pager) return pager
  const unknown = names.filter((name) => !pagers.some(({ parameters }) => parameters.includes(name)))
  const detail = `The mock pages by ${pagers.map(({ summary }) => summary).join(', or by ')}`
  const blamed = unknown.length > 0 ? unknown : names
  throw refusal(blamed.map((name) => problem(400, detail, { parameter: `page[${name}]` })))
}

function sliceByCounting({ dataset, rows, sort, page, defaultSize, url }: Listing): Slice {
  const range = pageRange(page, defaultSize)
  const total = rows.length
  return {
    rows: sortRows(dataset, rows, sort).slice(range.offset, range.offset + range.limit),
    total,
    range,
    links: pageLinks(url, { ...range, total }),
  }
}

/**
 * Pages by `after` and `before`. A cursor holds a row's sort keys and its id, so it keeps its place when that row is
 * deleted. `size` names the parameter for a page's length, and `sizeFromEnd` one that counts back from the end.
 */
export function byCursor(size: string, sizeFromEnd?: string): Pager {
  function slice({ dataset, rows: unsorted, sort: asked, page, defaultSize, url }: Listing): Slice {
    const sort = [...asked, { path: 'id', descending: false }]
    const rows = sortRows(dataset, unsorted, sort)
    const countWhere = (name: string, passes: (order: number) => boolean): number => {
      const cursor = readCursor(page, name, sort.length)
      return rows.filter((row) => passes(compareKeys(sortKeys(dataset, row, sort), cursor, sort))).length
    }
    const start = page.after === undefined ? 0 : countWhere('after', (order) => order <= 0)
    const end = page.before === undefined ? rows.length : countWhere('before', (order) => order < 0)

    const isFromEnd = sizeFromEnd !== undefined && page[sizeFromEnd] !== undefined
    const sizeName = isFromEnd ? sizeFromEnd : size
    const limit = readSize(page, sizeName) ?? defaultSize
    const offset = isFromEnd || page.before !== undefined ? Math.max(start, end - limit) : start
    const shown = rows.slice(offset, Math.min(end, offset + limit))

    const cursorOf = (row: Row | undefined) => (row ? writeCursor(sortKeys(dataset, row, sort)) : null)
    const cursors = { first: cursorOf(shown[0]), last: cursorOf(shown.at(-1)) }
    const linkTo = (place: { after?: string; before?: string }): string =>
      mergeQuery(url, { page: { after: null, before: null, [sizeName]: limit, ...place } })
    const links = {
      first: linkTo({}),
      prev: cursors.first && offset > 0 ? linkTo({ before: cursors.first }) : null,
      next: cursors.last && offset + shown.length < rows.length ? linkTo({ after: cursors.last }) : null,
    }
    return { rows: shown, total: rows.length, range: { offset, limit }, links, cursors }
  }
  const sizes = sizeFromEnd ? [size, sizeFromEnd] : [size]
  return {
    parameters: [...sizes, 'after', 'before'],
    summary: `${sizes.join(' or ')} with after or before`,
    slice,
  }
}

function readSize(page: PageQuery, name: string): number | undefined {
  if (page[name] === undefined) return undefined
  if (/^[1-9]\d{0,14}$/.test(String(page[name]))) return Number(page[name])
  const parameter = `page[${name}]`
  throw refusal([problem(400, `${parameter} must be an integer of 1 or more`, { parameter })])
}

function writeCursor(keys: SortKeys): string {
  return btoa(encodeURIComponent(JSON.stringify(keys)))
}

function readCursor(page: PageQuery, name: string, length: number): SortKeys {
  try {
    const keys: unknown = JSON.parse(decodeURIComponent(atob(String(page[name]))))
    if (isArray(keys) && keys.length === length) return keys as SortKeys
  } catch {
    // It is refused below.
  }
  const parameter = `page[${name}]`
  throw refusal([problem(400, `${parameter} is no cursor of a list with this sort`, { parameter })])
}

/** A page's number from 1, and how many pages there are. A list that is sent whole is one page. */
export function countPages({ range, total }: Slice): { number: number; pages: number } {
  if (!range) return { number: 1, pages: Math.min(total, 1) }
  return { number: Math.floor(range.offset / range.limit) + 1, pages: Math.ceil(total / range.limit) }
}
