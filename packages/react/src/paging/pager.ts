// Loads the next or the previous page of a list. TanStack's `fetchNextPage` would cancel a running refetch and lose its
// invalidation, and a failed page would put the whole list in error. So each page is fetched as a short-lived query of
// its own, and then joined to the list.
//
// The list may change while the page is on its way. So a load is a loop: wait until the list is idle, repair it if
// writes have shifted its rows, fetch the page, and join it if the list still ends as it did. If not, go round again.

import type { SideloadError } from '@sideload/core'
import { keyOf, neighbour, nextStamp, rowsOf } from '@sideload/core/internal'
import { CancelledError, type Query, type QueryClient } from '@tanstack/react-query'
import type { ReadQuery } from '../queries/read-query'
import { isMissing, retryAfterOf, runAfter } from '../queries/retry'
import type { StoredList, StoredPage } from '../queries/stored'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import { lagLeft } from '../queries/read-lag'
import { leavesGap, movesIn } from './moves'
import { repair, type FetchPage } from './repair'
import { addShift, shiftOf } from './shift'
import { join, type Direction } from './splice'
import { responsesOf } from '../queries/stored-list'

type QueryFn = ReadQuery['queryFn']

interface Load {
  readonly done: Promise<SideloadError | null>
  readonly beforeChange: (() => void)[]
}

interface PageRequest {
  readonly direction: Direction
  readonly queryFn: QueryFn
  readonly isInterruptible: boolean
}

export interface PagerParts {
  readonly queryClient: QueryClient
  readonly queries: Pick<CachedQueries, 'has' | 'watch' | 'notifyWatchers'>
  readonly readLag: number
  /** Whether the list refetches for more than a missing included resource, so that a loading page may be outdated too. */
  readonly hasOutdatedRows: (cached: CachedQuery) => boolean
  /** Is called with the error of each failed request. */
  readonly onFailure: (cached: CachedQuery, error: unknown) => void
  /** Is called when a page was joined to a list that had changed meanwhile, so that rows may be missing before it. */
  readonly onGap: (cached: CachedQuery) => void
  /** Is called after each change that it makes to a list. */
  readonly onJoin: (cached: CachedQuery) => void
  /** Is called when a load has ended, in whatever way. */
  readonly onEnd: (cached: CachedQuery) => void
}

/** Adds pages to one list, for all the hooks that show it. */
export class Pager {
  readonly loads: { [Key in Direction]?: Load } = {}
  /** Whether a load has had to wait for a refetch. The app's next invalidation then waits for the load. */
  isOverdue = false
  #failure: { readonly error: SideloadError; readonly pages: unknown } | undefined
  readonly #cached: CachedQuery
  readonly #parts: PagerParts

  constructor(cached: CachedQuery, parts: PagerParts) {
    this.#cached = cached
    this.#parts = parts
  }

  /** Why the last page failed, until it is tried again or the list is refetched. */
  get error(): SideloadError | null {
    return this.#failure?.pages === this.#cached.list.pages ? this.#failure.error : null
  }

  /** Never rejects. `queryFn` is that of the hook that asks. `beforeChange` runs just before each change to the list. */
  load(direction: Direction, queryFn: QueryFn, beforeChange: () => void): Promise<SideloadError | null> {
    let load = this.loads[direction]
    if (!load) {
      if (!neighbour(this.#cached.list.pages, direction)) return Promise.resolve(null)
      const callbacks: (() => void)[] = []
      load = { beforeChange: callbacks, done: this.#run(direction, queryFn, callbacks) }
      this.loads[direction] = load
      this.#failure = undefined
      this.#parts.queries.notifyWatchers(this.#cached.query.queryHash)
    }
    load.beforeChange.push(beforeChange)
    return load.done
  }

  async #run(
    direction: Direction,
    queryFn: QueryFn,
    beforeChange: readonly (() => void)[],
  ): Promise<SideloadError | null> {
    const cached = this.#cached
    // Unlike `setQueryData`, this leaves the list as stale as it was.
    const change = (data: StoredList): void => {
      for (const callback of beforeChange) callback()
      if (!this.#isCached) return
      cached.query.setState({ data })
      this.#parts.onJoin(cached)
    }
    const { readLag } = this.#parts
    let hasRetried = false
    let hasDroppedPage = false
    let hasRepaired = false
    let notFoundUrl: string | undefined
    try {
      for (;;) {
        // This also lets `load` finish first, so that `loads` has this load before anything else happens.
        await this.#whenIdle()
        const { list, queryData } = cached
        const url = this.#isCached && neighbour(list.pages, direction)
        if (!url) return null

        // Writes have shifted rows since the list was read, so its link may skip some.
        const shift = shiftOf(cached)
        const moves = movesIn(cached) ?? []
        // Pushes may keep coming, so moves alone call for one repair at most.
        if (shift || (!hasRepaired && moves.some(({ hasMoved }) => hasMoved))) {
          const wait = lagLeft(readLag, cached.shift?.until ?? 0)
          if (wait > 0) {
            await new Promise<void>((resolve) => runAfter(wait, resolve))
            continue
          }
          const repaired = await this.#fetch({ direction, queryFn, isInterruptible: true }, (fetchPage) =>
            repair(list, { shift, moves, readLag }, queryData, fetchPage),
          )
          if (repaired && list.pages === cached.list.pages && this.#isIdle) change(repaired)
          hasRepaired = true
          continue
        }

        const request = { direction, queryFn, isInterruptible: !hasRetried }
        const page = await this.#fetch(request, (fetchPage) => fetchPage(url)).catch((error: unknown) => {
          // After a 404 the list may have become shorter, so its end is refetched. If that links here again, the error stands.
          if (!isMissing(error) || direction !== 'next' || notFoundUrl === url) throw error
          notFoundUrl = url
          addShift(cached, { since: nextStamp(), atStart: false, atEnd: true })
        })
        await this.#whenIdle()
        // After a refetch, the page may no longer follow the list, and is fetched again. The second time it is joined
        // all the same, or a list that polls might never get it.
        const follows = page && this.#endsAsBefore(list, page, direction)
        const canJoin = this.#isIdle && neighbour(cached.list.pages, direction)
        if (!page || !canJoin || (!follows && !hasDroppedPage)) {
          hasRetried = true
          if (page) hasDroppedPage = true
          continue
        }
        const isRepeat = hasNoNewRow(cached.list, page)
        const limit = cached.query.options.maxPages || Infinity
        change(join(cached.list, { pages: [page], pageParams: [url] }, direction, limit, queryData))
        const lacksRows = direction === 'next' && keepsRowsBeforeLastPage(cached.list)
        if (!follows || lacksRows || movesIn(cached)?.some(leavesGap)) this.#parts.onGap(cached)
        if (!isRepeat) return null
      }
    } catch (error) {
      if (error instanceof CancelledError) return null
      this.#failure = { error: error as SideloadError, pages: cached.list.pages }
      return this.#failure.error
    } finally {
      delete this.loads[direction]
      this.isOverdue = false
      this.#parts.queries.notifyWatchers(cached.query.queryHash)
      this.#parts.onEnd(cached)
    }
  }

  get #isCached(): boolean {
    return this.#parts.queries.has(this.#cached)
  }

  get #isIdle(): boolean {
    return this.#cached.query.state.fetchStatus === 'idle'
  }

  /**
   * Whether the list has the same last page as when the page was requested, or else the same last row and link, with no
   * write since that shifted rows. For the same last page, `onJoin` looks for such writes.
   */
  #endsAsBefore(before: StoredList, page: StoredPage, direction: Direction): boolean {
    const end = direction === 'next' ? -1 : 0
    const [was, is] = [before.pages.at(end)!, this.#cached.list.pages.at(end)]
    if (was === is) return true
    const edgeOf = (one: StoredPage): string =>
      JSON.stringify([one[direction], rowsOf(one).map(keyOf).at(end)])
    return is !== undefined && edgeOf(was) === edgeOf(is) && (this.#cached.shift?.until ?? 0) < page.stamp
  }

  async #whenIdle(): Promise<void> {
    while (this.#isCached && !this.#isIdle) {
      this.isOverdue = true
      await this.#nextIdle()
    }
  }

  #nextIdle(): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.#isCached && !this.#isIdle) return
        unsubscribe()
        resolve()
      }
      const unsubscribe = this.#parts.queryClient.getQueryCache().subscribe(check)
    })
  }

  /**
   * Runs `work` as a query with the list's retry options. If it is interruptible, a refetch of outdated rows ends it
   * with `undefined`, unless its last try got a `Retry-After`: starting over would request the page too soon.
   */
  async #fetch<Result>(
    { direction, queryFn, isInterruptible }: PageRequest,
    work: (fetchPage: FetchPage) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { queryClient, queries, hasOutdatedRows, onFailure } = this.#parts
    const queryCache = queryClient.getQueryCache()
    const listQuery = this.#cached.query
    const { retry, retryDelay, networkMode, meta, queryKeyHashFn } = listQuery.options
    const query = queryCache.build(queryClient, {
      queryKey: [...listQuery.queryKey, direction],
      queryFn: ({ signal }) =>
        work((pageParam) => queryFn({ signal, pageParam })).catch((error: unknown) => {
          onFailure(this.#cached, error)
          throw error
        }),
      persister: undefined,
      initialData: undefined,
      queryKeyHashFn,
      retry,
      retryDelay,
      networkMode,
      meta,
    }) as unknown as Query<Result>

    let isInterrupted = false
    const unwatch = queries.watch(listQuery.queryHash, () => {
      if (!isInterruptible || this.#isIdle || !listQuery.state.isInvalidated) return
      if (!hasOutdatedRows(this.#cached) || retryAfterOf(query.state.fetchFailureReason)) return
      isInterrupted = true
      queryCache.remove(query as Query)
    })
    try {
      return await query.fetch()
    } catch (error) {
      if (isInterrupted) return undefined
      throw error
    } finally {
      unwatch()
      queryCache.remove(query as Query)
    }
  }
}

/**
 * Created rows push the loaded ones down, so the next page may only repeat them. The load then goes on to the one
 * after.
 */
function hasNoNewRow(list: StoredList, page: StoredPage): boolean {
  if (!list.placedAt || rowsOf(page).length === 0) return false
  const known = new Set(responsesOf(list).flatMap(rowsOf).map(keyOf))
  return rowsOf(page).every((row) => known.has(keyOf(row)))
}

/**
 * A create turned the page [3, 5] into [3, 4], so row 5 was kept after it. If the next page is [6], row 5 was either
 * deleted or has moved up a page, and only a refetch can tell which.
 */
function keepsRowsBeforeLastPage({ pages, kept = [] }: StoredList): boolean {
  return kept.some(({ at }) => at === pages.length - 1)
}
