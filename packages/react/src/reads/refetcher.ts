import type { Effect, Read, Stamp } from '@sideload/core/internal'
import {
  onlineManager,
  type Query,
  type QueryCacheNotifyEvent,
  type QueryClient,
} from '@tanstack/react-query'
import type { ReadQuery } from '../queries/read-query'

import { Bursts } from './bursts'
import type { CachedQueries, CachedQuery } from './cached-queries'
import type { Debt, Debts } from './debts'
import { mend } from './mend'

/** Each group of kept rows holds on to a whole document, so past this many, or one for each page, all is read anew. */
const MOST_KEPT = 50

/** How a change came about. */
export interface Cause {
  readonly startedAt: Stamp
  /** Whether the lists that it affects are to be read again now. */
  readonly refetches: boolean
}

const REARRANGED: Effect = { isRearranged: true, hasCreated: false, hasDeleted: false, hasUnlinked: false }

/** Has queries ask the server again, and for no more than they need. */
export class Refetcher {
  readonly #queryClient: QueryClient
  readonly #queries: CachedQueries
  readonly #debts: Debts
  readonly #bursts: Bursts<CachedQuery>
  readonly #mending = new Map<Query, AbortController>()
  #isOwnCall = false
  readonly #waiting = new WeakSet<CachedQuery>()

  constructor(queryClient: QueryClient, queries: CachedQueries, debts: Debts, isWriting: () => boolean) {
    this.#queryClient = queryClient
    this.#queries = queries
    this.#debts = debts
    this.#bursts = new Bursts(isWriting, (due) => void this.#refetch(due))
  }

  /** Whether what happens to a query right now is this one's doing, and not the app's. */
  get isOwnCall(): boolean {
    return this.#isOwnCall
  }

  /** To be told of each write that ends, and of each push. Anything may have happened to the lists of the `changed` types. */
  afterChange(
    effects: ReadonlyMap<Read, Effect>,
    { startedAt, refetches }: Cause,
    changed: readonly string[] = [],
  ): void {
    const all = changed.length === 0 ? effects : this.#withListsOf(changed, effects)
    for (const [read, effect] of all) {
      const cached = this.#queries.of(read)
      // The app has asked for all of it, or the refetch that would have brought all of it is to be replaced.
      const isWhole = this.#awaitsWhole(cached)
      this.#debts.addEffect(cached, effect, startedAt, refetches)
      if (isWhole && this.#debts.of(cached)?.isDue) this.#debts.add(cached, { isWhole })
      this.#noteIfDue(cached)
    }
    this.#bursts.release()
  }

  /** Marks queries as stale, and refetches all the pages of those that are mounted. */
  invalidate(queries: readonly CachedQuery[]): Promise<void> {
    for (const cached of queries) {
      this.#debts.add(cached, { isWhole: true, isDue: true })
      this.#asOwnCall(() => cached.query.invalidate())
    }
    return this.#refetch(queries)
  }

  /** The same for one query, along with the other refetches of a burst of writes. */
  request(cached: CachedQuery): void {
    this.#debts.add(cached, { isWhole: true, isDue: true })
    this.review(cached)
  }

  onEvent(cached: CachedQuery, event: QueryCacheNotifyEvent): void {
    const { query, list } = cached
    const action = event.type === 'updated' ? event.action.type : event.type
    if (
      action === 'removed' ||
      query.state.fetchStatus === 'idle' ||
      (action === 'fetch' && !this.#isOwnCall)
    )
      this.#stopMending(query)

    if (action === 'added' && list.pages.length > 0 && query.state.dataUpdatedAt === 0) {
      // It was opened from records that are known to be stale, which `staleTime: Infinity` would overlook.
      query.setState({ isInvalidated: true })
    } else if (action === 'failed' || action === 'error') {
      this.#debts.pause(cached, query.state.fetchFailureReason)
    } else if (action === 'success') {
      this.#debts.resume(cached)
      this.review(cached)
    }
  }

  /** An answer may be stale on arrival: invalidating during a first load, for one, reuses that request. */
  review(cached: CachedQuery): void {
    this.#noteIfDue(cached)
    this.#bursts.release()
  }

  #withListsOf(types: readonly string[], effects: ReadonlyMap<Read, Effect>): Map<Read, Effect> {
    const all = new Map(effects)
    for (const { read } of this.#queries.all())
      if (read.isList && types.some((type) => read.types.has(type))) all.set(read, REARRANGED)
    return all
  }

  #awaitsWhole(cached: CachedQuery): boolean {
    const { isInvalidated, fetchStatus, status } = cached.query.state
    if (fetchStatus !== 'idle') return !this.#mending.has(cached.query)
    return status === 'error' || (isInvalidated && !this.#debts.of(cached)?.isDue)
  }

  #noteIfDue(cached: CachedQuery): void {
    if (!this.#queries.has(cached) || !this.#debts.review(cached)) return
    this.#asOwnCall(() => cached.query.invalidate())
    this.#bursts.add(cached)
  }

  async #refetch(due: readonly CachedQuery[]): Promise<void> {
    const whole = new Set<Query>()
    for (const cached of due) {
      const debt = this.#queries.has(cached) && this.#debts.of(cached)
      if (!debt || this.#waitsForServer(cached)) continue
      if (canMend(cached, debt)) this.#mend(cached, debt)
      else whole.add(cached.query)
    }
    if (whole.size === 0) return
    for (const query of whole) this.#stopMending(query)
    await this.#asOwnCall(() =>
      this.#queryClient.invalidateQueries({ predicate: (query) => whole.has(query) }),
    )
  }

  /** Whether the server has asked for a pause. A retry that waits it out will do, and otherwise the debt is looked at then. */
  #waitsForServer(cached: CachedQuery): boolean {
    const pause = this.#debts.pauseOf(cached)
    if (!pause || this.#waiting.has(cached)) return pause !== undefined
    this.#waiting.add(cached)
    void pause.then(() => {
      this.#waiting.delete(cached)
      if (cached.query.state.fetchStatus === 'idle') this.review(cached)
    })
    return true
  }

  /** To TanStack this is a refetch like any other, whose first try is already under way. A retry reads every page. */
  #mend({ query, list, read }: CachedQuery, debt: Debt): void {
    this.#stopMending(query)
    const controller = new AbortController()
    const queryFn = query.options.queryFn as ReadQuery['queryFn']
    const mended = mend(list, debt, read, (pageParam) => queryFn({ signal: controller.signal, pageParam }))
    const { dataUpdatedAt } = query.state
    const fetched = this.#asOwnCall(() =>
      query.fetch(undefined, { cancelRefetch: true, initialPromise: mended }),
    )
    this.#mending.set(query, controller)
    Promise.all([mended, fetched]).then(
      // Most of its pages are as old as they were.
      ([data, taken]) => data === taken && query.setState({ dataUpdatedAt }),
      () => this.#mending.get(query) === controller && this.#stopMending(query),
    )
  }

  #stopMending(query: Query): void {
    this.#mending.get(query)?.abort()
    this.#mending.delete(query)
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

function canMend({ query, list: { pages, kept = [] } }: CachedQuery, { isWhole }: Debt): boolean {
  const isLong = pages.length > 1 || kept.length > 0
  const isRefetched = query.isActive() && !query.isStatic() && onlineManager.isOnline()
  return !isWhole && isLong && kept.length <= Math.max(MOST_KEPT, pages.length) && isRefetched
}
