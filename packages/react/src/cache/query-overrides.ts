import type { Query, QueryState } from '@tanstack/react-query'

const EMPTY: QueryState = {
  data: undefined,
  dataUpdateCount: 0,
  dataUpdatedAt: 0,
  error: null,
  errorUpdateCount: 0,
  errorUpdatedAt: 0,
  fetchFailureCount: 0,
  fetchFailureReason: null,
  fetchMeta: null,
  isInvalidated: false,
  status: 'pending',
  fetchStatus: 'idle',
}

/**
 * Calls `onStale` whenever a query is invalidated or reset. Events will not do, as TanStack sends none for a query that
 * is invalidated already. A reset also has to empty the query: TanStack would go back to the seed that it opened with.
 */
export function overrideQuery(query: Query, onStale: () => void): void {
  const invalidate = query.invalidate.bind(query)
  query.invalidate = () => {
    onStale()
    invalidate()
  }
  query.reset = () => {
    onStale()
    query.destroy()
    query.setState(EMPTY)
  }
}

/**
 * A query that was stored after a failed refetch comes back with its last good data, and with an error that JSON has
 * stripped of its class and message. That failure happened before the reload, so now the query is only stale.
 */
export function dropStoredError(query: Query): void {
  const { status, data, error } = query.state
  // Older versions of TanStack restore it as a success, and leave the error in.
  const hasFailed = status === 'error' || Boolean(error)
  if (!hasFailed || data === undefined || error instanceof Error) return
  query.setState({
    status: 'success',
    error: null,
    fetchFailureCount: 0,
    fetchFailureReason: null,
    isInvalidated: true,
  })
}
