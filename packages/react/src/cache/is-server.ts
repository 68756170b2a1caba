import { QueryClient } from '@tanstack/react-query'

/**
 * Whether TanStack takes this for a server, which an app can overrule with its `environmentManager`. Older versions lack
 * that export, and importing it would fail their users' builds, while `isServer` is deprecated. In every version,
 * a query on a server is by default never garbage collected.
 */
export function isServer(): boolean {
  const queryClient = new QueryClient()
  const { gcTime } = queryClient.getQueryCache().build(queryClient, { queryKey: [] })
  queryClient.clear()
  return gcTime === Infinity
}
