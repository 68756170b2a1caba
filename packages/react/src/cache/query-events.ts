// The one subscriber to TanStack's query cache. Data gets there by a fetch, by hydration, from a persister or from
// another tab, and all of it takes this path: responses go to `CachedQueries`, and confirmed writes to the `WriteLog`.

import {
  notifyManager,
  type Query,
  type QueryCacheNotifyEvent,
  type QueryClient,
} from '@tanstack/react-query'
import { KEY_VERSION, type Key } from '../queries/keys'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import type { WriteLog } from '../writes/write-log'
import { overrideQuery } from './query-overrides'

export interface QueryEventParts {
  readonly queryClient: QueryClient
  readonly cacheKey: string
  readonly queries: CachedQueries
  readonly log: Pick<WriteLog, 'adopt' | 'release'>
  /** Is called with each event of a query that holds responses, once the store has its data. */
  readonly onReadEvent: (cached: CachedQuery, event: QueryCacheNotifyEvent) => void
  /** Is called when a query is invalidated or reset, with `undefined` for one that holds writes. */
  readonly onStale: (cached: CachedQuery | undefined) => void
  /** Is called when stored writes could not be read. Without them, any cached response may be out of date. */
  readonly onLostWrite: () => void
  readonly warn: (message: string) => void
  /** Is called after every change to a query. */
  readonly onChange: () => void
  /**
   * Is called when the last query has gone. `isRetired` says that the log removed it, as it had no writes left, and not
   * the app.
   */
  readonly onEmpty: (isRetired: boolean) => void
}

/** Follows the queries of one API. */
export class QueryEvents {
  /** Every query of this API and format, whatever it holds. */
  readonly all = new Set<Query>()
  readonly #parts: QueryEventParts
  #isInEvent = false
  #hasLostWrite = false

  constructor(parts: QueryEventParts) {
    this.#parts = parts
  }

  start(): void {
    const queryCache = this.#parts.queryClient.getQueryCache()
    queryCache.subscribe((event) => this.#onEvent(event))
    for (const query of queryCache.getAll()) this.#onEvent({ type: 'added', query })
  }

  /**
   * Hydration fills the cache during a render, when React must not be notified, so a listener waits. For a write it
   * does not.
   */
  readonly notify = (listener: () => void): void => {
    if (this.#isInEvent) notifyManager.schedule(listener)
    else listener()
  }

  /** Loads data for which no event came, as when it is so broken that TanStack's own observer threw on it. */
  readonly sync = (queryHash: string): void => {
    const cached = this.#parts.queries.get(queryHash)
    if (cached && cached.data !== cached.query.state.data) {
      this.#onEvent({ type: 'updated', query: cached.query, action: { type: 'continue' } })
    }
  }

  #onEvent(event: QueryCacheNotifyEvent): void {
    const { cacheKey, queries, onReadEvent } = this.#parts
    const query = event.query as Query
    const isDamaged = event.type === 'added' && this.#hasDamagedKey(query)
    const isOurs = query.queryKey?.[0] === 'sideload' && query.queryKey[1] === cacheKey
    if (!isOurs && !isDamaged) return
    const wasInEvent = this.#isInEvent
    this.#isInEvent = true
    try {
      // Nothing tells what it held, so it may have been writes.
      if (isDamaged) return this.#discard(query, 'has a damaged key', { heldWrites: true })
      if (event.type === 'added') this.#add(query)
      if (!this.all.has(query)) return
      const cached = queries.get(query.queryHash)
      if (event.type === 'removed') this.#remove(query)
      else if (event.type === 'added' || event.type === 'updated') this.#load(query)
      if (cached?.query === query) onReadEvent(cached, event)
    } finally {
      this.#isInEvent = wasInEvent
    }
  }

  /** A persister stores a query's hash beside its key, and a hook finds its query by the hash alone. */
  #hasDamagedKey({ queryKey, queryHash }: Query): boolean {
    const { queryClient, cacheKey } = this.#parts
    const isOurHash = String(queryHash).startsWith(`["sideload",${JSON.stringify(cacheKey)},`)
    return isOurHash && queryHash !== queryClient.defaultQueryOptions({ queryKey }).queryHash
  }

  #add(query: Query): void {
    const [, , version, , kind, , direction] = query.queryKey as [...Key, unknown?]
    if (version !== KEY_VERSION)
      return this.#discard(query, `has the unknown format version ${String(version)}`)
    // The `Pager`'s query for one page was persisted while it loaded. Restored, it would block the next load of that
    // page.
    if (direction && !query.options.queryFn) return this.#parts.queryClient.getQueryCache().remove(query)
    this.all.add(query)
    const { queries, onStale } = this.#parts
    if (kind === 'write' && query.state.isInvalidated) onStale(undefined)
    if (kind === 'write') return overrideQuery(query, () => onStale(undefined))
    if (kind === 'creating' || direction) return
    try {
      const cached = queries.add(query)
      overrideQuery(query, () => onStale(cached))
    } catch {
      // The key may belong to another schema, as after a hot reload. No hook of this schema can ask for it.
    }
  }

  #load(query: Query): void {
    const { queries, log, onChange } = this.#parts
    const cached = queries.get(query.queryHash)
    const isReadable = query.queryKey[4] === 'write' ? log.adopt(query) : !cached || queries.load(cached)
    if (!isReadable) this.#discard(query, 'cannot be read')
    queries.notifyWatchers(query.queryHash)
    onChange()
  }

  #remove(query: Query): void {
    const { queries, log, onChange, onEmpty } = this.#parts
    this.all.delete(query)
    queries.remove(query)
    const isRetired = log.release(query)
    if (this.all.size === 0) onEmpty(isRetired)
    else onChange()
  }

  #discard(query: Query, reason: string, { heldWrites = query.queryKey[4] === 'write' } = {}): void {
    const { queryClient, queries, onLostWrite, warn } = this.#parts
    warn(`A stored query ${reason}, and was dropped`)

    if (heldWrites && !this.#hasLostWrite) {
      this.#hasLostWrite = true
      notifyManager.schedule(() => {
        this.#hasLostWrite = false
        onLostWrite()
      })
    }
    // A hook holds on to its query even after that is removed, so the query is reset. A mounted hook then fetches
    // again.
    const holdsResponses = queries.get(query.queryHash) !== undefined
    if (holdsResponses) void queryClient.resetQueries({ predicate: (other) => other === query })
    if (!holdsResponses || query.getObserversCount() === 0) queryClient.getQueryCache().remove(query)
  }
}
