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

/** The arguments from which `createQueries` made one query's options. */
export interface Prefetched {
  readonly kind: ReadKind
  readonly target: Target
  readonly options: CallOptions
  readonly key: Key<KeyedRequest>
}

interface QueryInStore {
  readonly model: Connection['model']
  readonly store: Pick<Store, 'select'>
  readonly queryData: QueryData
}

/**
 * For each client that has hooks, a function that finds a query in their store. This entry point cannot import that
 * code, as it imports React.
 */
export const hookCaches = new WeakMap<
  Connection,
  (queryClient: QueryClient, key: Key) => QueryInStore | undefined
>()

/** A fetched query as its hook would show it. With no hooks there are no writes, so its own responses are enough. */
export function showFetched(
  connection: Connection,
  queryClient: QueryClient,
  prefetched: Prefetched,
  data: unknown,
): object {
  const { target, options, key } = prefetched
  const { model, store, queryData } =
    hookCaches.get(connection)?.(queryClient, key) ?? inNewStore(connection, prefetched, data)
  const tree = treeOf(model, target, options)
  const { meta, links } = queryData.responseMeta
  return { data: store.select(target, tree, queryData.request.variant).get(queryData), meta, links }
}

function inNewStore({ model }: Connection, { kind, target, key }: Prefetched, data: unknown): QueryInStore {
  const store = new Store(model, { onConfirmedWrites() {}, onChange() {} })
  const queryData = store.open({ ...key[5], ...target }, isList(kind))
  queryData.load(isPaged(kind) ? (data as StoredList).pages : [data as StoredPage])
  return { model, store, queryData }
}
