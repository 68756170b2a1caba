import type { AnySchema, Empty, TypeName } from '@sideload/core'
import type { Fieldsets, ReadOptions } from '@sideload/core/internal'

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

