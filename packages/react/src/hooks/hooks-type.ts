import type {
  AnySchema,
  AtomicResults,
  Empty,
  Transaction,
  TypeName,
  WriteAction,
  Written,
} from '@sideload/core'
import type {
  Fieldsets,
  IsMany,
  RelationshipName,
  RequestOptions,
  ResourceOf,
  ResourceOptions,
  TargetOf,
  WriteInputs,
} from '@sideload/core/internal'
import type { QueryClient } from '@tanstack/react-query'
import type { Cache } from '../cache/get-cache'
import type {
  ActionOptions,
  ByIdsOptions,
  DefaultInput,
  ListOptions,
  MutationOptions,
  NotForSuspense,
  QueryOptions,
  TypeMutationOptions,
} from './option-types'
import type {
  PageNavigation,
  Paging,
  QueryResult,
  Selected,
  SuspenseResult,
  WriteResult,
} from './result-types'

type RelatedResult<S extends AnySchema, Many, Item, V> = [Many] extends [true]
  ? QueryResult<S, Selected<V, readonly Item[]>> & Paging<Item>
  : [Many] extends [false]
    ? QueryResult<S, Selected<V, Item | null>>
    : QueryResult<S, Selected<V, readonly Item[] | Item | null>> & Paging<Item>

type WriteData<
  S extends AnySchema,
  T extends string,
  Action,
  Include extends string,
  Fields,
> = Action extends 'create' | 'update' ? Written<S, T, Include, Fields> : undefined

type Build<S extends AnySchema> = (tx: Transaction<S>) => void

// Each hook's type has a name, so that an app that exports the hook can emit a declaration for it.
// `I`, `E`, `F` and `O` are `include`, `expand`, `fields` and `sort`, and `V` is what `select` returns.
// The form with an id is the last overload, which is the one that `Parameters` and `ReturnType` see.

/** The type of `useResource`. */
export interface UseResource<S extends AnySchema> {
  /** One resource from a route with no id: `{ path: 'me' }`. */
  <
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    V = never,
  >(
    type: T,
    options: QueryOptions<S, NoInfer<T>, I, E, F, V> & { readonly path: string },
  ): QueryResult<S, Selected<V, ResourceOf<S, T, I | E, F> | null>>
  /** One resource, by its id. */
  <
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    V = never,
  >(
    type: T,
    id: string | null | undefined,
    options?: QueryOptions<S, NoInfer<T>, I, E, F, V>,
  ): QueryResult<S, Selected<V, ResourceOf<S, T, I | E, F> | null>>
}

/** The type of `useResources`. */
export type UseResources<S extends AnySchema> = <
  T extends TypeName<S>,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  V = never,
>(
  type: T,
  ids: readonly string[] | null | undefined,
  options?: ByIdsOptions<S, NoInfer<T>, I, E, F, V>,
) => QueryResult<S, Selected<V, readonly ResourceOf<S, T, I | E, F>[]>>

/** The type of `useCollection`. */
export type UseCollection<S extends AnySchema> = <
  T extends TypeName<S>,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  const O extends string = never,
  V = never,
>(
  type: T,
  options?: ListOptions<S, NoInfer<T>, I, E, F, O, V>,
) => QueryResult<S, Selected<V, readonly ResourceOf<S, T, I | E, F>[]>> & Paging<ResourceOf<S, T, I | E, F>>

/** The type of `usePage`. */
export type UsePage<S extends AnySchema> = <
  T extends TypeName<S>,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  const O extends string = never,
  V = never,
>(
  type: T,
  options?: ListOptions<S, NoInfer<T>, I, E, F, O, V>,
) => QueryResult<S, Selected<V, readonly ResourceOf<S, T, I | E, F>[]>> & PageNavigation

/** The type of `useRelated`. */
export type UseRelated<S extends AnySchema> = <
  T extends TypeName<S>,
  Name extends RelationshipName<S, T>,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  const O extends string = never,
  V = never,
>(
  type: T,
  id: string | null | undefined,
  name: Name,
  options?: ListOptions<S, NoInfer<TargetOf<S, T, Name>>, I, E, F, O, V, NoInfer<IsMany<S, T, Name>>>,
) => RelatedResult<S, IsMany<S, T, Name>, ResourceOf<S, TargetOf<S, T, Name>, I | E, F>, V>

/** The type of `useSuspenseResource`. */
export interface UseSuspenseResource<S extends AnySchema> {
  /** One resource from a route with no id: `{ path: 'me' }`. */
  <
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    V = never,
  >(
    type: T,
    options: QueryOptions<S, NoInfer<T>, I, E, F, V> & NotForSuspense & { readonly path: string },
  ): SuspenseResult<S, Selected<V, ResourceOf<S, T, I | E, F> | null>>
  /** One resource, by its id. */
  <
    T extends TypeName<S>,
    const I extends string = never,
    const E extends string = never,
    const F extends Fieldsets<S> = Empty,
    V = never,
  >(
    type: T,
    id: string,
    options?: QueryOptions<S, NoInfer<T>, I, E, F, V> & NotForSuspense,
  ): SuspenseResult<S, Selected<V, ResourceOf<S, T, I | E, F> | null>>
}

/** The type of `useSuspenseCollection`. */
export type UseSuspenseCollection<S extends AnySchema> = <
  T extends TypeName<S>,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  const O extends string = never,
  V = never,
>(
  type: T,
  options?: ListOptions<S, NoInfer<T>, I, E, F, O, V> & NotForSuspense,
) => SuspenseResult<S, Selected<V, readonly ResourceOf<S, T, I | E, F>[]>> &
  Paging<ResourceOf<S, T, I | E, F>>

/** The type of `useSuspensePage`. */
export type UseSuspensePage<S extends AnySchema> = <
  T extends TypeName<S>,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  const O extends string = never,
  V = never,
>(
  type: T,
  options?: ListOptions<S, NoInfer<T>, I, E, F, O, V> & NotForSuspense,
) => SuspenseResult<S, Selected<V, readonly ResourceOf<S, T, I | E, F>[]>> & PageNavigation

/** The type of `useMutation`. */
export type UseMutation<S extends AnySchema> = <
  T extends TypeName<S>,
  Action extends WriteAction,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  Context = unknown,
>(
  type: T,
  action: Action,
  options?: Omit<ResourceOptions<S, NoInfer<T>, I, E, F>, 'path'> &
    TypeMutationOptions<
      S,
      NoInfer<Action>,
      NoInfer<WriteData<S, T, Action, I | E, F>>,
      NoInfer<WriteInputs<S, T>[Action]>,
      Context
    >,
) => WriteResult<WriteData<S, T, Action, I | E, F>, WriteInputs<S, T>[Action], Context>

/** The type of `useAction`. `Input` comes from the annotated parameter of `body`, `path` or `optimistic`. */
export type UseAction<S extends AnySchema> = <
  T extends TypeName<S>,
  const Path extends string = string,
  Input = DefaultInput<Path>,
  const I extends string = never,
  const E extends string = never,
  const F extends Fieldsets<S> = Empty,
  Context = unknown,
>(
  type: T,
  options: Omit<ResourceOptions<S, NoInfer<T>, I, E, F>, 'path'> &
    ActionOptions<S, NoInfer<T>, Path, NoInfer<ResourceOf<S, T, I | E, F>> | undefined, Input, Context>,
) => WriteResult<ResourceOf<S, T, I | E, F> | undefined, Input, Context>

/** The type of `useAtomicMutation`. */
export type UseAtomicMutation<S extends AnySchema> = <Context = unknown>(
  options?: RequestOptions & MutationOptions<S, AtomicResults<S>, Build<S>, Context>,
) => WriteResult<AtomicResults<S>, Build<S>, Context>

/** The hooks for one client, typed by its schema. */
export interface Hooks<S extends AnySchema> {
  /** One resource. It waits while `id` is `undefined`, a 404 is an error, and `data` is `null` once it is deleted. */
  readonly useResource: UseResource<S>
  /** The resources with these ids that exist, in that order. Only those not fresh in the cache are requested. */
  readonly useResources: UseResources<S>
  /** A list that grows with `appendNext`. `data` holds the rows of all its pages. */
  readonly useCollection: UseCollection<S>
  /** A list, one page at a time. New options take it back to its first page. */
  readonly usePage: UsePage<S>
  /** A relationship's targets, from its `related` link or route. It follows writes to either side. */
  readonly useRelated: UseRelated<S>
  /** `useResource` that suspends until it has data. */
  readonly useSuspenseResource: UseSuspenseResource<S>
  /** `useCollection` that suspends until it has its first page. */
  readonly useSuspenseCollection: UseSuspenseCollection<S>
  /** `usePage` that suspends until it has its page. Move in a transition to keep the old one on screen. */
  readonly useSuspensePage: UseSuspensePage<S>
  /** A write. It shows in every hook at once, and only its own change is rolled back if it fails. */
  readonly useMutation: UseMutation<S>
  /**
   * A write to any other route: a state change, an upload. It resolves to the response's resource, if there is one. That
   * is typed as `type`, so check `data.type` if the route responds with another.
   */
  readonly useAction: UseAction<S>
  /** Several writes that show, succeed and fail together: `mutate((tx) => …)`. */
  readonly useAtomicMutation: UseAtomicMutation<S>
  /** The normalized cache under a QueryClient. It is the same object each time. */
  readonly getCache: (queryClient: QueryClient) => Cache<S>
}
