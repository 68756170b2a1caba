import { JsonApiError, NetworkError, SideloadError } from '@sideload/core'

export function notSent(): SideloadError {
  return new SideloadError('The write was not sent, as the QueryClient was cleared')
}

/** Any other error would come again, or means that the server took the write. One that stopped the read before it counts. */
export function causeThatMayPass(error: unknown): SideloadError | undefined {
  const causes = [error, error instanceof SideloadError && error.cause]
  return causes.find((one) => one instanceof JsonApiError || one instanceof NetworkError)
}
