import type { AnySchema, SideloadError } from '@sideload/core'
import type { ReadOptions, ResourceOf } from '@sideload/core/internal'
import type { UseMutationOptions } from '@tanstack/react-query'
import type { Insert } from '../reads/live-result'
import type { TanStackOptions } from '../queries/options'

interface SharedOptions extends TanStackOptions {
  /** Goes on showing the last data while new options load. `isPlaceholderData` tells when. */
  readonly keepPrevious?: boolean
  /** The members whose change renders the component. By default, those that it reads. */
  readonly notifyOnChangeProps?: readonly string[] | 'all'
  /** `false` reads the cache and starts no request. */
  readonly subscribed?: boolean
}

/** A hook cancels its own requests. */
interface NoSignal {
  readonly signal?: never
}

/** Suspense always fetches, always throws when it has no data, and keeps earlier data with a transition. */
export interface NotForSuspense {
  readonly enabled?: never
  readonly throwOnError?: never
  readonly keepPrevious?: never
}

export type QueryOptions<
  S extends AnySchema,
  T,
  I extends string,
  E extends string,
  F,
  O extends string = never,
> = ReadOptions<S, T, I, E, F, O> & SharedOptions & NoSignal

export type ListOptions<
  S extends AnySchema,
  T,
  I extends string,
  E extends string,
  F,
  O extends string,
> = QueryOptions<S, T, I, E, F, O> & {
  /**
   * Where a created resource shows until the server's own list has it. The default is `'start'`
   * (`'end'` in `useRelated`), and `false` for a list with `filter`, `params` or `path`.
   */
  readonly insert?: Insert<NoInfer<ResourceOf<S, T, I | E, F>>>
  /** Keeps at most this many pages, dropping those at the other end. */
  readonly maxPages?: number
}

export interface MutationOptions<Data, Input, Context>
  extends Omit<UseMutationOptions<Data, SideloadError, Input, Context>, 'mutationFn'>, NoSignal {
  /** `false` shows the write only once it is confirmed. */
  readonly optimistic?: boolean
  /** `false` refetches no list after it. */
  readonly invalidate?: boolean
}
