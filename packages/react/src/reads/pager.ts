import type { SideloadError } from '@sideload/core'
import { keyOf, neighbour } from '@sideload/core/internal'
import { CancelledError, type Query, type QueryClient } from '@tanstack/react-query'
import type { ReadQuery } from '../queries/read-query'
import type { StoredList, StoredPage } from '../queries/stored'
import type { CachedQueries, CachedQuery } from './cached-queries'
import type { Debts } from './debts'
import { mend, type FetchPage } from './mend'
import { join, type Direction } from './splice'
import { answersOf, rowsOf } from './stored-list'

interface Load {
  readonly done: Promise<SideloadError | null>
  readonly beforeChange: (() => void)[]
}

export interface PagerParts {
  readonly queryClient: QueryClient
  readonly queries: Pick<CachedQueries, 'has' | 'watch' | 'tellWatchers'>
  readonly debts: Pick<Debts, 'of'>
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

  /** Never rejects. `beforeChange` runs just before each time that it changes the list. */
  load(direction: Direction, beforeChange: () => void): Promise<SideloadError | null> {
    let load = this.loads[direction]
    if (!load) {
      if (!neighbour(this.#cached.list.pages, direction)) return Promise.resolve(null)
      const callbacks: (() => void)[] = []
      load = this.loads[direction] = { beforeChange: callbacks, done: this.#run(direction, callbacks) }
      this.#failure = undefined
      this.#parts.queries.tellWatchers(this.#cached.query.queryHash)
    }
    load.beforeChange.push(beforeChange)
    return load.done
  }

  async #run(direction: Direction, beforeChange: readonly (() => void)[]): Promise<SideloadError | null> {
    const cached = this.#cached
    // Unlike `setQueryData`, this leaves the list as stale as it was.
    const change = (data: StoredList): void => {
      for (const callback of beforeChange) callback()
      if (!this.#isCached) return
      cached.query.setState({ data })
      this.#parts.onJoin(cached)
    }
    try {
      for (;;) {
        do await this.#whenIdle()
        while (this.#isCached && !this.#isIdle)
        const { list, read } = cached
        const url = this.#isCached && neighbour(list.pages, direction)
        if (!url) return null

        // Rows have moved since the list was read, so the link may lead past some.
        const debt = this.#parts.debts.of(cached)
        if (debt && (debt.atStart || debt.atEnd) && debt.until > (list.mendedAt ?? 0)) {
          const mended = await this.#fetch(direction, (fetchPage) => mend(list, debt, read, fetchPage))
          if (mended && list.pages === cached.list.pages && this.#isIdle) change(mended)
          continue
        }

        const edge = ({ pages }: StoredList): StoredPage | undefined =>
          pages.at(direction === 'next' ? -1 : 0)
        const page = await this.#fetch(direction, (fetchPage) => fetchPage(url))
        // A refetch came in between. The page may no longer follow the list, so it is asked for again.
        if (!page || edge(list) !== edge(cached.list) || !this.#isIdle) continue
        const isRepeat = isKnownAlready(cached.list, page)
        change(
          join(
            cached.list,
            { pages: [page], pageParams: [url] },
            direction,
            cached.query.options.maxPages || Infinity,
            read,
          ),
        )
        if (!isRepeat) return null
      }
    } catch (error) {
      if (error instanceof CancelledError) return null
      this.#failure = { error: error as SideloadError, pages: cached.list.pages }
      return this.#failure.error
    } finally {
      delete this.loads[direction]
      this.#parts.queries.tellWatchers(cached.query.queryHash)
    }
  }

  get #isCached(): boolean {
    return this.#parts.queries.has(this.#cached)
  }

  get #isIdle(): boolean {
    return this.#cached.query.state.fetchStatus === 'idle'
  }

  #whenIdle(): Promise<void> {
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

  /** Resolves to nothing when a refetch of the list interrupts it. */
  async #fetch<Result>(
    direction: Direction,
    work: (fetchPage: FetchPage) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { queryClient, queries } = this.#parts
    const queryCache = queryClient.getQueryCache()
    const list = this.#cached.query
    const { retry, retryDelay, networkMode, meta } = list.options
    const fetchPage = list.options.queryFn as ReadQuery['queryFn']
    const query = queryCache.build(queryClient, {
      queryKey: [...list.queryKey, direction],
      queryFn: ({ signal }) => work((pageParam) => fetchPage({ signal, pageParam })),
      persister: undefined,
      retry,
      retryDelay,
      networkMode,
      meta,
    }) as unknown as Query<Result>

    let isInterrupted = false
    const unwatch = queries.watch(list.queryHash, () => {
      if (this.#isIdle) return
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
  const known = new Set(answersOf(list).flatMap(rowsOf).map(keyOf))
  return rowsOf(page).every((row) => known.has(keyOf(row)))
}
