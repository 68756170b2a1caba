import { JsonApiError } from '@sideload/core'

/** An error in words for a reader. `error.message` also names the request, which suits a log. */
export function reasonFor(error: Error | undefined): string {
  if (!(error instanceof JsonApiError)) return 'The request did not get through.'
  if (error.status === 404) return 'What it belongs to has been deleted.'
  return error.errors.map(({ detail, title }) => detail ?? title).join(' ')
}
