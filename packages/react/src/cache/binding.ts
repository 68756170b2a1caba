import { Batcher, familyOf, readStamp, Store, type Connection, type Stamp } from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { cacheKeyOf, createKey } from '../queries/keys'
import { CachedQueries, type CachedQuery } from '../queries/cached-queries'
import { ListChanges } from '../refetch/list-changes'
import type { LiveParts, LiveResult, Subject } from '../results/live-result'
import { keepLaterPages } from '../paging/later-pages'
import { Pager, type PagerParts } from '../paging/pager'
import { Refetcher } from '../refetch/refetcher'
import { Routes } from '../refetch/routes'
import { Served } from '../results/served'
import { Delays } from '../writes/delays'
import { WriteLog } from '../writes/write-log'
import type { Caller, Plan } from '../writes/plan'
import { Write } from '../writes/write'
import type { WriteParts } from '../writes/write-parts'
import { WriteQueue } from '../writes/write-queue'
import { followClearing } from './clearing'
import { Clients, dropUnmountedQueryFn } from './clients'
import { Collector } from './collector'
import { isServer } from './is-server'
import { QueryEvents } from './query-events'
import { dropStoredError } from './query-overrides'
import { Versions } from '../writes/versions'

const DEFAULT_GC_TIME = 5 * 60 * 1000

/** One API in one QueryClient. Whoever gets it hands on only the parts that are used. */
export interface Binding extends Omit<LiveParts, 'store' | 'queries'>, Omit<WriteParts<Write>, 'store'> {
  readonly isOnServer: boolean
  readonly clients: Clients
  readonly store: Store
  readonly queries: CachedQueries
  readonly refetcher: Refetcher
  readonly listChanges: ListChanges
  readonly collector: Collector
  /** For a hook that hydrates: what the server showed, if the store no longer shows that. */
  readonly servedResult: (subject: Subject) => LiveResult | undefined
  readonly batcherOf: (connection: Connection) => Batcher
  readonly sync: (queryHash: string) => void
  readonly start: (plan: Plan, caller: Caller) => Write
  /** While an outbox runs, writes start through it. */
  outbox?: (Pick<Binding, 'start'> & { readonly logOut: () => void }) | undefined
  watcher?: Watcher
}

/** How the inspector is notified. */
interface Watcher {
  onChange(): void
  onClient(connection: Connection): void
  onStart(write: Write): void
  onEmpty(): void
}

/** Puts the parts together. TanStack owns the requests, and the store owns the values. */
export function bind(queryClient: QueryClient, connection: Connection): Binding {
  const isOnServer = isServer()
  const clients = new Clients(connection)
  const { model } = clients
  const { readLag = 0 } = connection.options
  let isStarting = true
  const watcher = (): Watcher | undefined => (isStarting ? undefined : binding.watcher)
  const store: Store = new Store(model, {
    onConfirmedWrites(added, removed) {
      if (added.length > 0) clients.outdateHttpCache()
      for (const write of removed) served.writes.delete(write)
      log.update(added, removed)
    },
    onChange({ mayBeStale }) {
      if (mayBeStale) refetcher.checkSoon()
      watcher()?.onChange()
      collector.schedule()
    },
  })

  const queue = new WriteQueue<Write>()
  const versions = new Versions(model)
  const logKey = (stamp: Stamp): readonly unknown[] => createKey(connection, '', 'write', [stamp])
  const log = new WriteLog({
    queryClient,
    keyOf: logKey,
    restore(writes) {
      if (writes.length > 0) clients.outdateHttpCache()
      for (const write of writes) served.writes.add(write)
      store.restore(writes)
    },
    hasOlder: (stamp) => queries.all().some(({ queryData }) => queryData.stamp < stamp),
  })

  const queries: CachedQueries = new CachedQueries(store, {
    onPages(cached, isForeign) {
      const isHydrated = isForeign || isStarting
      served.note(cached, isHydrated)
      if (isHydrated) refetcher.chains.onResponse()
      if (isHydrated && cached.query.state.isInvalidated) onInvalidated(cached)
    },
    keepLaterPages,
    onPartlyNew: ({ queryData }) => store.markStale({ query: queryData }, { kind: 'serverRender' }),
  })
  const served = new Served(model, queries)
  const refetcher: Refetcher = new Refetcher({
    queryClient,
    store,
    queries,
    readLag,
    isWriting: () => !queue.isEmpty,
    isPageOverdue: (cached) => pagers.get(cached)?.isOverdue === true,
  })
  const listChanges = new ListChanges(store, queries, refetcher)
  const routes = new Routes(store)

  /** With no `cached`, it was a query that holds writes, which an app reaches only by invalidating everything. */
  const onInvalidated = (cached: CachedQuery | undefined): void => {
    const scopes = cached ? [...cached.queryData.typesShown()].map((type) => ({ type })) : (['all'] as const)
    for (const scope of scopes) store.markStale(scope, { kind: 'queryInvalidated' })
    if (cached) refetcher.onInvalidatedByApp(cached)
  }

  const pagers = new WeakMap<CachedQuery, Pager>()
  const pagerParts: PagerParts = {
    queryClient,
    queries,
    readLag,
    hasOutdatedRows: (cached) => refetcher.hasOutdatedRows(cached),
    onEnd: (cached) => refetcher.checkSoon(cached),
    onFailure: (cached, error) => refetcher.pauses.start(cached, error),
    onGap: ({ queryData }) => store.markStale({ query: queryData }, { kind: 'pageGap' }),
    onJoin(cached) {
      // A page that waited for its list's refetch has that refetch's depth (see `chains.ts`), and starts no new round.
      refetcher.chains.onResponse(pagerOf(cached).isOverdue ? cached : undefined)
      listChanges.afterPages(cached)
    },
  }
  const pagerOf = (cached: CachedQuery): Pager => {
    if (!pagers.has(cached)) pagers.set(cached, new Pager(cached, pagerParts))
    return pagers.get(cached)!
  }

  const collector: Collector = new Collector(store, () => {
    const [oldestWrite] = queue.writes
    const isFirstLoad = queries
      .all()
      .some(({ query, list }) => list.pages.length === 0 && query.state.fetchStatus !== 'idle')
    return {
      // A first load has no stamp in the store yet, so its response may be older than any write.
      horizon: isFirstLoad
        ? 0
        : Math.min(oldestWrite?.startedAt ?? Infinity, readLag ? readStamp(readLag) : Infinity),
      isQuiet: queue.isEmpty && [...events.all].every(({ state }) => state.fetchStatus === 'idle'),
      gcTime: Math.max(
        queryClient.defaultQueryOptions({ queryKey: logKey(0) }).gcTime ?? DEFAULT_GC_TIME,
        readLag,
      ),
    }
  })

  // Done at once, as the next user may be one render away. As in TanStack, mounted hooks are not notified.
  const clearStore = (cause: 'logOut' | 'lastQueryGone' | 'lastWriteRetired'): void => {
    queries.clearCount++
    store.clear(cause === 'logOut')
    if (cause !== 'lastWriteRetired') {
      versions.clear()
      watcher()?.onEmpty()
    }
    collector.run()
  }
  const noteEmptied = followClearing(queryClient, {
    beforeLogOut: () => binding.outbox?.logOut(),
    onLogOut() {
      clearStore('logOut')
      for (const write of [...queue.writes]) write.cancel()
    },
    onMutationsCleared() {
      for (const write of binding.outbox ? [] : [...queue.writes]) if (!write.isSent) write.cancel()
    },
  })
  const events: QueryEvents = new QueryEvents({
    queryClient,
    cacheKey: cacheKeyOf(connection),
    queries,
    log,
    onReadEvent(cached, event) {
      if (event.type === 'observerRemoved' || event.type === 'updated') dropUnmountedQueryFn(cached.query)
      routes.onEvent(cached, event)
      refetcher.onEvent(cached, event)
      if (event.type === 'added' || (event.type === 'updated' && event.action.type === 'setState'))
        dropStoredError(cached.query)
      if (event.type === 'updated' && event.action.type === 'success') listChanges.afterPages(cached)
    },
    onStale: (cached) => refetcher.isOwnCall || onInvalidated(cached),
    onLostWrite: () => store.markStale('all', { kind: 'lostWrite' }),
    warn: (message) => model.log({ level: 'warn', domain: 'cache', message }),
    onChange: () => collector.schedule(),
    onEmpty(isRetired) {
      if (queue.isEmpty) clearStore(isRetired ? 'lastWriteRetired' : 'lastQueryGone')
      else collector.run()
      if (!isRetired) noteEmptied()
    },
  })
  events.start()
  isStarting = false

  const batchers = new WeakMap<Connection, Batcher>()
  const binding: Binding = {
    clients,
    model,
    start(plan, caller) {
      const write = new Write(binding, plan, caller)
      watcher()?.onStart(write)
      return write
    },
    store,
    queries,
    queue,
    delays: new Delays(),
    versions,
    batcherOf(client) {
      if (!batchers.has(client)) batchers.set(client, new Batcher(client))
      return batchers.get(client)!
    },
    isOnServer,
    refetcher,
    collector,
    pagerOf,
    listChanges,
    servedResult: (subject) =>
      isOnServer ? undefined : served.resultOf(subject, clients.isHttpCacheOutdated || !queue.isEmpty),
    notify: events.notify,
    sync: events.sync,
    onEnd: (effects, cause) =>
      listChanges.afterWrite(effects, {
        ...cause,
        actedOn: cause.actedOn === undefined ? [] : familyOf(model, cause.actedOn),
      }),
  }
  return binding
}
