import type { LooseResource, SideloadError } from '@sideload/core'
import type {
  Connection,
  Operation,
  RequestOptions,
  ResponseInfo,
  sendWrite,
  Stamp,
  Store,
  WritePlan,
} from '@sideload/core/internal'
import type { Author, VersionReplacement, Versions } from './versions'

/** A write as plain JSON: what to send, and the hook's options for showing and queueing it. The outbox stores this. */
export interface Plan extends WritePlan {
  readonly optimistic: boolean
  readonly invalidate: boolean | readonly string[]
  readonly coalesce: boolean
  readonly networkMode: 'online' | 'always' | 'offlineFirst'
  /** The id of TanStack's `scope`. The writes in one scope are sent one at a time. */
  readonly scope?: string | undefined
}

/** The rest of what a write gets from its hook: functions and credentials. None of it is stored. */
export interface Caller extends Pick<RequestOptions, 'headers' | 'context'> {
  readonly connection: Connection
  /** What the app passed to `mutate`. */
  readonly input: unknown
  /** The result of `changes` that it was planned from, if that is not `input`. */
  readonly changes?: object
  /** The same for all the writes of one mounted React hook. */
  readonly callerId?: unknown
  /** How many milliseconds to wait before sending. After a reload, a stored write does not wait. */
  readonly delay?: number | undefined
  /** The writes with one key share their wait. By default, those are the updates of one resource that have `coalesce`. */
  readonly delayKey?: unknown
  /** How many milliseconds to wait before another try, or `undefined` to give up. */
  readonly retryIn?: (failures: number, error: SideloadError) => number | undefined
  /** Called with each failure of a write that is retried, including the last. */
  readonly onFailure?: (failureCount: number, error: unknown) => void
  readonly onResponse?: ((response: ResponseInfo, input: unknown) => unknown) | undefined
  /** Whether the app would miss a failure, as after an unmount. The outbox then keeps the write in `failed`. */
  readonly isGone?: () => boolean
  /** These two are for the outbox, which retries by its own rules. */
  readonly retry?: boolean | number | ((failures: number, error: Error) => boolean) | undefined
  readonly retryDelay?: number | ((failures: number, error: Error) => number) | undefined
  readonly hooks?: WriteHooks
}

/** The points at which the outbox steps into a write. Without an outbox, a write has none. */
export interface WriteHooks {
  /** When the user made the write, which may have been before a reload. */
  readonly startedAt: Stamp
  /** Only a write to a resource with a lock version has one. */
  readonly author: Author | undefined
  /** Another tab got the response, so the lock version in it is not this tab's change. */
  readonly isRelayed: boolean
  /** Called when the write begins to run, and when its delay ends. */
  onReady(): void
  /** Called when the write's turn has come. If it returns a promise, the write waits for that, and then for its turn again. */
  hold(): Promise<void> | undefined
  /** Whether it may be merged into the request of an earlier update. */
  mayCoalesce(first: WriteHooks | undefined): boolean
  /** Used in place of `sendWrite`. */
  readonly send: typeof sendWrite
  /** Called when the write is confirmed, has failed or is cancelled, before any later write is sent. */
  onEnd(error: unknown, replacements: readonly VersionReplacement[]): void
}

/** What is to be sent, and for whom. */
export interface WriteRequest {
  readonly plan: Plan
  readonly caller: Caller
}

/** What a write resolves to: a resource for each of its creates and updates. */
export type WrittenResources = (LooseResource | undefined)[]

/** A plan's operations, with the real ids and lock versions that earlier writes have brought since it was made. */
export function latestOperations(
  { store, versions }: { store: Pick<Store, 'resolve'>; versions: Pick<Versions, 'bringForward'> },
  { operations, variant }: Plan,
  author: Author | undefined,
): Operation[] {
  return store.resolve(operations).map((operation) => versions.bringForward(operation, variant, author))
}
