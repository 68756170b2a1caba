import { JsonApiError } from '@sideload/core'
import { LoadError } from './load-error'
import { Loading } from './loading'
import { NotFound } from './not-found'

interface Props {
  what: string
  query: { data: unknown; error: Error | null; refetch: () => unknown }
}

export const isGone = ({ data, error }: Props['query']) =>
  data === null || (error instanceof JsonApiError && error.status === 404)

/** What to show for a read that has no data: deleted or never there, failed, or still loading. */
export function Fallback({ what, query }: Props) {
  const { error, refetch } = query
  if (isGone(query)) return <NotFound what={what} />
  return error ? <LoadError what={what} error={error} retry={refetch} /> : <Loading what={what} />
}
