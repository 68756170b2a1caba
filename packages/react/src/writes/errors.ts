import { JsonApiError, NetworkError, SideloadError } from '@sideload/core'

export function notSent(): SideloadError {
  return new SideloadError('The write was not sent, as the QueryClient was cleared')
}

/** What a write rejects with when the app has cancelled it. It has the name that the platform gives to an abort. */
export class CancelledError extends SideloadError {
  override name = 'AbortError'
  override message = 'The write was cancelled before it was sent'
}

/** The same, where an outbox has cancelled it as its resource was deleted before it was created. */
export class DeletedError extends CancelledError {
  override message = 'The write was not sent, as its resource has been deleted'
}

/**
 * The refusal or network failure behind an error, for `retry` to judge. It may be the `cause`, if a read that the write
 * needed has failed. Any other error would happen again, or means that the server has applied the write.
 */
export function retryableCause(error: unknown): SideloadError | undefined {
  const causes = [error, error instanceof SideloadError && error.cause]
  return causes.find((one) => one instanceof JsonApiError || one instanceof NetworkError)
}
