// Apps log out with `queryClient.clear()`, or by clearing the query cache and the mutation cache one after the other.
// Either must also empty the store and cancel pending writes. TanStack has no event for it, so this file works it out.

import type { QueryClient } from '@tanstack/react-query'

export interface ClearingListener {
  /** Is called by `queryClient.clear()`, before anything is removed. */
  readonly beforeLogOut: () => void
  /** Is called after that, and after both caches were cleared one by one. */
  readonly onLogOut: () => void
  /** Is called when a pending mutation is removed, which only clearing the mutation cache does. */
  readonly onMutationsCleared: () => void
}

/** Returns the function to call when the QueryClient's last query has been removed. */
export function followClearing(queryClient: QueryClient, listener: ClearingListener): () => void {
  // The method is wrapped, as a `clear()` that finds no query and no mutation sends no event.
  const clear = queryClient.clear.bind(queryClient)
  queryClient.clear = () => {
    listener.beforeLogOut()
    clear()
    listener.onLogOut()
  }

  /** The caches that have been emptied in this turn. */
  const emptied = new Set<'queries' | 'mutations'>()
  const note = (cache: 'queries' | 'mutations'): void => {
    emptied.add(cache)
    if (emptied.size < 2) return queueMicrotask(() => emptied.clear())
    emptied.clear()
    listener.onLogOut()
  }
  queryClient.getMutationCache().subscribe(({ type, mutation }) => {
    if (type === 'added') emptied.clear()
    if (type !== 'removed' || mutation.state.status !== 'pending' || emptied.has('mutations')) return
    listener.onMutationsCleared()
    note('mutations')
  })
  return () => note('queries')
}
