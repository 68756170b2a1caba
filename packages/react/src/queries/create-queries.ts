import { SideloadError, type AnySchema, type Client } from '@sideload/core'
import {
  connectionOf,
  encodeId,
  singleTarget,
  treeOf,
  type CallOptions,
  type Target,
} from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import { isPaged, type ReadKind } from './keys'
import type { Queries } from './queries-type'
import { PAGING, readQuery, withoutCallOptions, type ReadQuery } from './read-query'
import { hookCaches, show, showFetched, type HookCache, type Prefetched } from './show-fetched'

/** Makes query options for a client. It imports no React, so server components can use it. */
export function createQueries<S extends AnySchema>(client: Client<S>): Queries<S>
export function createQueries(client: object): unknown {
  const connection = connectionOf(client)
  /** By query function, which a copy of the options shares. */
  const made = new WeakMap<object, Prefetched>()

  const query = (kind: ReadKind, target: Target, options: CallOptions = {}): ReadQuery => {
    treeOf(connection.model, target, options) // Refuses a bad path here, as the hook would.
    const read = readQuery(connection, kind, target, options)
    made.set(read.queryFn, { kind, target, options, key: read.queryKey })
    return { ...withoutCallOptions(options), ...read, ...(isPaged(kind) && PAGING) }
  }

  async function fetch(queryClient: QueryClient, options: ReadQuery): Promise<object> {
    const prefetched = made.get(options?.queryFn)
    if (!prefetched)
      throw new SideloadError(
        'queries.fetch: expected options from resource, collection, page or related of the same createQueries',
      )
    const { kind, target } = prefetched
    const hookCache = hookCaches.get(connection)?.(queryClient, prefetched)
    if (hookCache && kind === 'resource' && target.id !== undefined) {
      // As the hook does, follow a temporary id to the real one, and send nothing until there is one.
      const { id, isCreating } = hookCache.store.identify({ type: target.type, id: target.id })
      if (isCreating) return show(hookCache, target, prefetched.options)
      if (id !== target.id) {
        const { queryKey, queryFn } = query(kind, { ...target, id }, prefetched.options)
        return fetch(queryClient, { ...options, queryKey, queryFn })
      }
      options = { ...options, ...openFromCache(hookCache) }
    }
    const data = await fetchQuery(queryClient, kind, options)
    return showFetched(connection, hookCache, prefetched, data)
  }

  return {
    resource: (type: string, id: unknown, options?: CallOptions) =>
      query('resource', ...singleTarget('resource', type, id, options)),
    collection: (type: string, options?: CallOptions) => query('collection', { type }, options),
    page: (type: string, options?: CallOptions) => query('page', { type }, options),
    related: (type: string, id: unknown, relationship: string, options?: CallOptions) =>
      query('related', { type, id: encodeId(id, `related ${type}`), relationship }, options),
    fetch,
  }
}

/** Newer versions of TanStack deprecate the second method of each pair, and older ones lack the first. */
function fetchQuery(queryClient: QueryClient, kind: ReadKind, options: ReadQuery): Promise<unknown> {
  const [current, older] = isPaged(kind)
    ? (['infiniteQuery', 'fetchInfiniteQuery'] as const)
    : (['query', 'fetchQuery'] as const)
  // The current ones apply `select`, which is for a hook's rows and not for stored pages.
  const method: (options: never) => Promise<unknown> = queryClient[current] ?? queryClient[older]
  return method.call(queryClient, { ...options, select: undefined } as never)
}

/** What `fetchQuery` needs to start where `useResource` would, and to send only the request that it would. */
function openFromCache({ store, getCached, seed }: HookCache): object {
  const seeded = seed()
  const cached = getCached()
  if (!cached) return seeded
  // A hook does this to a query that is there already. It seeds one whose first request was cancelled.
  cached.query.setOptions({ ...cached.query.options, ...seeded })
  // An unmounted query may not have been invalidated yet for its stale marks.
  return store.check(cached.queryData).length > 0 ? { ...seeded, staleTime: 0 } : seeded
}
