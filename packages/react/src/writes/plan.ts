import type { SideloadError } from '@sideload/core'
import {
  isSameSender,
  mergeUpdates,
  type Connection,
  type RequestOptions,
  type ResponseInfo,
  type sendWrite,
  type Stamp,
  type WritePlan,
} from '@sideload/core/internal'
import type { Replacement, Versions } from './versions'

/** A write as plain JSON: what to send, and how it shows and waits. */
export interface Plan extends WritePlan {
  readonly optimistic: boolean
  readonly invalidate: boolean
  readonly coalesce: boolean
  readonly networkMode: 'online' | 'always' | 'offlineFirst'
  readonly scope?: string | undefined
}

/** What a write has from its caller that is not plain data, and is never stored. */
export interface Caller extends Pick<RequestOptions, 'headers' | 'context'> {
  readonly connection: Connection
  readonly input: unknown
  /** The same for all the writes of one mounted hook. */
  readonly hook?: unknown
  /** How many milliseconds to wait before another try, or `undefined` to give up. */
  readonly retryIn?: (failures: number, error: SideloadError) => number | undefined
  /** Hears of each failure of a write that is, or was, tried again. */
  readonly onFailure?: (failureCount: number, error: unknown) => void
  readonly onResponse?: ((response: ResponseInfo, input: unknown) => unknown) | undefined
  /** These are for the outbox. A caller is gone once nothing would show its failure. */
  readonly isGone?: () => boolean
  readonly retryDelay?: number | ((failures: number, error: Error) => number) | undefined
  readonly keeper?: Keeper
}

export type Author = NonNullable<Replacement['by']>

/** The outbox's part in a write's life. */
export interface Keeper {
  readonly startedAt: Stamp
  /** Only a write to a resource with a lock version has one. */
  readonly author: Author | undefined
  /** Its answer is another tab's, so the lock version that it brings is someone else's change. */
  readonly isRelayed: boolean
  /** Asked when its turn has come. If that had to wait, it resolves to `true`, and the write takes its turn anew. */
  hold(): Promise<boolean>
  /** Whether another update may take it along. */
  mayRide(): boolean
  readonly send: typeof sendWrite
  /** Hears of its end, before any later write can go. */
  onEnd(error: unknown, replacements: readonly Replacement[]): void
}

/** What is to be sent, and for whom. */
export interface Request {
  readonly plan: Plan
  readonly caller: Caller
}

/** One request for two updates of a resource, if both allow that and differ in nothing but their fields. */
export function coalesce(
  first: Request,
  second: Request,
  versions: Pick<Versions, 'differ'>,
): Request | undefined {
  const [a, b] = [first, second].map(({ plan: { coalesce, action, type, operations } }) =>
    coalesce && !action && type !== undefined && operations[0]?.action === 'update'
      ? operations[0]
      : undefined,
  )
  if (
    !a ||
    !b ||
    first.caller.connection !== second.caller.connection ||
    // Merged, one tab's text would replace the other's, and the server would see no conflict.
    first.caller.keeper?.author?.tab !== second.caller.keeper?.author?.tab ||
    settingsOf(first.plan) !== settingsOf(second.plan) ||
    versions.differ(a.resource, b.resource)
  )
    return undefined
  const isSameHook = first.caller.hook === second.caller.hook
  const merged = (isSameHook || isSameSender(first.caller, second.caller)) && mergeUpdates(a, b)
  return merged ? { plan: { ...second.plan, operations: [merged] }, caller: second.caller } : undefined
}

function settingsOf(plan: Plan): string {
  return JSON.stringify({ ...plan, operations: undefined, optimistic: undefined })
}
