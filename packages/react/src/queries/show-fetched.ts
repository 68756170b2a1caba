import {
  Store,
  treeOf,
  type CallOptions,
  type Connection,
  type QueryData,
  type Target,
} from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import type { CachedQuery } from './cached-queries'
import { isList, isPaged, type Key, type KeyedRequest, type ReadKind } from './keys'
import type { StoredList, StoredPage } from './stored'

/** The arguments from which `createQueries` made one query's options. */
export interface Prefetched {
  readonly kind: ReadKind
  readonly target: Target
  readonly options: CallOptions
  readonly key: Key<KeyedRequest>
}

/** One query in the store of the hooks. */
export interface HookCache {
  readonly store: Pick<Store, 'select' | 'identify' | 'check'>
  readonly tree: QueryData['tree']
  readonly getCached: () => CachedQuery | undefined
  /** The options with which `useResource` opens this query from what other queries have brought. */
  readonly seed: () => object
}

/**
 * For each client that has hooks, a function that finds a query in their store. This entry point cannot import that
 * code, as it imports React.
 */
export const hookCaches = new WeakMap<
  Connection,
  (queryClient: QueryClient, query: Prefetched) => HookCache
>()

/** A fetched query as its hook would show it. With no hooks there are no writes, so its own responses are enough. */
export function showFetched(
  { model }: Connection,
  hookCache: HookCache | undefined,
  { kind, target, options, key }: Prefetched,
  data: unknown,
): object {
  const cached = hookCache?.getCached()
  if (hookCache && cached) return show(hookCache, target, options, cached.queryData)

  const store = new Store(model, { onConfirmedWrites() {}, onChange() {} })
  const queryData = store.open({ ...key[5], ...target }, isList(kind))
  queryData.load(isPaged(kind) ? (data as StoredList).pages : [data as StoredPage])
  return show({ store, tree: treeOf(model, target, options) }, target, options, queryData)
}

/** A resource that is being created has no query, and so no `queryData`. */
export function show(
  { store, tree }: Pick<HookCache, 'store' | 'tree'>,
  target: Target,
  { variant }: CallOptions,
  queryData?: QueryData,
): object {
  const { meta, links } = queryData?.responseMeta ?? {}
  return { data: store.select(target, tree, variant).get(queryData), meta, links }
}
