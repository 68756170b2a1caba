import {
  Store,
  treeOf,
  type CallOptions,
  type Connection,
  type QueryData,
  type Target,
} from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { isList, isPaged, type Key, type KeyedRequest, type ReadKind } from './keys'
import type { StoredList, StoredPage } from './stored'

/** What one of `createQueries`' options is of. */
export interface Prefetched {
  readonly kind: ReadKind
  readonly target: Target
  readonly options: CallOptions
  readonly key: Key<KeyedRequest>
}

/** A query's read, and the store that it is in. */
interface CachedResource {
  readonly model: Connection['model']
  readonly store: Pick<Store, 'select'>
  readonly queryData: QueryData
}

/** For each client that has hooks, the way to their cache. This entry point cannot import it, as that imports React. */
export const hookCaches = new WeakMap<
  Connection,
  (queryClient: QueryClient, key: Key) => CachedResource | undefined
>()

/** A fetched query as its hook would show it. Where there are no hooks there are no writes, so its own answer is all. */
export function showFetched(
  connection: Connection,
  queryClient: QueryClient,
  prefetched: Prefetched,
  data: unknown,
): object {
  const { target, options, key } = prefetched
  const { model, store, queryData } =
    hookCaches.get(connection)?.(queryClient, key) ?? alone(connection, prefetched, data)
  const tree = treeOf(model, target, options)
  const { meta, links } = queryData.responseMeta
  return { data: store.select(target, tree, queryData.request.variant).get(queryData), meta, links }
}

function alone({ model }: Connection, { kind, target, key }: Prefetched, data: unknown): CachedResource {
  const store = new Store(model, { onConfirmedWrites() {}, onChange() {} })
  const queryData = store.open({ ...key[5], ...target }, isList(kind))
  queryData.load(isPaged(kind) ? (data as StoredList).pages : [data as StoredPage])
  return { model, store, queryData }
}
