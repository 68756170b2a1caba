import type { LooseResource, SideloadError, WriteAction } from '@sideload/core'
import type { QueryClient } from '@tanstack/react-query'

/** Such as `localStorage` or AsyncStorage. Each method may return a promise. */
export interface OutboxStorage {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>
  setItem(key: string, value: string): unknown
  removeItem(key: string): unknown
}

/** The options of `createOutbox`. */
export interface OutboxOptions {
  readonly queryClient: QueryClient
  /** The user who is signed in. These writes are sent for no other. */
  readonly owner: string | number
  readonly storage: OutboxStorage
  /** The header by which the server knows a request that it has had before, such as `'Idempotency-Key'`. */
  readonly idempotencyHeader?: string | undefined
}

/** A write that is not settled, or that has failed. */
export interface OutboxEntry {
  /** The same in every tab and after a reload. It is the write's first idempotency key. */
  readonly id: string
  /** For an atomic request, that of its first operation. It is `''` if the entry cannot be read. */
  readonly type: string
  readonly action: WriteAction | 'action' | 'atomic' | 'unreadable'
  /** Its `type`, its `id` and the fields that it writes. An action on a type has none. */
  readonly resource: LooseResource | undefined
  /** Why it failed, or why its last try did. */
  readonly error?: SideloadError
  /** Whether it may have reached the server, so that `retry` may apply it twice. */
  readonly mayBeSaved: boolean
  /** `false` while a reload would lose it: the storage has yet to take it, or it is in memory only. */
  readonly isStored: boolean
  /**
   * Sends a failed write again, with `fields` changed, and then those that needed it. For a waiting one, it ends its
   * backoff and any pause. An event is not taken for `fields`, so `onClick={retry}` works.
   */
  retry(fields?: object): void
  /** Forgets it, and rolls it back. If its request is on its way, that is its last try. */
  discard(): void
}

/** Both lists are in the order in which the writes were made. */
export interface OutboxState {
  readonly waiting: readonly OutboxEntry[]
  readonly failed: readonly OutboxEntry[]
}

/** Keeps one user's writes until the server has them. */
export interface Outbox {
  /** Resolves once the stored writes show. It never rejects. */
  readonly ready: Promise<void>
  /** The same object until something changes. */
  getState(): OutboxState
  subscribe(listener: () => void): () => void
  /** Sends and shows no more. What is stored stays, for another tab or the next outbox of this owner. */
  stop(): void
}
