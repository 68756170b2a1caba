import type { SideloadError } from '@sideload/core'
import { keyOf, neighbour, nextStamp, rowsOf } from '@sideload/core/internal'
import { CancelledError, type Query, type QueryClient } from '@tanstack/react-query'
import type { ReadQuery } from '../queries/read-query'
import { isMissing } from '../queries/retry'
import type { StoredList, StoredPage } from '../queries/stored'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import { repair, type FetchPage } from './repair'
import { addShift, shiftOf } from './shift'
import { join, type Direction } from './splice'
import { responsesOf } from '../queries/stored-list'

type QueryFn = ReadQuery['queryFn']

interface Load {
  readonly done: Promise<SideloadError | null>
  readonly beforeChange: (() => void)[]
}

export interface PagerParts {
  readonly queryClient: QueryClient
  readonly queries: Pick<CachedQueries, 'has' | 'watch' | 'notifyWatchers'>
  /** Is called with the error of each failed request. */
  readonly onFailure: (cached: CachedQuery, error: unknown) => void
  /** Is called when a page has joined a list that it may not follow. */
  readonly onGap: (cached: CachedQuery) => void
  /** Hears of each page that has joined a list. */
  readonly onJoin: (cached: CachedQuery) => void
}

/**
 * Adds pages to a list, for all the hooks that show it. TanStack's `fetchNextPage` would cancel a refetch and lose
 * its invalidation, and its failure would put the whole list in error. So each page is a short-lived query of its own.
 */
export class Pager {
  readonly loads: { [Key in Direction]?: Load } = {}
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
      load = this.loads[direction] = {
        beforeChange: callbacks,
        done: this.#run(direction, queryFn, callbacks),
      }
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
    let hasRetried = false
    let missing: string | undefined
    try {
      for (;;) {
        // It starts in a later turn, once the load has been noted.
        await this.#whenIdle()
        const { list, queryData } = cached
        const url = this.#isCached && neighbour(list.pages, direction)
        if (!url) return null

        // Rows have moved since the list was read, so the link may lead past some.
        const shift = shiftOf(cached)
        if (shift) {
          const repaired = await this.#fetch(direction, queryFn, true, (fetchPage) =>
            repair(list, shift, queryData, fetchPage),
          )
          if (repaired && list.pages === cached.list.pages && this.#isIdle) change(repaired)
          continue
        }

        const page = await this.#fetch(direction, queryFn, !hasRetried, (fetchPage) => fetchPage(url)).catch(
          (error: unknown) => {
            // The list may have become shorter, so its end is read again. If that still links here, the error stands.
            if (!isMissing(error) || direction !== 'next' || missing === url) throw error
            missing = url
            addShift(cached, { since: nextStamp(), atStart: false, atEnd: true })
          },
        )
        await this.#whenIdle()
        // After a refetch, the page may no longer follow the list. It is asked for once more, but polling must not starve it.
        const follows = page && this.#endsAsBefore(list, page, direction)
        if (!page || (!follows && !hasRetried) || !this.#isIdle || !neighbour(cached.list.pages, direction)) {
          hasRetried = true
          continue
        }
        const isRepeat = isKnownAlready(cached.list, page)
        const limit = cached.query.options.maxPages || Infinity
        change(join(cached.list, { pages: [page], pageParams: [url] }, direction, limit, queryData))
        if (!follows) this.#parts.onGap(cached)
        if (!isRepeat) return null
      }
    } catch (error) {
      if (error instanceof CancelledError) return null
      this.#failure = { error: error as SideloadError, pages: cached.list.pages }
      return this.#failure.error
    } finally {
      delete this.loads[direction]
      this.#parts.queries.notifyWatchers(cached.query.queryHash)
    }
  }

  get #isCached(): boolean {
    return this.#parts.queries.has(this.#cached)
  }

  get #isIdle(): boolean {
    return this.#cached.query.state.fetchStatus === 'idle'
  }

  #endsAsBefore(before: StoredList, page: StoredPage, direction: Direction): boolean {
    const end = direction === 'next' ? -1 : 0
    const [was, is] = [before.pages.at(end)!, this.#cached.list.pages.at(end)]
    if (was === is) return true
    const edgeOf = (one: StoredPage): string =>
      JSON.stringify([one[direction], rowsOf(one).map(keyOf).at(end)])
    return is !== undefined && edgeOf(was) === edgeOf(is) && (this.#cached.shift?.until ?? 0) < page.stamp
  }

  async #whenIdle(): Promise<void> {
    while (this.#isCached && !this.#isIdle) await this.#nextIdle()
  }

  #nextIdle(): Promise<void> {
    return new Promise((resolve) => {
      const check = (): void => {
        if (this.#isCached && !this.#isIdle) return
        unsubscribe()
        resolve()
      }
      const unsubscribe = this.#parts.queryClient.getQueryCache().subscribe(check)
      check()
    })
  }

  /** Resolves to nothing when the list is invalidated meanwhile, if it `yields` to that. */
  async #fetch<Result>(
    direction: Direction,
    queryFn: QueryFn,
    yields: boolean,
    work: (fetchPage: FetchPage) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { queryClient, queries, onFailure } = this.#parts
    const queryCache = queryClient.getQueryCache()
    const list = this.#cached.query
    const { retry, retryDelay, networkMode, meta, queryKeyHashFn } = list.options
    const query = queryCache.build(queryClient, {
      queryKey: [...list.queryKey, direction],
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
    const unwatch = queries.watch(list.queryHash, () => {
      if (!yields || this.#isIdle || !list.state.isInvalidated) return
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

/** Rows that were created at the start of a list push loaded ones down, a whole page of them if there are enough. */
function isKnownAlready(list: StoredList, page: StoredPage): boolean {
  if (!list.placedAt || rowsOf(page).length === 0) return false
  const known = new Set(responsesOf(list).flatMap(rowsOf).map(keyOf))
  return rowsOf(page).every((row) => known.has(keyOf(row)))
}
