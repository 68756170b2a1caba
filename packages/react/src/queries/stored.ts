import { parseDocument, type Identifier, type JsonApiDocument } from '@sideload/core'
import { nextStamp, type Fetched, type Stamp } from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'

// What a query keeps in the query cache. These are stored formats, so their members keep their names.

/** A query's data, or one page of it. */
export interface StoredPage extends Fetched {
  /** When the request was sent. */
  readonly stamp: Stamp
}

/** Rows that a list has loaded, and that moved off their page when it was refetched. See `paging/splice.ts`. */
export interface KeptRows {
  /** How many pages come before them. */
  readonly at: number
  readonly rows: readonly Identifier[]
  /** These three are of the page that brought them. */
  readonly stamp: Stamp
  readonly url: string
  readonly document: JsonApiDocument
}

/** Writes may have moved rows across the edges of a list's pages. */
export interface Shift {
  /** When the first of them was made. */
  readonly since: Stamp
  readonly atStart: boolean
  readonly atEnd: boolean
}

/** The data of a list that grows. A refetch of all its pages leaves only the first two members. */
export interface StoredList {
  readonly pages: readonly StoredPage[]
  /** A page's parameter is its URL, or `null` for the first request. */
  readonly pageParams: readonly (string | null)[]
  readonly kept?: readonly KeptRows[] | undefined
  /** When its last repair began, which refetches only some pages. See `paging/repair.ts`. */
  readonly mendedAt?: Stamp | undefined
  /** When the last repair of its start began. */
  readonly placedAt?: Stamp | undefined
  readonly shift?: Shift | undefined
}

/** When each page arrived. One that is not here was hydrated or restored, and has not been checked. */
export const arrivals = new WeakMap<StoredPage, Stamp>()

/** Whether a page was put together from the store, and not fetched. */
export function isSeed({ url }: StoredPage): boolean {
  return url === ''
}

/** Hydrated and restored data can be anything. This throws unless it is what Sideload writes. */
export function check(holds: boolean): void {
  if (!holds) throw new TypeError()
}

/**
 * Throws unless these are a stamp and resources. Sideload stores only parsed resources, so parsing them again must
 * change nothing. A stamp past 2^52 would leave the clock too few digits to go on.
 */
export function checkResources(stamp: unknown, data: unknown): void {
  check(
    typeof stamp === 'number' &&
      stamp < 2 ** 52 &&
      Array.isArray(data) &&
      parseDocument({ data }).data === data,
  )
}

/** The data of `useResources`. A list always has a page, so one of no ids gets an empty one. */
export function listOf(pages: StoredPage[]): StoredList {
  const empty = (): StoredPage => ({ url: '', status: 200, document: { data: [] }, stamp: nextStamp() })
  return { pages: pages.length > 0 ? pages : [empty()], pageParams: [] }
}

/**
 * The newest stamp in a query cache. Until a hook mounts, no store has seen what was hydrated, and a prefetch still has
 * to count as later than that, even if the server's clock is ahead.
 */
export function newestStampIn(queryClient: QueryClient | undefined): Stamp {
  const stamps = (queryClient?.getQueryCache().findAll({ queryKey: ['sideload'] }) ?? []).flatMap(
    ({ state }) => {
      // A query holds a list, one page, or confirmed writes, whose stored name is `receipts`.
      const data = Object(state.data) as { pages?: unknown; receipts?: unknown }
      return [data.pages ?? data.receipts ?? data]
        .flat()
        .map((one) => (Array.isArray(one) ? one[0] : Object(one).stamp) as unknown)
    },
  )
  return stamps.reduce<Stamp>(
    (newest, stamp) => (typeof stamp === 'number' && stamp < 2 ** 52 ? Math.max(newest, stamp) : newest),
    0,
  )
}
