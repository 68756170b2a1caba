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
import { showFetched, type Prefetched } from './show-fetched'

/** Makes query options for a client. It imports no React, so server components can use it. */
export function createQueries<S extends AnySchema>(client: Client<S>): Queries<S>
export function createQueries(client: object): unknown {
  const connection = connectionOf(client)
  /** By query function, which a copy of the options shares. */
  const made = new WeakMap<object, Prefetched>()

  const query = (kind: ReadKind, target: Target, options: CallOptions = {}): object => {
    treeOf(connection.model, target, options) // Refuses a bad path here, as the hook would.
    const read = readQuery(connection, kind, target, options)
    made.set(read.queryFn, { kind, target, options, key: read.queryKey })
    return { ...withoutCallOptions(options), ...read, ...(isPaged(kind) && PAGING) }
  }
  return {
    resource: (type: string, id: unknown, options?: CallOptions) =>
      query('resource', ...singleTarget('resource', type, id, options)),
    collection: (type: string, options?: CallOptions) => query('collection', { type }, options),
    page: (type: string, options?: CallOptions) => query('page', { type }, options),
    related: (type: string, id: unknown, relationship: string, options?: CallOptions) =>
      query('related', { type, id: encodeId(id, `related ${type}`), relationship }, options),

    async fetch(queryClient: QueryClient, options: ReadQuery): Promise<object> {
      const prefetched = made.get(options?.queryFn)
      if (!prefetched)
        throw new SideloadError(
          'queries.fetch: expected options from resource, collection, page or related of the same createQueries',
        )
      const data = await queryClient[isPaged(prefetched.kind) ? 'fetchInfiniteQuery' : 'fetchQuery'](
        options as never,
      )
      return showFetched(connection, queryClient, prefetched, data)
    },
  }
}
