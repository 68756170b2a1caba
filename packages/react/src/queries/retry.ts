import { JsonApiError, NetworkError } from '@sideload/core'
import type { TanStackOptions } from './options'

const RETRIES = 3
const LONGEST_BACKOFF = 30_000
/** `setTimeout` fires at once for anything longer. */
export const LONGEST_TIMER = 2 ** 31 - 1

/** Whether a failure may not happen again, so that it is worth a retry. */
export function isTransient(error: unknown): boolean {
  return error instanceof JsonApiError
    ? error.status >= 500 || error.status === 408 || error.status === 429
    : error instanceof NetworkError
}

export function retryRead(failures: number, error: unknown): boolean {
  return isTransient(error) && failures < RETRIES
}

/** How many milliseconds the server asked to wait, or 0. */
export function retryAfterOf(error: unknown): number {
  return error instanceof JsonApiError ? (error.retryAfter ?? 0) : 0
}

/** The app's delay, or else TanStack's backoff. The server's `Retry-After` can make that longer, but never shorter. */
export function delayRetry(appDelay: number | ((failures: number, error: Error) => number) | undefined) {
  return (failures: number, error: Error): number => {
    const own = typeof appDelay === 'function' ? appDelay(failures, error) : appDelay
    const backoff = own ?? Math.min(1000 * 2 ** failures, LONGEST_BACKOFF)
    return Math.min(Math.max(retryAfterOf(error), backoff), LONGEST_TIMER)
  }
}

/** The app's `refetchInterval`, or the `Retry-After` of the last failure if that is longer. */
export function delayPolls(interval: TanStackOptions['refetchInterval']): TanStackOptions['refetchInterval'] {
  if (!interval) return interval
  return (query) => {
    const own = typeof interval === 'function' ? interval(query) : interval
    const wait = Math.min(retryAfterOf(query.state.error), LONGEST_TIMER)
    return own && own > 0 ? Math.max(own, wait) : own
  }
}

/** From TanStack's two options, how long a write waits before another try, or `undefined` when it gives up. */
export function retryWrite(
  retry: boolean | number | ((failures: number, error: Error) => boolean) = false,
  retryDelay: Parameters<typeof delayRetry>[0],
): (failures: number, error: Error) => number | undefined {
  return (failures, error) => {
    const retries =
      typeof retry === 'function' ? retry(failures, error) : retry === true || failures < Number(retry)
    return retries ? delayRetry(retryDelay)(failures, error) : undefined
  }
}

/** Whether the server says that there is no such thing. */
export function isMissing(error: unknown): boolean {
  return error instanceof JsonApiError && (error.status === 404 || error.status === 410)
}

export function isConflict(error: unknown): boolean {
  return error instanceof JsonApiError && (error.status === 409 || error.status === 412)
}

/** A timer that is no reason for a Node process to stay alive. */
export function runAfter(delay: number, callback: () => void): ReturnType<typeof setTimeout> {
  const timer = setTimeout(callback, Math.min(delay, LONGEST_TIMER))
  ;(timer as { unref?: () => void }).unref?.()
  return timer
}
