import type { AnySchema, Client, Empty, TypeName } from '@sideload/core'
import {
  connectionOf,
  encodeId,
  treeOf,
  type CallOptions,
  type Fieldsets,
  type ReadOptions,
  type Target,
} from '@sideload/core/internal'
import type { ReadKind } from './keys'
import { PAGING, readQuery, withoutCallOptions } from './read-query'

/** The TanStack options that matter to a prefetch. */
interface PrefetchOptions {
  readonly staleTime?: number
  readonly gcTime?: number
  readonly retry?: boolean | number
}

/** Options for `prefetchQuery`. The data is Sideload's own: read it through the hooks. */
export interface ResourceQuery extends PrefetchOptions {
  readonly queryKey: readonly unknown[]
  readonly queryFn: (context: { readonly signal: AbortSignal }) => Promise<unknown>
}

/** Options for `prefetchInfiniteQuery`. */
export interface CollectionQuery extends ResourceQuery {
  readonly initialPageParam: unknown
  readonly getNextPageParam: (last: unknown, pages: unknown[]) => unknown
}

/** Query options with the same keys as the hooks, for prefetching. */
export interface Queries<S extends AnySchema> {
  /** For `prefetchQuery`. It serves `useResource` with the same type, id and options. */
  resource<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    id: string,
    options?: Omit<ReadOptions<S, NoInfer<T>, I, E, F>, 'signal'> & PrefetchOptions,
  ): ResourceQuery
  /** For `prefetchInfiniteQuery`. It serves `useCollection` with the same type and options. */
  collection<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    const O extends string = never,
  >(
    type: T,
    options?: Omit<ReadOptions<S, NoInfer<T>, I, E, F, O>, 'signal'> & PrefetchOptions,
  ): CollectionQuery
}

/** Makes query options for a client. It imports no React, so server components can use it. */
export function createQueries<S extends AnySchema>(client: Client<S>): Queries<S>
export function createQueries(client: object): unknown {
  const connection = connectionOf(client)
  const query = (kind: ReadKind, target: Target, options: CallOptions = {}): object => {
    treeOf(connection.model, target, options) // Refuses a bad path here, as the hook would.
    return { ...withoutCallOptions(options), ...readQuery(connection, kind, target, options) }
  }
  return {
    resource: (type: string, id: unknown, options?: CallOptions) =>
      query('resource', { type, id: encodeId(id, `resource ${type}`) }, options),
    collection: (type: string, options?: CallOptions) => ({
      ...query('collection', { type }, options),
      ...PAGING,
    }),
  }
}
