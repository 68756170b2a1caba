import type { AnySchema, Empty, Links, TypeName } from '@sideload/core'
import type {
  DocumentMeta,
  Fieldsets,
  IsMany,
  ReadOptions,
  RelationshipName,
  ResourceOf,
  TargetOf,
} from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'

/** The TanStack options that matter to a prefetch. */
interface PrefetchOptions {
  readonly staleTime?: number
  readonly gcTime?: number
  readonly retry?: boolean | number
}

/** Options for `prefetchQuery`. What TanStack holds is Sideload's own: read it through the hooks or `fetch`. */
export interface ResourceQuery<Data = unknown> extends PrefetchOptions {
  /** Carries the type of what `fetch` gives. It does not exist at run time. */
  readonly '~data'?: { readonly value: Data }
  readonly queryKey: readonly unknown[]
  readonly queryFn: (context: { readonly signal: AbortSignal }) => Promise<unknown>
}

/** Options for `prefetchInfiniteQuery`. */
export interface CollectionQuery<Data = unknown> extends ResourceQuery<Data> {
  readonly initialPageParam: unknown
  readonly getNextPageParam: (last: unknown, pages: unknown[]) => unknown
}

type QueryOptions<
  S extends AnySchema,
  T,
  I extends string,
  E extends string,
  F,
  O extends string = never,
> = Omit<ReadOptions<S, T, I, E, F, O>, 'signal'> & PrefetchOptions

/** The data of a relationship's route. With no schema, `Many` is `boolean`. */
export type RelatedData<Many, Item> = Many extends true ? readonly Item[] : Item | null

/** Query options with the same keys as the hooks, for prefetching. */
export interface Queries<S extends AnySchema> {
  /** For `prefetchQuery`. It serves `useResource` with the same type and options, on a route with no id. */
  resource<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    options: QueryOptions<S, NoInfer<T>, I, E, F> & { readonly path: string },
  ): ResourceQuery<ResourceOf<S, T, I | E, F> | null>
  /** For `prefetchQuery`. It serves `useResource` with the same type, id and options. */
  resource<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
  >(
    type: T,
    id: string,
    options?: QueryOptions<S, NoInfer<T>, I, E, F>,
  ): ResourceQuery<ResourceOf<S, T, I | E, F> | null>
  /** For `prefetchInfiniteQuery`. It serves `useCollection` with the same type and options. */
  collection<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    const O extends string = never,
  >(
    type: T,
    options?: QueryOptions<S, NoInfer<T>, I, E, F, O>,
  ): CollectionQuery<readonly ResourceOf<S, T, I | E, F>[]>
  /** For `prefetchQuery`. It serves the first page of `usePage` with the same type and options. */
  page<
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    const O extends string = never,
  >(
    type: T,
    options?: QueryOptions<S, NoInfer<T>, I, E, F, O>,
  ): ResourceQuery<readonly ResourceOf<S, T, I | E, F>[]>
  /** For `prefetchInfiniteQuery`. It serves `useRelated` with the same arguments. */
  related<
    T extends TypeName<S>,
    Name extends RelationshipName<S, T>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    const O extends string = never,
  >(
    type: T,
    id: string,
    name: Name,
    options?: QueryOptions<S, NoInfer<TargetOf<S, T, Name>>, I, E, F, O>,
  ): CollectionQuery<RelatedData<IsMany<S, T, Name>, ResourceOf<S, TargetOf<S, T, Name>, I | E, F>>>
  /** Prefetches any of these queries, and resolves to what its hook would show. A resource opens from the cache, as in its hook. */
  fetch<Data>(
    queryClient: QueryClient,
    query: ResourceQuery<Data>,
  ): Promise<{
    readonly data: Data
    readonly meta: DocumentMeta<S> | undefined
    readonly links: Links | undefined
  }>
}
