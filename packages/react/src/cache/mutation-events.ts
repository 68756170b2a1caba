import type { MutationCache } from '@tanstack/react-query'

/** Calls `onClear` when the mutation cache is cleared, which with no query cached is the only sign of a `clear()`. */
export function followMutations(mutationCache: MutationCache, onClear: (hadPending: boolean) => void): void {
  /** A clear removes them one by one, and needs no more than one telling of each kind. */
  const told = new Set<boolean>()
  mutationCache.subscribe(({ type, mutation }) => {
    if (type !== 'removed') return told.clear()
    // Nothing else removes a mutation that is pending.
    const isPending = mutation.state.status === 'pending'
    if (told.has(isPending)) return
    // Older versions of TanStack tell before they remove.
    const left = mutationCache.getAll()
    if (left.length > 0 && !left.includes(mutation)) return
    told.add(isPending)
    onClear(isPending)
  })
}
