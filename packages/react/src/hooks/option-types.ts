import type { AnySchema, Empty, Links, RawBody, SideloadError, TypeName } from '@sideload/core'
import type { DocumentMeta, OptimisticFields, ReadOptions, ResourceOf } from '@sideload/core/internal'
import type { UseMutationOptions } from '@tanstack/react-query'
import type { RelatedData } from '../queries/queries-type'
import type { Insert } from '../results/live-result'
import type { TanStackOptions } from '../queries/options'

interface SharedOptions extends TanStackOptions {
  /** Goes on showing the last data while new options load. `isPlaceholderData` tells when. */
  readonly keepPrevious?: boolean
  /** The members whose change renders the component. By default, those that it reads. */
  readonly notifyOnChangeProps?: readonly string[] | 'all'
  /** `false` reads the cache and starts no request. */
  readonly subscribed?: boolean
}

/** Suspense always fetches, always throws when it has no data, and keeps earlier data with a transition. */
export interface NotForSuspense {
  readonly enabled?: never
  readonly throwOnError?: never
  readonly keepPrevious?: never
}

/** Says which resources belong in a live list, and in which order. What is left out is read as for `live: true`. */
export interface LiveOptions<Item> {
  /** Stands for the list's `filter`, `params` and `path`. */
  readonly where?: (resource: Item) => boolean
  /** Stands for its `sort`: negative if `a` comes first, as for `Array.prototype.sort`. */
  readonly compare?: (a: Item, b: Item) => number
}

// These are interfaces, as each intersection would put one more line between an error and its cause.

/** The options of `useResource` but `select`, for a wrapper that passes them on. */
export interface UseResourceOptions<
  S extends AnySchema,
  T,
  Include extends string = never,
  Fields = Empty,
  Sort extends string = never,
  Expand extends string = never,
>
  extends ReadOptions<S, T, Include, Expand, Fields, Sort>, SharedOptions {
  /** A hook cancels its own requests. */
  readonly signal?: never
}

/** The options of `useCollection`, `usePage` and `useRelated` but `select`, for a wrapper that passes them on. */
export interface UseCollectionOptions<
  S extends AnySchema,
  T,
  Include extends string = never,
  Fields = Empty,
  Sort extends string = never,
  Expand extends string = never,
> extends UseResourceOptions<S, T, Include, Fields, Sort, Expand> {
  /**
   * Where a created resource shows until the server's own list has it. The default is `'start'`
   * (`'end'` in `useRelated`), and `false` for a list with `filter`, `params` or `path`.
   */
  readonly insert?: Insert<NoInfer<ResourceOf<S, T, Include | Expand, Fields>>>
  /**
   * Has written resources join the list, leave it and move in it at once. `true` reads `filter` as "equals" or "is one
   * of", and `sort` as it stands. Pass functions for what only the server can read.
   */
  readonly live?: boolean | LiveOptions<NoInfer<ResourceOf<S, T, Include | Expand, Fields>>>
  /** Keeps at most this many pages, dropping those at the other end. */
  readonly maxPages?: number
}

interface Selecting<Data, Value> {
  /**
   * Makes `data` this value, so that the component renders only when it changes. It never gets `undefined`. Arrays,
   * plain objects and dates are compared by value. What it throws goes to the nearest error boundary.
   */
  readonly select?: (data: Data) => Value
}

export interface QueryOptions<S extends AnySchema, T, I extends string, E extends string, F, V>
  extends UseResourceOptions<S, T, I, F, never, E>, Selecting<ResourceOf<S, T, I | E, F> | null, V> {}

export interface ByIdsOptions<S extends AnySchema, T, I extends string, E extends string, F, V>
  extends
    Omit<UseResourceOptions<S, T, I, F, never, E>, 'path' | 'page' | 'sort'>,
    Selecting<readonly ResourceOf<S, T, I | E, F>[], V> {}

export interface ListOptions<
  S extends AnySchema,
  T,
  I extends string,
  E extends string,
  F,
  O extends string,
  V,
  Many = true,
>
  extends
    UseCollectionOptions<S, T, I, F, O, E>,
    Selecting<RelatedData<Many, ResourceOf<S, T, I | E, F>>, V> {}

/** An alias, which a user's declaration files can spell out. */
type WriteResponse<S extends AnySchema> = {
  readonly status: number
  readonly headers: Headers
  readonly meta: DocumentMeta<S> | undefined
  readonly links: Links | undefined
}

interface WriteOptions<S extends AnySchema, Data, Input, Context> extends Omit<
  UseMutationOptions<Data, SideloadError, Input, Context>,
  'mutationFn'
> {
  /** `false` refetches no list after it. Types also refetch the queries that show them, for values that the server derives. */
  readonly invalidate?: boolean | readonly TypeName<S>[]
  /** Shows the write at once, and sends it this many milliseconds later. Until then, `cancel` rolls it back. */
  readonly delay?: number
  /**
   * Gets what a response has beside its resources: an ETag, a token that is shown once. None of it is stored. It runs
   * before `onSuccess` or `onError`. What it throws becomes the mutation's error, though a confirmed write stays made.
   */
  readonly onResponse?: (response: WriteResponse<S>, input: Input) => void
  /** A hook cancels its own requests. */
  readonly signal?: never
}

export interface MutationOptions<S extends AnySchema, Data, Input, Context> extends WriteOptions<
  S,
  Data,
  Input,
  Context
> {
  /** `false` shows the write only once it is confirmed. */
  readonly optimistic?: boolean
}

export interface TypeMutationOptions<
  S extends AnySchema,
  Action,
  Data,
  Input,
  Context,
> extends MutationOptions<S, Data, Input, Context> {
  /** This write's route below `baseUrl`, or a function that gives it. `{type}` and `{id}` are filled in. */
  readonly path?: string | ((input: Input) => string)
  /** Sends the waiting updates of one resource as one request, whose outcome they share. Only for `'update'`. */
  readonly coalesce?: Action extends 'update' ? boolean : never
}

type WithId = `${string}{id}${string}`

/** The input of an action none of whose functions names one. */
export type DefaultInput<Path> = Path extends WithId ? { readonly id: string } : void

type ActionPath<Path, Input> = Path extends WithId
  ? [Input] extends [{ readonly id: string }]
    ? Path
    : 'A path with {id} needs an input with id: string'
  : Path

/** It is a conditional type so that it is worked out before the function is read, which keeps `'closed'` a literal. */
type Optimistic<S extends AnySchema, T, Input> = T extends unknown
  ? (input: Input) => OptimisticFields<S, T>
  : never

export interface ActionOptions<S extends AnySchema, T, Path, Data, Input, Context> extends WriteOptions<
  S,
  Data,
  NoInfer<Input>,
  Context
> {
  /** The route below `baseUrl`, or a function that gives it. `{type}` and the input's `{id}` are filled in. */
  readonly path: ActionPath<Path, Input> | ((input: Input) => string)
  /** The default is `'POST'`. */
  readonly method?: string
  /** Makes the body: JSON, or a `RawBody` such as `FormData`. By default there is none. It cannot be `async`. */
  readonly body?: (
    input: Input,
  ) => (object & { readonly then?: never }) | Record<string, unknown> | RawBody | undefined
  /** The fields to show on the resource `input.id` until the response comes, `readOnly` ones too. */
  readonly optimistic?: Optimistic<S, T, Input> | false
}
