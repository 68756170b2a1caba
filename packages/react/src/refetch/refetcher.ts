// Where the library decides to refetch. The store says whether a query is stale (`store.check`), and this
// decides when to act on that, and on how many pages:
//
// - A stale query is invalidated at once, so that it also refetches when it next mounts, and after a reload.
// - If it is mounted, it refetches: once for a burst of writes (`bursts.ts`), never before the server's `Retry-After`
//   (`pauses.ts`) or before reads have caught up (`readLag`), and
//   not as part of an endless chain of refetches (`chains.ts`).
// - A request that is in flight is left to finish, and the query is checked again then. Only a write that changed the
//   list starts it over.
// - A long list whose rows only came, went or moved refetches some pages (`paging/repair.ts`). Otherwise TanStack
//   refetches all.

import {
  isRepairable,
  nextStamp,
  readStamp,
  type Mark,
  type Reason,
  type Stamp,
  type Store,
} from '@sideload/core/internal'
import {
  notifyManager,
  onlineManager,
  type Query,
  type QueryCacheNotifyEvent,
  type QueryClient,
} from '@tanstack/react-query'
import type { ReadQuery } from '../queries/read-query'
import { Bursts } from './bursts'
import type { CachedQueries, CachedQuery } from '../queries/cached-queries'
import { Chains } from './chains'
import { movesIn } from '../paging/moves'
import { repair } from '../paging/repair'
import { Pauses } from './pauses'
import { LagWaits } from '../queries/read-lag'
import { RefetchPromises } from './refetch-promises'
import { shiftOf } from '../paging/shift'

/** Each group of kept rows holds on to a whole document. Past this many, or one for each page, all pages refetch. */
const MOST_KEPT = 50

export interface RefetcherParts {
  readonly queryClient: QueryClient
  readonly store: Pick<Store, 'markStale' | 'markWritesSince' | 'check' | 'takeQueriesToCheck'>
  readonly queries: Pick<CachedQueries, 'has' | 'of'>
  readonly readLag: number
  readonly isWriting: () => boolean
  /** Whether a list is loading its next or previous page, and that has had to wait for a refetch already. */
  readonly isPageOverdue: (cached: CachedQuery) => boolean
}

/** The last time that each of these happened to a query. */
interface Times {
  fetchedAt: Stamp
  failedAt: Stamp
  /** By the app. Then it wants every page. */
  invalidatedAt: Stamp
}

export class Refetcher {
  readonly pauses = new Pauses<CachedQuery>()
  readonly chains = new Chains<CachedQuery>()
  readonly #parts: RefetcherParts
  readonly #bursts: Bursts<CachedQuery>
  readonly #lagWaits: LagWaits<CachedQuery>
  readonly #promises = new RefetchPromises<CachedQuery>()
  readonly #times = new WeakMap<CachedQuery, Times>()
  readonly #repairs = new Map<Query, AbortController>()
  /** The queries to check in the next task, besides those that the store names. */
  #toCheck: Set<CachedQuery> | undefined
  #isOwnCall = false

  constructor(parts: RefetcherParts) {
    this.#parts = parts
    this.#lagWaits = new LagWaits(parts.readLag)
    this.#bursts = new Bursts(parts.isWriting, (due) => void this.#refetch(due))
  }

  /** Whether what happens to a query right now is this class's doing, and not the app's. */
  get isOwnCall(): boolean {
    return this.#isOwnCall
  }

  /** Checks in the next task, so that the changes of one task share a check. */
  checkSoon(cached?: CachedQuery): void {
    if (!this.#toCheck) notifyManager.schedule(() => this.#checkAll())
    this.#toCheck ??= new Set()
    if (cached) this.#toCheck.add(cached)
  }

  /** Marks a list that has changed on the server. A refetch that is in flight may have missed that, and starts over. */
  markChanged(cached: CachedQuery, reasons: readonly Reason[]): void {
    for (const reason of reasons) this.#parts.store.markStale({ query: cached.queryData }, reason)
    this.#invalidate(cached)
    this.#enqueue(cached)
  }

  /** Sends the refetches that were waiting, unless a write is still open. */
  release(): void {
    this.#bursts.release()
  }

  /** Refetches every query that has been marked stale, without waiting for writes. Resolves when the mounted ones are done. */
  async refetchNow(): Promise<void> {
    const { store, queries } = this.#parts
    const stale = store.takeQueriesToCheck().map((queryData) => queries.of(queryData))
    const isDeferred = (cached: CachedQuery): boolean =>
      canRefetch(cached.query) &&
      this.#marksOf(cached).length > 0 &&
      (this.#parts.readLag > 0 || this.#isBusy(cached))
    const deferred = stale.filter(isDeferred).map((cached) => this.#promises.wait(cached))
    await Promise.all([...deferred, this.#refetch(stale)])
  }

  onInvalidatedByApp(cached: CachedQuery): void {
    this.#timesOf(cached).invalidatedAt = nextStamp()
  }

  /** Whether a query's rows may be out of date. They are not if it only lacks an included resource. */
  hasOutdatedRows(cached: CachedQuery): boolean {
    return this.#isInvalidatedByApp(cached) || this.#marksOf(cached).some(({ kind }) => kind !== 'missing')
  }

  onEvent(cached: CachedQuery, event: QueryCacheNotifyEvent): void {
    const { store, readLag } = this.#parts
    const { query, list } = cached
    const action = event.type === 'updated' ? event.action.type : event.type
    const isAppsFetch = action === 'fetch' && !this.#isOwnCall
    if (action === 'removed' || isAppsFetch || query.state.fetchStatus === 'idle') this.#stopRepair(query)
    if (action === 'success') this.#promises.resolve(cached, this.#timesOf(cached).fetchedAt)
    else if (action === 'error' || action === 'removed' || !canRefetch(query)) this.#promises.resolve(cached)

    switch (action) {
      case 'added':
        this.chains.onMount(cached)
        // It was opened from records that are marked stale, which `staleTime: Infinity` would overlook.
        if (list.pages.length > 0 && query.state.dataUpdatedAt === 0) query.setState({ isInvalidated: true })
        return
      case 'observerAdded':
        this.chains.onMount(cached)
        return this.checkSoon(cached)
      case 'fetch':
        this.#timesOf(cached).fetchedAt = nextStamp()
        if (!isAppsFetch) return
        this.chains.onAppRequest(cached)
        if (readLag > 0) store.markWritesSince(cached.queryData, readStamp(readLag))
        return
      case 'failed':
        return this.pauses.start(cached, query.state.fetchFailureReason)
      case 'error':
        this.#timesOf(cached).failedAt = nextStamp()
        this.pauses.start(cached, query.state.fetchFailureReason)
        this.chains.onResponse(cached)
        return this.checkSoon(cached)
      case 'success':
        this.chains.onResponse(cached)
        // A response may be stale on arrival. Checking at once keeps it from being stored as fresh.
        this.#check(cached)
        this.release()
        return this.checkSoon()
      case 'setState':
        return this.checkSoon(cached)
    }
  }

  #checkAll(): void {
    const { store, queries } = this.#parts
    const affected = store.takeQueriesToCheck().map((queryData) => queries.of(queryData))
    const due = new Set([...this.#toCheck!, ...affected])
    this.chains.onAffected(affected)
    this.#toCheck = undefined
    for (const cached of due) this.#check(cached)
    this.release()
  }

  #check(cached: CachedQuery): void {
    const { query } = cached
    const isReady = query.isActive() && query.state.fetchStatus === 'idle'
    const isHandled = this.#bursts.has(cached) || (query.state.isInvalidated && !isReady)
    if (isHandled) return
    if (this.#marksOf(cached).length === 0) {
      this.#promises.resolve(cached)
      return this.chains.onFresh(cached)
    }
    this.#invalidate(cached)
    if (isReady) this.#enqueue(cached)
  }

  /** The marks that call for a request. After a failure, only a newer mark does. */
  #marksOf(cached: CachedQuery): Mark[] {
    const { store, queries } = this.#parts
    const { failedAt } = this.#timesOf(cached)
    const marks = queries.has(cached) ? store.check(cached.queryData) : []
    const hasFailed = cached.query.state.status === 'error'
    return hasFailed && marks.every(({ at }) => at < failedAt) ? [] : marks
  }

  #enqueue(cached: CachedQuery): void {
    // A write that overlaps a repair spoils it, so a long list does not start one in the middle of a burst.
    this.#bursts.add(cached, { waitsForLull: cached.list.pages.length > 1 })
  }

  async #refetch(due: readonly CachedQuery[]): Promise<void> {
    const whole = new Set<Query>()
    for (const cached of due) {
      const marks = this.#marksOf(cached)
      if (marks.length === 0) continue
      this.#invalidate(cached)
      if (this.#waitsForRequest(cached, marks)) continue
      const resume = (): void => this.checkSoon(cached)
      if (this.pauses.holds(cached, resume)) continue
      if (this.#lagWaits.holds(cached, Math.max(...marks.map(({ at }) => at)), resume)) continue
      if (!this.chains.tryRefetch(cached, marks)) continue
      if (this.#canRepair(cached, marks)) this.#repair(cached, marks)
      else whole.add(cached.query)
    }
    if (whole.size === 0) return
    for (const query of whole) this.#stopRepair(query)
    await this.#asOwnCall(() =>
      this.#parts.queryClient.refetchQueries({ type: 'active', predicate: (one) => whole.has(one) }),
    )
  }

  /**
   * Whether to let a request in flight end first. The app may invalidate faster than responses come, and starting over
   * each time would never show one.
   */
  #waitsForRequest(cached: CachedQuery, marks: readonly Mark[]): boolean {
    const { fetchedAt } = this.#timesOf(cached)
    if (cached.query.state.fetchStatus === 'idle')
      return this.#parts.isPageOverdue(cached) && marks.every(({ kind }) => kind === 'invalidated')
    return marks.every(({ at, kind }) => at < fetchedAt || kind === 'missing' || kind === 'invalidated')
  }

  #isBusy(cached: CachedQuery): boolean {
    return cached.query.state.fetchStatus !== 'idle' || this.#parts.isPageOverdue(cached)
  }

  #isInvalidatedByApp(cached: CachedQuery): boolean {
    return this.#timesOf(cached).invalidatedAt > cached.queryData.requestedAt
  }

  #canRepair(cached: CachedQuery, marks: readonly Mark[]): boolean {
    // What a new row is missing comes with its page. Whatever is still missing after that has all pages refetch.
    const others = marks.filter(({ kind }) => kind !== 'missing')
    if (others.length === 0 || !others.every(isRepairable)) return false

    const { query, list } = cached
    const { pages, kept = [] } = list
    const isLong = pages.length > 1 || kept.length > 0
    const isRefetchingAll = query.state.fetchStatus !== 'idle' && !this.#repairs.has(query)
    const needsAll =
      isRefetchingAll ||
      (others.some(({ kind }) => kind === 'moved') && !movesIn(cached)) ||
      query.state.status === 'error' ||
      this.#isInvalidatedByApp(cached) ||
      kept.length > Math.max(MOST_KEPT, pages.length)
    return isLong && !needsAll && canRefetch(query)
  }

  /** To TanStack this is a refetch like any other, whose first try is already under way. A retry reads every page. */
  #repair(cached: CachedQuery, marks: readonly Mark[]): void {
    const { query, list, queryData } = cached
    this.#stopRepair(query)
    const controller = new AbortController()
    const queryFn = query.options.queryFn as ReadQuery['queryFn']
    const damage = {
      shift: shiftOf(cached),
      moves: movesIn(cached) ?? [],
      defersEnd: marks.every(({ kind }) => kind === 'moved' || kind === 'missing'),
      readLag: this.#parts.readLag,
    }
    const repaired = repair(list, damage, queryData, (pageParam) =>
      queryFn({ signal: controller.signal, pageParam }),
    )
    const { dataUpdatedAt } = query.state
    const fetched = this.#asOwnCall(() =>
      query.fetch(undefined, { cancelRefetch: true, initialPromise: repaired }),
    )
    this.#repairs.set(query, controller)
    Promise.all([repaired, fetched]).then(
      // Most of its pages are as old as they were.
      ([data, taken]) => data === taken && query.setState({ dataUpdatedAt }),
      () => this.#repairs.get(query) === controller && this.#stopRepair(query),
    )
  }

  #stopRepair(query: Query): void {
    this.#repairs.get(query)?.abort()
    this.#repairs.delete(query)
  }

  #invalidate({ query }: CachedQuery): void {
    this.#asOwnCall(() => query.invalidate())
  }

  #timesOf(cached: CachedQuery): Times {
    if (!this.#times.has(cached)) this.#times.set(cached, { fetchedAt: 0, failedAt: 0, invalidatedAt: 0 })
    return this.#times.get(cached)!
  }

  #asOwnCall<Result>(call: () => Result): Result {
    const was = this.#isOwnCall
    this.#isOwnCall = true
    try {
      return call()
    } finally {
      this.#isOwnCall = was
    }
  }
}

function canRefetch(query: Query): boolean {
  return query.isActive() && !query.isStatic() && onlineManager.isOnline()
}
