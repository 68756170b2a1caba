// Keeps the store's confirmed writes in the query cache, so that they are dehydrated and persisted along with the
// responses that they are newer than. Say a list was read with the title "Old", and a write then made it "New". The
// persisted list still says "Old", so without the log a reload would bring that back.
//
// The writes are spread over a few queries of the kind `write`, which are never fetched. It works in both directions:
// `update` copies the store's changes to those queries, and `adopt` hands a hydrated or restored one to the store.

import { nextStamp, type ConfirmedWrite, type Stamp } from '@sideload/core/internal'
import { QueryObserver, skipToken, type Query, type QueryClient } from '@tanstack/react-query'
import { runAfter } from '../queries/retry'
import { pack, unpack, type PackedWrite, type StoredLog } from './stored-writes'

/** Each change copies a query's list of writes, and a persister visits every query. This many keeps both cheap. */
const WRITES_PER_QUERY = 500

/** How long another tab's query stays once this tab needs none of its writes. That tab may have closed, and never remove it. */
const FOREIGN_GRACE = 5 * 60 * 1000

/** One of the queries that hold the log. */
interface LogQuery {
  readonly query: Query
  readonly writes: Map<ConfirmedWrite, PackedWrite>
  readonly unobserve: () => void
  /** It was made elsewhere while this cache was alive, as by a tab that shares its queries. */
  readonly isForeign: boolean
  /** The query's data when it was last saved or adopted. Any other data was set from outside. */
  data: unknown
}

export interface LogParts {
  readonly queryClient: QueryClient
  readonly keyOf: (stamp: Stamp) => readonly unknown[]
  /** Hands the store the writes that were hydrated or restored. */
  readonly restore: (writes: readonly ConfirmedWrite[]) => void
  /** Whether any cached response is older than a stamp. */
  readonly hasOlder: (stamp: Stamp) => boolean
}

export class WriteLog {
  readonly #parts: LogParts
  readonly #logQueries = new Map<Query, LogQuery>()
  /** Every confirmed write in the store, and the query that holds it, if one does. */
  readonly #holders = new Map<ConfirmedWrite, LogQuery | undefined>()
  /** The same writes by their stamps, to recognize a hydrated copy of one. */
  readonly #byStamps = new Map<string, ConfirmedWrite>()
  /** Where new writes go. It is always a query that this log made. */
  #current: LogQuery | undefined
  /** Set while this log adds a query to the cache, so that it does not adopt its own. */
  #isBuilding = false
  readonly #startedAt = nextStamp()

  constructor(parts: LogParts) {
    this.#parts = parts
  }

  /** Call it when the store has gained or dropped confirmed writes. */
  update(added: readonly ConfirmedWrite[], removed: readonly ConfirmedWrite[]): void {
    const changed = new Set<LogQuery>()
    for (const write of added) {
      if (!this.#current || this.#current.writes.size >= WRITES_PER_QUERY) this.#current = this.#createQuery()
      this.#add(write, this.#current)
      changed.add(this.#current)
    }
    for (const write of removed) {
      const holder = this.#holders.get(write)
      if (holder?.writes.delete(write)) changed.add(holder)
      this.#holders.delete(write)
      this.#byStamps.delete(stampsOf(write))
    }
    for (const logQuery of changed) this.#save(logQuery)
  }

  /** Reads a `write` query that was added or changed from outside, as by hydration. Returns false if it is unreadable. */
  adopt(query: Query): boolean {
    const { data } = query.state
    const known = this.#logQueries.get(query)
    if (this.#isBuilding || (known && known.data === data)) return true
    let writes: ConfirmedWrite[]
    try {
      // `resetQueries` leaves no data in a query that was restored.
      writes = known && data === undefined ? [] : unpack(data)
    } catch {
      return false
    }
    const createdAt = Number(query.queryKey[5])
    const logQuery = known ?? this.#observe(query, { isForeign: createdAt > this.#startedAt })
    this.#detachWrites(logQuery)
    logQuery.data = data
    const added = writes.filter((write) => !this.#byStamps.has(stampsOf(write)))
    for (const copy of writes) {
      const write = this.#byStamps.get(stampsOf(copy)) ?? copy
      if (!this.#holders.get(write)) this.#add(write, logQuery)
    }
    this.#parts.restore(added)
    return true
  }

  /** Call it with any query that has left the cache. Returns whether it was one of the log's, and had no writes left. */
  release(query: Query): boolean {
    const logQuery = this.#logQueries.get(query)
    if (!logQuery) return false
    this.#logQueries.delete(query)
    if (this.#current === logQuery) this.#current = undefined
    logQuery.unobserve()
    query.destroy() // Losing its observer may have started a timer.
    const wasEmpty = logQuery.writes.size === 0
    this.#detachWrites(logQuery)
    return wasEmpty
  }

  /**
   * Empties a query that was removed or overwritten, and logs again the writes that are still needed. For example,
   * `removeQueries({ type: 'inactive' })` removes the log, but leaves mounted queries that are older than its writes.
   */
  #detachWrites(logQuery: LogQuery): void {
    const writes = [...logQuery.writes.keys()]
    if (writes.length === 0) return
    logQuery.writes.clear()
    for (const write of writes) this.#holders.set(write, undefined)
    // By then a `clear()` has removed the other queries too, and nothing is needed.
    queueMicrotask(() => {
      const unlogged = writes.filter((write) => this.#holders.has(write) && !this.#holders.get(write))
      const needed = unlogged.filter(({ stamp }) => this.#parts.hasOlder(stamp))
      this.update(needed, [])
    })
  }

  #add(write: ConfirmedWrite, logQuery: LogQuery): void {
    logQuery.writes.set(write, pack(write))
    this.#holders.set(write, logQuery)
    this.#byStamps.set(stampsOf(write), write)
  }

  #createQuery(): LogQuery {
    const { queryClient, keyOf } = this.#parts
    const initialData: StoredLog = { format: 2, receipts: [] }
    const options = queryClient.defaultQueryOptions({
      queryKey: keyOf(nextStamp()),
      initialData,
      structuralSharing: false,
    })
    this.#isBuilding = true
    try {
      const query = queryClient.getQueryCache().build(queryClient, options) as unknown as Query
      return this.#observe(query, { isForeign: false })
    } finally {
      this.#isBuilding = false
    }
  }

  #observe(query: Query, { isForeign }: Pick<LogQuery, 'isForeign'>): LogQuery {
    // A disabled observer keeps `gcTime` from removing it, and `refetchQueries` from fetching it.
    const { queryKey, queryHash } = query
    const options = {
      queryKey,
      queryHash,
      queryFn: skipToken,
      structuralSharing: false,
      notifyOnChangeProps: [],
    } as const
    const observer = new QueryObserver(this.#parts.queryClient, options as never)
    const unobserve = observer.subscribe(() => {})
    const logQuery = { query, isForeign, writes: new Map(), unobserve, data: undefined }
    this.#logQueries.set(query, logQuery)
    return logQuery
  }

  #save(logQuery: LogQuery): void {
    const { query, writes, isForeign } = logQuery
    const removeIfEmpty = (): void => {
      if (writes.size === 0 && this.#logQueries.has(query))
        this.#parts.queryClient.getQueryCache().remove(query)
    }
    // The other tab may need a write that this one does not. It would put it back, and the two would take turns for ever.
    if (isForeign) {
      if (writes.size === 0) runAfter(FOREIGN_GRACE, removeIfEmpty)
      return
    }
    if (writes.size === 0) return removeIfEmpty()
    const data: StoredLog = { format: 2, receipts: [...writes.values()] }
    logQuery.data = data
    query.setData(data, { manual: true })
  }
}

function stampsOf({ stamp, startedAt }: ConfirmedWrite): string {
  return `${stamp} ${startedAt}`
}
