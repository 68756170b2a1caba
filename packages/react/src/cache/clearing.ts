import type { QueryClient } from '@tanstack/react-query'

export interface ClearingListener {
  /** Hears of `queryClient.clear()` before anything is removed. */
  readonly beforeLogOut: () => void
  /** Hears of that afterwards, and of both caches being cleared one by one. */
  readonly onLogOut: () => void
  /** Hears when a pending mutation is removed, which only a clearing of their cache does. */
  readonly onMutationsCleared: () => void
}

/** Tells when a QueryClient is cleared. Returns the function to call when its last query has been removed. */
export function followClearing(queryClient: QueryClient, listener: ClearingListener): () => void {
  // The method is wrapped, as no event tells of a `clear()` that finds no query and no mutation.
  const clear = queryClient.clear.bind(queryClient)
  queryClient.clear = () => {
    listener.beforeLogOut()
    clear()
    listener.onLogOut()
  }

  /** The caches that have been emptied in this turn. */
  const emptied = new Set<'queries' | 'mutations'>()
  const note = (cache: 'queries' | 'mutations'): void => {
    if (emptied.add(cache).size < 2) return queueMicrotask(() => emptied.clear())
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
