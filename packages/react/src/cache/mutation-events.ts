import type { MutationCache } from '@tanstack/react-query'

/**
 * Calls `onClear` when the mutation cache is cleared, which with no query cached is the only sign of a `clear()`.
 * Returns a function that tells whether the mutation with some input was cleared before its write could begin.
 */
export function followMutations(
  mutationCache: MutationCache,
  onClear: (hadPending: boolean) => void,
): (input: unknown) => boolean {
  const cleared = new WeakSet<object>()
  /** A clear removes them one by one, and needs no more than one telling of each kind. */
  const told = new Set<boolean>()
  mutationCache.subscribe(({ type, mutation }) => {
    if (type !== 'removed') return told.clear()
    const { status, variables } = mutation.state
    // Nothing else removes a mutation that is pending.
    const isPending = status === 'pending'
    if (isPending) cleared.add(Object(variables) as object)
    if (told.has(isPending)) return
    // Older versions of TanStack tell before they remove.
    const left = mutationCache.getAll()
    if (left.length > 0 && !left.includes(mutation)) return
    told.add(isPending)
    onClear(isPending)
  })

  // The same input may have been passed again since.
  return (input) =>
    cleared.has(input as object) &&
    !mutationCache.getAll().some(({ state }) => state.status === 'pending' && state.variables === input)
}
