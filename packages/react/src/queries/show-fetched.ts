import {
  Store,
  treeOf,
  type CallOptions,
  type Connection,
  type Read,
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
interface Held {
  readonly model: Connection['model']
  readonly store: Pick<Store, 'select'>
  readonly read: Read
}

/** For each client that has hooks, the way to their cache. This entry point cannot import it, as that imports React. */
export const hookCaches = new WeakMap<Connection, (queryClient: QueryClient, key: Key) => Held | undefined>()

/** A fetched query as its hook would show it. Where there are no hooks there are no writes, so its own answer is all. */
export function showFetched(
  connection: Connection,
  queryClient: QueryClient,
  prefetched: Prefetched,
  data: unknown,
): object {
  const { target, options, key } = prefetched
  const { model, store, read } =
    hookCaches.get(connection)?.(queryClient, key) ?? alone(connection, prefetched, data)
  const tree = treeOf(model, target, options)
  const { meta, links } = read.facts
  return { data: store.select(target, tree, read.request.variant).get(read), meta, links }
}

function alone({ model }: Connection, { kind, target, key }: Prefetched, data: unknown): Held {
  const store = new Store(model, { onReceipts() {}, onChange() {} })
  const read = store.open({ ...key[5], ...target }, isList(kind))
  read.load(isPaged(kind) ? (data as StoredList).pages : [data as StoredPage])
  return { model, store, read }
}
