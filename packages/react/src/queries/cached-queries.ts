import { neighbour, rowsOf, type QueryData, type Stamp, type Store } from '@sideload/core/internal'
import type { Query } from '@tanstack/react-query'
import { isList, isPaged, type Key, type KeyedRequest, type ReadKind } from './keys'
import { arrivals, type Shift, type StoredList } from './stored'
import { responsesOf, listIn, NO_PAGES } from './stored-list'

/** A TanStack query that holds responses, with its `QueryData` in the store. */
export interface CachedQuery {
  readonly query: Query
  readonly kind: ReadKind
  readonly queryData: QueryData
  /** The query's data when it was last loaded. */
  data: unknown
  /** The same, checked and in the form of a list. */
  list: StoredList
  /**
   * The URL of the page before its first. A page that deletes have emptied may come with no such link, and keeps its
   * old one.
   */
  previous?: string | undefined
  hasHadData?: boolean
  /** The ends at which writes have shifted its rows, and when the last of them ended. Read it through `shiftOf`. */
  shift?: Shift & { readonly until: Stamp }
}

export interface LoadListener {
  /** Is called with new pages. `isForeign` says that they were not fetched here, but hydrated or restored. */
  readonly onPages: (cached: CachedQuery, isForeign: boolean) => void
  /** Gives a hydrated list the later pages that were loaded before it, if it is only their start. */
  readonly keepLaterPages: (
    hydrated: StoredList,
    loaded: StoredList,
    queryData: QueryData,
  ) => StoredList | undefined
  /** Is called for a list that now has new pages at its start, and old ones after them. */
  readonly onPartlyNew: (cached: CachedQuery) => void
}

/** The queries of one API that hold responses. It hands those to the store. */
export class CachedQueries {
  /** Goes up each time the cache is emptied. */
  clearCount = 0
  readonly #store: Pick<Store, 'open'>
  readonly #listener: LoadListener
  readonly #byHash = new Map<string, CachedQuery>()
  readonly #byQueryData = new WeakMap<QueryData, CachedQuery>()
  readonly #watchers = new Map<string, Set<() => void>>()

  constructor(store: Pick<Store, 'open'>, listener: LoadListener) {
    this.#store = store
    this.#listener = listener
  }

  get(queryHash: string): CachedQuery | undefined {
    return this.#byHash.get(queryHash)
  }

  of(queryData: QueryData): CachedQuery {
    return this.#byQueryData.get(queryData)!
  }

  has(cached: CachedQuery): boolean {
    return this.get(cached.query.queryHash) === cached
  }

  all(): CachedQuery[] {
    return [...this.#byHash.values()]
  }

  /** @throws when the key names a relationship that the schema does not have (any more). */
  add(query: Query): CachedQuery {
    const [, , , type, kind, request] = query.queryKey as Key<KeyedRequest>
    const queryData = this.#store.open({ ...request, type }, isList(kind))
    const cached = { query, kind: kind as ReadKind, queryData, data: undefined, list: NO_PAGES }
    this.#byHash.set(query.queryHash, cached)
    this.#byQueryData.set(queryData, cached)
    return cached
  }

  remove({ queryHash }: Query): void {
    this.get(queryHash)?.queryData.close()
    this.#byHash.delete(queryHash)
  }

  /** Gives the store what is new in a query's data. Returns false if that cannot be read. */
  load(cached: CachedQuery): boolean {
    const { query, kind, queryData, list: before } = cached
    if (cached.data === query.state.data && cached.data !== undefined) return true
    cached.data = query.state.data
    try {
      cached.list = listIn(kind, query.state)
    } catch {
      return false
    }
    const members = ['pages', 'kept', 'mendedAt'] as const
    if (members.every((name) => cached.list[name] === before[name])) return true
    const [first] = cached.list.pages
    // A fetched page arrives later than its stamp. `listIn` gives any other its stamp as its arrival.
    const isForeign = first !== undefined && arrivals.get(first) === first.stamp
    const joined = isForeign && isPaged(kind) && this.#listener.keepLaterPages(cached.list, before, queryData)
    if (joined) {
      cached.data = joined
      cached.list = joined
    }

    const { pages } = cached.list
    cached.hasHadData ||= pages.length > 0
    const isEmptied = kind === 'page' && pages.length > 0 && rowsOf(pages[0]!).length === 0
    cached.previous = neighbour(pages, 'previous') ?? (isEmptied ? cached.previous : undefined)
    queryData.load(responsesOf(cached.list), cached.list)
    this.#listener.onPages(cached, isForeign)
    if (joined) {
      query.setState({ data: cached.list })
      this.#listener.onPartlyNew(cached)
    }
    return true
  }

  /** Calls a listener whenever something about one query changes. */
  watch(queryHash: string, listener: () => void): () => void {
    const watchers = this.#watchers.get(queryHash) ?? new Set()
    this.#watchers.set(queryHash, watchers.add(listener))
    return () => {
      if (watchers.delete(listener) && watchers.size === 0) this.#watchers.delete(queryHash)
    }
  }

  notifyWatchers(queryHash: string): void {
    for (const listener of this.#watchers.get(queryHash) ?? []) listener()
  }
}
