import type { AnySchema, Identifier, Links, Meta, SideloadError } from '@sideload/core'
import type { DocumentMeta } from '@sideload/core/internal'
import type { UseMutationResult, UseQueryResult, UseSuspenseQueryResult } from '@tanstack/react-query'

interface FromDocument<S extends AnySchema> {
  /** The document's top-level `meta`. In a list, that of the page that was loaded last. */
  readonly meta: DocumentMeta<S> | undefined
  readonly links: Links | undefined
  /**
   * The `meta` that this query's own response gave a resource, such as a search score. `$raw.meta` merges them all.
   * It is `undefined` until the query has a response of its own.
   */
  readonly metaOf: <R extends Identifier>(resource: R | null | undefined) => MetaOf<R> | undefined
}

type MetaOf<R> = R extends { readonly $raw: { readonly meta?: infer Declared } } ? Declared : Meta

/** What `select` returned, or `Data` without one. `infer` keeps `Value` from being guessed from how the result is used. */
export type Selected<Value, Data> = [Value] extends [never] ? Data : Value extends infer Same ? Same : never

/** What a read hook returns: TanStack's status members, with typed `data`, `meta` and `links`. */
export type QueryResult<S extends AnySchema, Data> = UseQueryResult<Data, SideloadError> & FromDocument<S>

/** What a suspense hook returns. `data` is never `undefined`. */
export type SuspenseResult<S extends AnySchema, Data> = UseSuspenseQueryResult<Data, SideloadError> &
  FromDocument<S>

/** What `appendNext` and `prependPrevious` resolve to. */
export interface AppendResult<Item> {
  readonly old: readonly Item[]
  /** The resources that were not in the list yet. */
  readonly added: readonly Item[]
  readonly all: readonly Item[]
  /** Why the page did not load, or `null`. */
  readonly error: SideloadError | null
}

/** The members of a list that grows. */
export interface Paging<Item> {
  /** How many resources the whole list has, if the server says. */
  readonly total: number | undefined
  /**
   * Loads the next page. It keeps its identity, ignores its arguments and never rejects. Calls at the same time share
   * one request. While `keepPrevious` shows earlier data, it does nothing.
   */
  readonly appendNext: () => Promise<AppendResult<Item>>
  /** The same, for the page before the first. */
  readonly prependPrevious: () => Promise<AppendResult<Item>>
  readonly hasNext: boolean
  readonly hasPrevious: boolean
  readonly isAppending: boolean
  readonly isPrepending: boolean
  /** Why the last page to be asked for, at either end, did not load. The loaded ones stay. */
  readonly appendError: SideloadError | null
}

/** The members of a list that shows one page at a time. A move with no link does nothing, but `first` repeats the first request. */
export interface PageNavigation {
  /** How many resources the whole list has, if the server says. */
  readonly total: number | undefined
  /** `total` divided by the page size, or else the server's own number of pages. An empty list has 0. */
  readonly pageCount: number | undefined
  readonly next: () => void
  readonly previous: () => void
  readonly first: () => void
  readonly last: () => void
  readonly hasNext: boolean
  readonly hasPrevious: boolean
}

/** What a write hook returns: TanStack's mutation result, and `cancel`. */
export type WriteResult<Data, Input, Context = unknown> = UseMutationResult<
  Data,
  SideloadError,
  Input,
  Context
> & {
  /** Rolls back this hook's unsent writes, of one resource or of all. Returns whether there were any. */
  readonly cancel: (resource?: { readonly id: string }) => boolean
}
