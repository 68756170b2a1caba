import { JsonApiError } from '@sideload/core'

/** An error in words for a reader. `error.message` also names the request, which suits a log. */
export function reasonFor(error: Error | undefined): string {
  if (!(error instanceof JsonApiError)) return error?.message ?? ''
  return error.errors.map(({ detail, title }) => detail ?? title).join(' ')
}
